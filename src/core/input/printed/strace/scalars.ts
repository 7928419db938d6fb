// The bytes of one printed value. strace's notation decides their order, and the field their number.
import { boundsOf, fits, integerBytes } from "../../../bytes/integers.ts";
import { parseBytes, parseIp } from "../../../bytes/literals.ts";
import { concat } from "../../../bytes/sink.ts";
import { decodeText } from "../../../bytes/text.ts";
import type { ValuePlace } from "../../../encode/named-values.ts";
import { readingFormatOf, valueKindOf } from "../../../formats/index.ts";
import { quote } from "../../text/reading.ts";
import type { PrintedValue } from "../builder.ts";
import type { StandIns } from "../stand-ins.ts";
import type { Allowance } from "./allowance.ts";
import { evaluate } from "../arithmetic.ts";
import { stringBytes } from "./strings.ts";
import type { Expression, Group, Macro, Quoted, Syntax } from "./syntax.ts";
import type { Vocabulary } from "./vocabulary.ts";

/** What reading a value takes besides its text. */
export interface Context {
  vocabulary: Vocabulary;
  standIns: StandIns;
  allowance: Allowance;
  little: boolean;
}

export const NOT_PRINTED = "strace does not print these bytes";
export const LEFT_OUT = "the trace leaves out these bytes";
export const CUT_STRING = "strace has cut this string short";

const NETWORK_ORDER: Record<string, number | undefined> = { htons: 2, htonl: 4, htobe64: 8 };

export const numberOf = (node: Syntax | undefined, { vocabulary }: Context): bigint | undefined =>
  node?.kind === "expression" ? evaluate(node.text, vocabulary.valueOf) : undefined;

/** Why a node has no number. */
export const whyUnread = (node: Syntax | undefined): string =>
  node?.kind === "expression" && node.text
    ? `no spec has a number for ${quote(node.text)}`
    : LEFT_OUT;

export function scalarOf(node: Syntax, place: ValuePlace, context: Context): PrintedValue {
  const { size = 0 } = place;
  switch (node.kind) {
    case "quoted":
      return ofString(node, size, place.spec.layout.kind === "string" || size % 4 !== 0);
    case "macro":
      return ofMacro(node, place, context);
    case "expression":
      return ofExpression(node, place, context);
    case "group":
      return ofArray(node, place, context);
    case "ellipsis":
      return startingWith(new Uint8Array(0), size, LEFT_OUT);
  }
}

/** These bytes at the start of a payload, and the rest blank. */
export function startingWith(bytes: Uint8Array, size: number, lost: string): PrintedValue {
  if (bytes.length === size) return { value: bytes };
  if (bytes.length > size) return { lost: "what is printed here is longer than its place" };
  const value = new Uint8Array(size);
  value.set(bytes);
  return { value, known: bytes.length, lost };
}

function ofString(node: Quoted, size: number, isText: boolean): PrintedValue {
  const { bytes, isCut } = stringBytes(node, [size - 1, size]);
  // Text is printed without its NUL, and with dots where it has none.
  if (isCut || bytes.length >= size) return startingWith(bytes, size, CUT_STRING);
  const hasNul = isText || bytes.length === size - 1;
  return startingWith(hasNul ? concat([bytes, new Uint8Array(1)]) : bytes, size, NOT_PRINTED);
}

function ofMacro({ macro, items }: Macro, place: ValuePlace, context: Context): PrintedValue {
  const { size = 0 } = place;
  const text = items.find((item) => item.kind === "quoted");
  const argument = text && decodeText(stringBytes(text, []).bytes);
  const unread = { lost: `${quote(`${macro}(${argument ?? "..."})`)} gives no bytes` };

  if (macro === "if_nametoindex" && argument) {
    const index = BigInt(context.standIns.interfaces.numberOf(argument));
    const value = startingWith(integerBytes(index, 4, context.little), size, NOT_PRINTED);
    const doubt = `strace prints the interface's name, ${argument}, and not its index`;
    return value.value ? { ...value, doubt } : value;
  }
  if (macro === "inet_addr" || macro === "inet_pton") {
    const address = parseIp(argument ?? "");
    return address ? ofAddress(address, place) : unread;
  }
  const [first, second] = items.map((item) => numberOf(item, context));
  const width = NETWORK_ORDER[macro];
  if (typeof width === "number" && first !== undefined) return ofInteger(first, width, size, false);
  if (macro === "makedev" && first !== undefined && second !== undefined)
    return ofNumber(deviceNumber(first, second), place, context);
  return unread;
}

function ofAddress(address: Uint8Array, { spec, size = 0 }: ValuePlace): PrintedValue {
  const value = startingWith(address, size, NOT_PRINTED);
  // The rest of a union that holds an IPv4 address is padding.
  const isPadded = size === 16 && readingFormatOf(spec).addressSize?.(size) === address.length;
  return isPadded ? { value: value.value } : value;
}

/** As the C library packs it. */
const deviceNumber = (major: bigint, minor: bigint) =>
  (minor & 0xffn) | ((major & 0xfffn) << 8n) | ((minor >> 8n) << 20n) | ((major >> 12n) << 44n);

function ofExpression(node: Expression, place: ValuePlace, context: Context): PrintedValue {
  const { text, comment = "" } = node;
  const { size = 0, spec } = place;
  // Old versions print an attribute's IP address bare.
  const address = /[.:]/.test(text) && size !== 8 ? parseIp(text) : undefined;
  if (address) return ofAddress(address, place);
  // strace shortens a hardware address to what it expects of the link's type, even to one byte.
  const isAddress = text.includes(":") || (text.length <= 2 && valueKindOf(spec) === "address");
  if (isAddress) return startingWith(parseBytes(text) ?? new Uint8Array(0), size, NOT_PRINTED);

  const number = numberOf(node, context);
  if (number === undefined) return { lost: whyUnread(node) };
  // For bytes that it cannot read, or prints only with -v, strace gives their address.
  const isPointer =
    /^0x\w{7}/.test(text) &&
    (spec.layout.kind === "integer" ? !holds(number, spec.layout.size ?? 8) : size > 4);
  if (isPointer) return { lost: "strace prints only the address of these bytes" };
  const name = /^if_nametoindex\("(.+)"\)$/.exec(comment)?.[1];
  if (name !== undefined) {
    const { bytes } = stringBytes({ kind: "quoted", content: name, isCut: false }, []);
    context.standIns.interfaces.state(decodeText(bytes), Number(number));
  }
  return ofNumber(number, place, context);
}

/** strace reads as many bytes as the field should have, also where the payload has more. */
function ofNumber(number: bigint, { spec, size = 0 }: ValuePlace, context: Context): PrintedValue {
  const { layout } = spec;
  if (layout.kind === "integer" && layout.bits) return { value: number };
  const usual = layout.kind === "integer" ? (layout.size ?? 8) : 4;
  const width = holds(number, usual) ? Math.min(usual, size) : Math.min(8, size);
  return ofInteger(number, width, size, context.little);
}

const holds = (number: bigint, size: number) =>
  size > 0 && fits(number, boundsOf(8 * size, number < 0n));

function ofInteger(number: bigint, width: number, size: number, little: boolean): PrintedValue {
  if (!holds(number, width)) return { lost: `${number} does not fit its place` };
  return startingWith(integerBytes(number, width, little), size, NOT_PRINTED);
}

function ofArray({ items, isClosed }: Group, place: ValuePlace, context: Context): PrintedValue {
  const { layout, size = 0 } = place;
  const numbers: bigint[] = [];
  for (const item of items) {
    const number = numberOf(item, context);
    if (number === undefined) break;
    numbers.push(number);
  }
  const isWhole = isClosed && numbers.length === items.length;
  const element = layout.kind === "packed" ? layout.element.layout : undefined;
  const declared = element?.kind === "integer" ? element.size : undefined;
  const width = isWhole
    ? [declared ?? 0, 8, 4, 2, 1].find((one) => Math.floor(size / one) === numbers.length)
    : declared;
  if (!width || !numbers.every((number) => holds(number, width))) return { lost: LEFT_OUT };
  const bytes = concat(numbers.map((number) => integerBytes(number, width, context.little)));
  return startingWith(bytes, size, isWhole ? NOT_PRINTED : LEFT_OUT);
}
