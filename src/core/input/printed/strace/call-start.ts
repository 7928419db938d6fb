// Where a call starts in strace's text, and what stands before its name.
import { endOf, matchAt } from "../../text/source-text.ts";
import type { Call } from "./call.ts";

export interface CallStart extends Pick<Call, "name" | "pid" | "comm" | "time"> {
  /** Of its name. */
  index: number;
  /** Where its text starts. */
  end: number;
  isResumed: boolean;
}

const COMM = String.raw`(?:<([^>]{0,64})>)?`;
/** What -f and -Y, -t to -ttt, -r, -n and -i print. */
const PREFIX = [
  String.raw`(?:\[pid {0,8}(\d{1,10})${COMM}[^\]]{0,40}\]|(\d{1,9})${COMM}(?= ))?`,
  String.raw`(?:(\d{10}\.\d{1,9})|\d\d:\d\d:\d\d(?:\.\d{1,9})?|\d{1,10}\.\d{1,9}|\d{10})?`,
  String.raw`(?:\(\+ {0,8}[\d.]{1,20}\))?`,
  String.raw`(?:\[ {0,4}\d{1,6}\])?`,
  String.raw`(?:\[[\da-f?]{8,16}\])?`,
]
  // With the spaces inside each part, there is only one way to match a run of them.
  .map((part) => `(?:${part.slice(0, -1)} *)?`)
  .join("");
const LEADING_PREFIX = new RegExp(String.raw`[ \t]*${PREFIX}`, "y");
const TRAILING_PREFIX = new RegExp(String.raw`(?:(?<![\w.:])|(?=\[))${PREFIX}$`);
/** As much text as can hold a prefix. */
export const LONGEST_PREFIX = 160;

/** The calls whose names are trusted anywhere outside a string, also in the middle of another call. */
const KNOWN = String.raw`(?:send|recv)(?:to|from|m?msg)?|(?:read|write)v?|[gs]etsockopt|getsockname|socket|bind|close`;
const RESUMED = String.raw`<\.\.\. ?(\w{1,30}?) ?resumed(?:> ?|$)`;
/** The header of a message that was pasted without its call. */
export const HEADER = String.raw`\{\s{0,8}(?:nlmsg_)?len ?= ?(?:0x)?[\da-f]{1,10},\s{0,40}(?:nlmsg_)?type ?=`;
/** What only a message's body has, for a paste that starts after the header. */
const BODY = String.raw`\{(?:nla_len=\d|error=-?\w{1,20}, ?msg=|(?!s[as]_|sin6?_)[a-z]{2,8}_family=)`;

const START = String.raw`(?<![\w.=/])(?:([a-z_][a-z_\d]{1,30})\((?=[\d"A-Z)]|-1|\s*$)|(clone3?|${KNOWN})\()|${RESUMED}`;
const NEXT_START = new RegExp(
  `${START}|${HEADER}|${BODY}|\\| [\\da-f]{5,8} |[*=] \\d{1,10} b[uy]`,
  "g",
);
const START_HERE = new RegExp(START, "y");
export const KNOWN_NAME_AT_END = new RegExp(String.raw`(?<![a-z_=/])(?:${KNOWN})$`);
const PARTED_START = new RegExp(
  String.raw`(?<![a-z_])(?:${KNOWN}|clone3?|execve|open|openat|accept4?)\(|${RESUMED}|[[{]{0,4}${HEADER}`,
  "g",
);
/** What strace prints like a call among a call's arguments. A wrap can leave any end of these. */
const MACROS =
  "htons( htonl( htobe16( htobe32( htobe64( inet_addr( inet_pton( if_nametoindex( makedev( msg_name( msg_iov(";

/**
 * The next thing between calls that means something: a call's start, or else only the index of a
 * message's header or body, or of a line of a dump. `before` is the unread text of the lines before.
 */
export function findStart(line: string, from: number, before: string): CallStart | number {
  // A thread's name can hold anything.
  const prefix = matchAt(LEADING_PREFIX, line, from);
  const afterPrefix = prefix ? endOf(prefix) : from;
  for (let at = afterPrefix, found; (found = matchAt(NEXT_START, line, at)); at = endOf(found)) {
    const [, called, known, resumed] = found;
    const name = called ?? known ?? resumed;
    if (name === undefined) return found.index;
    const lead = line.slice(Math.max(from, found.index - LONGEST_PREFIX), found.index);
    if (called && !KNOWN_NAME_AT_END.test(name) && isMacro(name, lead)) continue;
    const own = found.index === afterPrefix ? prefix : TRAILING_PREFIX.exec(lead);
    const [, inBrackets, commInBrackets, pid, comm, time] =
      (before && from === 0 ? wrappedPrefix(before, lead) : undefined) ?? own ?? [];
    return {
      // This is what a 32-bit program with 64-bit times calls.
      name: name === "recvmmsg_time64" ? "recvmmsg" : name,
      pid: inBrackets ?? pid ?? "",
      comm: commInBrackets ?? comm,
      time,
      index: found.index,
      end: endOf(found),
      isResumed: resumed !== undefined,
    };
  }
  return line.length;
}

const isMacro = (name: string, lead: string) =>
  MACROS.includes(`${name}(`) || /[{\\]/.test(lead.replace(/<[^>]{0,64}>/, ""));

/** What a reflow puts before a prefix: an exit, a signal, a dump's row, or any text before "[pid". */
const END_OF_OTHER_LINE = /^[^]*(?:\+\+\+|---|\||^>|(?=\[pid))/;

/** A prefix that starts on an earlier line, whether or not the wrap has eaten a space. */
function wrappedPrefix(before: string, lead: string): RegExpExecArray | undefined {
  const lines = before.replace(END_OF_OTHER_LINE, "").split("\n").slice(0, -1);
  for (let first = 0; first < lines.length; first++)
    for (const glue of [" ", ""]) {
      const text = [...lines.slice(first), lead].map((line) => line.trimStart()).join(glue);
      const prefix = matchAt(LEADING_PREFIX, text, 0);
      if (prefix?.[0].length === text.length) return prefix;
    }
  return undefined;
}

/** Where in `before` a start begins that ends in `line`, or -1. */
export function partedStart(before: string, line: string): number {
  const text = before + line.slice(0, LONGEST_PREFIX);
  for (let at = 0, found; (found = matchAt(PARTED_START, text, at)); at = endOf(found))
    if (endOf(found) > before.length) return found.index < before.length ? found.index : -1;
  return -1;
}

/** Whether a line starts a call, where it could as well go on with the arguments of the last one. */
export function startsCall(line: string, isInString: boolean): boolean {
  const prefix = matchAt(LEADING_PREFIX, line, 0)?.[0] ?? "";
  const found = matchAt(START_HERE, line, prefix.length);
  if (!found) return false;
  const [, name] = found;
  if (name === undefined) return true;
  if (!isInString) return KNOWN_NAME_AT_END.test(name) || !MACROS.includes(`${name}(`);
  const firstArgument = line.slice(endOf(found), endOf(found) + 12);
  return name.length > 2 && /^(?:-?\d+[,<)]|0x\w{4}|[A-Z_]{4}|"[/\w]|\) +=)/.test(firstArgument);
}

/** How much of the end of `text` is the prefix of a call that follows. */
export const prefixLength = (text: string): number =>
  TRAILING_PREFIX.exec(text.slice(-LONGEST_PREFIX))?.[0].length ?? 0;

/** Where messages without a call start, given the index of the first struct. */
export function startOfMessages(line: string, from: number, struct: number): CallStart {
  const lead = line.slice(from, struct);
  // A paste can start in the middle of a call, and there in a string.
  const isInCall = /[\]}]|=/.test(lead.replace(/^\s*\[[^\]]{0,40}\]/, ""));
  const isInString = lead.replace(/\\./g, "").split('"').length % 2 === 0;
  let index = struct;
  if (isInCall) index = from + (isInString ? lead.search(/(?<!\\)"/) + 1 : 0);
  else while (index > from && /[[{]/.test(line[index - 1] ?? "")) index--;
  return { name: "", pid: "", index, end: index, isResumed: false };
}
