// What the page shows of a refusal, and which bytes of its request light up.
import { printable } from "../core/bytes/text.ts";
import type { Capture } from "../core/capture/capture.ts";
import { ackOf } from "../core/decode/ack.ts";
import { awaitsCause, causeOf, type Cause } from "../core/diagnosis/causes/cause.ts";
import { isProbe } from "../core/diagnosis/causes/probes.ts";
import {
  blameText,
  repeatsAck,
  type BlamedAttribute,
  type Refusal,
} from "../core/diagnosis/refusal.ts";
import type { CauseView, RefusalView } from "./protocol.ts";

export function refusalView(capture: Capture, refusal: Refusal): RefusalView {
  const { errnoName, meaning, message, policy, row } = refusal;
  const safe = (text: string | undefined) => text && printable(text);
  const { cause, checked } = capture.explanations.get(row) ?? {};
  const blame = safe(blameText(refusal)?.replace(/^the /, "The "));
  return {
    answer: { row, number: capture.number(row) },
    errnoName,
    meaning,
    message: safe(message),
    blame,
    policy: safe(policy),
    cause: cause && !repeatsAck(cause, refusal) ? causeView(capture, cause) : undefined,
    checked: safe(checked),
    isProbe: errnoName !== undefined && isProbe(capture, row),
    awaitsCause: awaitsCause(capture, row),
  };
}

function causeView(capture: Capture, { text, fix, certainty, evidence }: Cause): CauseView {
  const refs = evidence.map((number) => {
    const row = capture.rowAtNumber(number);
    return { number, row: row >= 0 && capture.number(row) === number ? row : undefined };
  });
  return { text, fix, certainty, evidence: refs };
}

/** What the kernel points at, or else the field of the cause. */
export function litBytes(
  capture: Capture,
  { row, blamed }: Refusal,
): Pick<BlamedAttribute, "inRequest" | "inEcho"> {
  const field = causeOf(capture, row)?.field;
  if (blamed || !field) return blamed ?? {};
  const echoed = ackOf(capture.decode(row))?.echoed;
  const isEchoed = echoed && field.offset + field.length <= echoed.length;
  return {
    inRequest: field,
    inEcho: isEchoed ? { ...field, offset: echoed.offset + field.offset } : undefined,
  };
}
