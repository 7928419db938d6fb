// The way to the causes of refusals. What finds them is loaded only for a capture that has some.
import type { Capture } from "../../capture/capture.ts";
import type { Pause } from "../../capture/options.ts";
import type { Cause } from "../../decode/cause.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { refusalRows } from "../refusal.ts";

export type { Cause };

/** By the row of the error, once `findCauses` has been there. */
export const causeOf = ({ explanations }: Capture, row: number): Cause | undefined =>
  explanations.get(row)?.cause;

/** Whether a row is a refusal whose cause has not been looked for yet. */
export const awaitsCause = (capture: Capture, row: number): boolean =>
  capture.errno(row) !== 0 && !capture.explanations.has(row);

/** For the refusals among these rows, or else for all. */
export async function findCauses(
  { capture, library }: { capture: Capture; library: SpecLibrary },
  rows: Iterable<number> = refusalRows(capture),
  pause?: Pause,
): Promise<void> {
  const open: number[] = [];
  if (refusalRows(capture).length > 0)
    for (const row of rows) if (awaitsCause(capture, row)) open.push(row);
  if (open.length > 0)
    await (await import("./explain.ts")).explainRefusals(capture, library, open, pause);
}
