// The attributes of ethtool's pretty print: a line each, indented by depth.
import { fromHex } from "../../../bytes/hex.ts";
import type { ValuePlace } from "../../../encode/named-values.ts";
import { hasPlaceFor, isNamed } from "../../../encode/places.ts";
import { valueKindOf } from "../../../formats/index.ts";
import type { FieldSpec, Layout } from "../../../spec/model.ts";
import { NLA_F_NESTED } from "../../../wire/header.ts";
import { inItsField, type PrintedValue } from "../builder.ts";
import { asItsType, typeDoubt, unnamedAttribute } from "../by-name.ts";
import type { PrintedAttribute } from "../printout.ts";

export interface Row {
  start: number;
  end: number;
  indent: number;
  /** A C name, or the type of an element or of an attribute that ethtool does not know. */
  name: string | number;
  /** Absent for a nest. */
  value?: string;
  hasArrow: boolean;
}

const UNKNOWN: Layout = { kind: "unknown" };

export class Tree {
  /** The attribute that the arrow points at. */
  blamed: PrintedValue | undefined;
  private next = 0;
  /** Web pages drop indentation. The names then say what is inside what. */
  private readonly isFlat: boolean;

  /** @param nestDoubt Why NLA_F_NESTED is in doubt, where it is. */
  constructor(
    private readonly rows: readonly Row[],
    private readonly nestDoubt?: string,
  ) {
    const plain = rows.filter(({ hasArrow }) => !hasArrow);
    const isNested = (row: Row, i: number) => (plain[i + 1]?.indent ?? 0) > row.indent;
    this.isFlat = !plain.some(isNested) && !rows.some(({ indent }) => indent > 8);
  }

  /** All the rows, as the attributes of a message. */
  attributes(layout: Layout): PrintedAttribute[] {
    const attributes: PrintedAttribute[] = [];
    for (let row; (row = this.rows[this.next]);) attributes.push(this.attribute(row, layout, 0));
    return attributes;
  }

  private attribute(row: Row, among: Layout, depth: number): PrintedAttribute {
    this.next++;
    const { name, value } = row;
    const spec = specOf(name, among);
    const inside: PrintedAttribute[] = [];
    const layout = spec?.layout ?? UNKNOWN;
    for (let child; value === undefined && (child = this.rows[this.next]);) {
      if (depth > DEEPEST || !this.isInside(child, row, layout)) break;
      inside.push(this.attribute(child, layout, depth + 1));
    }
    let attribute: PrintedAttribute;
    if (typeof name === "string" && !spec) attribute = unnamedAttribute(name, among);
    else if (value !== undefined)
      attribute = inItsField({ name, typeFlags: 0 }, (place) => valueOf(value, name, place));
    else {
      // ethtool knows no better than to go by the flag where it has no name.
      const doubt =
        typeof name === "number" && among.kind !== "indexed" ? undefined : this.nestDoubt;
      const typeFlags = doubt ? 0 : NLA_F_NESTED;
      const isPlain = layout.kind !== "record" && layout.kind !== "indexed";
      attribute = { name, value: inside, typeFlags, madeUp: typeDoubt(doubt) };
      if (isPlain) attribute.layout = { kind: "record" };
    }
    if (row.hasArrow) this.blamed = attribute;
    return attribute;
  }

  private isInside(child: Row, parent: Row, layout: Layout): boolean {
    if (!this.isFlat) return child.indent > parent.indent;
    if (typeof child.name === "number") return layout.kind === "indexed";
    return layout.kind === "record" && hasPlaceFor(layout, child.name);
  }
}

const DEEPEST = 16;

function specOf(name: Row["name"], among: Layout): FieldSpec | undefined {
  if (among.kind === "indexed") return typeof name === "number" ? among.element : undefined;
  const attributes = among.kind === "record" ? (among.attributes?.byType ?? []) : [];
  if (typeof name === "number") return attributes[name];
  return attributes.find((spec) => spec && isNamed(spec, name));
}

function valueOf(text: string, name: Row["name"], place: ValuePlace): PrintedValue {
  const kind = valueKindOf(place.spec);
  if (text === "true") return { value: new Uint8Array(0) };
  if (text.startsWith('"'))
    return text.length > 1 && text.endsWith('"')
      ? { value: new TextEncoder().encode(`${text.slice(1, -1)}\0`) }
      : { lost: "the text ends inside this string" };
  const isNumber = typeof name === "string" && kind === "integer" && /^\d+$/.test(text);
  if (isNumber) return { value: asItsType(BigInt(text), place) };
  if (/^[\da-f]{2}(?:[ :][\da-f]{2})*$|^$/.test(text))
    return { value: fromHex(text.replace(/[ :]/g, "")) };
  // The digits show the size, and a line that is cut has too few.
  if (/^0x(?:[\da-f]{2}|[\da-f]{4}|[\da-f]{8})$/.test(text))
    return { value: fromHex(text.slice(2)).reverse() };
  if (text === "on" || text === "off") return { value: Number(text === "on") };
  return text.startsWith("0x") ? { lost: "this number is cut short" } : { value: text };
}
