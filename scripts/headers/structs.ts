// Holds struct sizes, and members' offsets and sizes, against the headers.
import type { MemberClaim, StructClaim } from "./claims.ts";
import { bitProbes, evaluate, type Headers, type Values } from "./compiler.ts";
import { ABSENT, CHECKED, growthExplains, mismatch, missing } from "./verdict.ts";
import type { Age, Verdict } from "./verdict.ts";

interface Place {
  offset: number;
  /** Absent for a flexible array. */
  size?: number;
}

const spellings = ({ symbol }: StructClaim) => [`struct ${symbol}`, `union ${symbol}`, symbol];
const sizeOf = (type: string) => `sizeof(${type})`;

export function checkStructs(claims: StructClaim[], headers: Headers, age: Age): Verdict[] {
  const sizes = sizesOf(claims, headers);
  const typeOf = (claim: StructClaim) => spellings(claim).find((type) => sizes.has(sizeOf(type)));
  const probes = claims.flatMap((claim) => {
    const type = typeOf(claim);
    return type ? claim.members.flatMap((member) => placeProbes(type, member)) : [];
  });
  const values = evaluate(headers, probes);
  return claims.flatMap((claim) => {
    const type = typeOf(claim);
    if (!type)
      return [missing(claim, `struct ${claim.symbol}`, age), ...claim.members.map(() => ABSENT)];
    const places = claim.members.map((member) => placeInC(type, member, values));
    return [
      checkSize(claim, Number(sizes.get(sizeOf(type))), places, age),
      ...claim.members.map((member, i) => checkMember(claim, member, places[i], age)),
    ];
  });
}

/** A probe that fails costs another compiler run, so the rare spellings wait until needed. */
function sizesOf(claims: StructClaim[], headers: Headers): Values {
  const asStruct = ({ symbol }: StructClaim) => sizeOf(`struct ${symbol}`);
  const sizes = evaluate(headers, claims.map(asStruct));
  const others = claims.filter((claim) => !sizes.has(asStruct(claim))).flatMap(spellings);
  return new Map([...sizes, ...evaluate(headers, others.map(sizeOf))]);
}

/** A member of a named union or sub-struct has a dotted C name, which these take as it is. */
function placeProbes(type: string, { symbol, bits, byteOrder }: MemberClaim): string[] {
  return bits
    ? bitProbes(type, symbol, byteOrder)
    : [`offsetof(${type}, ${symbol})`, sizeOf(`((${type} *)0)->${symbol}`)];
}

/** In bits for a bit-field, and otherwise in bytes. */
function placeInC(type: string, member: MemberClaim, values: Values): Place | undefined {
  const [offset, size] = placeProbes(type, member).map((probe) => values.get(probe));
  if (offset === undefined) return undefined;
  return { offset: Number(offset), size: size === undefined ? undefined : Number(size) };
}

function checkMember(
  struct: StructClaim,
  member: MemberClaim,
  inC: Place | undefined,
  age: Age,
): Verdict {
  const name = `${struct.symbol}.${member.symbol}`;
  if (!inC) return missing(member, name, age);
  const { bits } = member;
  const unit = bits ? "bit" : "byte";
  const { offset, size } = bits
    ? { offset: 8 * member.offset + bits.before, size: bits.width }
    : member;
  if (offset !== inC.offset)
    return mismatch(member, `${name} is at ${unit} ${offset} in the spec and ${inC.offset} in C`);
  if (size === undefined || size === (inC.size ?? 0)) return CHECKED;
  if (endsStruct(struct, member) && growthExplains(size, inC.size ?? 0, age)) return ABSENT;
  return mismatch(member, `${name} has ${size} ${unit}s in the spec and ${inC.size ?? 0} in C`);
}

/** An array or a struct in last place can grow without moving anything. */
function endsStruct(struct: StructClaim, { offset, size = 0, isInteger }: MemberClaim): boolean {
  return !isInteger && offset + size === struct.size;
}

function checkSize(
  struct: StructClaim,
  inC: number,
  places: (Place | undefined)[],
  age: Age,
): Verdict {
  if (inC === struct.size) return CHECKED;
  const { members } = struct;
  // sizeof may count padding, or one element, past the start of a flexible member.
  const flexible = members.findIndex(({ offset }) => offset === struct.size);
  if (places[flexible]?.offset === struct.size) return CHECKED;
  const lacksItsEnd = members.some((member, i) =>
    places[i]
      ? endsStruct(struct, member) && places[i].size !== member.size && age === "older"
      : member.offset >= inC,
  );
  if (inC < struct.size ? lacksItsEnd : age === "newer") return CHECKED;
  return mismatch(
    struct,
    `struct ${struct.symbol} has ${struct.size} bytes in the spec and ${inC} in C`,
  );
}
