// Which of several causes is the one to give.
import type { Cause } from "../../decode/cause.ts";
import type { Candidate } from "./explainer.ts";
import { hasWords } from "./words.ts";

/** The lowest holds. Up to `policy` they go in the order in which the kernel tests a request. */
export const RANK = {
  probe: 0,
  finding: 1,
  sure: 2,
  policy: 3,
  said: 4,
  shown: 5,
  likely: 6,
  leftOver: 7,
  bareWords: 8,
} as const;

export interface Weighed extends Omit<Cause, "evidence">, Pick<Candidate, "evidence"> {
  rank: number;
}

/** Undefined where the kernel's words speak against it. */
export function weigh(
  { says, ...candidate }: Candidate,
  words: string | undefined,
): Weighed | undefined {
  const isSaid = says !== undefined && hasWords(words, says);
  const certainty = candidate.certainty ?? (isSaid ? "shown" : "likely");
  // A newer kernel may have found words for a fault that had none.
  const survivesWords = isSaid || (says === undefined && certainty === "shown");
  if (words !== undefined && !survivesWords) return undefined;
  return { ...candidate, certainty, rank: isSaid ? RANK.said : RANK[certainty] };
}

/** The first of the lowest rank. */
export function best(candidates: Iterable<Weighed | undefined>): Weighed | undefined {
  let found: Weighed | undefined;
  for (const candidate of candidates)
    if (candidate && candidate.rank < (found?.rank ?? Infinity)) found = candidate;
  return found;
}
