// Finds an answer whose sequence number is not that of the request that its socket waits on.
import type { Capture } from "../../capture/capture.ts";
import { marksOf } from "../../capture/marked-rows.ts";
import { NO_TIME } from "../../capture/message-index.ts";
import { answersOf } from "../../capture/passes/answers.ts";
import { staleAnswersIn } from "../../capture/passes/stale-answers.ts";
import { finding, type Finding } from "../../decode/finding.ts";

const SEQUENCE = { offset: 8, length: 4 };
const SEQUENCE_AND_PORT = { offset: 8, length: 8 };

export function staleFinding(capture: Capture, row: number): Finding | undefined {
  if (capture.role(row) === "request") return undefined;
  const waiting = staleAnswersIn(capture).waiting.get(row);
  if (waiting === undefined) return undefined;
  const { index } = capture;
  const answer = answersOf(capture).to(waiting);
  const isMarked = (each: number) => marksOf(index, each)?.touches(SEQUENCE_AND_PORT);
  if ([row, waiting, answer ?? row].some(isMarked)) return undefined;
  // Only the port tells one socket from another, and a request need not give its own.
  const port = index.port(answer ?? waiting);
  const isSameSocket = port !== 0 && port === index.port(row);
  if (!isSameSocket && (port !== 0 || index.nanoseconds[row] !== NO_TIME)) return undefined;

  const own = capture.requestNumber(row);
  const text = [
    `This has the sequence number ${index.sequence(row)}, but`,
    `${isSameSocket ? "its socket's" : "the"} last request, message ${capture.number(waiting)}, has ${index.sequence(waiting)}.`,
    own === undefined
      ? `It is likely left over from an earlier request${isSameSocket ? "" : ", or for another socket"}.`
      : `It answers message ${own}.`,
  ].join(" ");
  return finding(isSameSocket ? "warning" : "note", "stale-sequence", SEQUENCE, text);
}
