import { printable } from "../bytes/text.ts";
import { NOT_GIVEN } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import { asFarAsGiven } from "../decode/message.ts";
import { errnoEntry } from "../formats/errno.ts";
import { flagsText, HEADER_SIZE } from "../wire/header.ts";
import { GENERIC, protocolName } from "../spec/protocols.ts";
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { FRAGMENT, NO_HEADER } from "../capture/message-index.ts";
import type { Role } from "../capture/passes/pairing.ts";

/** A message as a line of the list, in the page and on the command line. */
export interface Row {
  number: number;
  /** Seconds since the first message. */
  time?: number;
  /** "ip[4711]", where the input says who sent or got it. */
  process?: string;
  /** Absent where the bytes have no header to tell by. */
  role?: Role;
  family: string;
  operation: string;
  flags: string;
  sequence?: number;
  port?: number;
  length: number;
  summary: string;
}

export function processText({ index }: Capture, row: number): string | undefined {
  const process = index.process(row);
  return process && `${printable(process.name)}[${process.pid}]`;
}

export function familyText(capture: Capture, row: number): string {
  const { index } = capture;
  if (index.has(row, FRAGMENT)) return printable(capture.familyName(row) ?? "");
  const protocol = index.protocol[row] ?? 0;
  if (!index.has(row, NO_HEADER) && marksOf(index, row)?.hasBlank(4, 6))
    return protocolName(protocol);
  const unnamed =
    protocol === GENERIC && !capture.kinds.of(row).isControl ? ` ${index.type(row)}` : "";
  return printable(capture.familyName(row) ?? protocolName(protocol) + unnamed);
}

/** False where a text leaves the type, or a generic message's command, blank. */
export function isOperationGiven({ index, kinds }: Capture, row: number): boolean {
  const marks = index.has(row, NO_HEADER) ? undefined : marksOf(index, row);
  if (!marks) return true;
  const kind = kinds.of(row);
  return asFarAsGiven(kind, index.protocol[row] ?? 0, marks) === kind;
}

export function operationText(capture: Capture, row: number): string {
  const { index } = capture;
  const { spec, isControl } = capture.kinds.of(row);
  if (!isOperationGiven(capture, row)) return NOT_GIVEN;
  if (spec) return printable(spec.symbol ?? spec.name);
  if (index.has(row, FRAGMENT)) return "fragment";
  const view = index.view(row);
  if (index.protocol[row] === GENERIC && !isControl && view.length > HEADER_SIZE)
    return `command ${view.u8(HEADER_SIZE)}`;
  return view.length < 6 ? "" : `type ${view.u16(4)}`;
}

/** The errno and the cause, which in a list take the place of a refusal's summary. */
export function causeSummary(capture: Capture, row: number, isRoomy = false): string | undefined {
  const cause = capture.explanations.get(row)?.cause;
  // The summary has the kernel's words already.
  if (!cause || cause.code === "kernel-says") return undefined;
  const errno = errnoEntry(capture.registry, capture.errno(row))?.symbol ?? capture.errno(row);
  const hedge =
    cause.code === "probe" ? ", as meant" : cause.certainty === "likely" ? ", likely" : "";
  const request = isRoomy ? capture.requestOf(row) : undefined;
  const subject = request === undefined ? "" : ` for ${operationText(capture, request)}`;
  return `${errno}${subject}${hedge}: ${cause.text}`;
}

export function rowOf(capture: Capture, row: number, root: Field = capture.decode(row)): Row {
  const { header, flagsKind, spec } = root.context;
  const given = (offset: number, size: number) =>
    root.marks?.hasBlank(offset, offset + size) ? undefined : header;
  const flags = given(6, 2)?.flags;
  return {
    number: capture.number(row),
    time: capture.sinceStart(row),
    process: processText(capture, row),
    role: capture.index.has(row, FRAGMENT) ? undefined : (header ?? spec) && capture.role(row),
    family: familyText(capture, row),
    operation: operationText(capture, row),
    flags: flags ? flagsText(flags, flagsKind) : "",
    sequence: given(8, 4)?.sequence,
    port: given(12, 4)?.port,
    length: root.length,
    summary: capture.summary(row, root),
  };
}
