// ENOENT: which of the things that the handler looks up is not there.
import type { Field } from "../../../decode/field.ts";
import {
  elementsOf,
  expressionsOf,
  NAMING,
  type Reference,
} from "../../../replay/parts/nftables/read.ts";
import { FAMILIES } from "../../../replay/parts/nftables/ruleset.ts";
import { NLM_F_CREATE, NLM_F_DUMP } from "../../../wire/header.ts";
import { flagsRange } from "../../checks/header.ts";
import type { Candidate } from "../explainer.ts";
import { entryByHandle, ruleByHandle } from "./handles.ts";
import { tableLead } from "./leads.ts";
import { adviceFor, memberLookup, stateOf, withLead, type Lookup } from "./lookup.ts";
import { elementLookup } from "./missing-elements.ts";
import { expressionLookup, typeLookup } from "./modules.ts";
import { series, type Scene } from "./scene.ts";

export function missing(scene: Scene): Candidate | undefined {
  const { blamedOffset } = scene.refused;
  const all = [...lookupsOf(scene)].filter((lookup) => lookup !== undefined);
  const blamed = all.filter(
    (lookup) => blamedOffset !== undefined && lookup.blamed?.offset === blamedOffset,
  );
  // The kernel's word holds also against what the capture shows.
  const suspects =
    blamed.length === 1
      ? blamed
      : (blamedOffset === undefined ? all : blamed).filter(({ state }) => state !== "there");
  const absent = suspects.find(({ state }) => state === "absent");
  if (absent) return { ...absent.explain(), certainty: "shown" };
  const [first] = suspects;
  if (!first) return undefined;
  if (suspects.length === 1) {
    const isProved =
      blamedOffset !== undefined || (first.module === undefined && isExhaustive(scene));
    return { ...first.explain(), certainty: isProved ? "shown" : "likely" };
  }
  const modules = [...new Set(suspects.flatMap(({ module }) => module ?? []))];
  const others = suspects.filter(({ module }) => module === undefined);
  if (others.length > 0) return others.map((each) => each.explain()).find(({ hasLead }) => hasLead);
  return modules.length === 1
    ? first.explain()
    : {
        code: "needs-kernel-option",
        text: `All that the rule names is there, so the kernel lacks ${series(modules, "or")}.`,
        fix: "Install the modules of the running kernel. With NETLINK_EXT_ACK, the kernel points at the expression.",
      };
}

/** A new rule, chain or set can also fail on a name that is no lookup here, such as a misspelt expression. */
const isExhaustive = ({ subject }: Scene) => subject.verb !== "NEW";

/** In the order of the handlers. */
function* lookupsOf(scene: Scene): Generator<Lookup | undefined> {
  const { request, subject, refused, nameField } = scene;
  const { kind, verb, name, id, type } = subject;
  const handle =
    verb === "GET" && kind !== "rule" ? undefined : request.field(NAMING[kind].handle ?? "");
  if (kind === "table") {
    if (verb !== "NEW") yield handle ? entryByHandle(scene, handle) : tableLookup(scene);
    return;
  }
  yield tableLookup(scene);
  if (kind === "rule") yield* ruleLookups(scene, handle);
  else if (kind === "element") {
    yield memberLookup(scene, { kind: "set", name, id }, { field: nameField });
    for (const element of elementsOf(request))
      if (verb !== "NEW") yield elementLookup(scene, element);
      else if (element.reference) {
        const objectType =
          element.reference.kind === "object" ? scene.set?.shape?.objectType : undefined;
        yield referenceLookup(
          scene,
          { ...element.reference, type: objectType },
          "An element",
          element.whole.root,
        );
      }
  } else if (verb === "GET" && refused.flags & NLM_F_DUMP) return;
  else if (handle && (verb !== "NEW" || kind === "chain")) yield entryByHandle(scene, handle);
  else if (verb !== "NEW") yield memberLookup(scene, { kind, name, type }, { field: nameField });
  else if (kind === "set" && !(refused.flags & NLM_F_CREATE)) yield createLookup(scene);
  else yield* [typeLookup(scene), ...deviceLookups(scene)];
}

function* ruleLookups(scene: Scene, handle: Field | undefined): Generator<Lookup | undefined> {
  const { request, subject } = scene;
  const { name, id, verb } = subject;
  const field = scene.nameField ?? request.field("NFTA_RULE_CHAIN_ID");
  if (!field) return;
  yield memberLookup(scene, { kind: "chain", name, id }, { field });
  const beside = handle ?? (verb === "NEW" ? request.field("NFTA_RULE_POSITION") : undefined);
  if (beside) yield ruleByHandle(scene, beside);
  if (verb !== "NEW") return;
  for (const expression of expressionsOf(request)) {
    const { reference, whole } = expression;
    yield expressionLookup(scene, expression);
    if (reference) yield referenceLookup(scene, reference, "The rule", whole.root);
  }
}

function referenceLookup(scene: Scene, reference: Reference, user: string, blamed: Field): Lookup {
  const { kind, holder, attribute, type } = reference;
  const opening = `${user} ${kind === "chain" ? "jumps to" : "uses"}`;
  const field = holder.field(attribute) ?? holder.root;
  const lookup = memberLookup(scene, reference, { field, blamed }, opening);
  // Without its set, the type of an element's object is not known.
  return kind === "object" && type === undefined ? { ...lookup, state: "unknown" } : lookup;
}

function tableLookup(scene: Scene): Lookup | undefined {
  const { ruleset, request, subject, table } = scene;
  const { family, table: name, kind } = subject;
  if (name === undefined) return undefined;
  const field = request.field(NAMING[kind].table);
  const isFamily = FAMILIES.includes(family);
  const { wholeAt, deletedAt } = ruleset.tablesOf(family);
  const state = isFamily ? stateOf(scene, table, wholeAt, deletedAt.get(name)) : "absent";
  const plain: Candidate = isFamily
    ? {
        code: "not-found",
        text: `There is no table ${name} in the family ${family}.`,
        fix: adviceFor(
          scene,
          `the table ${scene.tableText}`,
          kind !== "table" && subject.verb === "NEW",
        ),
        field,
      }
    : {
        code: "bad-value",
        text: `A table is named within its family, and nfgen_family is ${family}, which has no table ${name}.`,
        fix: "Set nfgen_family to the table's family, such as NFPROTO_INET.",
        field: request.field("nfgen_family"),
      };
  const isOwned = table?.flags.includes("NFT_TABLE_F_OWNER") === true;
  const ownerLeft = table && {
    text: `It was ${scene.refused.origin(table)} with the flag owner, and such a table goes away when its socket closes.`,
    fix: "Keep that socket open, or add the table with the flag persist or without owner.",
    evidence: [scene.refused.originRow(table)],
  };
  return {
    state: isOwned ? "unknown" : state,
    blamed: field,
    explain() {
      const lead = isOwned ? ownerLeft : tableLead(scene, name);
      const isOtherFamily = lead !== undefined && "code" in lead && lead.code === "other-family";
      return withLead(
        isOtherFamily ? { ...plain, field: request.field("nfgen_family") } : plain,
        lead,
      );
    },
  };
}

function createLookup(scene: Scene): Lookup {
  return {
    state: scene.table ? stateOf(scene, scene.member, scene.table.sets.wholeAt) : "unknown",
    explain: () => ({
      code: "missing-create-flag",
      text: `There is no set ${scene.subject.name ?? ""} yet. Unlike a table or a chain, a set is only made with NLM_F_CREATE, and this request lacks it.`,
      fix: "Set NLM_F_CREATE.",
      field: flagsRange(0),
    }),
  };
}

function deviceLookups({ request, refused }: Scene): Lookup[] {
  const fields = [
    ...request.all("NFTA_CHAIN_HOOK", "NFTA_HOOK_DEV"),
    ...request.all("NFTA_CHAIN_HOOK", "NFTA_HOOK_DEVS", "NFTA_DEVICE_NAME"),
    ...request.all("NFTA_FLOWTABLE_HOOK", "NFTA_FLOWTABLE_HOOK_DEVS", "NFTA_DEVICE_NAME"),
  ];
  return fields.map((field) => ({
    state: refused.host.links.called(String(field.value)) ? "there" : "unknown",
    blamed: field,
    explain: () => ({
      code: "no-such-device",
      text: `There is no device ${String(field.value)} to hook into in this network namespace.`,
      fix: `Check the name, or make ${String(field.value)} before loading the ruleset.`,
      field,
    }),
  }));
}
