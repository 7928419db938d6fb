// What a spec says about C: the number behind each name, and the layout of each struct.
import type { ByteOrder } from "../../src/core/bytes/view.ts";
import { cName, upperName } from "../../src/core/spec/compile/context.ts";
import { constantsOf } from "../../src/core/spec/compile/family.ts";
import type { SpecFile } from "../../src/core/spec/document.ts";
import type { Family, FieldSpec, Member, Named, Struct } from "../../src/core/spec/model.ts";
import { within, type Origin } from "../../src/core/spec/problem.ts";
import { messageNumber } from "./nfnetlink.ts";

export interface Claim {
  symbol: string;
  origin: Origin;
  /** Whether `x-since` excuses headers that lack it. */
  optional: boolean;
}

export interface NumberClaim extends Claim {
  expression: string;
  value: bigint;
  /** A constant that counts something, and so rises from kernel to kernel. */
  rises?: boolean;
}

export interface MemberClaim extends Claim {
  offset: number;
  /** Absent where the member takes what is left. */
  size?: number;
  isInteger: boolean;
  byteOrder?: ByteOrder;
  bits?: { width: number; before: number };
}

export interface StructClaim extends Claim {
  size: number;
  members: MemberClaim[];
}

export interface Claims {
  numbers: NumberClaim[];
  structs: StructClaim[];
}

type ClaimOf = (named: Pick<Named, "symbol" | "origin">) => Claim[];

/** `files` are the family's own and those that it imports. */
export function claimsOf(family: Family, files: readonly SpecFile[]): Claims {
  const claimOf: ClaimOf = ({ symbol, origin }) =>
    symbol && origin ? [{ symbol, origin, optional: hasSince(files, origin) }] : [];
  const numbered = (named: Pick<Named, "symbol" | "origin">, value: number | bigint) =>
    claimOf(named).map((claim) => ({ ...claim, expression: claim.symbol, value: BigInt(value) }));

  const entries = [...family.enums.values()].flatMap(({ entries, isFlags }) =>
    entries.flatMap((entry) => numbered(entry, isFlags ? 1n << BigInt(entry.value) : entry.value)),
  );
  const attributes = [...family.attributeSets.values()].flatMap(({ byType }) =>
    byType.flatMap((spec, type) => readings(spec).flatMap((reading) => numbered(reading, type))),
  );
  const messages = [...family.toKernel, ...family.fromKernel]
    .flatMap((candidates) => candidates ?? [])
    .flatMap((message) => numbered(message, message.value))
    .map((claim) => ({ ...claim, expression: messageNumber(family.protocol, claim.symbol) }));
  const constants = files
    .flatMap(constantsOf)
    .flatMap((constant) => numbered(constant, constant.value))
    .map((claim) => ({ ...claim, rises: /(^|_)(MAX|NUM|CNT|COUNT)(_|$)/.test(claim.symbol) }));
  const groups = files.flatMap(groupsOf).flatMap((group) => numbered(group, group.value));
  return {
    numbers: distinct([...entries, ...attributes, ...messages, ...constants, ...groups]),
    structs: [...family.structs.values()].flatMap((struct) => structClaim(struct, claimOf)),
  };
}

/** Subsets and replies repeat a name, away from the `x-since` of its declaration. */
function distinct(claims: NumberClaim[]): NumberClaim[] {
  const first = new Map<string, NumberClaim>();
  for (const claim of claims) {
    const key = `${claim.origin.file} ${claim.expression} ${claim.value}`;
    const earlier = first.get(key);
    if (earlier) earlier.optional ||= claim.optional;
    else first.set(key, claim);
  }
  return [...first.values()];
}

/** A field, and those of its `x-switch` cases that have a C name of their own. */
function readings(spec: FieldSpec | undefined): FieldSpec[] {
  if (!spec) return [];
  const cases = [...new Set(spec.variants?.cases.values())].flatMap(readings);
  return [spec, ...cases.filter(({ symbol }) => symbol !== spec.symbol)];
}

function structClaim(struct: Struct, claimOf: ClaimOf): StructClaim[] {
  const memberClaims = ({ spec, offset, size }: Member) =>
    readings(spec).flatMap((reading) => {
      const bits = spec.layout.kind === "integer" ? spec.layout.bits : undefined;
      const isInteger = spec.layout.kind === "integer";
      // A case names one arm of a union, which need not fill it.
      const place = { offset, size: reading === spec ? size : undefined, bits, isInteger };
      return claimOf(reading).map((claim) => ({ ...claim, ...place, byteOrder: spec.byteOrder }));
    });
  const members = struct.members.flatMap(memberClaims);
  return claimOf(struct).map((claim) => ({ ...claim, size: struct.size, members }));
}

/** Only a netlink-raw family's groups have fixed numbers. */
function groupsOf({ path, document }: SpecFile) {
  const list: Origin = { file: path, keys: ["mcast-groups", "list"] };
  return (document["mcast-groups"]?.list ?? []).flatMap((group, i) => {
    const { name, value } = group;
    if (value === undefined) return [];
    return [{ symbol: cName(group, upperName(name)), value, origin: within(list, i) }];
  });
}

/** Whether the thing at `origin`, or anything that holds it, has `x-since`. */
function hasSince(files: readonly SpecFile[], { file, keys }: Origin): boolean {
  let node: unknown = files.find(({ path }) => path === file)?.document;
  return keys.some((key) => {
    node = (node as Record<string | number, unknown> | undefined)?.[key];
    return typeof node === "object" && node !== null && "x-since" in node;
  });
}
