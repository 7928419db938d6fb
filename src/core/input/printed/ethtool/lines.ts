// Groups what `ethtool --debug` prints into messages and errors.
import type { SourceText } from "../../text/source-text.ts";
import type { Row } from "./tree.ts";

export interface Printed {
  start: number;
  end: number;
  /** From `msg length 36 ethool ETHTOOL_MSG_PAUSE_GET`, which only --debug 0x2 prints. */
  length?: number;
  toKernel?: boolean;
  /** The operation's C name, or `error`, `done` or `noop`. */
  name?: string;
  /** The rest of the line that names it: `errno=-95`, `ifindex=2`. */
  details: string;
  rows: Row[];
  hasTree?: boolean;
  /** Its summary names the family nlctrl, and no command. */
  isController?: boolean;
}

export interface Output {
  messages: Printed[];
  /** The lines `netlink error: ...` before each "offending message". */
  complaints: string[][];
}

const PACKET = /\b(sending|received) \w*netlink packet \(\d+ bytes\)/;
const SUMMARY = /\bmsg length (\d+)(?: (etht?ool|genl-ctrl))?(?: (\w+))?(.*)/;
const OPERATION = /^((?:[A-Z\d]+_(?:MSG|CMD)|RTM)_[A-Z\d_]+)((?: \w+=\w+)*)$/;
const ROW = /^(?:([A-Z][A-Z\d]*_\w+)|\[(\d{1,5})\])(?: +=(?: +(.*))?)?$/;
const BINARY = /^[\da-f]{2}(?: {1,2}[\da-f]{2}){0,15}$/;
const COMPLAINT = /\bnetlink (error|warning): (.+)/;

export function outputIn(source: SourceText): Output {
  const messages: Printed[] = [];
  const complaints: string[][] = [];
  let complaint: string[] = [];
  let toKernel: boolean | undefined;
  let open: Printed | undefined;
  const begin = (start: number, facts: Partial<Printed>) => {
    open = { start, end: start, details: "", rows: [], ...facts };
    messages.push(open);
    return open;
  };

  for (const { start, text: line } of source.lines()) {
    const plain = line.replace("===>", "    ");
    // People add remarks, and the text of a mail has quotes of its own.
    const text = plain.replace(/\s{1,80}(?:<[-=]{1,9}|\/[/*]|#)[^"]*$/, "").trim();
    const last = open?.rows.at(-1);
    const end = start + line.length;
    let match: RegExpExecArray | null;
    if (text === "") continue;
    if ((match = PACKET.exec(text))) [toKernel, open] = [match[1] === "sending", undefined];
    else if ((match = SUMMARY.exec(text))) {
      const [, length, family, name, details] = match;
      begin(start, {
        length: Number(length),
        toKernel,
        name,
        details,
        isController: family === "genl-ctrl",
      });
    } else if ((match = COMPLAINT.exec(text))) complaint.push(`${match[1]}: ${match[2]}`);
    else if (/\boffending message\b/.test(text)) {
      complaints.push(complaint);
      [complaint, open] = [[], undefined];
    } else if ((match = OPERATION.exec(text))) {
      const [, name, details = ""] = match;
      const isAnnounced = open && !open.hasTree && (open.name ?? name) === name;
      Object.assign(open && isAnnounced ? open : begin(start, {}), {
        name,
        details,
        hasTree: true,
      });
    } else if ((match = ROW.exec(text))) {
      const [, name, type, value] = match;
      (open ?? begin(start, { hasTree: true })).rows.push({
        start,
        end,
        indent: plain.replaceAll("\t", "        ").search(/\S/),
        name: name ?? Number(type),
        value: text.includes("=") ? (value ?? "") : undefined,
        hasArrow: plain !== line,
      });
    } else if (last?.value !== undefined && isContinued(last.value, text))
      last.value = `${last.value} ${text.replace(/ +/g, " ")}`.trim();
    else continue;
    if (open) open.end = end;
  }
  return { messages, complaints };
}

/** Long binary values have lines of their own, and a mail wraps a line after its `=`. */
function isContinued(value: string, text: string): boolean {
  if (BINARY.test(text)) return value === "" || /^[\da-f]{2} .* [\da-f]{2}$/.test(value);
  return value === "" && /^(?:".*"|\w+|[\da-f: ]+)$/.test(text);
}
