import type { Capture } from "../capture.ts";

export interface Pass {
  /** Rows come in order, each once. */
  addRows(first: number, end: number): void;
}

/**
 * For a pass that not every use of a capture needs. It starts when first asked for, lives as long as
 * its capture, and takes in the rows that have come each time that it is asked for again.
 */
export function onDemand<Kind extends Pass>(
  start: (capture: Capture) => Kind,
): (capture: Capture) => Kind {
  const started = new WeakMap<Capture, { pass: Kind; reached: number }>();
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
