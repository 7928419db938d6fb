import { printable } from "../core/bytes/text.ts";
import type { Capture } from "../core/capture/capture.ts";
import { messageFindings } from "../core/analysis/findings.ts";
import { messageJson } from "../core/analysis/json.ts";
import { rowOf } from "../core/capture/row.ts";
import { shownChildren, treeTitle } from "../core/decode/outline.ts";
import { fieldText } from "../core/decode/text.ts";
import type { Field } from "../core/decode/field.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";
import { paint, printLines } from "./output.ts";

const SEVERITY_STYLES = { error: "red", warning: "yellow", note: "dim" } as const;

export async function decode(file: string, flags: ReadFlags & { json?: boolean }): Promise<void> {
  const { capture, rows } = await openFile(file, flags);
  await printLines(rows, (row) =>
    flags.json ? jsonLine(messageJson(capture, row)) : tree(capture, row),
  );
}

/** JSON.stringify lets DEL, C1 controls and direction marks through, and terminals act on them. */
function jsonLine(value: unknown): string {
  const escape = (character: string) =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/[\u007f-\u009f\p{Bidi_Control}\u2028\u2029]/gu, escape);
}

function tree(capture: Capture, row: number): string {
  const root = capture.decode(row);
  const { number, role = "", family, operation, summary } = rowOf(capture, row, root);
  const request = capture.requestOf(row);
  const context = [family, role + (request === undefined ? "" : ` to #${request + 1}`)]
    .filter(Boolean)
    .join(" ");
  const lines = [
    `${paint("bold", `#${number} ${operation}`.trim())}${context && ` (${context})`}${summary && `: ${summary}`}`,
  ];
  addFields(root, "", lines);
  for (const { severity, code, offset, text } of messageFindings(capture, row, root))
    lines.push(
      paint(
        SEVERITY_STYLES[severity],
        `  ${severity} at byte ${offset}: ${printable(text)} [${code}]`,
      ),
    );
  return `${lines.join("\n")}\n`;
}

function addFields(parent: Field, indent: string, lines: string[]): void {
  for (const field of shownChildren(parent)) {
    // An open group's fields speak for it, unless a format reads it as a whole.
    const text = field.children.length > 0 && !field.spec.format ? "" : fieldText(field);
    const shown = field.kind === "string" ? `"${text}"` : text;
    const offset = paint("dim", String(field.offset).padStart(6));
    lines.push(`${offset}  ${indent}${paint("cyan", treeTitle(field))}${shown && `: ${shown}`}`);
    addFields(field, `${indent}  `, lines);
  }
}
