// A row's marks, for code that reads its bytes without a tree.
import { Marks } from "../decode/marks.ts";
import type { MessageIndex } from "./message-index.ts";

/** Undefined where it has none, which costs one comparison in a capture that has none at all. */
export const marksOf = (index: MessageIndex, row: number): Marks | undefined =>
  index.unreliable.size > 0 ? Marks.of(index.unreliableBytes(row)) : undefined;
