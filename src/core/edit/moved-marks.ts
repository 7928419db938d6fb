// A copy's marks go where an edit puts the bytes that they are on.
import type { Field } from "../decode/field.ts";
import type { Range } from "../decode/finding.ts";
import type { Mark } from "../decode/marks.ts";
import { PADDING } from "../spec/field-spec.ts";

/** Bytes that an edit kept, and how far it moved them. */
interface Move {
  start: number;
  end: number;
  by: number;
}

/** Where a field is now: undefined if it is gone or was set, and null if it has no node to tell by. */
export type PlaceOf = (field: Field) => Range | undefined | null;

export function movedMarks(root: Field, placeOf: PlaceOf, size: number): Mark[] {
  if (!root.marks) return [];
  const moves: Move[] = [];
  addMoves(root, 0, placeOf, moves);
  return root.marks.all
    .flatMap((mark) =>
      moves.flatMap(({ start, end, by }) => {
        const from = Math.max(start, mark.offset) + by;
        const to = Math.min(Math.min(end, mark.offset + mark.length) + by, size);
        return from < to ? { ...mark, offset: from, length: to - from } : [];
      }),
    )
    .sort((a, b) => a.offset - b.offset);
}

function addMoves(parent: Field, parentBy: number, placeOf: PlaceOf, moves: Move[]): void {
  function add(start: number, end: number, by: number): void {
    const last = moves.at(-1);
    if (last?.by === by && start <= last.end) last.end = Math.max(last.end, end);
    else moves.push({ start, end, by });
  }
  let before: { field: Field; place: Range } | undefined;
  for (const field of parent.children) {
    const { offset, start, end, children } = field;
    const place = placeOf(field);
    if (place) {
      add(offset, children.length > 0 ? start : end, place.offset - offset);
      addMoves(field, place.offset - offset, placeOf, moves);
    } else if (place === null && field.declared !== PADDING) add(offset, end, parentBy);
    // Alignment goes with the field before it, as long as that needs the same.
    else if (place === null && before && (before.place.length - before.field.length) % 4 === 0)
      add(offset, end, before.place.offset + before.place.length - offset);
    before = place ? { field, place } : undefined;
  }
}
