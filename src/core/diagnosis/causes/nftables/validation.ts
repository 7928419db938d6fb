// What nft_table_validate refuses: jumps in a circle, and expressions under the wrong base chain.
import { answersOf } from "../../../capture/passes/answers.ts";
import type { Chain, Rule } from "../../../replay/parts/nftables/entries.ts";
import {
  elementsOf,
  expressionsOf,
  subjectOf,
  type Expression,
  type Reference,
} from "../../../replay/parts/nftables/read.ts";
import { nameText } from "../../../replay/parts/nftables/words.ts";
import type { Candidate } from "../explainer.ts";
import { callersOf, downFrom, pathTo, targetsOf, upFrom, type Reached } from "./paths.ts";
import { mayBeConfined, placeOf } from "./places.ts";
import { firstOf, MOST_SCANNED, Scene, series } from "./scene.ts";

interface Jump {
  target: Chain;
  reference: Reference;
}

/** The chains that the request's rule or elements jump to. */
function jumpsOf({ table, ruleset, subject, request }: Scene): Jump[] {
  const parts = subject.kind === "rule" ? expressionsOf(request) : elementsOf(request);
  return parts.flatMap(({ reference }) => {
    const member = table && reference && ruleset.find(table, reference);
    return member ? Array.from(targetsOf(member), (target) => ({ target, reference })) : [];
  });
}

/** The chains that they would run in. */
function homesOf({ member }: Scene): Chain[] {
  if (member?.kind === "set") return Array.from(callersOf(member), ([chain]) => chain);
  return member?.kind === "chain" ? [member] : [];
}

const fieldOf = ({ holder, attribute }: Reference) => holder.field(attribute) ?? holder.root;

export function invalid(scene: Scene): Candidate | undefined {
  const { kind, verb } = scene.subject;
  if (verb !== "NEW" || (kind !== "rule" && kind !== "element")) return undefined;
  const own = toBaseChain(scene);
  // The kernel validates the table after the request, and points at nothing then.
  if (own || scene.refused.blamedOffset !== undefined) return own;
  return faultOf(scene) ?? inherited(scene);
}

function faultOf(scene: Scene): Candidate | undefined {
  const { errno } = scene.refused;
  return errno === "ELOOP" || errno === "EMLINK" ? loop(scene) : misplaced(scene);
}

/** The faulty rule stays in the transaction, so each later rule and element of its table fails too. */
function inherited({ refused, subject, ruleset }: Scene): Candidate | undefined {
  const { capture, requestRow, host, reader } = refused;
  const [row] = host.nftables.refusedWith(requestRow);
  const error = row === undefined ? undefined : answersOf(capture).to(row);
  if (row === undefined || error === undefined) return undefined;
  if (capture.errno(error) !== capture.errno(refused.row)) return undefined;
  const request = reader.read(row);
  const earlier = subjectOf(request);
  if (earlier?.family !== subject.family || earlier.table !== subject.table) return undefined;
  const fault = faultOf(new Scene(refused, request, earlier, ruleset));
  return (
    fault && {
      code: fault.code,
      text: `This fails for the fault in ${refused.cite(row)}, as the kernel checks the whole table again after each later rule or element of the batch.`,
      fix: `Mend ${refused.cite(row)}. ${fault.fix}`,
      certainty: fault.certainty,
      evidence: [row, error],
    }
  );
}

function toBaseChain(scene: Scene): Candidate | undefined {
  const { refused } = scene;
  const jump = jumpsOf(scene).find(({ target }) => target.hook);
  if (!jump || refused.errno !== "EOPNOTSUPP") return undefined;
  const { target, reference } = jump;
  return {
    code: "wrong-place",
    text: `Nothing can jump to a base chain, and ${target.name} is one, at the hook ${target.hook?.name} (${refused.origin(target)}).`,
    fix: `Move the rules that are to be shared into a chain with no hook, and jump to that.`,
    certainty: scene.certainty(target),
    evidence: [refused.originRow(target)],
    field: fieldOf(reference),
  };
}

const MOST_NAMED = 6;

function arrows(chains: readonly Chain[]): string {
  const names = chains.map(nameText);
  const shown =
    names.length > MOST_NAMED ? [...names.slice(0, 3), "...", ...names.slice(-2)] : names;
  return shown.join(" > ");
}

function loop(scene: Scene): Candidate | undefined {
  const { refused } = scene;
  const [homes, jumps] = [homesOf(scene), jumpsOf(scene)];
  const below = downFrom(jumps.map(({ target }) => target));
  const home = homes.find((chain) => below.has(chain));
  const circle = home ? pathTo(below, home) : circleIn(below);
  if (!circle) return undefined;
  const chains = circle.chains.toReversed();
  const [first] = chains;
  const [last] = circle.jumps;
  const jump = jumps.find(({ target }) => target === first) ?? jumps[0];
  const opening = home ? "This jump closes a circle" : "This jump leads into a circle";
  const back = last ? ` The way back is ${scene.userText(last)}.` : "";
  return {
    code: "loop",
    text: `${opening}: ${arrows(home ? [home, ...chains] : chains)}.${back}`,
    fix: "Remove one of these jumps. A chain goes back to its caller by itself, or with return.",
    certainty: scene.certainty(...circle.jumps),
    evidence: circle.jumps.map((user) => refused.originRow(user)),
    field: jump && fieldOf(jump.reference),
  };
}

/** The kernel lets a circle be until a base chain leads to it. */
function circleIn(below: Reached): ReturnType<typeof pathTo> | undefined {
  for (const [chain, rule] of rulesIn(below)) {
    const { chains, jumps } = pathTo(below, chain);
    const target = rule.uses
      .flatMap((member) => [...targetsOf(member)])
      .find((each) => chains.includes(each));
    if (!target) continue;
    const length = chains.indexOf(target);
    return {
      chains: [target, ...chains.slice(0, length + 1)],
      jumps: [rule, ...jumps.slice(0, length)],
    };
  }
  return undefined;
}

function* rulesIn(reached: Reached): Generator<[Chain, Rule]> {
  let count = 0;
  for (const chain of reached.keys())
    for (const rule of chain.rules) {
      if (++count > MOST_SCANNED) return;
      yield [chain, rule];
    }
}

function misplaced(scene: Scene): Candidate | undefined {
  const { refused, request } = scene;
  const above = upFrom(homesOf(scene));
  const bases = [...above.keys()].filter(({ hook }) => hook?.name !== undefined);
  if (bases.length === 0) return undefined;
  const check = (expression: Expression, rule?: Rule) =>
    firstOf(bases, (base) => outOfPlace(scene, expression, pathTo(above, base), rule));
  const jumps = jumpsOf(scene);
  return (
    firstOf(expressionsOf(request), check) ??
    firstOf(rulesIn(downFrom(jumps.map(({ target }) => target))), ([, rule]) => {
      if (!rule.expressions.some(mayBeConfined)) return undefined;
      const found = firstOf(expressionsOf(refused.reader.read(rule.row)), (each) =>
        check(each, rule),
      );
      return found && { ...found, field: jumps[0] && fieldOf(jumps[0].reference) };
    })
  );
}

/** `rule` has the expression, if the request only jumps to it. */
function outOfPlace(
  scene: Scene,
  expression: Expression,
  { chains, jumps }: ReturnType<typeof pathTo>,
  rule: Rule | undefined,
): Candidate | undefined {
  const { refused, subject } = scene;
  const [base] = chains;
  const place = placeOf(expression, subject.family);
  if (!base?.hook?.name || place?.errno !== refused.errno) return undefined;
  const { what, hooks, isNat } = place;
  if (hooks.includes(base.hook.name) && (!isNat || (base.type ?? "nat") === "nat"))
    return undefined;
  const needed = `a ${isNat ? "nat " : ""}chain at ${series(hooks, "or")}`;
  const is = `a ${base.type ? `${base.type} ` : ""}chain at ${base.hook.name}`;
  const where = rule
    ? `It is in ${scene.userText(rule)}, and this jump leads there from ${base.name}, ${is}.`
    : chains.length > 1
      ? `This chain is reached from ${base.name}, ${is} (${arrows(chains)}).`
      : `The chain ${base.name} is ${is}, ${refused.origin(base)}.`;
  return {
    code: "wrong-place",
    text: `${what} works only in ${needed}. ${where}`,
    fix: rule ? `Jump there only from ${needed}.` : `Put the rule in ${needed}.`,
    certainty: scene.certainty(base, ...jumps),
    evidence: [base, ...jumps, ...(rule ? [rule] : [])].map((entry) => refused.originRow(entry)),
    field: expression.whole.root,
  };
}
