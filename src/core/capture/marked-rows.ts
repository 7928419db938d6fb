// A row's marks, for code that reads its bytes without a tree.
import { Marks } from "../decode/marks.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import type { Capture } from "./capture.ts";
import type { MessageIndex } from "./message-index.ts";

/** Undefined where it has none, which costs one comparison in a capture that has none at all. */
export const marksOf = (index: MessageIndex, row: number): Marks | undefined =>
  index.unreliable.size > 0 ? Marks.of(index.unreliableBytes(row)) : undefined;

/** A refusal's errno, or 0 where there is none or the text does not give it. */
export function givenErrno(capture: Capture, row: number): number {
  const errno = capture.errno(row);
  const isMarked =
    errno !== 0 && marksOf(capture.index, row)?.touches({ offset: HEADER_SIZE, length: 4 });
  return isMarked ? 0 : errno;
}
