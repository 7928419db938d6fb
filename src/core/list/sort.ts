import { SLICE, type Pause } from "../capture/options.ts";

/** Gives each row a number from 0 to 2^32 - 1 to be ordered by. */
export type SortKey = (row: number) => number;

/** A stable radix sort: linear in time, where a comparison sort of ten million rows takes many seconds. */
export async function sortRows(
  rows: Uint32Array,
  keyOf: SortKey,
  descending: boolean,
  pause: Pause,
): Promise<Uint32Array> {
  let from = {
    rows: rows.slice(),
    keys: rows.map((row) => (descending ? ~keyOf(row) : keyOf(row))),
  };
  let to = { rows: new Uint32Array(rows.length), keys: new Uint32Array(rows.length) };
  for (const shift of [0, 16]) {
    await pause(0.5 + shift / 64);
    distribute(from, to, shift);
    [from, to] = [to, from];
  }
  return from.rows;
}

type Pairs = Record<"rows" | "keys", Uint32Array>;

function distribute(from: Pairs, to: Pairs, shift: number): void {
  const next = new Uint32Array(0x10001);
  for (const key of from.keys) {
    const slot = ((key >>> shift) & 0xffff) + 1;
    next[slot] = (next[slot] ?? 0) + 1;
  }
  for (let digit = 1; digit < next.length; digit++)
    next[digit] = (next[digit] ?? 0) + (next[digit - 1] ?? 0);
  for (let i = 0; i < from.keys.length; i++) {
    const key = from.keys[i] ?? 0;
    const digit = (key >>> shift) & 0xffff;
    const at = next[digit] ?? 0;
    next[digit] = at + 1;
    to.keys[at] = key;
    to.rows[at] = from.rows[i] ?? 0;
  }
}

/** Orders rows by a text, with the numbers in it compared as numbers: 10.2.0.0 comes before 10.10.0.0. */
export async function textKey(
  rows: Uint32Array,
  rowCount: number,
  textOf: (row: number) => string,
  pause: Pause,
): Promise<SortKey> {
  const ids = new Map<string, number>();
  const idOfRow = new Uint32Array(rowCount);
  for (const [i, row] of rows.entries()) {
    if (i % (SLICE / 8) === 0) await pause(i / rows.length / 2);
    const text = textOf(row);
    const id = ids.get(text) ?? ids.size;
    ids.set(text, id);
    idOfRow[row] = id;
  }
  const padded = [...ids.keys()].map((text) =>
    text
      .toLowerCase()
      .replace(/\d+/g, (digits) => String.fromCharCode(0x30, digits.length) + digits),
  );
  const order = Uint32Array.from(ids.values()).sort((a, b) => {
    const [left = "", right = ""] = [padded[a], padded[b]];
    return left < right ? -1 : Number(left > right);
  });
  const rank = new Uint32Array(order.length);
  order.forEach((id, position) => (rank[id] = position));
  return (row) => rank[idOfRow[row] ?? 0] ?? 0;
}

export function allRows(count: number): Uint32Array {
  const rows = new Uint32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}
