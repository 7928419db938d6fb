import { isKnownByName, isUnread } from "../core/decode/blanks.ts";
import type { Field } from "../core/decode/field.ts";
import type { Finding } from "../core/decode/finding.ts";
import { isSilent, shownChildren, treeTitle } from "../core/decode/outline.ts";
import { fieldText } from "../core/decode/text.ts";
import { formatOf } from "../core/formats/index.ts";
import {
  fieldHolding,
  OUTLINE_COLUMNS,
  Trait,
  type OutlineColumn,
  type OutlineData,
} from "./outline.ts";

/** A tree of up to this many fields starts fully open. */
const SMALL_TREE = 90;

const KIND_TRAITS: Partial<Record<Field["kind"], number>> = {
  string: Trait.string,
  unknown: Trait.unknown,
  padding: Trait.padding,
};

type Mark = Pick<Finding, "severity" | "offset" | "length">;

/** The fields of an outline, in its order. */
export function shownFields(parent: Field, fields: Field[] = []): Field[] {
  for (const field of shownChildren(parent)) {
    fields.push(field);
    shownFields(field, fields);
  }
  return fields;
}

/** `inList` says that the list shows the netlink header already, so it can start closed. */
export function buildOutline(root: Field, findings: readonly Mark[], inList: boolean): OutlineData {
  const nodes: Record<OutlineColumn, number>[] = [];
  const pieces: string[] = [];
  const owner = new Int32Array(root.length).fill(-1);
  let runs = 0;

  function add(parent: Field, parentIndex: number): void {
    const above = nodes[parentIndex];
    for (const [i, field] of parent.children.entries()) {
      if (isSilent(field)) continue;
      const next = parent.children[i + 1];
      const title = treeTitle(field);
      // An attribute, a header or a record is one run, whatever members it has.
      const startsRun = field.type !== undefined || !above || field.children.length > 0;
      const odd = startsRun ? (runs++ % 2) * Trait.odd : above.traits & Trait.odd;
      const node = {
        parent: parentIndex,
        depth: field.depth - 1,
        after: 0,
        offset: field.offset,
        start: field.start,
        end: field.end,
        paddedEnd: next && isSilent(next) ? next.end : field.end,
        place: hash(above?.place ?? 0, field.label ? "" : title),
        traits: kindTraits(field) | odd,
      };
      const index = nodes.push(node) - 1;
      owner.fill(index, node.offset, node.paddedEnd);
      const text = fieldText(field);
      pieces.push(title, text, rawValue(field, text));
      add(field, index);
      node.after = nodes.length;
    }
  }
  add(root, -1);

  for (const [index, field] of shownFields(root).entries()) {
    const node = nodes[index];
    const isOwnHeader = field.name === "nlmsghdr" || field.name === "genlmsghdr";
    const opens = isOwnHeader
      ? !inList && field.depth === 1
      : field.isFixedHeader || field.name === "request" || nodes.length <= SMALL_TREE;
    if (node && opens && (!field.spec.format || formatOf(field.spec).opensInTree))
      node.traits |= Trait.opensByDefault;
  }

  let end = 0;
  const columns = OUTLINE_COLUMNS.map((column) => [
    column,
    Int32Array.from(nodes, (node) => node[column]),
  ]);
  const outline: OutlineData = {
    ...(Object.fromEntries(columns) as Record<OutlineColumn, Int32Array>),
    texts: pieces.join(""),
    textEnds: Int32Array.from(pieces, (piece) => (end += piece.length)),
    owner,
  };
  for (const found of findings) mark(outline, found);
  return outline;
}

function kindTraits(field: Field): number {
  // A field that blanks leave without a value is not one that no spec knows.
  if (isUnread(field) && field.kind === "unknown") return Trait.blank;
  const marked = field.hasBlank ? Trait.blank : field.isStandIn ? Trait.standIn : 0;
  return (KIND_TRAITS[field.kind] ?? 0) | marked;
}

/** Marks the field that a finding is about, and opens the way to it. */
function mark(outline: OutlineData, { severity, offset, length }: Mark): void {
  if (severity === "note" || length === 0) return;
  const { traits, parent } = outline;
  let index = fieldHolding(outline, offset, length);
  let bits: number = Trait[severity];
  for (; index >= 0; index = parent[index] ?? -1, bits = Trait.opensByDefault)
    traits[index] = (traits[index] ?? 0) | bits;
}

/** The number behind a name or a unit, where the text does not show it. */
function rawValue(field: Field, text: string): string {
  const { kind, value, spec } = field;
  if (kind !== "integer" || value === undefined || value === true || isKnownByName(field))
    return "";
  const { numberInTree } = formatOf(spec);
  const isBits = (spec.asFlags === true || numberInTree === "hex") && Number(value) > 0;
  const raw = isBits ? `0x${BigInt(value).toString(16)}` : String(value);
  const shown =
    text.startsWith("0x") || numberInTree === "none" || text.split(/[ ()]/).includes(raw);
  return shown ? "" : raw;
}

function hash(seed: number, text: string): number {
  let value = Math.imul(seed, 31) + 1;
  for (let i = 0; i < text.length; i++) value = Math.imul(value ^ text.charCodeAt(i), 0x01000193);
  return value | 0;
}
