// All that passes between the page and the worker.
import type { Target, TargetChoice } from "../core/capture/decode-as.ts";
import type { Binding } from "../core/capture/generic-families.ts";
import type { Guess, ReadOptions } from "../core/capture/options.ts";
import type { Row } from "../core/capture/row.ts";
import type { Finding, Range, Severity } from "../core/decode/finding.ts";
import type { Counts, Overview } from "../core/analysis/overview.ts";
import type { Completion } from "../core/filter/complete.ts";
import type { Span } from "../core/filter/error.ts";
import type { FieldFilter } from "../core/filter/from-field.ts";
import type { Notice } from "../core/input/frame.ts";
import type { FormatChoice } from "../core/input/read.ts";
import type { OutlineData } from "./outline.ts";

export type {
  Completion,
  Counts,
  Overview,
  Span,
  Guess,
  Notice,
  Range,
  ReadOptions,
  Severity,
  Target,
  TargetChoice,
};

/** Pasted text, or a file. */
export type Content = string | Blob;

/** Why something could not be done, in words for the user. */
export interface Failure {
  failure: string;
  position?: { line: number; column: number };
}

/** Told how much of a long job is done, from 0 to 1. */
export type Progress = (done: number) => void;

export type FamilyBinding = Omit<Binding, "samples" | "last">;

export interface CaptureInfo {
  /** Names this reading of the input in later calls. Calls for one that is gone get undefined. */
  generation: number;
  count: number;
  /** Only the start of a large file, shown while the rest loads. */
  isPreview: boolean;
  format: FormatChoice;
  formatReason?: string;
  otherFormats: FormatChoice[];
  notices: Notice[];
  guesses: Guess[];
  protocols: { number: number; name: string }[];
  hasTimes: boolean;
  bindings: FamilyBinding[];
  /** The generic families that have a spec. */
  genericFamilies: string[];
}

/** A column of every list, or one that the user added for a field. */
export type ColumnId = keyof Row | `field:${string}`;

export interface FilterProblem extends Span {
  problem: string;
}

export interface ListQuery {
  filter: string;
  /** The names of the fields that have a column. */
  fields: string[];
  sort?: { column: ColumnId; descending: boolean };
}

export interface ListInfo {
  generation: number;
  count: number;
}

export interface RowView extends Row {
  severity?: Severity;
  /** By the field's name in the query. */
  fields: Map<string, string>;
}

export interface MessageView {
  row: number;
  heading: Row;
  bytes: Uint8Array;
  outline: OutlineData;
  findings: (Finding & { advice: string })[];
  isFragment: boolean;
}

export interface FieldDetail extends Range {
  path: string;
  symbol: string | null;
  /** "u32, big-endian", "nest", "struct rtmsg". */
  wireType: string;
  /** For an attribute: its number, and the flag bits of nla_type. */
  attribute?: string;
  doc?: string;
  /** What the set flags or the enum's value mean. */
  meanings: { name: string; doc: string }[];
  /** It can be decoded as something else, or has been. */
  isOpaque: boolean;
  filter?: FieldFilter;
}

export interface Inspector {
  /** Replaces the open capture, unless it fails. Undefined where a later call took its place. */
  open(
    content: Content,
    options: ReadOptions,
    onProgress: Progress,
    onPreview: (info: CaptureInfo) => void,
  ): Promise<CaptureInfo | Failure | undefined>;
  /** Loads the specs that nearly every capture needs. */
  prepare(): Promise<void>;
  close(): void;
  /** Stops the long job under way. */
  cancel(): void;
  arrange(
    capture: number,
    query: ListQuery,
    onProgress: Progress,
  ): Promise<ListInfo | FilterProblem | undefined>;
  complete(capture: number, filter: string, cursor: number): Completion | undefined;
  /** The messages over time, in this many steps. */
  overview(list: number, steps: number): Overview | undefined;
  counts(list: number): Counts | undefined;
  rows(list: number, first: number, count: number): RowView[] | undefined;
  rowAt(list: number, position: number): number | undefined;
  /** Where a row stands in the list; -1 if it is not there. */
  positionOf(list: number, row: number): number;
  message(capture: number, row: number): MessageView | undefined;
  /** `field` is a position in the message's outline. */
  field(capture: number, row: number, field: number): FieldDetail | undefined;
  /** What a field, or a fragment as a whole, can be decoded as. */
  targets(capture: number, row: number, field: number | undefined): Promise<TargetChoice[]>;
}
