// One message's part of a bug report.
import { counted } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import type { Field } from "../decode/field.ts";
import { isOfMark } from "../decode/mark-text.ts";
import { messageFindings } from "../diagnosis/findings.ts";
import { blameText, refusalOf, repeatsAck } from "../diagnosis/refusal.ts";
import { rowOf } from "../list/row.ts";
import { socketOf, socketText } from "../list/socket.ts";
import { copyBytes } from "./byte-forms.ts";
import { fenced, prose } from "./markdown-text.ts";
import { contextText, marksLine, subtreeText } from "./tree-text.ts";

const SEVERITY_LABELS = { error: "Error", warning: "Warning", note: "Note" };
/** A summary or a finding can quote a string of any length. */
const LONGEST_ITEM = 1000;

type Item = [label: string, text: string | undefined];

export interface MessageParts {
  heading: string;
  /** The lines of a list: the summary, the cause and the findings. */
  items: string[];
  tree: string;
  dump: string;
}

export function messageParts(capture: Capture, row: number): MessageParts {
  const root = capture.decode(row);
  const listed = rowOf(capture, row, root);
  const context = contextText(capture, row, listed);
  const socket = listed.role === "request" ? socketOf(capture, row) : undefined;
  const items: Item[] = [
    ["Summary", listed.summary],
    ...refusalItems(capture, row, root),
    ["Socket", socket && socketText(socket)],
    ...messageFindings(capture, row, root)
      .filter((found) => !isOfMark(found))
      .map(({ severity, offset, text }): Item => [
        `${SEVERITY_LABELS[severity]} at byte ${offset}`,
        text,
      ]),
    ["Note", marksLine(root)],
  ];
  return {
    heading: `#### Message ${listed.number}: ${brief(listed.operation + (context && ` (${context})`))}`,
    items: items.flatMap(([label, text]) => (text ? `- **${label}:** ${brief(text)}` : [])),
    tree: subtreeText(root),
    dump: copyBytes(root, "dump"),
  };
}

const brief = (text: string) =>
  prose(text.length > LONGEST_ITEM ? `${text.slice(0, LONGEST_ITEM)}…` : text);

function refusalItems(capture: Capture, row: number, root: Field): Item[] {
  const refusal = refusalOf(capture, row, root);
  if (!refusal) return [];
  const { cause, checked } = capture.explanations.get(row) ?? {};
  const ack: Item[] = [
    ["Attribute", blameText(refusal)],
    ["Policy", refusal.policy],
  ];
  if (!cause) return [["No cause found", checked], ...ack];
  if (cause.code === "probe") return [["Probe", cause.text], ...ack];
  const { certainty, text, fix, evidence } = cause;
  const shownBy = `${evidence.length === 1 ? "message" : "messages"} ${evidence.join(", ")}`;
  return [
    [certainty === "shown" ? "Cause (shown)" : "Likely cause", text],
    ["Fix", fix],
    ["Evidence", evidence.length > 0 ? shownBy : undefined],
    ...(repeatsAck(cause, refusal) && cause.code !== "kernel-says" ? [] : ack),
  ];
}

const joined = (...blocks: string[]) => blocks.filter(Boolean).join("\n\n");

export const wholeMessage = ({ heading, items, tree, dump }: MessageParts): string =>
  joined(heading, items.join("\n"), fenced(tree), fenced(dump));

/** For one that is too large by itself. Its bytes are whole or absent, since a part would read as a fault. */
export function shortenedMessage(parts: MessageParts, room: number): string {
  const { heading } = parts;
  const dump = fenced(parts.dump);
  const bytes = dump.length <= room / 2 ? dump : "";
  const items = firstLines(parts.items, room / 8);
  const lines = parts.tree.trimEnd().split("\n");
  const build = (tree: string[]) => {
    const leftOut = [
      items.length < parts.items.length && counted(parts.items.length - items.length, "finding"),
      tree.length < lines.length && `${counted(lines.length - tree.length, "line")} of the tree`,
      !bytes && "the bytes",
    ].filter(Boolean);
    const remark = `Left out for length: ${leftOut.join(" and ")}.`;
    return joined(heading, items.join("\n"), fenced(tree.join("\n")), bytes, remark);
  };
  let tree = firstLines(lines, room - build([]).length);
  // Backticks in those lines make the fences longer.
  while (tree.length > 0 && build(tree).length > room) tree = tree.slice(0, -1);
  return build(tree);
}

function firstLines(lines: string[], room: number): string[] {
  let used = 0;
  const end = lines.findIndex(({ length }) => (used += length + 1) > room);
  return end < 0 ? lines : lines.slice(0, end);
}
