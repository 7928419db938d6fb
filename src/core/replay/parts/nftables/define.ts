// Takes an entry's properties from a message that makes or describes it.
import type { Fields } from "../../../access/fields.ts";
import { NONE } from "../../records.ts";
import type { Chain, Element, Flowtable, Member, NftSet, Rule, Table } from "./entries.ts";
import {
  constantsOf,
  elementName,
  expressionsOf,
  hookOf,
  shapeOf,
  type ReadElement,
} from "./read.ts";
import type { Ruleset } from "./ruleset.ts";

export function defineTable({ journal }: Ruleset, table: Table, message: Fields): void {
  if (message.has("NFTA_TABLE_FLAGS"))
    journal.assign(table, "flags", message.symbols("NFTA_TABLE_FLAGS"));
  // A request from port 0 does not say which socket sent it.
  const sender = message.root.context.header?.port;
  const owner = message.number("NFTA_TABLE_OWNER") ?? table.owner ?? (sender || undefined);
  journal.assign(table, "owner", table.flags.includes("NFT_TABLE_F_OWNER") ? owner : undefined);
}

/** An update gives only what changes, and of the devices only the new ones. `isAll` says that this is none. */
export function defineMember(
  ruleset: Ruleset,
  member: Member,
  message: Fields,
  isAll: boolean,
): void {
  const { journal } = ruleset;
  if (member.kind === "set") {
    const shape = shapeOf(message);
    journal.assign(member, "shape", { ...shape, size: shape.size ?? member.shape?.size });
    journal.assign(member, "isBound", shape.flags.includes("NFT_SET_ANONYMOUS"));
  }
  if (member.kind !== "chain" && member.kind !== "flowtable") return;
  const [hook, before] = [hookOf(message), isAll ? undefined : member.hook];
  if (hook)
    journal.assign(member, "hook", {
      name: hook.name ?? before?.name,
      priority: hook.priority ?? before?.priority,
      devices: [...new Set([...(before?.devices ?? []), ...hook.devices])].sort(),
    });
  if (member.kind === "flowtable") return;
  const [type, policy] = hook && isAll ? ["filter", "accept"] : [member.type, member.policy];
  journal.assign(member, "type", message.string("NFTA_CHAIN_TYPE") ?? type);
  journal.assign(member, "policy", message.text("NFTA_CHAIN_POLICY") ?? policy);
  if (message.symbols("NFTA_CHAIN_FLAGS").includes("NFT_CHAIN_BINDING"))
    journal.assign(member, "isBound", true);
}

export function dropDevices(
  { journal }: Ruleset,
  member: Chain | Flowtable,
  dropped: readonly string[],
): void {
  const { hook } = member;
  const devices = hook?.devices.filter((device) => !dropped.includes(device)) ?? [];
  if (hook) journal.assign(member, "hook", { ...hook, devices });
}

/** The rule that a message describes, not yet in its chain. */
export function ruleOf(ruleset: Ruleset, chain: Chain, message: Fields, row: number): Rule {
  const expressions = expressionsOf(message);
  const uses = expressions.flatMap(({ reference }) =>
    reference ? ruleset.namedMember(chain.table, reference, row) : [],
  );
  const signature = [
    ...expressions.map(constantsOf),
    ...uses.map(({ first }) => first),
    message.octets("NFTA_RULE_USERDATA"),
  ].join();
  return {
    kind: "rule",
    chain,
    handle: message.number("NFTA_RULE_HANDLE"),
    signature,
    expressions: expressions.map(({ name }) => name),
    uses,
    row,
    first: row,
    seen: row,
    trail: NONE,
  };
}

/** An element that is there already stays, unless it now maps to something else. */
export function putElement(ruleset: Ruleset, set: NftSet, read: ReadElement, row: number): Element {
  const { key, keyEnd, isEnd, data, verdict, reference } = read;
  const type = reference?.kind === "object" ? (set.shape?.objectType ?? "") : undefined;
  const target = reference && ruleset.namedMember(set.table, { ...reference, type }, row);
  const known = set.elements.byName.get(elementName(read));
  if (known?.data === data && known.verdict === verdict && known.target === target) {
    ruleset.touch(known, row, false);
    return known;
  }
  if (known) ruleset.deleteElement(set, elementName(read), row);
  const element: Element = {
    kind: "element",
    set,
    key,
    keyEnd,
    isEnd,
    data,
    verdict,
    target,
    first: row,
    seen: row,
    trail: NONE,
  };
  ruleset.touch(element, row);
  ruleset.addElement(element);
  return element;
}
