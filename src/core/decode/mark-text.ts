// Marks in words.
import { counted, grouped } from "../bytes/text.ts";
import type { Finding } from "./finding.ts";
import type { Mark, Marks } from "./marks.ts";

/** "Bytes 20 to 23". */
function placeText({ offset, length }: Mark): string {
  return length === 1 ? `Byte ${offset}` : `Bytes ${offset} to ${offset + length - 1}`;
}

/** A reader gives its reason as a clause, and a link's sender as a whole sentence. */
export function markSentence(mark: Mark): string {
  const { length, isBlank, reason } = mark;
  if (/^[A-Z].*\.$/.test(reason)) return reason;
  const [is, stands] = length === 1 ? ["is", "stands"] : ["are", "stand"];
  const state = isBlank ? `${is} not given` : `only ${stands} in`;
  return `${placeText(mark)} ${state}: ${reason.replace(/\.$/, "")}.`;
}

/** "Of these 120 bytes, 30 are not given and 4 only stand in." Undefined where all are real. */
export function marksSummary(
  marks: Marks,
  start: number,
  end: number,
  signs = { blank: "", standIn: "" },
): string | undefined {
  const { blank, standIn } = marks.count(start, end);
  const parts = [
    blank > 0 && `${grouped(blank)} ${blank === 1 ? "is" : "are"} not given${signs.blank}`,
    standIn > 0 &&
      `${grouped(standIn)} only ${standIn === 1 ? "stands" : "stand"} in${signs.standIn}`,
  ].filter(Boolean);
  if (parts.length === 0) return undefined;
  return `Of ${counted(end - start, "byte")}, ${parts.join(" and ")}.`;
}

/** A summary has room for this many. */
const REASONS = 3;

/** Each reason once. */
export function reasonsText(marks: readonly Mark[]): string {
  const reasons = [...new Set(marks.map(({ reason }) => reason.replace(/\.$/, "")))];
  const shown = reasons.slice(0, REASONS).join("; ");
  const others = reasons.length - REASONS;
  return `Why: ${shown}${others > 0 ? `; and ${counted(others, "other reason")}` : ""}.`;
}

export const isOfMark = ({ code }: Finding): boolean => code === "unreliable-bytes";
