// What can be added to a message, a nest or an array.
import type { Field } from "../decode/field.ts";
import { ATTRIBUTE_HEADER_SIZE, NLM_F_ACK_TLVS, NLA_TYPE_MASK } from "../wire/header.ts";
import { bodyOffset } from "../decode/identify.ts";
import { formatOf } from "../formats/index.ts";
import { wireType } from "../spec/describe.ts";
import type { ArrayLayout, FieldSpec, Named, RecordLayout } from "../spec/model.ts";
import { isMessage } from "../encode/from-fields.ts";
import { canResize } from "./resize-and-move.ts";

export interface Addable {
  /** What `addField` takes: the attribute's number, or the element's position. */
  type: number;
  name: string;
  symbol: string | null;
  /** "u32", "nest", "struct rtvia". */
  wireType: string;
  doc?: string;
  /** The operation lists it. These come first. */
  listed: boolean;
  /** It is there already, and is not meant to repeat. */
  present: boolean;
}

export interface NewItem {
  type: number;
  named: Named;
  spec: FieldSpec;
}

export function addableTo(parent: Field): Addable[] {
  const listed = isMessage(parent) ? parent.context.spec?.listed : undefined;
  const present = new Set(parent.children.map(({ type }) => type));
  return newItemsFor(parent)
    .map(({ type, named, spec }) => ({
      type,
      name: named.name,
      symbol: named.symbol,
      wireType: wireType(spec),
      doc: named.doc,
      listed: listed?.has(named.name) === true,
      present: present.has(type) && parent.spec.layout.kind === "record" && !spec.repeats,
    }))
    .sort((a, b) => Number(b.listed) - Number(a.listed));
}

export function newItemsFor(parent: Field): NewItem[] {
  const { layout } = parent.spec;
  if (parent.kind !== "group" || parent.missing > 0 || !canResize(parent)) return [];
  if (layout.kind === "indexed") return indexedElements(parent, layout);
  if (layout.kind === "packed") return packedElement(parent, layout);
  if (layout.kind !== "record" || !takesAttributes(parent, layout)) return [];
  return (layout.attributes?.byType ?? []).flatMap((declared, type) => {
    if (!declared || declared.layout.kind === "padding") return [];
    const spec = asAdded(parent, declared, type);
    const isUnused = spec.layout.kind === "unknown" && !spec.variants;
    return isUnused ? [] : [{ type, named: spec, spec }];
  });
}

/** After a header that is cut short, an attribute would be read as the rest of it. */
function takesAttributes(parent: Field, { struct }: RecordLayout): boolean {
  const { header, isControl, surroundings } = parent.context;
  if (!isMessage(parent)) return parent.size >= (struct?.size ?? 0);
  if (isControl && !((header?.flags ?? 0) & NLM_F_ACK_TLVS)) return false;
  return parent.size >= (header ? bodyOffset(surroundings.protocol) : 0) + (struct?.size ?? 0);
}

/** The variant that the message's selectors would pick for a new last attribute. */
function asAdded(parent: Field, declared: FieldSpec, type: number): FieldSpec {
  if (!declared.variants) return declared;
  const field = parent.child(declared, parent.end, parent.end + ATTRIBUTE_HEADER_SIZE);
  field.rawType = type;
  return field.spec;
}

const position = (type: number): Named => ({ name: `[${type}]`, symbol: null });

function indexedElements(array: Field, { element: spec, index }: ArrayLayout): NewItem[] {
  const types = array.children.flatMap(({ type }) => type ?? []);
  if (index)
    return index.entries
      .filter(({ value }) => !types.includes(value) && value >= 0 && value <= NLA_TYPE_MASK)
      .map((named) => ({ type: named.value, named, spec }));
  const highest = types.reduce((a, b) => Math.max(a, b), 0);
  // Some senders give every element one type.
  const areAlike = types.length > 1 && types.every((type) => type === highest);
  const type = areAlike ? highest : highest + 1;
  return type > NLA_TYPE_MASK ? [] : [{ type, named: position(type), spec }];
}

function packedElement(array: Field, { element, index, firstIndex }: ArrayLayout): NewItem[] {
  const elements = array.children.filter(({ declared }) => declared === element);
  if (formatOf(array.spec).isCountedOutside || elements.at(-1)?.missing) return [];
  const type = firstIndex + elements.length;
  return [{ type, named: index?.byValue.get(type) ?? position(type), spec: element }];
}
