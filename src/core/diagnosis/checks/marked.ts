// What a text does not give is reported once, and is evidence of nothing else.
import type { Field } from "../../decode/field.ts";
import { finding, type Finding, type FindingCode } from "../../decode/finding.ts";
import { markSentence } from "../../decode/mark-text.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../../wire/header.ts";

/** These cover a whole attribute, and follow from its type and length alone. */
const BY_ATTRIBUTE_HEADER: readonly FindingCode[] = [
  "unknown-attribute",
  "missing-nested-flag",
  "unexpected-nested-flag",
];

export const markFindings = ({ marks }: Field): Finding[] =>
  (marks?.all ?? []).map((mark) => finding("note", "unreliable-bytes", mark, markSentence(mark)));

/** Whether a finding about `message`, or about an echoed request, rests on bytes that are marked. */
export function restsOnMarks(found: Finding, { marks, offset: start }: Field): boolean {
  if (!marks) return false;
  const touches = (offset: number, length: number) => marks.touches({ offset, length });
  const [length, flags, sequence] = [start, start + 6, start + 8];
  switch (found.code) {
    case "missing-request-flag":
      // Logs that drop some flags keep this one.
      return marks.hasBlank(flags, sequence);
    case "short-header":
      // NLM_F_DUMP excuses one.
      return touches(length, 8);
    case "no-answer":
    case "unfinished-dump":
      // A stand-in for a family's id pairs as well as the id.
      return touches(flags, 6) || marks.hasBlank(length, flags);
    case "truncated-message":
    case "bad-message-length":
      return touches(length, 4);
    case "unknown-command":
      return (
        marks.hasBlank(start + 4, flags) ||
        marks.hasBlank(found.offset, found.offset + found.length)
      );
    default:
      return BY_ATTRIBUTE_HEADER.includes(found.code)
        ? touches(found.offset, ATTRIBUTE_HEADER_SIZE)
        : marks.touches(found);
  }
}
