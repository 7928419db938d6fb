// Groups each request, or batch of requests, with all that it brought about.
import type { Capture } from "./capture.ts";
import { ackOf } from "../decode/ack.ts";
import { isFailure } from "./passes/answers.ts";
import { conversationIdsIn, threadsIn } from "./passes/threads.ts";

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

/** The row of the first message of this row's conversation. */
export function conversationId(capture: Capture, row: number): number {
  return conversationIdsIn(capture).at(row);
}

/** What people call a conversation: the number of its first message, also if an excerpt left that out. */
export function conversationNumber(capture: Capture, row: number): number {
  return capture.excerpt?.conversations[row] ?? conversationId(capture, row) + 1;
}

/** Takes a step for each message of the conversation. */
export function conversationOf(capture: Capture, row: number): Conversation {
  const threads = threadsIn(capture);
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
  for (let at: number | undefined = id; at !== undefined; at = threads.after(id, at)) {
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
