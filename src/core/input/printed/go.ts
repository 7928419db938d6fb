// A netlink.Message or syscall.NetlinkMessage as Go's %v, %+v, %#v, spew and JSON print it.
import {
  HEADER_SIZE,
  NLM_F_ACK,
  NLM_F_DUMP_INTR,
  NLM_F_ECHO,
  NLM_F_MULTI,
  NLM_F_REQUEST,
  NLMSG_DONE,
  NLMSG_ERROR,
  NLMSG_NOOP,
  NLMSG_OVERRUN,
  type Header,
} from "../../wire/header.ts";
import { fromBase64 } from "../../bytes/base64.ts";
import { align4 } from "../../bytes/view.ts";
import { concat } from "../../bytes/sink.ts";
import { readByteDump } from "../text/dump/dump.ts";
import type { Datagram, Reading, Remark, Span } from "../text/reading.ts";
import { readArray } from "../text/runs/array.ts";
import { unescape, unwrapped } from "../text/runs/escapes.ts";
import { readQuoted } from "../text/runs/literals.ts";
import { endOf, matchAt, SourceText } from "../text/source-text.ts";
import { evaluate } from "./arithmetic.ts";
import { inEitherOrder, startMessage } from "./rebuild.ts";

const NAMES = new Map([
  ["noop", NLMSG_NOOP],
  ["error", NLMSG_ERROR],
  ["done", NLMSG_DONE],
  ["overrun", NLMSG_OVERRUN],
  ["request", NLM_F_REQUEST],
  ["multi", NLM_F_MULTI],
  ["acknowledge", NLM_F_ACK],
  ["echo", NLM_F_ECHO],
  ["dumpinterrupted", NLM_F_DUMP_INTR],
  ["dumpfiltered", 0x20],
]);

function valueOfName(name: string): bigint | undefined {
  const value = NAMES.get(name);
  return value === undefined ? undefined : BigInt(value);
}

const field = (name: string) =>
  String.raw`"?(?:${name})"?:\s{0,40}(?:\([\w.]{1,40}\)\s)?(unknown\(\d+\)|[\w|]{1,120})[,\s]{0,80}`;
const NAMED = ["Length|Len", "Type", "Flags", "Sequence|Seq", "PID|Pid"].map(field).join("");
const POSITIONAL = String.raw`\{\{(\d+) (unknown\(\d+\)|\w{1,8}) ([\w|]{1,120}) (\d+) (\d+)(?=\} \[)`;
const HEADER = new RegExp(`${NAMED}|${POSITIONAL}`, "g");
/** From the end of the header to where the data starts. */
const BEFORE_DATA =
  /\}?[,\s]{0,80}(?:"?Data"?:\s{0,40})?(?:\(?\[\](?:uint8|byte)\)?\s?(?:\(len=\d+ cap=\d+\)\s)?\(?)?/y;

interface Printed {
  header: Header;
  data: Uint8Array;
  toKernel?: boolean;
}

export function readGo({ text }: SourceText): Reading[] {
  const headers = [...text.matchAll(HEADER)];
  const printed: Printed[] = [];
  const spans: Span[] = [];
  let problem: Remark | undefined;

  headers.forEach((match, i) => {
    const values = (match[1] ? match.slice(1, 6) : match.slice(6)).map((value) =>
      evaluate(value.replace(/^unknown\((\d+)\)/, "$1"), valueOfName),
    );
    if (values.includes(undefined)) return;
    const [length = 0, type = 0, flags = 0, sequence = 0, port = 0] = values.map(Number);
    const start = endOf(match) + (matchAt(BEFORE_DATA, text, endOf(match))?.[0].length ?? 0);
    const data = readData(text.slice(start, headers[i + 1]?.index));
    if (!data) return;
    if (data.problem) problem ??= { ...data.problem, index: start + data.problem.index };
    const verb = /\b(send|recv)[^\n]*$/.exec(
      text.slice(Math.max(0, match.index - 40), match.index),
    )?.[1];
    const toKernel = verb === undefined ? undefined : verb === "send";
    printed.push({ header: { length, type, flags, sequence, port }, data: data.bytes, toKernel });
    spans.push([match.index, start + data.end]);
  });
  // Headers with no data beside them are better left to the readers of the bytes elsewhere.
  if (
    printed.every(({ header, data }) => data.length === 0 && header.length > HEADER_SIZE) &&
    /\\x|\d,? \d+,? \d/.test(text)
  )
    return [];
  return inEitherOrder((little) => ({
    datagrams: printed.map((message) => datagramOf(message, little)),
    spans,
    seen: "a Go message's header and data",
    problem,
  }));
}

/** The array, string or dump that `text` starts with. */
function readData(text: string): { bytes: Uint8Array; end: number; problem?: Remark } | undefined {
  if (text.startsWith('"')) {
    const { content, end } = readQuoted(text, 0);
    const inside = unwrapped(content);
    // Go's own quotes always have an escape in them, for no message is without a zero.
    const isBase64 = /^[A-Za-z\d+/]+={0,2}$/.test(inside);
    return { bytes: isBase64 ? fromBase64(inside) : unescape(inside, { octal: true }).bytes, end };
  }
  if (!/^[[{]\s*\d|^0{8} /.test(text)) return { bytes: new Uint8Array(0), end: 0 };
  const isDump = /^\{?\s*0{8} /.test(text);
  const close = text.search(isDump ? /^\s{0,40}\}/m : /[\]}]/);
  const part = new SourceText(close < 0 ? text : text.slice(0, close + 1));
  const [reading] = isDump ? readByteDump(part) : readArray(part);
  if (!reading) return undefined;
  const bytes = concat(reading.datagrams.map((datagram) => datagram.bytes));
  return {
    bytes,
    end: reading.spans.at(-1)?.[1] ?? 0,
    problem: reading.problem ?? reading.remarks?.[0],
  };
}

function datagramOf({ header, data, toKernel }: Printed, little: boolean): Datagram {
  const isUnsent = header.length === 0;
  const length = isUnsent ? align4(HEADER_SIZE + data.length) : header.length;
  const sink = startMessage({ ...header, length }, little).add(data);
  if (align4(sink.length) === length) sink.align();
  const reason = "printed as 0, before the library filled it in; worked out from the data";
  return {
    bytes: sink.bytes,
    toKernel,
    unreliable: isUnsent ? [{ offset: 0, length: 4, reason }] : undefined,
  };
}
