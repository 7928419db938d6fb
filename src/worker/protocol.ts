// What passes between the page and the worker. tools.ts adds the calls of panels and dialogs.
import type { Target, TargetChoice } from "../core/capture/guess/decode-as.ts";
import type { Binding } from "../core/capture/passes/generic-families.ts";
import type { Guess, ReadOptions } from "../core/capture/options.ts";
import type { Row } from "../core/list/row.ts";
import type { Cause } from "../core/decode/cause.ts";
import type { Finding, Range, Severity } from "../core/decode/finding.ts";
import type { Conversation } from "../core/capture/conversation.ts";
import type { Overview } from "../core/list/overview.ts";
import type { Completion } from "../core/filter/complete.ts";
import type { Span } from "../core/filter/error.ts";
import type { FieldFilter } from "../core/filter/from-field.ts";
import type { Notice } from "../core/input/frame.ts";
import type { FormatChoice } from "../core/input/formats.ts";
import type { Shared } from "../core/share/read.ts";
import type { SpecText } from "../core/spec/load-text.ts";
import type { Origin } from "../core/spec/problem.ts";
import type { OutlineData } from "./outline.ts";

export type {
  Completion,
  Origin,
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

/** Pasted text, a file, or a stream that the local command serves. */
export type Content = string | Blob | { liveUrl: string };

/** Why something could not be done, in words for the user. */
export interface Failure {
  failure: string;
  position?: { line: number; column: number };
}

/** Told how much of a long job is done, from 0 to 1. */
export type Progress = (done: number) => void;

export interface OpenRequest {
  /** The same for the same file. */
  id: number;
  content: Content;
  options: ReadOptions;
  /** Read a link with the user's specs too. */
  ownSpecs: boolean;
}

/** `number` is that of the message from which it holds. */
export type FamilyBinding = Omit<Binding, "samples" | "last" | "learned"> & { number: number };

/** A message: a row of the capture, or of an edited copy, that has this generation. */
export interface Subject {
  generation: number;
  row: number;
}

/** The messages of a link keep the numbers that they had, so a number is not always the row plus one. */
export interface MessageRef {
  row: number;
  number: number;
}

export interface CaptureInfo {
  /** Names this reading of the input in later calls, however it grows. Calls for one that is gone get undefined. */
  generation: number;
  count: number;
  /** Until it is, `readOn` gives more. */
  isComplete: boolean;
  format: FormatChoice;
  formatReason?: string;
  otherFormats: FormatChoice[];
  notices: Notice[];
  guesses: Guess[];
  protocols: { number: number; name: string }[];
  /** Those of the request, together with a link's. */
  options: ReadOptions;
  shared?: Pick<Shared, "view" | "selection"> & { specs: SpecText[] };
  hasTimes: boolean;
  hasProcesses: boolean;
  /** Probes do not count. */
  hasRefusals: boolean;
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
  /** It stays the same while the list only follows its capture's growth. */
  generation: number;
  count: number;
  /** How many messages the capture had. */
  total: number;
}

export interface RowView extends Row {
  row: number;
  conversation: number;
  severity?: Severity;
  /** It carries an errno, as an error does and the end of a dump may, and is no probe. */
  failed: boolean;
  isProbe: boolean;
  /** After `findCauses` it has more to say. */
  awaitsCause: boolean;
  /** By the field's name in the query. */
  fields: Map<string, string>;
}

export interface ConversationView extends Pick<
  Conversation,
  "id" | "messages" | "replies" | "seconds" | "previous" | "next"
> {
  filter: string;
  isBatch: boolean;
  request?: MessageRef;
  firstReply?: MessageRef;
  /** `outcome` is "ack", "done" or an errno's name. */
  closing?: MessageRef & { outcome: string };
}

export interface CauseView extends Pick<Cause, "text" | "fix" | "certainty"> {
  /** A message that a link left out has no row. */
  evidence: { number: number; row?: number }[];
}

export interface RefusalView {
  answer: MessageRef;
  /** Absent for a warning on a request that succeeded. */
  errnoName?: string;
  meaning?: string;
  message?: string;
  blame?: string;
  policy?: string;
  cause?: CauseView;
  /** Where no cause was found: what was checked, and how to learn more. */
  checked?: string;
  isProbe: boolean;
  /** After `findCauses` it has more to say. */
  awaitsCause: boolean;
}

/** The bytes of a message that its text did not give. */
export interface MarksView {
  /** How many, in a sentence. */
  summary: string;
  advice: string;
  ranges: (Range & { isBlank: boolean; text: string })[];
}

export interface MessageView {
  subject: Subject;
  heading: Row;
  bytes: Uint8Array;
  outline: OutlineData;
  /** All but those of `marks`. */
  findings: (Finding & { advice: string })[];
  marks?: MarksView;
  /** Its socket's options, in a few words and in full. */
  socket?: { brief: string; text: string };
  isFragment: boolean;
  lacksSpec: boolean;
  conversation?: ConversationView;
  /** What this error says, or the error that answered this request. */
  refusal?: RefusalView;
  /** The attribute that the kernel blamed, or else the field of the cause. */
  blamed?: Range;
  /** The request, where this error blames an attribute and has no copy of it. */
  request?: MessageView;
}

export interface FieldDetail extends Range {
  path: string;
  symbol: string | null;
  /** "u32, big-endian", "nest", "struct rtmsg". */
  wireType: string;
  /** For an attribute: its number, and the flag bits of nla_type. */
  attribute?: string;
  doc?: string;
  /** Why the text did not give all of it. */
  lost?: string;
  /** What the set flags or the enum's value mean. */
  meanings: { name: string; doc: string }[];
  /** It can be decoded as something else, or has been. */
  isOpaque: boolean;
  filter?: FieldFilter;
  /** Where a spec describes it. */
  origin?: Origin & { family?: string };
  /** Which spec that is: "kettle.yaml", "bundled rt-link". */
  spec?: string;
  /** It has a value, which can be edited. */
  hasValue: boolean;
  holdsAttributes: boolean;
  /** It can be removed or moved. */
  isItem: boolean;
}

/** A call that names a generation which is gone gets undefined. */
export interface Inspector {
  /**
   * Replaces the open capture as soon as the new one has a message, unless it fails before that.
   * Undefined where a later call took its place.
   */
  open(request: OpenRequest, onProgress: Progress): Promise<CaptureInfo | Failure | undefined>;
  /**
   * Waits for more of a capture that is not complete, and reads it. The generation changes only if
   * the new messages overturn a guess. After a failure, what was read stays.
   */
  readOn(capture: number, onProgress: Progress): Promise<CaptureInfo | Failure | undefined>;
  /** Ends the wait of `readOn`. The next call goes on from there. */
  stopReading(): void;
  /** Loads the readers and the specs that nearly every file needs. */
  prepare(): Promise<void>;
  close(): void;
  /** Stops opening, filtering and sorting. */
  cancel(): void;
  /** The first `rows` come along, so that they are decoded while the page is busy drawing. */
  arrange(
    capture: number,
    query: ListQuery,
    rows: number,
    onProgress: Progress,
  ): Promise<{ list: ListInfo; firstRows: RowView[] } | FilterProblem | undefined>;
  /** The messages over time, in this many steps. */
  overview(list: number, steps: number): Promise<Overview | undefined>;
  rows(list: number, first: number, count: number): RowView[] | undefined;
  rowAt(list: number, position: number): number | undefined;
  /** Where a row stands in the list; -1 if it is not there. */
  positionOf(list: number, row: number): number | undefined;
  /** The row of the message with this number, or of the nearest before it. */
  rowNumbered(capture: number, number: number): number | undefined;
  message(subject: Subject): MessageView | undefined;
  /** Looks for the causes of the refusals at these rows, which `rows` and `message` then give. */
  findCauses(capture: number, rows: number[]): Promise<void>;
  /** `field` is a position in the message's outline. */
  field(subject: Subject, field: number): Promise<FieldDetail | undefined>;
  /** What a field, or a fragment as a whole, can be decoded as. */
  targets(subject: Subject, field: number | undefined): Promise<TargetChoice[] | undefined>;
}
