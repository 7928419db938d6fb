import type { Capture } from "../core/capture/capture.ts";
import { NO_HEADER } from "../core/capture/message-index.ts";
import { ERROR } from "../core/capture/passes/pairing.ts";
import { causeOf, findCauses } from "../core/diagnosis/causes/cause.ts";
import { causeSummary, processText, rowOf } from "../core/list/row.ts";
import { summaryWriter } from "../core/list/summaries.ts";
import type { FollowFlags } from "./arguments.ts";
import { BytePrinter } from "./byte-printer.ts";
import type { Selection } from "./open.ts";
import { selectionsOf } from "./selections.ts";
import { coloured, paint } from "./output.ts";

/** The width of a message's number where nobody knows how many will come. */
const STREAM_DIGITS = 5;
/** A name has up to 15 characters, but most are short. */
const PROCESS_WIDTH = 16;

export async function list(file: string, flags: FollowFlags & { count?: boolean }): Promise<void> {
  const selections = selectionsOf(file, flags);
  if (!flags.count) return printLists(selections, flags.follow === true);
  let count = 0;
  for await (const { rows } of selections) count += rows.length;
  console.log(String(count));
}

export async function printLists(
  selections: AsyncIterable<Selection>,
  isStream: boolean,
): Promise<void> {
  const printer = new BytePrinter();
  for await (const selection of selections) {
    const { capture, rows } = selection;
    await findCauses(selection, rows);
    const digits = isStream ? STREAM_DIGITS : String(capture.number(capture.count - 1)).length;
    await printRows(rows, printer, rowPrinter(capture, printer, digits));
  }
}

async function printRows(
  rows: Uint32Array,
  printer: BytePrinter,
  printRow: (row: number) => void,
): Promise<void> {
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

function rowPrinter(capture: Capture, printer: BytePrinter, digits: number): (row: number) => void {
  const { hasProcesses } = capture.index;
  const columnsOf = columnLister(capture);
  const printSummary = summaryWriter(capture, (part) => printer.text(part));
  return (row) => {
    printer.number(capture.number(row), digits);
    printTime(printer, capture.sinceStart(row));
    if (hasProcesses) printer.text(` ${(processText(capture, row) ?? "").padEnd(PROCESS_WIDTH)}`);
    printer.bytes(columnsOf(row));
    const cause = capture.explanations.size > 0 ? causeSummary(capture, row, true) : undefined;
    const isProbe = cause !== undefined && causeOf(capture, row)?.code === "probe";
    if (cause !== undefined || capture.conversations.role[row] === ERROR)
      printer.text(paint(isProbe ? "dim" : "red", cause ?? capture.summary(row)));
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
