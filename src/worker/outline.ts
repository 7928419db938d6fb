// A message's tree in the form that crosses to the page: columns of numbers and one string,
// which take no time to hand over even for a hundred thousand fields.

export const OUTLINE_COLUMNS = [
  "parent",
  "depth",
  /** The position after its last descendant. */
  "after",
  "offset",
  /** Where its payload starts. */
  "start",
  "end",
  /** Where the padding after it ends. */
  "paddedEnd",
  /** The same for the same place in the tree of another message. */
  "place",
  "traits",
] as const;

export type OutlineColumn = (typeof OUTLINE_COLUMNS)[number];

export const Trait = {
  opensByDefault: 1,
  string: 2,
  unknown: 4,
  padding: 8,
  warning: 16,
  error: 32,
  /** Every other run of bytes is tinted differently. */
  odd: 64,
  /** A text did not give all of its value; or for a group, of something inside it. */
  blank: 128,
  standIn: 256,
} as const;

export interface OutlineData extends Record<OutlineColumn, Int32Array> {
  /** Each field's title, text and raw value, back to back. */
  texts: string;
  textEnds: Int32Array;
  /** The innermost field at each byte. */
  owner: Int32Array;
}

export interface OutlineNode extends Record<OutlineColumn, number> {
  index: number;
  hasChildren: boolean;
}

export function nodeAt(outline: OutlineData, index: number): OutlineNode {
  const node = { index, hasChildren: (outline.after[index] ?? 0) > index + 1 } as OutlineNode;
  for (const column of OUTLINE_COLUMNS) node[column] = outline[column][index] ?? 0;
  return node;
}

export function textsAt(
  { texts, textEnds }: OutlineData,
  index: number,
): Record<"title" | "text" | "raw", string> {
  const piece = (i: number) =>
    texts.slice(textEnds[3 * index + i - 1] ?? 0, textEnds[3 * index + i]);
  return { title: piece(0), text: piece(1), raw: piece(2) };
}

/** The innermost field that holds all of a range, or -1. */
export function fieldHolding(outline: OutlineData, offset: number, length: number): number {
  let index = outline.owner[Math.min(offset, outline.owner.length - 1)] ?? -1;
  while (index >= 0 && (outline.paddedEnd[index] ?? 0) < offset + length)
    index = outline.parent[index] ?? -1;
  return index;
}
