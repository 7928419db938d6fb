import { distance } from "fastest-levenshtein";
import { LIMITS } from "../bytes/limits.ts";

/** Where something stands in a spec: the keys and list positions that lead to it. */
export interface Origin {
  file: string;
  keys: readonly (string | number)[];
}

/** An error keeps a spec from loading; a warning does not. */
export interface Problem {
  severity: "error" | "warning";
  text: string;
  origin: Origin;
}

/** Both count from 1, in the text as the user sees it. */
export interface Position {
  line: number;
  column: number;
}

/** A stretch of text. `end` is just past its last character. */
export interface Place extends Position {
  end: Position;
}

export type PlacedProblem = Problem & Place;

/** A spec that is past one of the limits, so that work on it stops. */
export class SpecLimitError extends Error {
  constructor(
    message: string,
    readonly origin: Origin,
  ) {
    super(message);
  }
}

export function tooDeep(what: string, origin: Origin): SpecLimitError {
  return new SpecLimitError(`${what} can nest at most ${LIMITS.specNesting} deep`, origin);
}

export function within(origin: Origin, ...keys: (string | number)[]): Origin {
  return { file: origin.file, keys: [...origin.keys, ...keys] };
}

// A hint is not worth a long search.
const LONGEST_NAME = 100;
const MOST_HINTS = 200;

/** A suggestion, unless so many problems were found that searching for each would be quadratic. */
export function hintAfter(found: number, name: string, known: Iterable<string>): string {
  return found < MOST_HINTS ? suggestion(name, known) : "";
}

/** `; did you mean "x"?`, or nothing where no known name is close. */
export function suggestion(name: string, known: Iterable<string>): string {
  const best = nearest(name, known);
  return best === undefined ? "" : `; did you mean "${best}"?`;
}

/** The known name that this one is a slip of the hand away from. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let least = Math.max(2, name.length / 3);
  for (const candidate of name.length > LONGEST_NAME ? [] : known) {
    if (Math.abs(candidate.length - name.length) > least) continue;
    const edits = distance(name, candidate);
    if (edits < least || (edits === least && best === undefined))
      [best, least] = [candidate, edits];
  }
  return best;
}
