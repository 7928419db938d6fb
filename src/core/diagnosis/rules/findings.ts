// The rules by which the kernel is sure to refuse a request are findings on it, answered or not.
import type { Capture } from "../../capture/capture.ts";
import { finding } from "../../decode/finding.ts";
import { isEchoWithoutBody } from "../../decode/text.ts";
import { REQUEST_FAULTS } from "../../spec/cause-codes.ts";
import type { RefusalRule } from "../../spec/refusals/model.ts";
import { HEADER_SIZE } from "../../wire/header.ts";
import { MISFRAMED } from "../checks/lengths.ts";
import type { Report } from "../checks/report.ts";
import { applyRules } from "./apply.ts";

export function checkRules(capture: Capture, row: number, report: Report): void {
  const { message } = report;
  if (!message.context.toKernel || !message.context.header) return;
  // A bare header's family is a weak guess, and after a bad length any attribute may seem absent.
  if (isEchoWithoutBody(message) || report.has(MISFRAMED) || report.outcome.accepted) return;
  const { errnoName } = report.outcome;
  const isFinding = ({ certainty, isHint }: RefusalRule) =>
    certainty === "sure" || (isHint && errnoName === undefined);
  const header = { offset: message.offset, length: Math.min(HEADER_SIZE, message.length) };
  for (const { rule, text, fix, range } of applyRules(capture, row, message, isFinding)) {
    const code = REQUEST_FAULTS.find((fault) => fault === rule.code);
    if (!code) continue;
    const isOtherFault = errnoName !== undefined && !rule.errnos.includes(errnoName);
    const severity = rule.certainty !== "sure" ? "note" : isOtherFault ? "warning" : "error";
    report.addUnlessFound({ ...finding(severity, code, range ?? header, text), advice: fix });
  }
}
