// All that the page shows of one message.
import { conversationNumber, conversationOf } from "../core/capture/conversation.ts";
import { messageFindings } from "../core/diagnosis/findings.ts";
import { refusalFor, refusalOf } from "../core/diagnosis/refusal.ts";
import { printable } from "../core/bytes/text.ts";
import type { Capture } from "../core/capture/capture.ts";
import { FRAGMENT } from "../core/capture/message-index.ts";
import { rowOf } from "../core/list/row.ts";
import { socketBrief, socketOf, socketText } from "../core/list/socket.ts";
import type { Field } from "../core/decode/field.ts";
import { adviceFor, FINDINGS } from "../core/decode/finding.ts";
import { isOfMark, markSentence, marksSummary } from "../core/decode/mark-text.ts";
import { buildOutline } from "./build-outline.ts";
import type {
  ConversationView,
  MarksView,
  MessageRef,
  MessageView,
  Range,
  Subject,
} from "./protocol.ts";
import { litBytes, refusalView } from "./refusal-view.ts";

/** A message can have a finding for every four bytes; nobody reads that many. */
const MAX_FINDINGS = 200;

export const refTo = (capture: Capture, row: number): MessageRef => ({
  row,
  number: capture.number(row),
});

export function messageView(capture: Capture, subject: Subject, root: Field): MessageView {
  const { row } = subject;
  const own = refusalOf(capture, row, root);
  const refusal = own ?? (capture.role(row) === "request" ? refusalFor(capture, row) : undefined);
  const { inRequest, inEcho } = refusal ? litBytes(capture, refusal) : {};
  const view = plainView(capture, subject, root, own ? inEcho : inRequest);
  view.conversation = conversationView(capture, row);
  view.refusal = refusal && refusalView(capture, refusal);
  // A capped ack has no copy of the attribute that it blames, so the request comes along.
  if (own?.request !== undefined && inRequest && !inEcho)
    view.request = plainView(
      capture,
      { ...subject, row: own.request },
      capture.decode(own.request),
      inRequest,
    );
  // The card says it already.
  for (const shown of [view, view.request ?? view])
    shown.findings = shown.findings.filter(({ text }) => text !== view.refusal?.cause?.text);
  return view;
}

function plainView(
  capture: Capture,
  subject: Subject,
  root: Field,
  blamed: Range | undefined,
): MessageView {
  const { row } = subject;
  const findings = messageFindings(capture, row, root)
    .filter((found) => !isOfMark(found))
    .slice(0, MAX_FINDINGS);
  const marks = blamed ? [...findings, { ...blamed, severity: "error" as const }] : findings;
  const socket = socketOf(capture, row);
  const { header, family, isControl } = root.context;
  return {
    subject,
    heading: rowOf(capture, row, root),
    // A copy, since posting a view would post the whole file behind it.
    bytes: root.view.bytes().slice(),
    outline: buildOutline(root, marks, capture.count > 1),
    findings: findings.map((found) => ({ ...found, advice: adviceFor(found) })),
    marks: marksView(root),
    socket: socket && { brief: socketBrief(socket), text: socketText(socket) },
    blamed,
    isFragment: capture.index.has(row, FRAGMENT),
    lacksSpec: header !== undefined && root.missing === 0 && !family && !isControl,
  };
}

export function marksView({ marks, length }: Field): MarksView | undefined {
  return (
    marks && {
      summary: marksSummary(marks, 0, length) ?? "",
      advice: FINDINGS["unreliable-bytes"],
      ranges: marks.all.map((mark) => ({
        offset: mark.offset,
        length: mark.length,
        isBlank: mark.isBlank === true,
        text: printable(markSentence(mark)),
      })),
    }
  );
}

function conversationView(capture: Capture, row: number): ConversationView | undefined {
  const { id, messages, requests, request, replies, firstReply, closing, seconds, previous, next } =
    conversationOf(capture, row);
  if (messages < 2) return undefined;
  const ref = (other: number | undefined) =>
    other === undefined ? undefined : refTo(capture, other);
  return {
    id,
    filter: `conversation == ${conversationNumber(capture, row)}`,
    messages,
    isBatch: requests > 1,
    request: ref(request),
    replies,
    firstReply: ref(firstReply),
    closing: closing && {
      ...refTo(capture, closing.row),
      outcome: closing.errnoName ?? closing.role,
    },
    seconds,
    previous,
    next,
  };
}
