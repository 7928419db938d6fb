// Finds what a conversation lacks, and the kernel's own signs that something was lost.
import type { Capture } from "../../capture/capture.ts";
import { asksForDump } from "../../capture/passes/pairing.ts";
import { ackOf } from "../../decode/ack.ts";
import type { Field } from "../../decode/field.ts";
import { finding, type Finding } from "../../decode/finding.ts";
import {
  HEADER_SIZE,
  NLM_F_ACK,
  NLM_F_DUMP_INTR,
  NLM_F_MULTI,
  NLM_F_REQUEST,
  NLMSG_OVERRUN,
} from "../../wire/header.ts";
import { answersOf, isFailure } from "../../capture/passes/answers.ts";
import { flagsRange, typeRange } from "./header.ts";

/** After this many seconds of recording, an answer is not merely still to come. */
const PATIENCE = 1;

export function lostFinding(capture: Capture, row: number, root: Field): Finding | undefined {
  const { header, toKernel, isControl } = root.context;
  if (!header) return undefined;
  if (isControl && header.type === NLMSG_OVERRUN)
    return finding(
      "warning",
      "overrun",
      typeRange(),
      "NLMSG_OVERRUN says that messages were lost.",
    );
  if (toKernel) return header.flags & NLM_F_REQUEST ? missingAnswer(capture, row) : undefined;
  if (header.flags & NLM_F_DUMP_INTR) {
    const text = "What was being dumped changed meanwhile, so the dump may miss or repeat entries.";
    return finding("warning", "dump-interrupted", flagsRange(), text);
  }
  if (!isControl || !isFailure(capture, row) || ackOf(root)?.errnoName !== "ENOBUFS")
    return undefined;
  const text = "The kernel ran out of buffer space, so answers or changes may have been lost.";
  return finding("warning", "no-buffer-space", { offset: HEADER_SIZE, length: 4 }, text);
}

function missingAnswer(capture: Capture, row: number): Finding | undefined {
  // A program may read its answer at any time, and a trace shows it only then.
  if (!capture.isComplete || capture.index.call(row)?.sendError) return undefined;
  const { index, kinds } = capture;
  const answers = answersOf(capture);
  const answer = answers.to(row);
  const role = answer === undefined ? undefined : capture.role(answer);
  if (role !== undefined && role !== "reply" && role !== "notification") return undefined;
  const lastAnswered = answers.lastAnsweredLike(row);
  // A paste, or a log of what was sent, holds no answers to miss.
  if (lastAnswered < 0) return undefined;

  const isDump = asksForDump(index, kinds, row);
  const replied = answer !== undefined && role === "reply";
  // The end may be among the messages that a trace leaves out.
  if (replied && index.call(answer)?.leftOut) return undefined;
  if (replied && isDump)
    return index.flags(answer) & NLM_F_MULTI ? unfinishedDump(capture, answer) : undefined;
  const { spec } = kinds.of(row);
  // Before Linux 6.10, a batch's begin and end were never acked.
  const wantsAck = (index.flags(row) & NLM_F_ACK) !== 0 && !spec?.batch;
  const wantsReply = isDump || (spec?.requestKind === "get" && spec.replies.length > 0);
  if (!wantsAck && (replied || !wantsReply)) return undefined;

  const due = isDump ? "dump" : wantsAck ? "ack" : "reply";
  const waited = capture.elapsed(row, capture.count - 1);
  const overdue = waited !== undefined && (waited >= PATIENCE || lastAnswered > row);
  const text = overdue
    ? `The ${due} that this request asks for never came.`
    : `The input ${lastAnswered > row ? "leaves out" : "ends without"} the ${due} that this request asks for.`;
  return finding(overdue ? "warning" : "note", "no-answer", flagsRange(), text);
}

function unfinishedDump(capture: Capture, lastReply: number): Finding {
  const waited = capture.elapsed(lastReply, capture.count - 1) ?? 0;
  const movedOn = answersOf(capture).lastAnsweredLike(lastReply) > lastReply;
  const overdue = waited >= PATIENCE || (movedOn && waited > 0);
  const text = overdue
    ? `The dump stops at message ${capture.number(lastReply)} with no NLMSG_DONE, so it may be incomplete.`
    : "The input ends before this dump's NLMSG_DONE, so it may hold only a part of the dump.";
  return finding(overdue ? "warning" : "note", "unfinished-dump", flagsRange(), text);
}
