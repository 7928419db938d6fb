// Walks a run of attributes: the part of decoding that every family shares.
import { counted } from "../bytes/text.ts";
import { align4 } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";
import { PADDING, UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "./field.ts";
import { finding, type Finding } from "./finding.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";

/** A group's content while it is being read. */
export interface Parts {
  kind: "group";
  children: Field[];
  findings: Finding[];
}

export const newParts = (): Parts => ({ kind: "group", children: [], findings: [] });

/** Adds the padding that takes `at` to a multiple of four from `base`, and returns where it ends. */
export function pad(parent: Field, base: number, at: number, parts: Parts): number {
  const next = Math.min(base + align4(at - base), parent.end);
  if (next > at) parts.children.push(parent.child(PADDING, at, next));
  return next;
}

/**
 * Where the bytes from `at` to `needed` have a blank, nothing tells how the rest of `parent` divides.
 * Adds that rest, and returns whether it did.
 */
export function addGap(parent: Field, at: number, needed: number, parts: Parts): boolean {
  if (!parent.marks?.hasBlank(at, needed)) return false;
  parts.children.push(parent.child(UNKNOWN, at, parent.end));
  return true;
}

/** Reads attributes from `start` to the end of `parent`. */
export function readAttributes(
  parent: Field,
  start: number,
  specOf: (type: number) => FieldSpec | undefined,
  parts: Parts,
): void {
  const { view, end, marks } = parent;
  const attribute = new AttributeCursor(view, start, end);
  while (attribute.next()) {
    const { offset, length, rawType, type } = attribute;
    if (marks?.hasBlank(offset, attribute.start)) break;
    const field = parent.child(specOf(type) ?? UNKNOWN, offset, Math.min(attribute.end, end));
    field.rawType = rawType;
    field.missing = length - field.length;
    parts.children.push(field);
    if (field.missing > parent.missing) {
      const name =
        field.declared === UNKNOWN
          ? `attribute ${type}`
          : (field.declared.symbol ?? field.declared.name);
      const text = `The length of ${name} is ${length}, but only ${counted(field.length + parent.missing, "byte")} are left for it.`;
      parts.findings.push(finding("error", "attribute-overrun", { offset, length: 2 }, text));
    }
    pad(parent, start, field.end, parts);
  }
  if (attribute.leftOver > 0) readRemainder(parent, attribute.offset, parts);
}

function readRemainder(parent: Field, at: number, parts: Parts): void {
  const { view, end } = parent;
  if (addGap(parent, at, Math.min(at + ATTRIBUTE_HEADER_SIZE, end), parts)) return;
  // Senders that round a request up with zeros are common, and the kernel reads no further.
  const zeros = view.isZero(at, end);
  const rest = parent.child(zeros ? PADDING : UNKNOWN, at, end);
  parts.children.push(rest);
  if (zeros) return;
  if (rest.length >= ATTRIBUTE_HEADER_SIZE) {
    const text = `An attribute's length is ${view.u16(at)}, less than its own header, so ${counted(rest.length, "byte")} cannot be read.`;
    parts.findings.push(finding("warning", "bad-attribute-length", rest, text));
  } else if (parent.missing === 0) {
    const text = `The attributes leave ${counted(rest.length, "byte")} over, too few for another.`;
    parts.findings.push(finding("warning", "leftover-bytes", rest, text));
  }
}
