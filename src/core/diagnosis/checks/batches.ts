// Tells the messages of a batch that the kernel took, and then did not commit.
import type { Capture } from "../../capture/capture.ts";
import { answersOf, isFailure } from "../../capture/passes/answers.ts";
import { batchEndingAt, type BatchEnding } from "../../capture/passes/batches.ts";
import { finding, type Finding } from "../../decode/finding.ts";
import { typeRange } from "./header.ts";

export function rollbackFinding(capture: Capture, row: number): Finding | undefined {
  if (capture.role(row) !== "request" || capture.kinds.of(row).spec?.batch) return undefined;
  const ending = batchEndingAt(capture, row);
  const told = ending && explanationOf(ending);
  if (!told) return undefined;
  const answer = answersOf(capture).to(row);
  if (answer !== undefined && isFailure(capture, answer)) return undefined;
  const isAcked = answer !== undefined;
  // An error tells the sender, and nft --check leaves the end out on purpose, asking for no acks.
  const isHarmless = ending.reason === "error" || (ending.reason === "no-end" && !isAcked);
  const text = `${isAcked ? "The kernel acked this, but it" : "This"} did not take effect: ${told.why}.`;
  const found = finding(isHarmless ? "note" : "warning", "batch-rolled-back", typeRange(), text);
  return told.advice ? { ...found, advice: told.advice } : found;
}

function explanationOf({
  reason,
  number,
}: BatchEnding): { why: string; advice?: string } | undefined {
  switch (reason) {
    case "error":
      return { why: `its batch was rolled back for the error in message ${number}` };
    case "no-end":
      return {
        why: "its batch has no end in the same datagram, so it was only checked and then rolled back",
        advice:
          "Send the begin, the changes and the end in one datagram, unless this is a dry run.",
      };
    case "short-message":
      return {
        why: `message ${number} lacks its family's header, so the batch was rolled back with no answer`,
        advice: "Give each message of the batch its family's header, also the begin and the end.",
      };
    case "second-batch":
      return {
        why: `the kernel reads one batch from a datagram, and that began with message ${number}`,
        advice: "Send each batch in a datagram of its own.",
      };
    // A send that failed has a finding of its own.
    case "unsent":
    case undefined:
      return undefined;
  }
}
