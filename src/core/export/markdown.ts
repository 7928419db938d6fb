// Messages as the Markdown of a bug report.
import { counted, grouped } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { refusalFor, refusalRows } from "../diagnosis/refusal.ts";
import { isProbe } from "../diagnosis/causes/probes.ts";
import type { Notice } from "../input/frame.ts";
import { messageParts, shortenedMessage, wholeMessage } from "./markdown-message.ts";
import { fenced, linked, prose } from "./markdown-text.ts";

/** The most characters that GitHub takes in a comment. */
const COMMENT_LENGTH = 65_536;
/** Kept free for the sentence on what was left out, and for a few of the sender's own. */
const SPARE = 2000;
const LONGEST_LINK = COMMENT_LENGTH / 2;
const LONGEST_NOTICES = 2000;

export interface ReportRequest {
  /** With a base that the readers can open, or else only the part from `#` on. */
  link?: string;
  /** What the reader must know of the messages as a whole. */
  notices: readonly Notice[];
  /** The row that is the last to be left out. */
  selected?: number;
}

export interface Report {
  text: string;
  /** What the text had no room for, in the words that it says so in. */
  warning?: string;
}

/** The causes must have been looked for. The link comes first, where a paste of the text is searched for one. */
export function markdownReport(capture: Capture, request: ReportRequest): Report {
  const link = request.link && request.link.length <= LONGEST_LINK ? request.link : undefined;
  const notices = request.notices.map(({ text }) => text).join(" ");
  const opening = [
    `### ${counted(capture.count, "netlink message")}, decoded by nlscope`,
    link && linkBlock(link),
    notices && `**Note:** ${prose(shortened(notices))}`,
  ].filter((block) => !!block);

  let room = COMMENT_LENGTH - SPARE - opening.join("\n\n").length;
  let isShortened = false;
  const shown = new Map<number, string>();
  for (const row of byImportance(capture, request.selected ?? 0)) {
    if (shown.has(row)) continue;
    const parts = messageParts(capture, row);
    let text = wholeMessage(parts);
    // The first two may be a request and its error, of which neither must crowd out the other.
    const allowed = shown.size === 0 && capture.count > 1 ? room / 2 : room;
    if (text.length > allowed) {
      if (shown.size > 1) break;
      text = shortenedMessage(parts, allowed);
      isShortened = true;
    }
    shown.set(row, text);
    room -= text.length + 2;
  }

  const leftOut = leftOutText(capture.count - shown.size, isShortened, link !== undefined);
  const messages = [...shown].sort(([a], [b]) => a - b).map(([, text]) => text);
  return {
    text: `${[...opening, leftOut, ...messages].filter(Boolean).join("\n\n")}\n`,
    warning: leftOut,
  };
}

const shortened = (text: string) =>
  text.length > LONGEST_NOTICES ? `${text.slice(0, LONGEST_NOTICES)}…` : text;

const linkBlock = (link: string) =>
  link.startsWith("#")
    ? `To inspect the same, paste this into nlscope:\n\n${fenced(link)}`
    : linked("Open in nlscope", link);

/** The selected message with its error or its request, then the refusals with theirs, then the rest. */
function* byImportance(capture: Capture, selected: number): Generator<number> {
  yield selected;
  yield refusalFor(capture, selected)?.row ?? capture.requestOf(selected) ?? selected;
  for (const row of refusalRows(capture))
    if (!isProbe(capture, row)) yield* [row, capture.requestOf(row) ?? row];
  for (let row = 0; row < capture.count; row++) yield row;
}

function leftOutText(messages: number, isShortened: boolean, hasLink: boolean): string | undefined {
  const parts = [
    messages > 0 && counted(messages, "message"),
    isShortened && "part of a long message",
    !hasLink && "the link",
  ].filter(Boolean);
  if (parts.length === 0) return undefined;
  const rest = hasLink ? " The link has it all." : "";
  return `Left out to stay within ${grouped(COMMENT_LENGTH)} characters: ${parts.join(" and ")}.${rest}`;
}
