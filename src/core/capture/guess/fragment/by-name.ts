// `--as NAME`: finds the operations and attribute sets that a user means by a name.
import { distance } from "fastest-levenshtein";
import type { ByteView } from "../../../bytes/view.ts";
import { AttributeRuns } from "../../../decode/runs.ts";
import { InputError } from "../../../input/frame.ts";
import type { SpecLibrary } from "../../../spec/library.ts";
import { foldName, type Registry } from "../../../spec/registry.ts";
import { couldStart, judge, judgeMiddle } from "./candidates.ts";
import { byScore, mergeOperations, preferred, rankReadings } from "./rank.ts";
import { familiesOf, PLAIN, targetsOf, type NamedTarget, type Target } from "./targets.ts";

const NO_READING = "none";
const LISTED = 6;
const NEAREST = 3;
const LONGEST_NAME = 200;

/** Gives what a fragment is read as under one name. */
export type Chooser = (bytes: ByteView) => Target;

/** Throws an InputError for a name that is unknown, or that several families have. */
export async function chooserFor(given: string, library: SpecLibrary): Promise<Chooser> {
  if (foldName(given) === NO_READING) return () => PLAIN;
  const dot = given.indexOf(".");
  const prefix = foldName(dot < 0 ? given : given.slice(0, dot));
  const isPrefix = ({ name }: { name: string }) => foldName(name) === prefix;
  const isKnown = library.catalog.some(isPrefix);
  const registry = await library.registry((entry) => !isKnown || isPrefix(entry));
  const families = familiesOf(registry);
  const family = families.find(isPrefix);
  if (family && dot < 0)
    return (bytes) =>
      preferred(rankReadings(bytes, registry, { families: [family] }))?.target ?? PLAIN;
  if (!family && dot >= 0)
    throw unknown(
      `a family named "${given.slice(0, dot)}"`,
      prefix,
      families.map(({ name }) => name),
    );

  const name = given.slice(dot + 1);
  const searched = family ? [family] : families;
  const all = searched.flatMap(targetsOf);
  const named = targetsNamed(name, all);
  const [first] = named;
  if (!first) {
    const known = all.flatMap(({ symbol, target }) => [symbol, target.name]);
    const what = `an operation or attribute set named "${name}"${family ? ` in ${family.name}` : ""}`;
    throw unknown(what, name, family ? known : [...known, ...families.map((one) => one.name)]);
  }
  const owners = [...new Set(named.map(({ target }) => `${target.family}.${name}`))];
  if (owners.length > 1)
    throw new InputError(
      `several families have "${name}"; say which: ${owners.slice(0, LISTED).join(", ")}${owners.length > LISTED ? `, or one of ${owners.length - LISTED} more` : ""}`,
    );
  return (bytes) => bestOf(first, named, bytes, registry);
}

/** By C name or spec name; failing that, by a nest that has it, or as a pattern like RTM_*LINK. */
function targetsNamed(name: string, all: readonly NamedTarget[]): NamedTarget[] {
  const stemOf = (text: string) => foldName(text).replace(/-?\*?$/, "");
  const isSet = ({ target }: NamedTarget) => target.kind === "attributes";
  const nests = all.flatMap(({ reading }) => reading.layout.attributes?.byType ?? []);
  const ways: (() => NamedTarget[])[] = [
    () => all.filter(({ symbol, target }) => symbol === name || target.name === name),
    () =>
      all.filter(({ symbol, target }) =>
        [symbol, target.name].map(foldName).includes(foldName(name)),
      ),
    () =>
      all.filter((one) => isSet(one) && one.symbol !== "" && stemOf(one.symbol) === stemOf(name)),
    () => {
      const sets = nests.map((spec) =>
        spec?.symbol === name.toUpperCase() && spec.layout.kind === "record"
          ? spec.layout.attributes
          : undefined,
      );
      return all.filter((one) => isSet(one) && sets.includes(one.reading.layout.attributes));
    },
    () => all.filter((one) => name.includes("*") && !isSet(one) && matches(one.symbol, name)),
  ];
  for (const way of name === "" ? [] : ways) {
    const found = way();
    if (found.length > 0) return found;
  }
  return [];
}

function matches(symbol: string, pattern: string): boolean {
  const [head = "", ...parts] = pattern.toUpperCase().split("*");
  const tail = parts.pop() ?? "";
  let at = head.length;
  for (const part of parts) {
    const found = symbol.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return symbol.startsWith(head) && symbol.slice(at).endsWith(tail);
}

function unknown(what: string, name: string, known: readonly string[]): InputError {
  const wanted = foldName(name.slice(0, LONGEST_NAME));
  const nearest = [...new Set(known)]
    .filter(Boolean)
    .map((other) => ({ other, edits: distance(wanted, foldName(other)) }))
    .sort((a, b) => a.edits - b.edits)
    .slice(0, NEAREST)
    .map(({ other }) => other);
  return new InputError(`no spec describes ${what}; the nearest names are ${nearest.join(", ")}`);
}

/**
 * A name can mean a request and its reply. And whoever names an operation means its attributes too,
 * where the bytes start after its header or in the middle.
 */
function bestOf(
  first: NamedTarget,
  named: NamedTarget[],
  bytes: ByteView,
  registry: Registry,
): Target {
  const trial = { bytes, runs: new AttributeRuns(bytes), registry };
  const { family } = first.reading;
  const tryAll = (targets: readonly NamedTarget[]) =>
    mergeOperations(targets.flatMap((one) => judge(one, trial) ?? [])).sort(byScore);
  const [literal] = tryAll(named);
  if (literal && (literal.fit.plausible || !literal.reading.message)) return literal.target;
  const sets = targetsOf(family).filter(
    ({ target, reading }) =>
      target.kind === "attributes" &&
      named.some((one) => one.reading.layout.attributes === reading.layout.attributes),
  );
  const middle = judgeMiddle(family, trial);
  const passesThrough = middle?.reading.stretches?.some(
    ({ layout }) =>
      layout &&
      (first.reading.message ??
        sets.some(
          (set) => layout.kind === "record" && set.reading.layout.attributes === layout.attributes,
        )),
  );
  const [other] = [...tryAll(sets), ...(middle && passesThrough ? [middle] : [])].sort(byScore);
  if (other?.fit.plausible) return other.target;
  const startsRight = named.find(
    ({ reading }) => reading.message && couldStart(bytes, reading.message),
  );
  return (literal ?? startsRight ?? first).target;
}
