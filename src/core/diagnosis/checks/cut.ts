// Names what cut a message short, where that was not its sender.
import { LIMITS } from "../../bytes/limits.ts";
import type { Capture } from "../../capture/capture.ts";
import { NO_TIME, SNAPPED } from "../../capture/message-index.ts";
import type { Field } from "../../decode/field.ts";
import { finding, type Finding } from "../../decode/finding.ts";

/** The start of the finding's sentence, and its advice where that is not the code's. */
type Cause = [subject: string, advice?: string];

const SNAP_LENGTH: Cause = ["The capture's snap length kept"];
const LIMIT: Cause = ["nlscope's limit kept", "Check nlmsg_len; no real message is this long."];
const TEXT: Cause = [
  "The text gives",
  "Paste the rest, or raise the limit of the tool that printed it, such as strace's -s.",
];

const STRACE: Cause = [
  "strace printed",
  "Trace again with -e read=all -e write=all, or with a larger -s.",
];

function causeOf({ index, format }: Capture, row: number): Cause {
  if (index.length[row] === LIMITS.message) return LIMIT;
  if (format === "strace") return STRACE;
  return index.nanoseconds[row] === NO_TIME ? TEXT : SNAP_LENGTH;
}

/** Undefined also where the program's own buffer cut it, which has a finding of its own. */
export function cutFinding(capture: Capture, row: number, root: Field): Finding | undefined {
  const { index } = capture;
  if (!index.has(row, SNAPPED) || index.call(row)?.truncated) return undefined;
  const { length, missing } = root;
  const [subject, advice] = causeOf(capture, row);
  const whole = missing > 0 ? ` of its ${length + missing}` : "";
  const text = `${subject} only the first ${length}${whole} bytes of this message.`;
  const found = finding("note", "snapped", { offset: length, length: 0 }, text);
  return advice ? { ...found, advice } : found;
}
