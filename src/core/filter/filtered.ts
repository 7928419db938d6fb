// The rows of a capture that pass a filter, kept up as the capture grows.
import type { Capture } from "../capture/capture.ts";
import type { Pause } from "../capture/options.ts";
import { hasMovedOn, milestoneOf, outdatedRows, type Milestone } from "../diagnosis/outdated.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { compileFilter, filterRows } from "./compile.ts";

export interface Filtered {
  /** In order. */
  rows: Uint32Array;
  milestone: Milestone;
}

/** Goes on from the `earlier` result for this filter and capture. Undefined for a blank filter. */
export async function filterCapture(
  filter: string,
  { capture, library }: { capture: Capture; library: SpecLibrary },
  pause?: Pause,
  earlier?: Filtered,
): Promise<Filtered | undefined> {
  if (earlier && !hasMovedOn(capture, earlier.milestone)) return earlier;
  const milestone = milestoneOf(capture);
  // A test holds for the rows that were there when it was compiled.
  const outdated = earlier ? outdatedRows(capture, earlier.milestone) : [];
  const test = await compileFilter(filter, capture, library, pause);
  if (!test) return undefined;
  const added = await filterRows(test, milestone.count, pause, earlier?.milestone.count);
  if (!earlier) return { rows: added, milestone };
  return { rows: merged(earlier.rows, outdated, test, added), milestone };
}

function merged(
  earlier: Uint32Array,
  outdated: number[],
  passes: (row: number) => boolean,
  added: Uint32Array,
): Uint32Array {
  // Outdated rows are nearly always near the end.
  const [firstOutdated = Infinity] = outdated;
  const kept = earlier.findLastIndex((row) => row < firstOutdated) + 1;
  const retested = new Set(outdated);
  const rest = [
    ...earlier.subarray(kept).filter((row) => !retested.has(row)),
    ...outdated.filter(passes),
  ];
  const rows = new Uint32Array(kept + rest.length + added.length);
  rows.set(earlier.subarray(0, kept));
  rows.set(Uint32Array.from(rest).sort(), kept);
  rows.set(added, kept + rest.length);
  return rows;
}
