// What a text format makes of a text.
import { printable } from "../../bytes/text.ts";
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
}

/** The readings that a text allows, the likeliest first; none if it is not of this format. */
export type TextReader = (source: SourceText) => Reading[] | Promise<Reading[]>;

export function quote(text: string): string {
  return `"${printable(text.length > 24 ? `${text.slice(0, 21)}...` : text)}"`;
}
