// What the replay asks of a capture's rows.
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { SNAPPED } from "../capture/message-index.ts";
import { ECHO_OFFSET, HEADER_SIZE } from "../wire/header.ts";

/** Of an ERROR or a DONE: positive, or 0 for success. Undefined where it was cut off or is blank. */
export function errnoAt({ index }: Capture, row: number): number | undefined {
  const view = index.view(row);
  const isLost =
    view.length < ECHO_OFFSET || marksOf(index, row)?.hasBlank(HEADER_SIZE, ECHO_OFFSET);
  return isLost ? undefined : Math.abs(view.s32(HEADER_SIZE));
}

/** Whether a text leaves the errno of an ERROR or a DONE blank. */
export function lacksErrno({ index }: Capture, row: number): boolean {
  return marksOf(index, row)?.hasBlank(HEADER_SIZE, ECHO_OFFSET) === true;
}

/** Whether messages that followed this one in its datagram may be lost. */
export function lacksNext({ index }: Capture, row: number): boolean {
  const { truncated, leftOut } = index.call(row) ?? {};
  return index.has(row, SNAPPED) || (truncated ?? leftOut) !== undefined;
}

/** The first byte of the body, where rtnetlink has the address family. */
export function familyByte({ index }: Capture, row: number): number | undefined {
  const hasBody = (index.length[row] ?? 0) > HEADER_SIZE;
  return hasBody ? index.bytes.u8((index.start[row] ?? 0) + HEADER_SIZE) : undefined;
}

export function isCutShort({ index }: Capture, row: number): boolean {
  const view = index.view(row);
  return view.u32(0) > view.length;
}

/** nlmon records a notification once for each socket that gets it. */
export function repeatsPrevious(capture: Capture, row: number): boolean {
  const { index } = capture;
  const previous = row - 1;
  if (index.length[previous] !== index.length[row] || index.host[previous] !== index.host[row])
    return false;
  if (index.flags(previous) !== index.flags(row)) return false;
  const [a, b] = [index.view(previous).bytes(), index.view(row).bytes()];
  return a.every((byte, i) => byte === b[i]);
}
