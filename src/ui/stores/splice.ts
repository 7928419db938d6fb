// A change of bytes as they are, which takes their marks along.
import type { MarkedBytes } from "../../worker/tools/editing.ts";

export interface Splice {
  at: number;
  removed: number;
  added: number[];
}

/** What is typed is the user's own, and has no mark. */
export function spliced(
  { bytes, marks }: MarkedBytes,
  { at, removed, added }: Splice,
): MarkedBytes {
  const after = Math.min(at + removed, bytes.length);
  const by = added.length - (after - at);
  const result = new Uint8Array(bytes.length + by);
  result.set(bytes.subarray(0, at));
  result.set(added, at);
  result.set(bytes.subarray(after), at + added.length);
  const moved = marks.flatMap((mark) => {
    const end = mark.offset + mark.length;
    const rest = Math.max(mark.offset, after);
    return [
      { ...mark, length: Math.min(end, at) - mark.offset },
      { ...mark, offset: rest + by, length: end - rest },
    ].filter(({ length }) => length > 0);
  });
  return { bytes: result, marks: moved };
}
