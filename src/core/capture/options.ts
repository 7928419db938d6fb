import type { ByteOrder } from "../bytes/view.ts";
import type { Range } from "../decode/finding.ts";
import type { Target } from "./guess/fragment/targets.ts";

/** The user's overrides. Each replaces a guess, or what the input says. */
export interface ReadOptions {
  format?: string;
  protocol?: number;
  byteOrder?: ByteOrder;
  /** Whether pasted bytes start with a netlink header. */
  start?: "header" | "fragment";
  /** Generic family names by id. Null leaves the id unknown. */
  families?: Record<number, string | null>;
  /** The name of an operation, an attribute set or a family, to read every fragment as; or "none". */
  as?: string;
  decodeAs?: DecodeAs[];
}

/** A range of one message. A fragment's range is all of it. */
export interface DecodeAs extends Range {
  row: number;
  target: Target;
  /** Only where it is a guess. */
  reason?: string;
}

/** Something that the input does not say, and why this reading was taken. */
export interface Guess {
  subject: "protocol" | "byteOrder" | "start";
  value: string;
  reason: string;
}

/** Called between slices of long work, with the share that is done. It cancels by throwing. */
export type Pause = (done: number) => Promise<void>;

/** How many messages make a slice. */
export const SLICE = 1 << 16;

/** The pause for a step that takes a job from one share of its progress to another. */
export function portion(pause: Pause | undefined, from: number, to: number): Pause {
  return async (done) => pause?.(from + done * (to - from));
}
