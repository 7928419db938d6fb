// Turns a comparison into a test of numbers, text or bytes. Each gives undefined where a value is not of its sort.
import { parseAddress, parseBytes } from "../bytes/literals.ts";
import type { Integer } from "../bytes/view.ts";
import type { Comparison } from "./parse.ts";
import type { Token } from "./tokens.ts";

export type NumberTest = (value: Integer) => boolean;
export type TextTest = (value: string) => boolean;
export type BytesTest = (bytes: Uint8Array, start: number, end: number) => boolean;

type Test<Arguments extends unknown[]> = (...values: Arguments) => boolean;

/** A set holds if any member does. */
function anyOf<Arguments extends unknown[]>(
  values: Token[],
  testOf: (value: Token) => Test<Arguments> | undefined,
): Test<Arguments> | undefined {
  const tests = values.flatMap((value) => testOf(value) ?? []);
  return tests.length <= 1 ? tests[0] : (...subject) => tests.some((test) => test(...subject));
}

function ordered<Value extends Integer | string>(
  operator: Comparison["operator"],
  wanted: Value,
): ((value: Value) => boolean) | undefined {
  switch (operator) {
    case "==":
    case "in":
      return (value) => value === wanted;
    case "<":
      return (value) => value < wanted;
    case "<=":
      return (value) => value <= wanted;
    case ">":
      return (value) => value > wanted;
    case ">=":
      return (value) => value >= wanted;
    default:
      return undefined;
  }
}

export function numberTest(
  { operator, values }: Comparison,
  parse: (text: string) => Integer | undefined,
): NumberTest | undefined {
  return anyOf(values, ({ text }): NumberTest | undefined => {
    if (operator === "in" && text.includes("..")) {
      const [low, high] = text.split("..", 2).map(parse);
      return low === undefined || high === undefined
        ? undefined
        : (value) => value >= low && value <= high;
    }
    const wanted = parse(text);
    if (wanted === undefined || operator !== "&")
      return wanted === undefined ? undefined : ordered(operator, wanted);
    const [mask, small] = [
      BigInt(wanted),
      typeof wanted === "number" && wanted >= 0 && wanted < 2 ** 32 ? wanted : undefined,
    ];
    return (value) =>
      small !== undefined && typeof value === "number"
        ? (value & small) !== 0
        : (BigInt(value) & mask) !== 0n;
  });
}

/** `fold` says which spellings count as the same. */
export function textTest(
  { operator, values }: Comparison,
  fold = (text: string) => text,
): TextTest | undefined {
  return anyOf(values, (token): TextTest | undefined => {
    const wanted = fold(token.text);
    const test =
      operator === "contains"
        ? (value: string) => value.includes(wanted)
        : ordered(operator, wanted);
    return test && ((value) => test(fold(value)));
  });
}

export function containsBytes(needle: Uint8Array, ignoreCase = false): BytesTest {
  const fold = (byte = 0) => (ignoreCase && byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte);
  const wanted = needle.map(fold);
  return (bytes, start, end) => {
    for (let at = start; at + wanted.length <= end; at++) {
      let same = 0;
      while (same < wanted.length && fold(bytes[at + same]) === wanted[same]) same++;
      if (same === wanted.length) return true;
    }
    return false;
  };
}

/** Compares the first `bits` of bytes that are as long as `wanted`. */
function orderedBytes(
  operator: Comparison["operator"],
  wanted: Uint8Array,
  bits = 8 * wanted.length,
): BytesTest | undefined {
  const holds = ordered<number>(operator, 0);
  const masks = wanted.map((_, i) => 0xff00 >> Math.max(0, Math.min(8, bits - 8 * i)));
  return (
    holds &&
    ((bytes, start, end) => {
      if (end - start !== wanted.length) return false;
      let difference = 0;
      for (let i = 0; difference === 0 && i < wanted.length; i++)
        difference =
          ((bytes[start + i] ?? 0) & (masks[i] ?? 0)) - ((wanted[i] ?? 0) & (masks[i] ?? 0));
      return holds(difference);
    })
  );
}

export function addressTest({ operator, values }: Comparison): BytesTest | undefined {
  return anyOf(values, ({ text }) => {
    const [, address = text, prefix] = /^(.*)\/(\d+)$/.exec(text) ?? [];
    const wanted = parseAddress(address);
    if (!wanted || Number(prefix ?? 0) > 8 * wanted.length) return undefined;
    return operator === "contains"
      ? containsBytes(wanted)
      : orderedBytes(operator, wanted, prefix === undefined ? undefined : Number(prefix));
  });
}

/** Opaque bytes match hex, an address, or quoted text. */
export function bytesTest(
  { operator, values }: Comparison,
  parse?: (text: string) => unknown,
): BytesTest | undefined {
  return anyOf(values, ({ kind, text }) => {
    const parsed = parse?.(text);
    const wanted =
      (parsed instanceof Uint8Array ? parsed : undefined) ??
      (kind === "string"
        ? new TextEncoder().encode(text)
        : (parseBytes(text) ?? parseAddress(text)));
    return (
      wanted && (operator === "contains" ? containsBytes(wanted) : orderedBytes(operator, wanted))
    );
  });
}
