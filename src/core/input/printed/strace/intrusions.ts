// What gets into a call from elsewhere. strace prints a call in two parts, when it starts and when it
// ends, and whatever else is written to the terminal comes between them.
import { HEADER } from "./call-start.ts";

const NOTICE =
  /(?:(?:(?:\.{0,2}\/[\w.-]{1,40}){1,8}: |strace: )|(?=Process))Process \d{1,10} (?:attached(?: with \d{1,6} threads)?(?: - interrupt to quit| \(waiting for parent\))?|detached|suspended|resumed)|(?:strace: )?\[ Process PID=\d{1,10} runs in \w{2,3}(?: bit)? mode\. \]/g;
const LAST_ARGUMENT_SENT =
  /(?:\bmsg_flags=[^{}]{1,200}\}, (?:0x[\da-f]+|0|(?:MSG_[A-Z_]+\|?){1,20}(?:0x[\da-f]+)?)|, NULL, 0|\b(?:nl_)?groups=[^{}]{1,80}\}, 12)(?: \/\*[^*]{0,200}\*\/)?/;
const DESCRIPTOR = /^(\d+(?:<(?:->|[^>]){0,400}>)?)(?:, ?)?/;
const BUFFER = new RegExp(String.raw`[[{]{0,4}${HEADER}|\[?\{(?:msg_|iov_base)|"(?=[^"]{0,2}\\)`);

/** A line without strace's own remarks, which do not wait for a call's end. */
export const withoutNotices = (line: string): string =>
  line.includes("Process ") ? line.replace(NOTICE, "") : line;

/** The arguments of a send or a receive without the program's output. */
export function withoutOutput(name: string, text: string): string {
  if (name === "sendto" || name === "sendmsg") {
    const last = LAST_ARGUMENT_SENT.exec(text);
    return last ? text.slice(0, last.index + last[0].length) : text;
  }
  const [head, descriptor] = (/^(?:recv|read|sendmmsg)/.test(name) && DESCRIPTOR.exec(text)) || [];
  if (head === undefined || /^\s*(?:0x|NULL|"|$)/.test(text.slice(head.length, head.length + 8)))
    return text;
  const buffer = text.search(BUFFER);
  return buffer > head.length ? `${descriptor ?? ""}, ${text.slice(buffer)}` : text;
}

const MARKS = /^(?! ?\* \d+ bytes)(?:[ \t]{0,40}(?:[>#]|\/?\*|\/\/)){1,12}(?:[ \t]|$)/;
const HAS_CALL = new RegExp(String.raw`\b(?:send|recv)\w{0,4}\(\d|${HEADER}`);

/** What stands round each line of a trace in a comment, in a deep quotation, or in Markdown's code. */
export class Margin {
  /** Those of the last line with a call, without their spaces. */
  private marks = "";

  removeFrom(line: string, isInCall: boolean): string {
    const [lead] = MARKS.exec(line) ?? [];
    if (lead === undefined && this.marks === "") return withoutBackticks(line);
    const marks = lead?.replace(/\s|\/(?=\*)/g, "") ?? "";
    // Inside a call, a wrap can start a line with such a mark.
    if (!isInCall && HAS_CALL.test(line)) this.marks = marks;
    return withoutBackticks(marks === this.marks ? line.slice(lead?.length) : line);
  }
}

function withoutBackticks(line: string): string {
  if (!line.includes("`")) return line;
  const text = line.trim();
  return /^`.*`$/.test(text) ? text.replace(/^`{1,3}|`{1,3}$/g, "") : line;
}
