// What nlctrl's messages in a capture say about a generic family: commands, groups and policies.
import type { Capture } from "../capture/capture.ts";
import type { Field } from "../decode/field.ts";
import { CONTROLLER } from "../spec/protocols.ts";

/** How the kernel validates one attribute. */
export interface Rule {
  /** As a spec has it; absent where the spec format has no such type. */
  type?: string;
  checks: [key: string, value: number][];
  nested?: Policy;
}

export interface Policy {
  id: number;
  rules: Map<number, Rule>;
}

export interface Command {
  does: boolean;
  dumps: boolean;
  needsAdmin: boolean;
  policies: Policy[];
}

export interface ControllerFacts {
  version?: number;
  headerSize?: number;
  groups: Set<string>;
  commands: Map<number, Command>;
}

// Numbers from linux/genetlink.h and linux/netlink.h, so that any spec of nlctrl will do.
const [FAMILY_ID, VERSION, HDRSIZE, OPS, MCAST_GROUPS, POLICY, OP_POLICY] = [1, 3, 4, 6, 7, 8, 9];
const [ADMIN_PERM, CAP_DO, CAP_DUMP, UNS_ADMIN_PERM] = [0x1, 0x2, 0x4, 0x10];
const [RULE_TYPE, POLICY_IDX] = [1, 8];
const TYPES = [
  ...[undefined, "flag", "u8", "u16", "u32", "u64", "s8", "s16", "s32", "s64", "binary", "string"],
  ...["string", "nest", "indexed-array", "bitfield32", "sint", "uint"],
];
const CHECKS = [
  [2, "min"],
  [3, "max"],
  [4, "min"],
  [5, "max"],
  [6, "min-len"],
  [7, "max-len"],
] as const;

const childOf = (parent: Field, type: number) =>
  parent.children.find((field) => field.type === type);
const attributesIn = (parent: Field | undefined) =>
  parent?.children.filter(({ type }) => type !== undefined) ?? [];

function numberIn(parent: Field, type: number): number | undefined {
  const value = childOf(parent, type)?.value;
  return typeof value === "number" ? value : undefined;
}

/** `isFamily` tells whether an id means the family at a row. */
export function controllerFacts(
  capture: Capture,
  isFamily: (id: number, row: number) => boolean,
): ControllerFacts {
  const facts: ControllerFacts = { groups: new Set(), commands: new Map() };
  // Each dump numbers its policies afresh.
  const dumps = new Map<number | undefined, Map<number, Policy>>();
  let policyCount = 0;
  for (let row = 0; row < capture.count; row++) {
    const { familyName, toKernel } = capture.kinds.of(row);
    if (familyName !== CONTROLLER.name || toKernel) continue;
    const message = capture.decode(row);
    if (!isFamily(numberIn(message, FAMILY_ID) ?? -1, row)) continue;
    const dump = dumps.get(capture.requestNumber(row)) ?? new Map<number, Policy>();
    dumps.set(capture.requestNumber(row), dump);
    addMessage(facts, message, (index) => {
      const policy = dump.get(index) ?? { id: policyCount++, rules: new Map() };
      dump.set(index, policy);
      return policy;
    });
  }
  return facts;
}

function addMessage(
  facts: ControllerFacts,
  message: Field,
  policyAt: (index: number) => Policy,
): void {
  function commandAt(value: number): Command {
    const command = facts.commands.get(value) ?? {
      does: false,
      dumps: false,
      needsAdmin: false,
      policies: [],
    };
    if (value <= 0xff) facts.commands.set(value, command);
    return command;
  }
  facts.version ??= numberIn(message, VERSION);
  facts.headerSize ??= numberIn(message, HDRSIZE);
  for (const group of attributesIn(childOf(message, MCAST_GROUPS))) {
    const name = childOf(group, 1)?.value;
    if (typeof name === "string") facts.groups.add(name);
  }
  for (const op of attributesIn(childOf(message, OPS))) {
    const [command, flags] = [commandAt(numberIn(op, 1) ?? Infinity), numberIn(op, 2) ?? 0];
    command.does ||= (flags & CAP_DO) !== 0;
    command.dumps ||= (flags & CAP_DUMP) !== 0;
    command.needsAdmin ||= (flags & (ADMIN_PERM | UNS_ADMIN_PERM)) !== 0;
  }
  for (const op of attributesIn(childOf(message, OP_POLICY))) {
    const command = commandAt(op.type ?? Infinity);
    const [single, dump] = [numberIn(op, 1), numberIn(op, 2)];
    command.does ||= single !== undefined;
    command.dumps ||= dump !== undefined;
    for (const index of [single, dump])
      if (index !== undefined) command.policies.push(policyAt(index));
  }
  for (const policy of attributesIn(childOf(message, POLICY)))
    for (const rule of attributesIn(policy))
      policyAt(policy.type ?? 0).rules.set(rule.type ?? 0, ruleOf(rule, policyAt));
}

function ruleOf(rule: Field, policyAt: (index: number) => Policy): Rule {
  const type = TYPES[numberIn(rule, RULE_TYPE) ?? 0];
  const nested = numberIn(rule, POLICY_IDX);
  // The kernel gives every integer its type's own range, which says nothing.
  const bits = Number(/\d+/.exec(type ?? "")?.[0] ?? 64) - Number(type?.startsWith("s"));
  const isPlain = (key: string, value: number) =>
    key === "max"
      ? value === 2 ** bits - 1
      : value === (key === "min" && type?.startsWith("s") ? -(2 ** bits) : 0);
  return {
    type,
    checks: CHECKS.flatMap(([attribute, key]): Rule["checks"] => {
      const value = numberIn(rule, attribute);
      return value === undefined || isPlain(key, value) ? [] : [[key, value]];
    }),
    nested: nested === undefined ? undefined : policyAt(nested),
  };
}
