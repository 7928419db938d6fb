// Picks the entry that is nearest to one that a request did not find, and says how it differs.
import type { Candidate, Refused } from "./explainer.ts";

export interface Difference {
  /** Follows "it": "has the mark 0x1/0xff". */
  text: string;
  /** Follows "Send": "XFRMA_MARK with 0x1/0xff". */
  remedy: string;
  /** The C names down to the request's field. */
  path: string[];
  /** How far apart it sets the two; 1 unless given. */
  weight?: number;
}

/** A table can be large, and so can the number of refusals. */
const LOOKED_AT = 64;
const FARTHEST = 2;

/** The entry with the fewest differences, if it has few. Earlier groups win a tie. */
export function nearestOf<Entry>(
  groups: Iterable<Entry>[],
  differencesOf: (entry: Entry) => Difference[],
): { entry: Entry; differences: Difference[] } | undefined {
  let nearest: { entry: Entry; differences: Difference[] } | undefined;
  let least = Infinity;
  for (const group of groups) {
    let left = LOOKED_AT;
    for (const entry of group) {
      if (left-- === 0) break;
      const differences = differencesOf(entry);
      const distance = differences.reduce((sum, { weight = 1 }) => sum + weight, 0);
      if (distance === 0 || distance > FARTHEST || distance >= least) continue;
      [nearest, least] = [{ entry, differences }, distance];
    }
  }
  return nearest;
}

/** `lack` says what is not there, and `row` shows the nearest that is. */
export function pointingAt(
  refused: Refused,
  lack: string,
  row: number,
  differences: Difference[],
): Pick<Candidate, "text" | "fix" | "evidence"> {
  const all = (key: "text" | "remedy") => differences.map((one) => one[key]).join(" and ");
  return {
    text: `${lack}. The nearest (${refused.cite(row)}) ${all("text")}.`,
    fix: `If that one is meant, send ${all("remedy")}.`,
    evidence: [row],
  };
}
