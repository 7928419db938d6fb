// What the capture shows that the kernel did with a request.
import type { Capture } from "../../capture/capture.ts";
import { marksOf } from "../../capture/marked-rows.ts";
import { NO_TIME } from "../../capture/message-index.ts";
import { ackOf, type Ack } from "../../decode/ack.ts";
import { NLM_F_ACK, NLM_F_REQUEST } from "../../wire/header.ts";
import { answersOf, isFailure } from "../../capture/passes/answers.ts";
import { blameIn } from "../blame.ts";

export interface Outcome {
  /** The kernel's validation let it through. */
  accepted: boolean;
  errnoName?: string;
  message?: string;
  /** It was refused with an errno that validation gives. */
  invalid?: boolean;
  /** Where the kernel points, from the start of the request. */
  blamedOffset?: number;
  /** The refusal is all there, and points at no attribute. */
  blamesNothing?: boolean;
}

const NOT_SHOWN: Outcome = { accepted: false };
const ACCEPTED: Outcome = { accepted: true };

export function outcomeOfAck(ack: Ack | undefined): Outcome {
  if (!ack || ack.isBlank) return NOT_SHOWN;
  const { errnoName, message } = ack;
  const { offset, missing } = blameIn(undefined, ack);
  return {
    // To find that a thing exists, the kernel has to understand the request for it.
    accepted: errnoName === undefined || errnoName === "EEXIST",
    errnoName,
    message,
    invalid: errnoName === "EINVAL" || errnoName === "ERANGE",
    blamedOffset: missing || ack.attribute("offs")?.isStandIn ? undefined : offset,
    blamesNothing: missing !== undefined || (offset === undefined && !ack.hidesDetails),
  };
}

export function outcomeOf(capture: Capture, request: number): Outcome {
  const { index } = capture;
  if (index.call(request)?.sendError) return NOT_SHOWN;
  const answers = answersOf(capture);
  const answer = answers.to(request);
  if (answer !== undefined && isFailure(capture, answer))
    return outcomeOfAck(ackOf(capture.decode(answer)));
  const lacksErrno = (row: number) => marksOf(index, row) && ackOf(capture.decode(row))?.isBlank;
  if (answer !== undefined && lacksErrno(answer)) return NOT_SHOWN;
  const flags = index.flags(request);
  // Without NLM_F_REQUEST, the kernel acks a message that it has not read.
  if (!(flags & NLM_F_REQUEST)) return NOT_SHOWN;
  if (answer !== undefined) return ACCEPTED;
  // Where no ack was asked for, silence is consent, if a recording goes on to show other answers.
  const recorded = index.nanoseconds[request] !== NO_TIME;
  const silent = !(flags & NLM_F_ACK) && capture.kinds.of(request).spec?.requestKind !== "get";
  if (marksOf(index, request)?.hasBlank(6, 12)) return NOT_SHOWN;
  return recorded && silent && answers.lastAnsweredLike(request) > request ? ACCEPTED : NOT_SHOWN;
}
