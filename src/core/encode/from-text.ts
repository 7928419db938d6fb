// The value that some text stands for in a field.
import { parseBytes } from "../bytes/literals.ts";
import { exact, type Integer } from "../bytes/view.ts";
import type { MessageFacts } from "../formats/field.ts";
import { areFlags, readingFormatOf, valueKindOf } from "../formats/index.ts";
import { EncodeError, titleOf } from "../formats/slot.ts";
import { choicesFor, parseValue } from "../formats/value-names.ts";
import type { FieldSpec } from "../spec/model.ts";
import { suggestion } from "../spec/problem.ts";
import { ended } from "./named-values.ts";
import { integerBounds } from "./values.ts";

export interface TextTarget {
  spec: FieldSpec;
  /** The payload's size, where it is fixed. */
  size: number | undefined;
  message: MessageFacts;
}

const formatted = (text: string, target: TextTarget) =>
  readingFormatOf(target.spec).parse?.(text, {
    ...target,
    registry: target.message.surroundings.registry,
  });

export function valueFromText(text: string, target: TextTarget): Integer | string | Uint8Array {
  const { spec } = target;
  switch (valueKindOf(spec)) {
    case "integer":
      return integerFromText(text.trim(), target);
    case "address":
      return formatted(text.trim(), target) ?? text;
    case "string":
      return formatted(text, target) ?? text;
    case "flag":
      throw new EncodeError(`${titleOf(spec)} is set by being there, and takes no value.`);
    case undefined: {
      const { kind } = spec.layout;
      if (kind === "bytes" || kind === "unknown" || kind === "padding")
        return bytesFromText(text, target);
      const payload = formatted(text.trim(), target);
      if (payload !== undefined) return payload;
      throw new EncodeError(
        `${titleOf(spec)} takes the values inside it, or bytes, and not "${text}".`,
      );
    }
  }
}

/** What the field's format makes a payload of, or else hex. */
export function bytesFromText(text: string, target: TextTarget): Uint8Array {
  const payload = formatted(text.trim(), target);
  if (payload instanceof Uint8Array) return payload;
  const digits = text.replace(/\s/g, "");
  const bytes = digits === "" ? new Uint8Array(0) : parseBytes(digits);
  if (bytes) return bytes;
  throw new EncodeError(`${titleOf(target.spec)} takes bytes as pairs of hex digits.`);
}

function integerFromText(text: string, { spec, size, message }: TextTarget): Integer {
  const parse = (part: string) => parseValue(part, spec, message.surroundings.registry, message);
  // With every box unticked, no names are left to join.
  const value = text === "" && areFlags(spec) ? 0 : parse(text);
  if (value === undefined) {
    const names = choicesFor(spec, message).map(titleOf);
    if (text === "") throw new EncodeError(`${titleOf(spec)} needs a value.`);
    if (names.length === 0) throw new EncodeError(`"${text}" is not a whole number.`);
    const bad = (text.split("|").find((part) => parse(part) === undefined) ?? text).trim();
    const sentence = `"${bad}" is neither a number nor a name that ${titleOf(spec)} takes`;
    throw new EncodeError(ended(sentence + suggestion(bad, names)));
  }
  // Flags and hex spell out the bits, so the highest may be set in a signed integer too.
  const bounds = integerBounds(spec, size);
  const spellsBits = spec.asFlags === true || /^0[xb]/i.test(text);
  if (!bounds || bounds.min === 0n || !spellsBits || value <= bounds.max) return value;
  const wrapped = BigInt(value) + 2n * bounds.min;
  return wrapped < 0n ? exact(wrapped) : value;
}
