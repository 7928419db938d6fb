import type { Capture } from "../capture/capture.ts";
import type { Field } from "../decode/field.ts";
import { finding, type Finding, type Severity } from "../decode/finding.ts";
import { findingsOf } from "../decode/message.ts";

/** All that there is to say about a message, in the order of its bytes. */
export function messageFindings(capture: Capture, row: number, root: Field): Finding[] {
  const unreliable = capture.index
    .unreliableBytes(row)
    .map((range) => finding("note", "unreliable-bytes", range, range.reason));
  return [...findingsOf(root), ...unreliable].sort((a, b) => a.offset - b.offset);
}

export function worstOf(findings: readonly Finding[]): Severity | undefined {
  return (["error", "warning", "note"] as const).find((severity) =>
    findings.some((found) => found.severity === severity),
  );
}
