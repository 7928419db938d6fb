// A decoded tree as lines of text, for a terminal and for the clipboard.
import { messageFindings } from "../diagnosis/findings.ts";
import { blameText, refusalOf } from "../diagnosis/refusal.ts";
import { printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { rowOf } from "../list/row.ts";
import type { Field } from "../decode/field.ts";
import { shownChildren, treeTitle } from "../decode/outline.ts";
import { fieldText } from "../decode/text.ts";

export type Paint = (style: "bold" | "dim" | "red" | "yellow" | "cyan", text: string) => string;

const unpainted: Paint = (_, text) => text;

const SEVERITY_STYLES = { error: "red", warning: "yellow", note: "dim" } as const;

/** A heading, the fields, and the findings, as `nlscope decode` prints them. */
export function messageText(capture: Capture, row: number, paint = unpainted): string {
  const root = capture.decode(row);
  const { number, role = "", process, family, operation, summary } = rowOf(capture, row, root);
  const request = capture.requestNumber(row);
  const what = [family, role + (request === undefined ? "" : ` to #${request}`)]
    .filter(Boolean)
    .join(" ");
  const context = process === undefined ? what : `${what}, ${process}`;
  const lines = [
    `${paint("bold", `#${number} ${operation}`.trim())}${context && ` (${context})`}${summary && `: ${summary}`}`,
  ];
  addLines(shownChildren(root), "", lines, paint);
  const refusal = refusalOf(capture, row, root);
  for (const reason of refusal ? [blameText(refusal), refusal.policy] : [])
    if (reason) lines.push(paint(refusal?.errno ? "red" : "yellow", `  ${printable(reason)}`));
  for (const { severity, code, offset, text } of messageFindings(capture, row, root))
    lines.push(
      paint(
        SEVERITY_STYLES[severity],
        `  ${severity} at byte ${offset}: ${printable(text)} [${code}]`,
      ),
    );
  return `${lines.join("\n")}\n`;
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
  return `${paint("cyan", treeTitle(field))}${shown && `: ${shown}`}`;
}

function addLines(fields: Field[], indent: string, lines: string[], paint: Paint): void {
  for (const field of fields) {
    const offset = paint("dim", String(field.offset).padStart(6));
    lines.push(`${offset}  ${indent}${fieldLine(field, paint)}`);
    addLines(shownChildren(field), `${indent}  `, lines, paint);
  }
}
