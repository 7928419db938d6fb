// A decoded tree as lines of text, for a terminal and for the clipboard.
import type { Cause } from "../decode/cause.ts";
import { messageFindings } from "../diagnosis/findings.ts";
import { blameText, refusalOf, repeatsAck } from "../diagnosis/refusal.ts";
import { printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { rowOf, type Row } from "../list/row.ts";
import { isUnread, unreliabilityOf, type Unreliability } from "../decode/blanks.ts";
import { socketOf, socketText } from "../list/socket.ts";
import type { Field } from "../decode/field.ts";
import { layerOf, layerTitle } from "../decode/layer.ts";
import { isOfMark, marksSummary, reasonsText } from "../decode/mark-text.ts";
import { shownChildren, treeTitle } from "../decode/outline.ts";
import { fieldText } from "../decode/text.ts";

export type Paint = (style: "bold" | "dim" | "red" | "yellow" | "cyan", text: string) => string;

const unpainted: Paint = (_, text) => text;

const SEVERITY_STYLES = { error: "red", warning: "yellow", note: "dim" } as const;

const SIGNS: Record<Unreliability, string> = { blank: "?", partial: "?", "stand-in": "~" };

/** A heading, the fields, and the findings, as `nlscope decode` prints them. */
export function messageText(capture: Capture, row: number, paint = unpainted): string {
  const root = capture.decode(row);
  const listed = rowOf(capture, row, root);
  const { number, role, operation, summary } = listed;
  const context = contextText(capture, row, listed);
  const lines = [
    `${paint("bold", `#${number} ${operation}`.trim())}${context && ` (${context})`}${summary && `: ${summary}`}`,
  ];
  const refusal = refusalOf(capture, row, root);
  const { cause, checked } = capture.explanations.get(row) ?? {};
  if (cause && refusal && !repeatsAck(cause, refusal)) lines.push(...causeLines(cause, paint));
  if (checked) lines.push(paint("dim", `  no cause found: ${checked}`));
  addLines(shownChildren(root), "", lines, paint);
  const socket = role === "request" ? socketOf(capture, row) : undefined;
  if (socket) lines.push(paint("dim", `  socket: ${socketText(socket)}`));
  for (const reason of refusal ? [blameText(refusal), refusal.policy] : [])
    if (reason) lines.push(paint(refusal?.errno ? "red" : "yellow", `  ${printable(reason)}`));
  const findings = messageFindings(capture, row, root);
  for (const { severity, code, offset, text } of findings.filter((found) => !isOfMark(found)))
    lines.push(
      paint(
        SEVERITY_STYLES[severity],
        `  ${severity} at byte ${offset}: ${printable(text)} [${code}]`,
      ),
    );
  const marked = marksLine(root);
  if (marked) lines.push(paint("dim", `  note: ${marked} [unreliable-bytes]`));
  return `${lines.join("\n")}\n`;
}

/** "rt-route error to #3, ip[4711]". */
export function contextText(capture: Capture, row: number, { role, family, process }: Row): string {
  const request = capture.requestNumber(row);
  const what = [family, role, request !== undefined && `to #${request}`].filter(Boolean).join(" ");
  return process === undefined ? what : `${what}, ${process}`;
}

function causeLines({ code, text, fix, certainty, evidence }: Cause, paint: Paint): string[] {
  if (code === "probe") return [paint("dim", `  probe: ${text} [${code}]`)];
  const label = certainty === "shown" ? "cause" : "likely cause";
  const shownBy = evidence.map((number) => ` #${number}`).join("");
  return [
    paint("red", `  ${label}: ${text} [${code}]`),
    `  fix: ${fix}`,
    ...(shownBy ? [paint("dim", `  evidence:${shownBy}`)] : []),
  ];
}

/** However many marks there are, they take one line. It explains the signs beside the offsets. */
export function marksLine({ marks, length }: Field): string | undefined {
  if (!marks) return undefined;
  const signs = { blank: ` (${SIGNS.blank})`, standIn: ` (${SIGNS["stand-in"]})` };
  return printable(`${marksSummary(marks, 0, length, signs) ?? ""} ${reasonsText(marks.all)}`);
}

/** A field and all that is inside it. */
export function subtreeText(field: Field): string {
  const lines: string[] = [];
  addLines(field.parent ? [field] : shownChildren(field), "", lines, unpainted);
  return `${lines.join("\n")}\n`;
}

/** "IFLA_MTU: 1500". */
export function fieldLine(field: Field, paint = unpainted): string {
  // An open group's fields speak for it, unless a format reads it as a whole.
  const text = field.children.length > 0 && !field.spec.format ? "" : fieldText(field);
  const shown = field.kind === "string" ? `"${text}"` : text;
  return `${paint("cyan", treeTitle(field))}${shown && `: ${isUnread(field) ? paint("dim", shown) : shown}`}`;
}

/** Where a family has several specs, a field names its own unless that is the same as its parent's. */
function layerNote(field: Field, paint: Paint): string {
  const { family } = field.context;
  const layer = family?.layers && layerOf(field);
  const outer = (field.parent && layerOf(field.parent)) ?? family?.layers?.upper;
  return layer && layer !== outer ? paint("dim", `  [${printable(layerTitle(layer))}]`) : "";
}

function addLines(fields: Field[], indent: string, lines: string[], paint: Paint): void {
  for (const field of fields) {
    const offset = paint("dim", String(field.offset).padStart(6));
    const children = shownChildren(field);
    const unreliability = children.length === 0 && unreliabilityOf(field);
    const sign = unreliability ? SIGNS[unreliability] : " ";
    lines.push(`${offset}${sign} ${indent}${fieldLine(field, paint)}${layerNote(field, paint)}`);
    addLines(children, `${indent}  `, lines, paint);
  }
}
