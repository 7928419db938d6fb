// Puts in words the rule that an extended ack quotes, and how the attribute broke it.
import { hexNumber } from "../bytes/hex.ts";
import { counted } from "../bytes/text.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "../decode/field.ts";
import { NLA_F_NESTED } from "../wire/header.ts";
import { entryName } from "../wire/selector.ts";

/** The numbers of a policy, by their names in specs/common/policy.yaml. */
type Limits = (name: string) => bigint | undefined;
type Words = [must: string, got?: string];

/** "1 to 8", "at least 1", "at most 8" or "8". */
export function boundsText(min?: bigint | number, max?: bigint | number): string {
  if (min === undefined) return `at most ${max}`;
  if (max === undefined) return `at least ${min}`;
  return min === max ? String(min) : `${min} to ${max}`;
}

/** A string's length as the kernel counts it: without one NUL at its end. */
export function stringLength({ size, view, end }: Field): number {
  return size > 0 && view.u8(end - 1) === 0 ? size - 1 : size;
}

/** "ifindex must be 1 to 4294967295; got 0". `blamed` is absent if the request is not at hand. */
export function policyText(policy: Field, blamed: Field | undefined): string | undefined {
  const part = (name: string) => policy.children.find((field) => field.name === name);
  const kind = part("type");
  const limits: Limits = (name) => {
    const value = part(name)?.value;
    return typeof value === "number" || typeof value === "bigint" ? BigInt(value) : undefined;
  };
  // A limit that blanks hide would read as none.
  if (policy.hasBlank) return undefined;
  const isGiven =
    blamed?.missing === 0 && (blamed.children.length > 0 || !blamed.marks?.touches(blamed));
  const whole = isGiven && blamed.type !== undefined ? blamed : undefined;
  const words = kind && wordsFor(entryName(kind) ?? "", limits, whole);
  if (!words) return undefined;
  const [must, got] = words;
  return `${subject(blamed)} must ${must}${got === undefined ? "" : `; got ${got}`}`;
}

function subject(blamed: Field | undefined): string {
  if (blamed?.type === undefined) return "the attribute";
  return blamed.declared === UNKNOWN ? `attribute ${blamed.type}` : blamed.name;
}

function wordsFor(type: string, limits: Limits, field: Field | undefined): Words | undefined {
  const size = field && counted(field.size, "byte");
  const marked = ((field?.rawType ?? 0) & NLA_F_NESTED) !== 0;
  if (type === "nested" || type === "nested-array")
    return field && !marked
      ? ["be a nest marked NLA_F_NESTED", "no such mark"]
      : ["be a nest of attributes", size];
  if (marked) return [`be of type ${type}, which is no nest`, "NLA_F_NESTED"];
  if (/^[us](\d+|int)$/.test(type)) return integerWords(type, limits, field);
  const [min, max] = [limits("min-length"), limits("max-length")];
  switch (type) {
    case "flag":
      return ["be a flag, with no payload", size];
    case "binary":
      return (min ?? max) === undefined
        ? undefined
        : [`be ${boundsText(min, max)} bytes long`, size];
    case "string":
    case "nul-string":
      return stringWords(type === "nul-string", max, field);
    case "bitfield32":
      return bitfieldWords(limits("bitfield32-mask") ?? 0n, field);
    default:
      return undefined;
  }
}

function integerWords(type: string, limits: Limits, field: Field | undefined): Words {
  const signed = type.startsWith("s");
  const sizes = type.endsWith("int") ? [4, 8] : [Number(type.slice(1)) / 8];
  const typeWords = `be of type ${type}, which takes ${sizes.join(" or ")} byte${sizes[0] === 1 ? "" : "s"}`;
  if (field && !sizes.includes(field.size)) return [typeWords, counted(field.size, "byte")];
  // The policy's types are all in host order, whatever the spec makes of the attribute.
  const value = field?.view.integer(field.start, field.size, signed);
  const mask = limits("mask");
  if (mask !== undefined)
    return [
      `have no bits outside ${hexNumber(mask)}`,
      value === undefined
        ? undefined
        : `${hexNumber(value)}, with ${hexNumber(BigInt(value) & ~mask)} outside`,
    ];
  const [min, max] = ["min", "max"].map((end) => limits(`${end}-value-${signed ? "s" : "u"}`));
  return [(min ?? max) === undefined ? typeWords : `be ${boundsText(min, max)}`, value?.toString()];
}

function stringWords(needsNul: boolean, max: bigint | undefined, field: Field | undefined): Words {
  const limit = max === undefined ? "" : ` of at most ${counted(Number(max), "byte")}`;
  const must = `be a string${limit}${needsNul ? ", with a NUL after it" : ""}`;
  if (!field) return [must];
  if (field.size === 0) return [must, "no payload"];
  const lacksNul = needsNul && !field.payload.includes(0);
  return [must, `${counted(stringLength(field), "byte")}${lacksNul ? " and no NUL" : ""}`];
}

function bitfieldWords(mask: bigint, field: Field | undefined): Words {
  if (field && field.size !== 8)
    return ["be of type bitfield32, which takes 8 bytes", counted(field.size, "byte")];
  return [
    `select no bits outside ${hexNumber(mask)}, and set only bits that it selects`,
    field &&
      `value ${hexNumber(field.view.u32(field.start))} and selector ${hexNumber(field.view.u32(field.start + 4))}`,
  ];
}
