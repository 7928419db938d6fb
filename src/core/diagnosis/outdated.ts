// A request's findings depend on what came of it, so they can change as a capture grows.
import type { Capture } from "../capture/capture.ts";
import { answersOf } from "../capture/passes/answers.ts";
import { batchOf, type Batch } from "../capture/passes/batches.ts";
import { REQUEST } from "../capture/passes/pairing.ts";
import { staleAnswersIn } from "../capture/passes/stale-answers.ts";
import { threadsIn } from "../capture/passes/threads.ts";

/** How far a capture had come when something was worked out from it. */
export interface Milestone {
  count: number;
  /** By channel, the last request that had been answered. Absent once the capture was complete. */
  lastAnswered?: ReadonlyMap<number, number>;
}

export const milestoneOf = (capture: Capture): Milestone => ({
  count: capture.count,
  lastAnswered: capture.isComplete ? undefined : new Map(answersOf(capture).lastAnswered),
});

export const hasMovedOn = (capture: Capture, { count, lastAnswered }: Milestone): boolean =>
  capture.count > count || (capture.isComplete && lastAnswered !== undefined);

/** Whether `outdatedRows` can ever give this row. */
export const mayChange = (capture: Capture, row: number): boolean =>
  capture.conversations.role[row] === REQUEST ||
  row === capture.count - 1 ||
  batchOf(capture, row) !== undefined ||
  staleAnswersIn(capture).waiting.has(row);

/** The rows from before a milestone whose findings may now be others, in order. */
export function outdatedRows(capture: Capture, { count, lastAnswered }: Milestone): number[] {
  if (!lastAnswered || count === 0) return [];
  const { role, request } = capture.conversations;
  const answers = answersOf(capture);
  const rows = new Set<number>();
  for (let row = count; row < capture.count; row++) {
    const asked = request[row] ?? -1;
    if (asked >= 0 && asked < count) rows.add(asked);
  }
  // Silence is judged once a later request has been answered, and again when the input ends.
  for (const [channel, last] of answers.lastAnswered) {
    if (last < 0) continue;
    const [first, end] = capture.isComplete
      ? [0, count]
      : [(lastAnswered.get(channel) ?? -1) + 1, Math.min(last, count)];
    for (let row = first; row < end; row++)
      if (role[row] === REQUEST && answers.channel(row) === channel && !answers.isClosed(row))
        rows.add(row);
  }
  // A request's own answer shows whether one with another sequence number went to its socket.
  for (const [row, waiting] of staleAnswersIn(capture).waiting)
    if (row < count && rows.has(waiting)) rows.add(row);
  // The next message of a frame shows whether this one lacks its padding.
  if (capture.count > count) rows.add(count - 1);
  // How a batch ended bears on all of its requests and acks. The end of the input can settle the last.
  const batches = new Set<Batch | undefined>([batchOf(capture, count - 1)]);
  for (const row of rows) batches.add(batchOf(capture, row));
  for (const { first } of [...batches].filter((batch) => batch !== undefined)) {
    const threads = threadsIn(capture);
    for (let row = first; row < count; row = threads.after(first, row) ?? count) rows.add(row);
  }
  return [...rows].sort((a, b) => a - b);
}
