import type { Excerpt } from "../../input/excerpt.ts";
import type { MessageIndex } from "../message-index.ts";
import type { Kinds } from "./kinds.ts";
import type { Conversations } from "./pairing.ts";

/** What a pass reads of a capture. It has a name of its own so that a capture can ask the passes. */
export interface Paired {
  readonly count: number;
  readonly isComplete: boolean;
  readonly index: MessageIndex;
  readonly kinds: Kinds;
  readonly conversations: Conversations;
  readonly excerpt?: Excerpt;
  readonly format?: string;
  errno(row: number): number;
  number(row: number): number;
  frameOffset(row: number): number;
}

export interface Pass {
  /** Rows come in order, each once. */
  addRows(first: number, end: number): void;
}

/**
 * For a pass that not every use of a capture needs. It starts when first asked for, lives as long as
 * its capture, and takes in the rows that have come each time that it is asked for again.
 */
export function onDemand<Kind extends Pass, Source extends Paired = Paired>(
  start: (capture: Source) => Kind,
): (capture: Source) => Kind {
  const started = new WeakMap<Source, { pass: Kind; reached: number }>();
  return (capture) => {
    let own = started.get(capture);
    if (!own) started.set(capture, (own = { pass: start(capture), reached: 0 }));
    if (own.reached < capture.count) {
      own.pass.addRows(own.reached, capture.count);
      own.reached = capture.count;
    }
    return own.pass;
  };
}
