// Divides strace's output into the calls that matter, with their dumps.
import { fromHex } from "../../../bytes/hex.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import type { Span } from "../../text/reading.ts";
import type { SourceText } from "../../text/source-text.ts";

export interface Call {
  /** Empty where the paste starts in the middle of a call. */
  name: string;
  pid: string;
  /** Seconds since 1970, as -ttt prints them. */
  time?: string;
  /** All after the opening parenthesis, with wrapped and resumed parts joined. */
  text: string;
  spans: [Span, ...Span[]];
  /** What -e read= and -e write= printed, a datagram each. */
  dumps: ByteSink[];
  /** Where a row of a dump is missing or damaged. */
  damageAt?: number;
}

const CALL = /(?<![\w.=])(?:([a-z_][a-z_\d]{1,30})\((?=[\d"A-Z)]|$)|<\.\.\. (\w+) resumed> ?)/;
/** What a wrapped line can start with, though it looks like a call. */
const MACRO = /^(?:hton[sl]|htobe\d+|inet_\w+|if_nametoindex|makedev)$/;
const PID = /\[pid +(\d+)[^\]]{0,40}\]|^\s*(\d+)(?:<[^>]{0,20}>)? /;
const DUMP_ROW = /\| ([\da-f]{5,8}) {1,2}((?:[\da-f]{2}(?: {1,2}|$)){1,16})/;
const DUMP_PART = /(?:^|\s)(?:\* (\d+) bytes in buffer \d+|= \d+ buffers in vector \d+)/;
const ENDED = /\) += (?:-?\d|\?)|<unfinished \.\.\.>/;
export const STRUCTS = /\{(?:nlmsg_)?len=\d+,\s*(?:nlmsg_)?type=/;

export function findCalls(source: SourceText): Call[] {
  const calls: Call[] = [];
  const unfinished = new Map<string, Call>();
  let call: Call | undefined;
  let isOpen = false;
  /** Where the buffer that is being dumped starts in its datagram. */
  let bufferStart = 0;

  for (const { text, start } of source.lines()) {
    const span = [start, start + text.length] as const;
    const head = text.slice(0, 200);
    const row = DUMP_ROW.exec(head);
    const part = row ? null : DUMP_PART.exec(head);
    if (row ?? part) {
      isOpen = false;
      if (!call) continue;
      call.spans.push(span);
      if (call.dumps.length === 0 || (part && !part[1] && call.dumps.at(-1)?.length)) {
        call.dumps.push(new ByteSink());
        bufferStart = 0;
      }
      const dump = call.dumps.at(-1) ?? new ByteSink();
      if (!row) bufferStart = dump.length;
      else if (parseInt(row[1] ?? "", 16) !== dump.length - bufferStart) call.damageAt ??= start;
      else if (call.damageAt === undefined) dump.add(rowBytes(row, head));
      continue;
    }

    const found = CALL.exec(head);
    const lead = head.slice(0, found?.index);
    const [, called, resumed] =
      found && !MACRO.test(found[1] ?? "") && !/[{\\]|=\S*$/.test(lead) ? found : [];
    const name = called ?? resumed;
    if (found && name !== undefined) {
      const [, bracketed, leading] = PID.exec(lead) ?? [];
      const pid = bracketed ?? leading ?? "";
      const rest = text.slice(found.index + found[0].length);
      // Once only one process is left, strace stops printing pids.
      const earlier = resumed
        ? (unfinished.get(pid) ?? (pid ? undefined : [...unfinished.values()].at(-1)))
        : undefined;
      if (earlier?.name === name) {
        call = earlier;
        unfinished.delete(call.pid);
        call.text = call.text.replace(/<unfinished \.\.\.>\s*$/, "") + rest;
        call.spans.push(span);
      } else
        call = {
          name,
          pid,
          time: /\b\d{10}\.\d+/.exec(lead)?.[0],
          text: rest,
          spans: [span],
          dumps: [],
        };
      // A datagram is sent when the call starts, and received when it ends.
      if (call !== earlier || !isSending(name)) calls.push(call);
    } else if (call && isOpen && text.trim() && !/^(?:---|\+\+\+|strace:) /.test(text)) {
      // A wrap between words has eaten the space.
      const isAfterComma = source.text[start - 2] === "," && /^(?:\w+=|["[{]|\w+[,)|])/.test(text);
      call.text += isAfterComma || text.startsWith("= ") ? ` ${text}` : text;
      call.spans.push(span);
    } else if (STRUCTS.test(text)) {
      call = { name: "", pid: "", text, spans: [span], dumps: [] };
      calls.push(call);
    } else {
      isOpen = false;
      continue;
    }
    const tail = text.slice(-200);
    isOpen = !ENDED.test(tail);
    if (tail.includes("<unfinished")) unfinished.set(call.pid, call);
  }
  return [...new Set(calls.toReversed())].reverse();
}

export const isSending = (name: string): boolean => /^(?:send|write)/.test(name);

/** A short last row's text column can look like hex, once the spaces before it have been collapsed. */
function rowBytes(row: RegExpExecArray, line: string): Uint8Array {
  const bytes = fromHex((row[2] ?? "").replaceAll(" ", ""));
  const hasText = /[^\s|]/.test(line.slice(row.index + row[0].length));
  const text = String.fromCharCode(...bytes.subarray(0, -1)).trim();
  return !hasText && row[0].trimEnd().endsWith(` ${text}`) && text.length === 2
    ? bytes.subarray(0, -1)
    : bytes;
}
