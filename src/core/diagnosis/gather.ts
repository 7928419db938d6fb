// Every finding of a capture, for the panel that lists them and the filter that finds them.
import type { Capture } from "../capture/capture.ts";
import type { Pause } from "../capture/options.ts";
import { FINDINGS, type FindingCode, type Range, type Severity } from "../decode/finding.ts";
import { messageFindings } from "./findings.ts";

/** The values of `Gathered.worst` are positions in this. */
export const SEVERITY_LEVELS = [undefined, "note", "warning", "error"] as const;

export interface FindingGroup {
  code: FindingCode;
  severity: Severity;
  /** How to fix it. */
  advice: string;
  count: number;
  /** The first `SAMPLES_PER_GROUP` of them. */
  samples: (Range & { row: number; text: string })[];
}

export interface Gathered {
  /** One for each code and severity that occurs: the worst first, and then by their first row. */
  groups: FindingGroup[];
  /** Each row's worst severity, as a position in `SEVERITY_LEVELS`. */
  worst: Uint8Array;
}

export const SAMPLES_PER_GROUP = 300;
/** Shorter than other slices, since every message is decoded. */
const ROWS_PER_SLICE = 1 << 12;

const gathered = new WeakMap<Capture, Gathered>();

/** The result is kept with the capture: copy `worst` before changing or transferring it. */
export async function gatherFindings(capture: Capture, pause?: Pause): Promise<Gathered> {
  const known = gathered.get(capture);
  if (known) return known;
  const groups = new Map<string, FindingGroup>();
  const worst = new Uint8Array(capture.count);
  for (let first = 0; first < capture.count; first += ROWS_PER_SLICE) {
    if (first > 0) await pause?.(first / capture.count);
    addRows(capture, first, Math.min(first + ROWS_PER_SLICE, capture.count), groups, worst);
  }
  const level = ({ severity }: FindingGroup) => SEVERITY_LEVELS.indexOf(severity);
  const result = { groups: [...groups.values()].sort((a, b) => level(b) - level(a)), worst };
  gathered.set(capture, result);
  return result;
}

function addRows(
  capture: Capture,
  first: number,
  end: number,
  groups: Map<string, FindingGroup>,
  worst: Uint8Array,
): void {
  for (let row = first; row < end; row++)
    for (const found of messageFindings(capture, row, capture.decode(row))) {
      const { code, severity, text, offset, length } = found;
      worst[row] = Math.max(worst[row] ?? 0, SEVERITY_LEVELS.indexOf(severity));
      const key = `${severity} ${code}`;
      let group = groups.get(key);
      if (!group)
        groups.set(
          key,
          (group = { code, severity, advice: FINDINGS[code], count: 0, samples: [] }),
        );
      if (group.count++ < SAMPLES_PER_GROUP) group.samples.push({ row, text, offset, length });
    }
}
