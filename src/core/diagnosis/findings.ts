import type { Capture } from "../capture/capture.ts";
import { SNAPPED } from "../capture/message-index.ts";
import { ackOf } from "../decode/ack.ts";
import type { Field } from "../decode/field.ts";
import type { Finding, Severity } from "../decode/finding.ts";
import { checkAttributes } from "./checks/attributes.ts";
import { rollbackFinding } from "./checks/batches.ts";
import { callFindings, socketOptionsOf } from "./checks/calls.ts";
import { cutFinding } from "./checks/cut.ts";
import { checkHeaders } from "./checks/header.ts";
import { missingMessagePadding } from "./checks/lengths.ts";
import { lostFinding } from "./checks/lost.ts";
import { markFindings, restsOnMarks } from "./checks/marked.ts";
import { outcomeOf, outcomeOfAck } from "./checks/outcome.ts";
import { Report } from "./checks/report.ts";
import { checkRules } from "./rules/findings.ts";
import { staleFinding } from "./checks/stale.ts";

/** All that there is to say about a message, in the order of its bytes. */
export function messageFindings(capture: Capture, row: number, root: Field): Finding[] {
  const carried = capture.excerpt?.findings.get(row);
  if (carried) return inOrder([...carried]);
  const findings: Finding[] = [];
  const options = socketOptionsOf(capture, row);
  check(capture, row, new Report(root, findings, () => outcomeOf(capture, row), options));
  // The copy in an error stands in for a request that the input does not have.
  if (
    root.context.isControl &&
    capture.requestOf(row) === undefined &&
    !capture.index.has(row, SNAPPED)
  ) {
    const ack = ackOf(root);
    if (ack?.echoed)
      check(capture, row, new Report(ack.echoed, findings, () => outcomeOfAck(ack), options));
  }
  const lost = lostFinding(capture, row, root);
  if (lost && !restsOnMarks(lost, root)) findings.push(lost);
  const rolledBack = rollbackFinding(capture, row);
  if (rolledBack) findings.push(rolledBack);
  const stale = staleFinding(capture, row);
  if (stale) findings.push(stale);
  const cut = cutFinding(capture, row, root);
  if (cut) findings.push(cut);
  if (capture.index.call(row)) findings.unshift(...callFindings(capture, row, root));
  const unpadded = missingMessagePadding(capture, row);
  if (unpadded) findings.push(unpadded);
  return inOrder(root.marks ? findings.concat(markFindings(root)) : findings);
}

function check(capture: Capture, row: number, report: Report): void {
  checkHeaders(report);
  checkAttributes(report);
  checkRules(capture, row, report);
}

function inOrder(findings: Finding[]): Finding[] {
  return findings.length > 1 ? findings.sort((a, b) => a.offset - b.offset) : findings;
}

export function worstOf(findings: readonly Finding[]): Severity | undefined {
  return (["error", "warning", "note"] as const).find((severity) =>
    findings.some((found) => found.severity === severity),
  );
}
