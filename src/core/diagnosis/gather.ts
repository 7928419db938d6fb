// Every finding of a capture, for the panel that lists them.
import type { Capture } from "../capture/capture.ts";
import type { Pause } from "../capture/options.ts";
import {
  adviceFor,
  FINDINGS,
  type Finding,
  type FindingCode,
  type Range,
  type Severity,
} from "../decode/finding.ts";
import { messageFindings } from "./findings.ts";
import { hasMovedOn, mayChange, milestoneOf, outdatedRows, type Milestone } from "./outdated.ts";

const WORST_FIRST: Severity[] = ["error", "warning", "note"];

export interface FindingGroup {
  code: FindingCode;
  severity: Severity;
  /** How to fix it. */
  advice: string;
  count: number;
  /** The first `SAMPLES_PER_GROUP` of them. */
  samples: (Range & { row: number; text: string })[];
}

export const SAMPLES_PER_GROUP = 300;
/** Shorter than other slices, since every message is decoded. */
const ROWS_PER_SLICE = 1 << 12;

const gatherings = new WeakMap<Capture, Gathering>();

/**
 * A group for each code and severity that occurs: the worst first, and then by their first row.
 * It goes on from where the last call for this capture stopped, and changes the groups that it gave.
 */
export async function gatherFindings(capture: Capture, pause?: Pause): Promise<FindingGroup[]> {
  const gathering = gatherings.get(capture) ?? new Gathering(capture);
  gatherings.set(capture, gathering);
  const { count } = capture;
  while (gathering.addSlice() < count) await pause?.(gathering.reached / count);
  return gathering.sortedGroups();
}

class Gathering {
  reached = 0;
  private milestone: Milestone = { count: 0, lastAnswered: new Map() };
  private readonly groups = new Map<string, FindingGroup>();
  /** The groups that count a row whose findings may still change, once for each finding. */
  private readonly provisional = new Map<number, FindingGroup[]>();

  constructor(private readonly capture: Capture) {}

  /** Gives how many rows have been checked. */
  addSlice(): number {
    const { capture } = this;
    if (hasMovedOn(capture, this.milestone)) {
      for (const row of outdatedRows(capture, this.milestone))
        if (row < this.reached) this.checkAgain(row);
      this.milestone = milestoneOf(capture);
      if (capture.isComplete) this.provisional.clear();
    }
    const end = Math.min(this.reached + ROWS_PER_SLICE, capture.count);
    while (this.reached < end) this.check(this.reached++);
    return end;
  }

  sortedGroups(): FindingGroup[] {
    const level = ({ severity }: FindingGroup) => WORST_FIRST.indexOf(severity);
    const start = ({ samples: [first] }: FindingGroup) => first ?? { row: Infinity, offset: 0 };
    return [...this.groups.values()].sort(
      (a, b) =>
        level(a) - level(b) || start(a).row - start(b).row || start(a).offset - start(b).offset,
    );
  }

  private check(row: number): void {
    const { capture } = this;
    const groups = messageFindings(capture, row, capture.decode(row)).map((found) =>
      this.add(row, found),
    );
    if (groups.length > 0 && !capture.isComplete && mayChange(capture, row))
      this.provisional.set(row, groups);
  }

  private checkAgain(row: number): void {
    for (const group of this.provisional.get(row) ?? []) {
      group.samples = group.samples.filter((sample) => sample.row !== row);
      if (--group.count === 0) this.groups.delete(keyOf(group));
    }
    this.provisional.delete(row);
    this.check(row);
  }

  private add(row: number, found: Finding): FindingGroup {
    const { code, severity, text, offset, length } = found;
    let group = this.groups.get(keyOf(found));
    if (!group) {
      group = { code, severity, advice: adviceFor(found), count: 0, samples: [] };
      this.groups.set(keyOf(found), group);
    }
    if (group.advice !== adviceFor(found)) group.advice = FINDINGS[code];
    group.count++;
    const { samples } = group;
    samples.splice(samples.findLastIndex((sample) => sample.row <= row) + 1, 0, {
      row,
      text,
      offset,
      length,
    });
    samples.length = Math.min(samples.length, SAMPLES_PER_GROUP);
    return group;
  }
}

const keyOf = ({ severity, code }: Pick<Finding, "severity" | "code">) => `${severity} ${code}`;
