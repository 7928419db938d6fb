// Reads one field as its spec says.
import { LIMITS } from "../bytes/limits.ts";
import { counted, cString } from "../bytes/text.ts";
import { exact, type Integer } from "../bytes/view.ts";
import type { IntegerLayout } from "../spec/model.ts";
import { bitfield32Struct } from "../spec/field-spec.ts";
import { readAroundBlanks } from "./blanks.ts";
import type { Content, Field } from "./field.ts";
import { finding } from "./finding.ts";
import { readingFormatOf } from "../formats/index.ts";
import { LAYOUT_READER, readIndexed, readPacked, readRecord } from "./records.ts";
import { readUnknown } from "./unknown.ts";
import { DependantField } from "./variants.ts";
import { lacksSelector } from "../wire/selector.ts";

export function readField(field: Field): Content {
  const { spec } = field;
  const { layout } = spec;
  if (field.depth > LIMITS.nesting) {
    const text = `Fields nest more than ${LIMITS.nesting} deep here, and are read no further.`;
    return { kind: "unknown", findings: [finding("warning", "too-deep", field, text)] };
  }
  // Half an address or a key would read as some other value.
  if (field.missing > 0 && (layout.kind === "integer" || layout.kind === "bytes"))
    return { kind: "unknown" };
  const { marks } = field;
  const unread = marks && field.hasBlank ? readAroundBlanks(field, marks) : undefined;
  if (unread) return unread;
  const formatted = spec.format && readingFormatOf(spec).read?.(field, LAYOUT_READER);
  if (formatted) return formatted;

  switch (layout.kind) {
    case "integer":
      return readInteger(field, layout);
    case "string":
      return { kind: "string", value: cString(field.payload) };
    case "flag":
      return field.size === 0 ? { kind: "flag", value: true } : wrongSize(field, "no payload");
    case "bitfield32":
      return field.size === 8
        ? readRecord(field, { kind: "record", struct: bitfield32Struct(spec) })
        : wrongSize(field, "8 bytes");
    case "record":
      return readRecord(field, layout);
    case "packed":
      return readPacked(field, layout);
    case "indexed":
      return readIndexed(field, layout);
    case "bytes":
    case "padding":
      return { kind: layout.kind };
    case "unknown":
      return { ...readUnknown(field), findings: selectorFindings(field) };
  }
}

function wrongSize(field: Field, wanted: string, content: Content = { kind: "unknown" }): Content {
  if (field.missing > 0) return content;
  const text = `${field.title} takes ${wanted}, but has ${counted(field.size, "byte")}.`;
  return { ...content, findings: [finding("warning", "wrong-size", field, text)] };
}

function readInteger(field: Field, { size: wanted, signed, bits }: IntegerLayout): Content {
  const { view, start, size, little } = field;
  let content: Content | undefined;
  // A sender that picked the wrong width still meant the number that it wrote.
  if (size === 1 || size === 2 || size === 4 || size === 8) {
    const whole = view.integer(start, size, signed, little);
    content = {
      kind: "integer",
      value: bits ? bitField(whole, 8 * size, bits, signed, little) : whole,
    };
    if (wanted === undefined ? size >= 4 : size === wanted) return content;
  }
  const type = `${signed ? "s" : "u"}${wanted === undefined ? "int" : 8 * wanted}`;
  return wrongSize(
    field,
    `${wanted === undefined ? "4 or 8 bytes" : counted(wanted, "byte")} (${type})`,
    content,
  );
}

/** Compilers fill an integer from its low bits on little-endian hosts, and from its high bits on others. */
function bitField(
  whole: Integer,
  total: number,
  { width, before }: NonNullable<IntegerLayout["bits"]>,
  signed: boolean,
  little: boolean,
): Integer {
  const shifted = BigInt(whole) >> BigInt(little ? before : total - before - width);
  return exact(signed ? BigInt.asIntN(width, shifted) : BigInt.asUintN(width, shifted));
}

function selectorFindings(field: Field): Content["findings"] {
  const { variants } = field.spec;
  if (!variants || field.size === 0 || field.parent?.missing) return undefined;
  if (!lacksSelector(variants, new DependantField(field, variants))) return undefined;
  const text = `${field.title} cannot be read without "${variants.selector.join(".")}", which is not in the message.`;
  return [finding("warning", "missing-selector", field, text)];
}
