import type { Range } from "./finding.ts";

export const LONGEST_CAUSE = 300;

/** Why the kernel refused a request. */
export interface Cause {
  /** One of spec/cause-codes.ts, a finding's code, or `kernel-says`. */
  code: string;
  /** What was wrong, with its values. */
  text: string;
  fix: string;
  certainty: "shown" | "likely";
  /** The numbers of the other messages that show it. */
  evidence: number[];
  /** The bytes concerned, from the start of the request. */
  field?: Range;
}

/** What came of looking for a refusal's cause. */
export interface Explanation {
  cause?: Cause;
  /** Where none was found: what was checked, and how to learn more. */
  checked?: string;
}
