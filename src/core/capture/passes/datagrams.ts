// What an input shows of the datagram that a message was sent in.
import { IN_CUT_FRAME, NO_TIME, SAID_TO_KERNEL } from "../message-index.ts";
import type { Paired } from "./on-demand.ts";

/** A recording or a trace keeps each datagram together. A log may print its messages one by one. */
export function showsDatagram({ index, format }: Paired, request: number): boolean {
  // A trace that is pasted from the middle of a call lacks the call's name, and so its direction.
  return format === "strace"
    ? index.has(request, SAID_TO_KERNEL)
    : index.nanoseconds[request] !== NO_TIME;
}

/** The first message of a request's datagram, where the input shows which that is. */
export function firstOfDatagram(capture: Paired, request: number): number | undefined {
  if (!showsDatagram(capture, request)) return undefined;
  const { frameStart } = capture.index;
  let [low, high] = [0, request];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((frameStart[middle] ?? 0) < (frameStart[request] ?? 0)) low = middle + 1;
    else high = middle;
  }
  return capture.frameOffset(low) === 0 ? low : undefined;
}

/** Whether the input has every message that follows a request in its datagram. */
export function showsRestOfDatagram(capture: Paired, request: number): boolean {
  const { index, count, format } = capture;
  if (!showsDatagram(capture, request)) return false;
  if (index.has(request, IN_CUT_FRAME) || index.call(request)?.leftOut) return false;
  // A trace's text may end anywhere in its last call.
  const isLast = index.frameStart[count - 1] === index.frameStart[request];
  return !isLast || (capture.isComplete && format !== "strace");
}
