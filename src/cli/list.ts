import type { Capture } from "../core/capture/capture.ts";
import { NO_HEADER } from "../core/capture/message-index.ts";
import { ERROR } from "../core/capture/pairing.ts";
import { rowOf } from "../core/capture/row.ts";
import { summariser } from "../core/capture/summaries.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";
import { paint, printLines } from "./output.ts";

export async function list(file: string, flags: ReadFlags & { count?: boolean }): Promise<void> {
  const { capture, rows } = await openFile(file, flags);
  if (flags.count) console.log(String(rows.length));
  else await printLines(rows, lister(capture));
}

function lister(capture: Capture): (row: number) => string {
  const digits = String(capture.number(capture.count - 1)).length;
  const [summaryOf, columnsOf] = [summariser(capture), columnLister(capture)];
  return (row) => {
    const summary = summaryOf(row);
    const start =
      String(capture.number(row)).padStart(digits) +
      paint("dim", timeText(capture.sinceStart(row)));
    if (summary === "") return (start + columnsOf(row)).trimEnd();
    return (
      start +
      columnsOf(row) +
      (capture.conversations.role[row] === ERROR ? paint("red", summary) : summary)
    );
  };
}

function timeText(seconds: number | undefined): string {
  if (seconds === undefined) return "";
  if (seconds < 0) return ` ${seconds.toFixed(6).padStart(10)}`;
  // toFixed would take a third of a line's time.
  const microseconds = Math.round(seconds * 1e6);
  const whole = Math.floor(microseconds / 1e6);
  return ` ${String(whole).padStart(3)}.${String(1e6 + microseconds - whole * 1e6).slice(1)}`;
}

/** Direction, family, operation and flags, of which a capture has few combinations. */
function columnLister(capture: Capture): (row: number) => string {
  const { index, kinds } = capture;
  const known = kinds.table.map(() => new Map<number, string>());
  function columns(row: number): string {
    const { role, family, operation, flags } = rowOf(capture, row);
    const arrow = role === undefined ? " " : role === "request" ? ">" : "<";
    return ` ${arrow} ${family.padEnd(10)} ${paint("bold", operation.padEnd(20))} ${paint("dim", flags.padEnd(23))} `;
  }
  return (row) => {
    // An ack has its request's family.
    const named = kinds.of(row).isControl ? (capture.requestOf(row) ?? row) : row;
    const texts = known[kinds.column[row] ?? 0];
    if (
      !texts ||
      !kinds.of(row).spec ||
      kinds.of(named).familyName === undefined ||
      index.has(row, NO_HEADER)
    )
      return columns(row);
    const key = (kinds.column[named] ?? 0) * 0x10000 + index.flags(row);
    const text = texts.get(key);
    return text ?? texts.set(key, columns(row)).get(key) ?? "";
  };
}
