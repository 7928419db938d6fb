import type { Capture } from "../capture/capture.ts";
import { SNAPPED } from "../capture/message-index.ts";
import { ackOf } from "../decode/ack.ts";
import type { Field } from "../decode/field.ts";
import { finding, type Finding, type Range, type Severity } from "../decode/finding.ts";
import { checkAttributes } from "./checks/attributes.ts";
import { checkHeaders, flagsRange } from "./checks/header.ts";
import { missingMessagePadding } from "./checks/lengths.ts";
import { lostFinding } from "./checks/lost.ts";
import { outcomeOf, outcomeOfAck, type Outcome } from "./checks/outcome.ts";
import { Report } from "./checks/report.ts";

/** All that there is to say about a message, in the order of its bytes. */
export function messageFindings(capture: Capture, row: number, root: Field): Finding[] {
  const carried = capture.excerpt?.findings.get(row);
  if (carried) return inOrder([...carried]);
  const findings: Finding[] = [];
  check(root, findings, () => outcomeOf(capture, row));
  // The copy in an error stands in for a request that the input does not have.
  if (
    root.context.isControl &&
    capture.requestOf(row) === undefined &&
    !capture.index.has(row, SNAPPED)
  ) {
    const ack = ackOf(root);
    if (ack?.echoed) check(ack.echoed, findings, () => outcomeOfAck(ack));
  }
  const lost = lostFinding(capture, row, root);
  if (lost) findings.push(lost);
  const unpadded = missingMessagePadding(capture, row);
  if (unpadded) findings.push(unpadded);
  return capture.index.unreliable.size > 0
    ? inOrder(withUnreliableBytes(findings, capture, row))
    : inOrder(findings);
}

function check(message: Field, findings: Finding[], outcome: () => Outcome): void {
  const report = new Report(message, findings, outcome);
  checkHeaders(report);
  checkAttributes(report);
}

/** The sender is not to blame for bytes that a log lost or misstated. */
function withUnreliableBytes(findings: Finding[], { index }: Capture, row: number): Finding[] {
  const ranges = index.unreliableBytes(row);
  const isReliable = ({ offset, length }: Range) =>
    !ranges.some((range) => range.offset < offset + length && offset < range.offset + range.length);
  // Logs that drop flags keep NLM_F_REQUEST, but not NLM_F_DUMP, which excuses a short header.
  const isSound = (found: Finding) =>
    found.code === "missing-request-flag" ||
    isReliable(found.code === "short-header" ? flagsRange() : found);
  return [
    ...findings.map((found): Finding => (isSound(found) ? found : { ...found, severity: "note" })),
    ...ranges.map((range) => finding("note", "unreliable-bytes", range, range.reason)),
  ];
}

function inOrder(findings: Finding[]): Finding[] {
  return findings.length > 1 ? findings.sort((a, b) => a.offset - b.offset) : findings;
}

export function worstOf(findings: readonly Finding[]): Severity | undefined {
  return (["error", "warning", "note"] as const).find((severity) =>
    findings.some((found) => found.severity === severity),
  );
}
