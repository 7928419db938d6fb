import type { Ground } from "./ledger.ts";

/** From `start` to before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Bytes of one message that are, or may be, a secret. */
export interface Find extends Span {
  name: string;
  ground: Ground;
}
