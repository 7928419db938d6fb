import { rowOf, type Row } from "../core/capture/row.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";
import { paint, printLines } from "./output.ts";

export async function list(file: string, flags: ReadFlags & { count?: boolean }): Promise<void> {
  const { capture, rows } = await openFile(file, flags);
  if (flags.count) console.log(String(rows.length));
  else
    await printLines(rows, (row) =>
      listLine(rowOf(capture, row), String(capture.number(capture.count - 1)).length),
    );
}

export function listLine(
  { number, time, role, family, operation, flags, summary }: Row,
  digits: number,
): string {
  const when = time === undefined ? "" : ` ${time.toFixed(6).padStart(10)}`;
  const arrow = role === undefined ? " " : role === "request" ? ">" : "<";
  const what = `${family.padEnd(10)} ${paint("bold", operation.padEnd(20))} ${paint("dim", flags.padEnd(23))}`;
  return `${String(number).padStart(digits)}${paint("dim", when)} ${arrow} ${what} ${role === "error" ? paint("red", summary) : summary}`.trimEnd();
}
