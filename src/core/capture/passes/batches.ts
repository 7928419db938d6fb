// Which x-batch a message is in, and how that ended. The rules are those of nfnetlink_rcv_batch().
import type { BatchEnding } from "../../input/excerpt.ts";
import { HEADER_SIZE, NLM_F_ACK, NLM_F_ACK_TLVS } from "../../wire/header.ts";
import { bodyOffset } from "../../decode/identify.ts";
import { NO_HEADER, NO_TIME } from "../message-index.ts";
import { answersOf, isFailure } from "./answers.ts";
import { firstOfDatagram, showsRestOfDatagram } from "./datagrams.ts";
import { onDemand, type Paired, type Pass } from "./on-demand.ts";
import { ACK, ERROR, REQUEST } from "./pairing.ts";
import { conversationIdsIn } from "./threads.ts";

export type { BatchEnding };

const EINVAL = 22;

/** Each number is a row. */
export interface Batch {
  /** Its first message, which is its begin unless an excerpt left that out. */
  first: number;
  /** Its requests are the rows from `first` to this one, which is its end if it has one. */
  last: number;
  end?: number;
  /** The first error that it got. */
  error?: number;
  /** The first request that is too short for its header, at which the kernel gives up in silence. */
  short?: number;
  /** The kernel sent something that only a commit brings about. */
  showsCommit?: boolean;
}

class Batches implements Pass {
  /** By conversation id. */
  readonly byId = new Map<number, Batch>();

  constructor(private readonly capture: Paired) {}

  addRows(first: number, end: number): void {
    const { capture, byId } = this;
    const { kinds, excerpt } = capture;
    if (!excerpt?.batches.size && !kinds.table.some(({ spec }) => spec?.batch)) return;
    const ids = conversationIdsIn(capture);
    for (let row = first; row < end; row++) {
      const id = ids.at(row);
      if (id === row && (isBegin(capture, row) || carriedEnding(capture, row)))
        byId.set(id, { first: row, last: row });
      const batch = byId.get(id);
      if (!batch) continue;
      if (capture.conversations.role[row] === REQUEST) this.addRequest(batch, row);
      else this.addAnswer(batch, row);
    }
  }

  private addRequest(batch: Batch, row: number): void {
    const { index, kinds } = this.capture;
    const { spec } = kinds.of(row);
    batch.last = row;
    if (spec?.batch === "end") batch.end = row;
    const needed = bodyOffset(index.protocol[row] ?? 0) + (spec?.layout.struct?.size ?? 0);
    if (!index.has(row, NO_HEADER) && index.view(row).u32(0) < needed) batch.short ??= row;
  }

  private addAnswer(batch: Batch, row: number): void {
    const { capture } = this;
    const { role, request } = capture.conversations;
    if (isFailure(capture, row)) batch.error ??= row;
    // Notifications and echoes are sent by the commit.
    else if (role[row] !== ACK) batch.showsCommit = true;
    // Answers come in order, after that of the commit, so no error can follow the last one's ack.
    else if (batch.end !== undefined && (request[row] ?? -1) >= batch.end - 1)
      batch.showsCommit ||= !this.lacksErrno(row);
  }

  private lacksErrno(ack: number): boolean {
    return this.capture.index
      .unreliableBytes(ack)
      .some(({ offset, length }) => offset < HEADER_SIZE + 4 && offset + length > HEADER_SIZE);
  }
}

const batchesIn = onDemand((capture) => new Batches(capture));

const isBegin = ({ kinds }: Paired, row: number) =>
  kinds.of(row).toKernel && kinds.of(row).spec?.batch === "begin";

const carriedEnding = ({ excerpt }: Paired, row: number) =>
  excerpt?.batches.get(excerpt.conversations[row] ?? 0);

/** The batch of a request, or of the request that a message answers or was caused by. */
export function batchOf(capture: Paired, row: number): Batch | undefined {
  const { byId } = batchesIn(capture);
  return byId.size > 0 ? byId.get(conversationIdsIn(capture).at(row)) : undefined;
}

/** As far as the capture shows now. More rows can settle what is unknown, or bring a late error. */
export function endingOf(capture: Paired, batch: Batch): BatchEnding {
  const { first, end, error, short } = batch;
  const { index, excerpt } = capture;
  const carried = carriedEnding(capture, first);
  if (carried) return carried;
  if (error !== undefined)
    return { outcome: "rolled-back", reason: "error", number: capture.number(error) };
  // An error may be among the messages that were left out.
  if (excerpt && excerpt.total > capture.count) return { outcome: "unknown" };
  if (index.call(first)?.sendError) return { outcome: "rolled-back", reason: "unsent" };
  if (short !== undefined)
    return { outcome: "rolled-back", reason: "short-message", number: capture.number(short) };
  const opener = firstOfDatagram(capture, first) ?? first;
  if (opener !== first && isBegin(capture, opener))
    return { outcome: "rolled-back", reason: "second-batch", number: capture.number(opener) };
  if (end === undefined && showsRestOfDatagram(capture, first))
    return { outcome: "rolled-back", reason: "no-end" };
  return {
    outcome: batch.showsCommit || isTakenInSilence(capture, batch) ? "committed" : "unknown",
  };
}

/** Where no ack was asked for, no error is consent, if the input would show one. */
function isTakenInSilence(capture: Paired, { first, end }: Batch): boolean {
  const { index } = capture;
  if (end === undefined || index.flags(end - 1) & NLM_F_ACK) return false;
  if (firstOfDatagram(capture, first) !== first) return false;
  const lastAnswered = answersOf(capture).lastAnsweredLike(first);
  if (lastAnswered > end) return true;
  return (
    capture.isComplete &&
    (lastAnswered >= 0 || (index.nanoseconds[first] !== NO_TIME && capture.format !== "strace"))
  );
}

/** How the batch of this row ended; undefined for a row that is in none. */
export function batchEndingAt(capture: Paired, row: number): BatchEnding | undefined {
  const batch = batchOf(capture, row);
  return batch && endingOf(capture, batch);
}

export const isRolledBack = (capture: Paired, row: number): boolean =>
  batchEndingAt(capture, row)?.outcome === "rolled-back";

/**
 * Whether the input shows that no batch encloses a request: its datagram does not start with a
 * begin, or it stands alone and got the bare EINVAL of such a request. One that stands alone with no
 * answer may have been cut out of a batch.
 */
export function isOutsideBatch(capture: Paired, request: number): boolean {
  const { index, conversations } = capture;
  if (conversations.role[request] !== REQUEST) return false;
  const opener = firstOfDatagram(capture, request);
  // Where no spec knows the first message, it may be a begin all the same.
  if (opener !== undefined)
    return capture.kinds.of(opener).spec !== undefined && !isBegin(capture, opener);
  if (batchOf(capture, request) || capture.frameOffset(request) > 0) return false;
  const answer = answersOf(capture).to(request);
  return (
    answer !== undefined &&
    conversations.role[answer] === ERROR &&
    capture.errno(answer) === EINVAL &&
    !(index.flags(answer) & NLM_F_ACK_TLVS)
  );
}
