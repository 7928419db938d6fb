// Integers that stand for something else.
import { printable } from "../bytes/text.ts";
import { exact } from "../bytes/view.ts";
import type { EnumEntry } from "../spec/model.ts";
import { GENERIC } from "../spec/protocols.ts";
import type { Registry } from "../spec/registry.ts";
import type { Field } from "../decode/field.ts";
import { flagsText } from "../wire/header.ts";
import type { ValueFormat } from "./format.ts";

const ofNumber = (show: (value: number, field: Field) => string | undefined) => (field: Field) =>
  typeof field.value === "number" ? show(field.value, field) : undefined;

export const hex: ValueFormat = {
  text: ({ kind, value, size }) =>
    kind === "integer" && value !== undefined
      ? `0x${BigInt.asUintN(8 * size, BigInt(value)).toString(16)}`
      : undefined,
};

function interfaceName(index: number, { context: source }: Field): string | undefined {
  const name = source.surroundings.interfaceName?.(index);
  return name === undefined ? undefined : printable(name);
}

export const ifindex: ValueFormat = {
  text: ofNumber((index, field) => {
    const name = interfaceName(index, field);
    return name && `${name} (${index})`;
  }),
  // iproute2 calls an interface whose name it does not know "if7".
  brief: ofNumber(
    (index, field) => interfaceName(index, field) ?? (index > 0 ? `if${index}` : undefined),
  ),
};

/** The kernel sends errors negated in some places and not in others. */
export function errnoEntry(registry: Registry, value: number): EnumEntry | undefined {
  return registry.control.enums.get("errno")?.byValue.get(Math.abs(value));
}

export const errno: ValueFormat = {
  text: ofNumber((value, { context: source }) => {
    const entry = errnoEntry(source.surroundings.registry, value);
    return value === 0
      ? "success"
      : entry && `${value < 0 ? "-" : ""}${entry.symbol ?? ""} (${entry.doc ?? ""})`;
  }),
  brief: ofNumber(
    (value, { context: source }) =>
      errnoEntry(source.surroundings.registry, value)?.symbol ?? String(value),
  ),
};

const SPECIAL_HANDLES = new Map([
  [0, "none"],
  [0xffffffff, "root"],
  [0xfffffff1, "ffff:fff1 (ingress, clsact)"],
  [0xfffffff2, "ffff:fff2 (ingress)"],
  [0xfffffff3, "ffff:fff3 (egress)"],
]);

const handleText = ofNumber((value) => {
  const [major, minor] = [value >>> 16, value & 0xffff].map((half) =>
    half ? half.toString(16) : "",
  );
  return SPECIAL_HANDLES.get(value >>> 0) ?? `${major ?? ""}:${minor ?? ""}`;
});

export const tcHandle: ValueFormat = {
  text: handleText,
  brief: (field) => handleText(field)?.split(" ")[0],
};

const operationName = ({ context: { spec } }: Field) => spec && printable(spec.symbol ?? spec.name);

export const messageCommand: ValueFormat = { text: operationName };

export const messageType: ValueFormat = {
  text: ofNumber((type, field) => {
    const { familyName, isControl, surroundings } = field.context;
    if (isControl || surroundings.protocol !== GENERIC) return operationName(field);
    return familyName && `${printable(familyName)} (${type})`;
  }),
};

export const messageFlags: ValueFormat = {
  text: ofNumber((flags, { context: source }) => flagsText(flags, source.flagsKind, "NLM_F_")),
  brief: ofNumber((flags, { context: source }) => flagsText(flags, source.flagsKind)),
};

/** A set of bits of any size, in 32-bit words with the lowest first, as ethtool sends them. */
export const bitmap: ValueFormat = {
  gives: "integer",
  read({ view, start, end, size, little }) {
    if (size % 4 !== 0) return undefined;
    let digits = "0x0";
    for (let at = end - 4; at >= start; at -= 4)
      digits += view.u32(at, little).toString(16).padStart(8, "0");
    return { kind: "integer", value: exact(BigInt(digits)) };
  },
  text: (field) => (field.spec.enumeration ? undefined : hex.text?.(field)),
};
