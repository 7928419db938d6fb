import type { Explanation } from "../decode/cause.ts";
import type { Finding } from "../decode/finding.ts";

/** A request that an excerpt's message answers, and that was left out of it. */
export interface AbsentRequest {
  number: number;
  family?: string;
  /** Its C name. */
  operation?: string;
}

export const ROLLBACK_REASONS = [
  "error",
  "no-end",
  "short-message",
  "second-batch",
  "unsent",
] as const;

/** What came of an x-batch. One that the kernel never read counts as rolled back. */
export interface BatchEnding {
  outcome: "committed" | "rolled-back" | "unknown";
  reason?: (typeof ROLLBACK_REASONS)[number];
  /** The message that the reason is about: the error, the short one, or the other batch's begin. */
  number?: number;
}

export interface KnownFamily {
  /** The row from which it holds. */
  from: number;
  host: number;
  id: number;
  name?: string;
  origin: "fixed" | "lookup" | "later" | "inferred" | "user" | "unknown";
  reason?: string;
  multicastGroups: { name: string; id: number }[];
}

export interface KnownInterface {
  /** The row from which it holds, on that row's host. */
  from: number;
  index: number;
  name: string;
}

/** What a capture knew about some of its messages, and they cannot say alone. Columns go by row. */
export interface Excerpt {
  /** How many messages the capture had. */
  total: number;
  /** Rising. */
  numbers: Uint32Array;
  /** Of each message in its frame. */
  offsets: Uint32Array;
  toKernel: Uint8Array;
  /** As in `Conversations`. */
  role: Uint8Array;
  request: Int32Array;
  /** The number of the first message of each row's conversation. */
  conversations: Uint32Array;
  absentRequests: ReadonlyMap<number, AbsentRequest>;
  /** By the number of the conversation. */
  batches: ReadonlyMap<number, BatchEnding>;
  /** The time of the capture's first message. */
  start?: { seconds: number; nanoseconds: number };
  families: readonly KnownFamily[];
  interfaces: readonly KnownInterface[];
  /** For the rows whose findings depend on messages that were left out. */
  findings: ReadonlyMap<number, readonly Finding[]>;
  /** By the row of a refusal. */
  explanations: ReadonlyMap<number, Explanation>;
  guesses: readonly {
    subject: "protocol" | "byteOrder" | "start";
    value: string;
    reason: string;
  }[];
}
