// Groups each request, or batch of requests, with all that it brought about.
import type { Capture } from "./capture.ts";
import { NO_TIME } from "./message-index.ts";
import { REQUEST } from "./passes/pairing.ts";
import { ackOf } from "../decode/ack.ts";
import { isFailure } from "./answers.ts";
import { perCapture } from "./per-capture.ts";

/** A conversation as seen from one of its messages. Every number that names a message is a row. */
export interface Conversation {
  /** The row of its first message. */
  id: number;
  messages: number;
  /** The request that the message is, answers or was caused by. */
  request?: number;
  /** More than 1 for a batch, whose begin and end count. */
  requests: number;
  replies: number;
  notifications: number;
  errors: number;
  firstReply?: number;
  /** The first error, or else the last ack or DONE. */
  closing?: { row: number; role: "ack" | "error" | "done"; errnoName?: string };
  /** From the first request to the last answer, where the input has times. */
  seconds?: number;
  previous?: number;
  next?: number;
}

/** Without batches a conversation starts at its request, which spares a large capture a column. */
const conversationIds = perCapture((capture): ((row: number) => number) => {
  const { excerpt, kinds, conversations } = capture;
  const hasBatches = kinds.table.some(({ spec }) => spec?.batch);
  const ids = excerpt ? firstRows(excerpt.conversations) : hasBatches && threadIds(capture);
  if (ids) return (row) => ids[row] ?? row;
  return (row) => {
    const asked = conversations.request[row] ?? -1;
    return asked < 0 ? row : asked;
  };
});

/** For each row, the first that has the same value. */
function firstRows(values: Uint32Array): Int32Array {
  const firsts = new Map<number, number>();
  return Int32Array.from(values, (value, row) => {
    if (!firsts.has(value)) firsts.set(value, row);
    return firsts.get(value) ?? row;
  });
}

function threadIds(capture: Capture): Int32Array {
  const { role, request } = capture.conversations;
  const ids = new Int32Array(capture.count);
  for (let row = 0, batch = -1; row < ids.length; row++) {
    if (role[row] !== REQUEST) {
      const asked = request[row] ?? -1;
      ids[row] = asked < 0 ? row : (ids[asked] ?? row);
      batch = -1;
      continue;
    }
    const mark = capture.kinds.of(row).spec?.batch;
    if (mark === "begin") batch = row;
    else if (batch >= 0 && !sentTogether(capture, batch, row)) batch = -1;
    ids[row] = batch < 0 ? row : batch;
    if (mark === "end") batch = -1;
  }
  return ids;
}

/** A batch is one datagram, but a log may print its messages one by one. */
function sentTogether({ index }: Capture, first: number, row: number): boolean {
  if (index.frameStart[first] === index.frameStart[row]) return true;
  return index.nanoseconds[row] === NO_TIME && index.protocol[first] === index.protocol[row];
}

/** Each row's next one with the same id, or 0. */
const successorsIn = perCapture((capture) => {
  const idOf = conversationIds(capture);
  const next = new Int32Array(capture.count);
  // Going backwards, a conversation's first row holds the earliest of its other rows seen so far.
  for (let row = capture.count - 1; row > 0; row--) {
    const id = idOf(row);
    if (id === row) continue;
    next[row] = next[id] ?? 0;
    next[id] = row;
  }
  return next;
});

/** The row of the first message of this row's conversation. */
export function conversationId(capture: Capture, row: number): number {
  return conversationIds(capture)(row);
}

/** What people call a conversation: the number of its first message, also if an excerpt left that out. */
export function conversationNumber(capture: Capture, row: number): number {
  return capture.excerpt?.conversations[row] ?? conversationId(capture, row) + 1;
}

/** Takes a step for each message of the conversation. */
export function conversationOf(capture: Capture, row: number): Conversation {
  const next = successorsIn(capture);
  const id = conversationId(capture, row);
  const asked = capture.role(row) === "request" ? row : (capture.conversations.request[row] ?? -1);
  const found: Conversation = {
    id,
    messages: 0,
    request: asked < 0 ? undefined : asked,
    requests: 0,
    replies: 0,
    notifications: 0,
    errors: 0,
  };
  let lastAnswer: number | undefined;
  for (let at: number | undefined = id; at !== undefined; at = next[at] || undefined) {
    found.messages++;
    if (at < row) found.previous = at;
    else if (at > row) found.next ??= at;
    const role = capture.role(at);
    if (role === "request") found.requests++;
    else if (role === "notification") found.notifications++;
    else {
      lastAnswer = at;
      if (role === "reply") {
        found.replies++;
        found.firstReply ??= at;
        continue;
      }
      if (found.errors === 0) found.closing = { row: at, role };
      if (isFailure(capture, at)) found.errors++;
    }
  }
  if (found.closing) found.closing.errnoName = ackOf(capture.decode(found.closing.row))?.errnoName;
  if (found.requests > 0 && lastAnswer !== undefined)
    found.seconds = capture.elapsed(id, lastAnswer);
  return found;
}
