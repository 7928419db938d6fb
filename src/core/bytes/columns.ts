// Typed arrays with a value for each row of a table that grows.
type Column = Uint8Array | Uint16Array | Uint32Array | Int32Array;

const GROWTH = 1.5;

/** A column of exactly this many rows, which starts as the given one does. */
export function resized<Kind extends Column>(column: Kind, rows: number): Kind {
  const copy = new (column.constructor as new (length: number) => Kind)(rows);
  copy.set(column.subarray(0, rows));
  return copy;
}

/**
 * The same column if it has this many rows, and otherwise a longer copy. Small steps leave rows to
 * spare, so that copying stays linear; a file that comes in one large step gets none.
 */
export function withRows<Kind extends Column>(column: Kind, rows: number): Kind {
  if (rows <= column.length) return column;
  return resized(column, Math.max(rows, Math.ceil(GROWTH * column.length)));
}
