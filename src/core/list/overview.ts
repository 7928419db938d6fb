// A capture at a glance: its messages over time, and how many there are of each sort.
import type { Capture } from "../capture/capture.ts";
import { givenErrno } from "../capture/marked-rows.ts";
import { errnoEntry } from "../formats/errno.ts";

export interface Overview {
  /** In seconds since the first message, which in a merged capture need not be the earliest. */
  from: number;
  to: number;
  /** For each step of time. */
  all: Uint32Array;
  passing: Uint32Array;
  errors: Uint32Array;
  /** The first row that passes, or -1. */
  firstRow: Int32Array;
}

export interface Count {
  name: string;
  count: number;
}

export type Counts = Record<"family" | "operation" | "errno", Count[]>;

/** Which refusals count. */
type FailureTest = (capture: Capture, row: number) => boolean;

/** `passing` is absent where there is no filter. Undefined where the messages have no times. */
export function overviewOf(
  capture: Capture,
  passing: Uint32Array | undefined,
  steps: number,
  isFailure: FailureTest,
): Overview | undefined {
  let [from, to] = [0, 0];
  for (let row = 0; row < capture.count; row++) {
    const time = capture.sinceStart(row) ?? 0;
    if (time < from) from = time;
    if (time > to) to = time;
  }
  if (from === to) return undefined;
  const overview = {
    from,
    to,
    all: new Uint32Array(steps),
    passing: new Uint32Array(steps),
    errors: new Uint32Array(steps),
    firstRow: new Int32Array(steps).fill(-1),
  };
  const add = (counts: Uint32Array, step: number) => (counts[step] = (counts[step] ?? 0) + 1);
  for (let row = 0, next = 0; row < capture.count; row++) {
    const step = Math.min(
      steps - 1,
      Math.floor((((capture.sinceStart(row) ?? 0) - from) / (to - from)) * steps),
    );
    add(overview.all, step);
    if (passing && (next === passing.length || passing[next] !== row)) continue;
    next++;
    if (add(overview.passing, step) === 1) overview.firstRow[step] = row;
    if (isFailure(capture, row)) add(overview.errors, step);
  }
  return overview;
}

export function countsOf(
  capture: Capture,
  passing: Uint32Array | undefined,
  isFailure: FailureTest,
): Counts {
  const { table, column } = capture.kinds;
  const ofKind = new Uint32Array(table.length);
  const ofFamilyKind = new Uint32Array(table.length);
  const tallies = {
    family: new Map<string, number>(),
    operation: new Map<string, number>(),
    errno: new Map<string, number>(),
  };
  const add = (tally: Map<string, number>, name: string | null | undefined, count: number) => {
    if (name && count > 0) tally.set(name, (tally.get(name) ?? 0) + count);
  };
  for (let i = 0; i < (passing?.length ?? capture.count); i++) {
    const row = passing?.[i] ?? i;
    const kind = column[row] ?? 0;
    ofKind[kind] = (ofKind[kind] ?? 0) + 1;
    // An ack counts for its request's family.
    const familyKind = table[kind]?.isControl ? (column[capture.requestOf(row) ?? row] ?? 0) : kind;
    if (table[familyKind]?.familyName === undefined)
      add(tallies.family, capture.familyName(row), 1);
    else ofFamilyKind[familyKind] = (ofFamilyKind[familyKind] ?? 0) + 1;
    const errno = givenErrno(capture, row);
    if (errno !== 0 && isFailure(capture, row))
      add(tallies.errno, errnoEntry(capture.registry, errno)?.symbol ?? String(errno), 1);
  }
  for (const [kind, { familyName, spec }] of table.entries()) {
    add(tallies.family, familyName, ofFamilyKind[kind] ?? 0);
    add(tallies.operation, spec?.symbol ?? spec?.name, ofKind[kind] ?? 0);
  }
  const sorted = (tally: Map<string, number>) =>
    [...tally].map(([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
  return {
    family: sorted(tallies.family),
    operation: sorted(tallies.operation),
    errno: sorted(tallies.errno),
  };
}
