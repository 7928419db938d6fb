import type { Capture } from "../core/capture/capture.ts";
import { NO_HEADER } from "../core/capture/message-index.ts";
import { ERROR } from "../core/capture/passes/pairing.ts";
import { rowOf } from "../core/list/row.ts";
import { summaryWriter } from "../core/list/summaries.ts";
import type { ReadFlags } from "./arguments.ts";
import { BytePrinter } from "./byte-printer.ts";
import { openFile } from "./open.ts";
import { coloured, paint } from "./output.ts";

export async function list(file: string, flags: ReadFlags & { count?: boolean }): Promise<void> {
  const { capture, rows } = await openFile(file, flags);
  if (flags.count) console.log(String(rows.length));
  else await printList(capture, rows);
}

async function printList(capture: Capture, rows: Uint32Array): Promise<void> {
  const printer = new BytePrinter();
  const printRow = rowPrinter(capture, printer);
  function printChunk(first: number): number {
    let next = first;
    while (next < rows.length && !printer.isFull) printRow(rows[next++] ?? 0);
    return next;
  }
  for (let next = 0; next < rows.length;) {
    next = printChunk(next);
    await printer.flush();
  }
}

function rowPrinter(capture: Capture, printer: BytePrinter): (row: number) => void {
  const digits = String(capture.number(capture.count - 1)).length;
  const columnsOf = columnLister(capture);
  const printSummary = summaryWriter(capture, (part) => printer.text(part));
  return (row) => {
    printer.number(capture.number(row), digits);
    printTime(printer, capture.sinceStart(row));
    printer.bytes(columnsOf(row));
    if (coloured && capture.conversations.role[row] === ERROR)
      printer.text(paint("red", capture.summary(row)));
    else printSummary(row);
    printer.endLine();
  };
}

function printTime(printer: BytePrinter, seconds: number | undefined): void {
  if (seconds === undefined) return;
  if (coloured || seconds < 0) {
    printer.text(paint("dim", ` ${seconds.toFixed(6).padStart(10)}`));
    return;
  }
  // toFixed would take a third of a line's time.
  const microseconds = Math.round(seconds * 1e6);
  const whole = Math.floor(microseconds / 1e6);
  printer.text(" ");
  printer.number(whole, 3);
  printer.text(".");
  printer.number(microseconds - whole * 1e6, 6, "0");
}

/** Direction, family, operation and flags, of which a capture has few combinations. */
function columnLister(capture: Capture): (row: number) => Buffer {
  const { index, kinds } = capture;
  const known = kinds.table.map(() => new Map<number, Buffer>());
  function columns(row: number): Buffer {
    const { role, family, operation, flags } = rowOf(capture, row);
    const arrow = role === undefined ? " " : role === "request" ? ">" : "<";
    return Buffer.from(
      ` ${arrow} ${family.padEnd(10)} ${paint("bold", operation.padEnd(20))} ${paint("dim", flags.padEnd(23))} `,
    );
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
    if (text) return text;
    const made = columns(row);
    texts.set(key, made);
    return made;
  };
}
