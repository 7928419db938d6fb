// What a text format makes of a text.
import { printable } from "../../bytes/text.ts";
import { ByteView } from "../../bytes/view.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { cookedHeaderAt } from "../cooked.ts";
import type { Frame, Notice } from "../frame.ts";
import type { SourceText } from "./source-text.ts";

export type Span = readonly [start: number, end: number];

export interface Datagram extends Omit<Frame, "number" | "start" | "end" | "host"> {
  bytes: Uint8Array;
}

/** Something to say about a place in the text, as a clause. */
export interface Remark {
  index: number;
  text: string;
}

export interface Reading {
  datagrams: Datagram[];
  /** The parts of the text that this explains, in order. */
  spans: Span[];
  /** What was seen, as the start of a reason: "decimal numbers". */
  seen: string;
  /** Taken only if it makes better netlink than the others, and never offered as an alternative. */
  unlikely?: boolean;
  /** The text itself speaks against it, so it is taken only when the user asks for it. */
  contradicted?: boolean;
  /** The layout proves the format, whether or not the bytes are netlink. */
  isCertain?: boolean;
  /** Why the text, though it seems to be of this format, cannot be read. */
  problem?: Remark;
  remarks?: (Remark & Pick<Notice, "severity">)[];
  families?: Record<number, string>;
  interfaces?: Record<number, string>;
}

/** The readings that a text allows, the likeliest first; none if it is not of this format. */
export type TextReader = (
  source: SourceText,
  library: SpecLibrary,
) => Reading[] | Promise<Reading[]>;

export function quote(text: string): string {
  return `"${printable(text.length > 24 ? `${text.slice(0, 21)}...` : text)}"`;
}

/** Finding a line and column goes over the whole text. */
const MAX_REMARKS = 5;

export function noticesOfRemarks(
  remarks: NonNullable<Reading["remarks"]>,
  cite: (index: number, text: string) => string,
): Notice[] {
  const notices: Notice[] = remarks
    .slice(0, MAX_REMARKS)
    .map(({ severity, index, text }) => ({ severity, text: cite(index, text) }));
  if (remarks.length > MAX_REMARKS)
    notices.push({
      severity: "warning",
      text: `There are ${remarks.length - MAX_REMARKS} more such places.`,
    });
  return notices;
}

/** `start` is where the datagram stands in the input's bytes. */
export function frameOf({ bytes, ...facts }: Datagram, number: number, start: number): Frame {
  const frame = { ...facts, number, start, end: start + bytes.length };
  const view = ByteView.of(bytes);
  const cooked = cookedHeaderAt(view, 0);
  if (!cooked) return frame;
  return {
    ...frame,
    start: start + cooked.size,
    protocol: view.u16(cooked.protocolAt, false),
    unreliable: facts.unreliable
      ?.map((part) => ({ ...part, offset: part.offset - cooked.size }))
      .filter(({ offset }) => offset >= 0),
  };
}
