// What the page needs to offer an editor for a field, as plain data.
import { hexNumber, toHex } from "../bytes/hex.ts";
import { fits } from "../bytes/integers.ts";
import { counted } from "../bytes/text.ts";
import { cutString, isKnownByName, isUnread } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import { valueText } from "../decode/value-text.ts";
import { fullValue } from "../encode/from-fields.ts";
import { integerBounds } from "../encode/values.ts";
import type { ValueName } from "../formats/format.ts";
import { areFlags, formatOf, readingFormatOf } from "../formats/index.ts";
import { choicesFor, parseValue } from "../formats/value-names.ts";
import { wireType } from "../spec/describe.ts";
import { canRemove, neighbourOf } from "./resize-and-move.ts";
import { fixedSizeOf, textKindOf, whyFixed, type TextKind } from "./typed-text.ts";

export interface Choice {
  /** What to show, and to pass to `setValue`. Flags are joined with `|`. */
  text: string;
  /** In decimal, or in hex for a flag. */
  value: string;
  doc?: string;
  /** It is the value now, or one of its flags. */
  chosen: boolean;
}

export interface Editor {
  /** `none` has no value to set. An `enum` or `flags` also takes numbers. */
  kind: TextKind | "enum" | "flags" | "none";
  /** The value now, as `setValue` takes it. */
  text: string;
  choices: Choice[];
  /** The set bits that no choice names, in hex, to join with the chosen flags. */
  otherBits?: string;
  /** What fits, or why there is nothing to set. */
  hint: string;
  canRemove: boolean;
  canMoveUp: boolean;
  canMoveDown: boolean;
}

type ValueEditor = Pick<Editor, "kind" | "text" | "choices" | "otherBits" | "hint">;

export function editorFor(field: Field): Editor {
  return {
    ...valueEditor(field),
    canRemove: canRemove(field),
    canMoveUp: neighbourOf(field, "up") !== undefined,
    canMoveDown: neighbourOf(field, "down") !== undefined,
  };
}

function valueEditor(field: Field): ValueEditor {
  const reason = whyFixed(field);
  if (reason !== undefined) return { kind: "none", text: "", choices: [], hint: reason };
  const kind = textKindOf(field);
  const editor = kind === "integer" ? integerEditor(field) : textEditor(field, kind);
  if (!isUnread(field) && !isKnownByName(field)) return editor;
  // Zeros and stand-ins are not offered, or Enter would make them real.
  const given = field.view.bytes(field.start, field.givenEnd);
  return { ...editor, text: kind === "bytes" ? toHex(given, " ") : (cutString(field) ?? "") };
}

function textEditor(field: Field, kind: TextKind): ValueEditor {
  const value = kind === "bytes" ? undefined : fullValue(field);
  const text = typeof value === "string" ? value : toHex(field.payload, " ");
  return { kind, text, choices: [], hint: hintFor(field, kind) };
}

function integerEditor(field: Field): ValueEditor {
  const value = field.kind === "integer" ? BigInt(field.value ?? 0) : undefined;
  const isFlags = areFlags(field.spec);
  const bounds = integerBounds(field.spec, fixedSizeOf(field));
  const range = bounds && (isFlags ? { min: 0n, max: bounds.max - bounds.min } : bounds);
  const names = choicesFor(field.spec, field.context).filter(
    (name) => !range || fits(name.value, range),
  );
  const hint = integerHint(field);
  if (isFlags && names.length > 0) {
    const bits = value !== undefined && value < 0n && range ? value & range.max : (value ?? 0n);
    return { kind: "flags", hint, ...flagChoices(field, names, bits) };
  }
  const current = names.find((name) => name.value === value);
  const choices = names.map((name) => choiceOf(field, name, String(name.value), name === current));
  const text = choices.find(({ chosen }) => chosen)?.text ?? numberText(field, value);
  return { kind: names.length > 0 ? "enum" : "integer", text, choices, hint };
}

function flagChoices(field: Field, names: ValueName[], bits: bigint) {
  let left = bits;
  const choices = names.map((name) => {
    const chosen = (left & name.value) === name.value;
    if (chosen) left &= ~name.value;
    return choiceOf(field, name, hexNumber(name.value), chosen);
  });
  const otherBits = left === 0n ? undefined : hexNumber(left);
  const set = choices.filter(({ chosen }) => chosen).map(({ text }) => text);
  return { choices, otherBits, text: set.concat(otherBits ?? []).join("|") || "0" };
}

const parseNumber = (text: string, { spec, context }: Field) =>
  parseValue(text, spec, context.surroundings.registry, context);

function choiceOf(field: Field, named: ValueName, value: string, chosen: boolean): Choice {
  const name = named.symbol ?? named.name;
  // A name such as "64" would be read as that number, and not as the value that it names.
  const misleads = /^-?\d/.test(name) && parseNumber(name, field) !== Number(named.value);
  return misleads
    ? { text: value, value, doc: named.doc ?? name, chosen }
    : { text: name, value, doc: named.doc, chosen };
}

function numberText(field: Field, value: bigint | undefined): string {
  const { textInEditor } = formatOf(field.spec);
  if (value === undefined) return "";
  const brief = textInEditor === "brief" ? valueText(field, true) : undefined;
  if (brief !== undefined && parseNumber(brief, field) === field.value) return brief;
  const isHex = textInEditor === "hex" || areFlags(field.spec);
  return isHex && value >= 0n ? hexNumber(value) : String(value);
}

function integerHint(field: Field): string {
  const { spec } = field;
  const { checks, unit, scale = 1 } = spec;
  const bounds = integerBounds(field.spec, fixedSizeOf(field));
  if (!bounds || spec.layout.kind !== "integer") return "a set of bits, as names or a number";
  const own = readingFormatOf(spec).hint?.(spec, field.size);
  if (own !== undefined) return own;
  const [min, max] = [checks?.min ?? bounds.min, checks?.max ?? bounds.max];
  const units = unit ? `, in ${scale === 1 ? "" : `steps of ${scale} `}${unit}` : "";
  const policy = min > bounds.min || max < bounds.max ? `; the kernel takes ${min} to ${max}` : "";
  return `${wireType(spec)}: ${bounds.min} to ${bounds.max}${units}${policy}`;
}

function hintFor(field: Field, kind: TextKind): string {
  const { spec } = field;
  const size = fixedSizeOf(field);
  if (kind === "bytes")
    return size === undefined ? "bytes in hex" : `${counted(size, "byte")} in hex`;
  const most = size ?? spec.checks?.maxLength;
  return (
    formatOf(spec).hint?.(spec, size) ??
    (most === undefined ? "text" : `text that fits ${counted(most, "byte")}`)
  );
}
