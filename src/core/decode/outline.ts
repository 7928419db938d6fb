// What a tree shows to people, in the page and in a terminal alike.
import { printable } from "../bytes/text.ts";
import { PADDING, UNKNOWN } from "../spec/field-spec.ts";
import { isGap, unreliabilityOf } from "./blanks.ts";
import type { Field } from "./field.ts";

/** Padding that only aligns gets no line, unless it holds something. */
export function isSilent(field: Field): boolean {
  return (
    field.declared === PADDING && field.length < 4 && field.view.isZero(field.offset, field.end)
  );
}

export function shownChildren(parent: Field): Field[] {
  return parent.children.filter((field) => !isSilent(field));
}

export function treeTitle(field: Field): string {
  if (isGap(field)) return unreliabilityOf(field) === "blank" ? "not given" : "partly given";
  if (field.declared === UNKNOWN)
    return field.type === undefined ? "unknown bytes" : `attribute ${field.type}`;
  return printable(field.title);
}
