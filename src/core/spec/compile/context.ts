import type { AttributeSetDocument, DefinitionDocument, SubMessageDocument } from "../document.ts";
import type { AttributeSet, Enumeration, FieldSpec, RecordLayout, Struct } from "../model.ts";
import type { Origin, Problem } from "../problem.ts";
import { parseTemplate, placeholdersOf, TemplateError, type Template } from "../template.ts";
import type { Namespace } from "./namespace.ts";

/** What the parts of the compiler share while they work on one family. */
export interface Context {
  familyName: string;
  problems: Problem[];
  constants: Namespace<DefinitionDocument, number | undefined>;
  enums: Namespace<DefinitionDocument, Enumeration>;
  structs: Namespace<DefinitionDocument, Struct>;
  attributeSets: Namespace<AttributeSetDocument, AttributeSet>;
  subMessages: Namespace<SubMessageDocument, ReadonlyMap<string, RecordLayout>>;
  /** Work that waits until every struct and set exists, since they may refer to each other. */
  deferred: (() => void)[];
  fieldCount: number;
  /** What a subset takes over unchanged is compiled once. */
  attributes: Map<object, FieldSpec>;
  fieldNames: Set<string>;
  /** Field names that selectors and templates use. They resolve only in a message. */
  references: { name: string; inside?: string; origin: Origin }[];
  /** The fields that a named format reads. It may give their parts names that no spec has. */
  formattedNames: Set<string>;
}

/**
 * The severity of a payload's struct or a sub-message's format that names nothing. Kernels have
 * shipped such specs (tc in 6.9), and the bytes can still be shown.
 */
export const UNREAD_PAYLOAD = "warning";

export function reportError(context: Context, text: string, origin: Origin): void {
  context.problems.push({ severity: "error", text, origin });
}

export function reportWarning(context: Context, text: string, origin: Origin): void {
  context.problems.push({ severity: "warning", text, origin });
}

export function upperName(name: string): string {
  return name.toUpperCase().replaceAll("-", "_");
}

/** The C name that `x-c-name` gives, or else the one that follows from the spec name. */
export function cName(document: { "x-c-name"?: string | null }, derived: string): string | null {
  return document["x-c-name"] === undefined ? derived : document["x-c-name"];
}

export function docOf(document: { doc?: string | null }): string | undefined {
  return document.doc?.trim();
}

export function fieldPath(context: Context, dotted: string, origin: Origin): string[] {
  const path = dotted.split(".");
  for (const [i, name] of path.entries())
    context.references.push({ name, inside: path[i - 1], origin });
  return path;
}

export function template(
  context: Context,
  source: string | undefined,
  origin: Origin,
): Template | undefined {
  if (source === undefined) return undefined;
  try {
    const parsed = parseTemplate(source);
    for (const { path } of placeholdersOf(parsed)) fieldPath(context, path.join("."), origin);
    return parsed;
  } catch (error) {
    if (!(error instanceof TemplateError)) throw error;
    reportError(context, error.message, origin);
    return undefined;
  }
}

/** A number, a constant's name, `NAME - 1`, or a limit such as `u16-max`. */
export function limit(
  context: Context,
  value: number | string | undefined,
  origin: Origin,
): bigint | undefined {
  if (typeof value !== "string") return value === undefined ? undefined : BigInt(Math.trunc(value));
  if (/^(-?\d{1,40}|0x[\da-f]{1,32})$/i.test(value)) return BigInt(value);
  const [, sign, width, end] = /^([us])(8|16|32|64)-(min|max)$/.exec(value) ?? [];
  if (width !== undefined) {
    const span = 1n << BigInt(Number(width) - (sign === "s" ? 1 : 0));
    return end === "max" ? span - 1n : sign === "s" ? -span : 0n;
  }
  const name = value.replace(/ - 1$/, "");
  // An upper-case name is a C macro, whose value the spec does not hold.
  if (/^[A-Z][A-Z\d_]*$/.test(name)) return undefined;
  const constant = context.constants.get(name, origin, "warning");
  return constant === undefined ? undefined : BigInt(constant) - (name === value ? 0n : 1n);
}

export function count(
  context: Context,
  value: number | string | undefined,
  origin: Origin,
): number | undefined {
  const resolved = limit(context, value, origin);
  return resolved === undefined ? undefined : Number(resolved);
}
