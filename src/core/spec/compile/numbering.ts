// Gives each operation its message numbers, under either enum model.
import type { MessageDocument, OperationDocument, SpecDocument } from "../document.ts";
import { within, type Origin } from "../problem.ts";
import type { Declared } from "./namespace.ts";

export interface Numbered extends Declared<OperationDocument> {
  /** Whether only the kernel sends it. */
  notification: boolean;
  requests: Declared<MessageDocument>[];
  replies: Declared<MessageDocument>[];
  events: Declared<MessageDocument>[];
  requestValue?: number;
  notificationValue?: number;
  /** Two where `do` and `dump` answer with different numbers. */
  replyValues: number[];
}

export interface Numbering {
  list: Numbered[];
  /** Whether messages from the kernel have a C enum of their own, as ethtool's do. */
  separateReplies: boolean;
}

export function numberOperations(
  operations: NonNullable<SpecDocument["operations"]>,
  top: Origin,
): Numbering {
  const list = (operations.list ?? []).map((document, i) =>
    gather(document, within(top, "list", i)),
  );
  if (operations["enum-model"] === "directional")
    return { list, separateReplies: numberByDirection(list) };
  numberTogether(list);
  return { list, separateReplies: false };
}

function gather(document: OperationDocument, origin: Origin): Numbered {
  const messages = (side: "request" | "reply") =>
    (["do", "dump"] as const).flatMap((mode) => {
      const message = document[mode]?.[side];
      return message === undefined
        ? []
        : [{ document: message ?? {}, origin: within(origin, mode, side) }];
    });
  const announces = "notify" in document || "event" in document;
  return {
    document,
    origin,
    notification: announces && !("do" in document || "dump" in document),
    requests: messages("request"),
    replies: messages("reply"),
    events: document.event ? [{ document: document.event, origin: within(origin, "event") }] : [],
    replyValues: [],
  };
}

function explicitValues(messages: Declared<MessageDocument>[]): number[] {
  return [...new Set(messages.flatMap(({ document }) => document.value ?? []))];
}

function numberTogether(list: Numbered[]): void {
  let next = 1;
  for (const operation of list) {
    const { document, notification, replies } = operation;
    const value = document.value ?? next;
    next = value + 1;
    if (!notification) operation.requestValue = value;
    if ("notify" in document || "event" in document) operation.notificationValue = value;
    const explicit = explicitValues(replies);
    if (replies.length > 0) operation.replyValues = explicit.length > 0 ? explicit : [value];
  }
}

/** Returns whether any reply took its number from the counter. */
function numberByDirection(list: Numbered[]): boolean {
  let [nextRequest, nextReply, counted] = [1, 1, false];
  for (const operation of list) {
    const { document, requests, replies } = operation;
    if (operation.notification) {
      operation.notificationValue = document.value ?? nextReply;
      nextReply = operation.notificationValue + 1;
      continue;
    }
    operation.requestValue = explicitValues(requests)[0] ?? document.value ?? nextRequest;
    nextRequest = operation.requestValue + 1;
    if (replies.length === 0) continue;
    const explicit = explicitValues(replies);
    counted ||= explicit.length === 0;
    operation.replyValues = explicit.length > 0 ? explicit : [nextReply];
    nextReply = (explicit[0] ?? nextReply) + 1;
  }
  return counted;
}
