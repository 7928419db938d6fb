// strace's output: its dumps where there are any, else its half-decoded messages and raw strings.
import { counted } from "../../../bytes/text.ts";
import { ByteSink } from "../../../bytes/sink.ts";
import { STRACE_COMMAND } from "../../strace-command.ts";
import { CUT_SHORT, validity } from "../../validity.ts";
import type { Datagram, Reading } from "../../text/reading.ts";
import { unescape } from "../../text/runs/escapes.ts";
import { readQuoted } from "../../text/runs/literals.ts";
import { endOf, matchAt, type SourceText } from "../../text/source-text.ts";
import { inEitherOrder } from "../rebuild.ts";
import { findCalls, isSending, STRUCTS, type Call } from "./calls.ts";
import { loadConstants } from "./constants.ts";
import { descriptorOf, Sockets } from "./sockets.ts";
import { StructReader, type Rebuilt } from "./structs.ts";

const TRANSFER = /^(?:send|recv)(?:to|from|m?msg)?$|^(?:read|write)v?$|^$/;
const SIGNS =
  /\b(?:send|recv)(?:to|from|m?msg)?(?:\(\d| resumed>)|\b(?:read|write)v?\(\d+(?:<.{0,80}>)?, ["[{]/;
const HOW_TO_DUMP = `to get them, run ${STRACE_COMMAND}`;
const MSG_PEEK = 2;

interface Transfer {
  call: Call;
  datagrams: Datagram[];
  /** How many of its messages strace printed as values, so that bytes are lost. */
  decoded: number;
  hasBytes: boolean;
}

export async function readStrace(source: SourceText): Promise<Reading[]> {
  if (!SIGNS.test(source.text) && !STRUCTS.test(source.text)) return [];
  const calls = findCalls(source);
  const constants = await loadConstants(
    calls.flatMap(({ text, dumps }) => (dumps.length > 0 ? [] : text)).join(),
  );
  return inEitherOrder((little) => {
    const structs = new StructReader(constants, little);
    const reading = readingOf(calls, transfersIn(calls, structs));
    return {
      ...reading,
      families: Object.fromEntries([...structs.standIns].map(([name, id]) => [id, name])),
    };
  });
}

function readingOf(calls: Call[], transfers: Transfer[]): Reading {
  const reading: Reading = {
    datagrams: transfers.flatMap(({ datagrams }) => datagrams),
    spans: calls.flatMap(({ spans }) => spans).sort((a, b) => a[0] - b[0]),
    seen: "strace's calls",
  };
  const remarks: Reading["remarks"] = (reading.remarks = []);
  const startOf = ({ call }: Transfer) => call.spans[0][0];
  const decoded = transfers.find((transfer) => transfer.decoded > 0);
  if (decoded && !transfers.some(({ hasBytes }) => hasBytes)) {
    const text = `strace has decoded these messages, and left no bytes to read; ${HOW_TO_DUMP}`;
    return { ...reading, datagrams: [], problem: { index: startOf(decoded), text } };
  }
  if (decoded) {
    const count = counted(
      transfers.reduce((sum, transfer) => sum + transfer.decoded, 0),
      "message",
    );
    const text = `strace has decoded ${count}, whose bytes are lost; ${HOW_TO_DUMP}`;
    remarks.push({ severity: "warning", index: startOf(decoded), text });
  }
  const cut = transfers.find(
    ({ datagrams, decoded }) => decoded === 0 && datagrams.some(({ snapped }) => snapped),
  );
  if (cut)
    remarks.push({
      severity: "note",
      index: startOf(cut),
      text: "strace has cut strings short; -s 65536 prints them whole",
    });
  for (const { call } of transfers)
    if (call.damageAt !== undefined)
      remarks.push({
        severity: "warning",
        index: call.damageAt,
        text: "bytes are missing before this row, so its datagram ends there",
      });
  return reading;
}

function transfersIn(calls: Call[], structs: StructReader): Transfer[] {
  const sockets = new Sockets();
  const transfers = new Set<Transfer>();
  const peeked = new Map<string, Transfer>();
  for (const call of calls) {
    sockets.follow(call);
    if (!TRANSFER.test(call.name)) continue;
    const socket = sockets.of(call);
    const isNetlink = STRUCTS.test(call.text) || socket.isNetlink;
    if (isNetlink === false) continue;
    const transfer = transferOf(call, structs);
    if (!isNetlink)
      transfer.datagrams = transfer.datagrams.filter(
        ({ bytes }) => bytes.length >= 16 && validity(bytes) >= CUT_SHORT,
      );
    if (transfer.datagrams.length + transfer.decoded === 0) continue;

    const toKernel = call.name ? isSending(call.name) : undefined;
    const [seconds, fraction = ""] = call.time?.split(".") ?? [];
    for (const datagram of transfer.datagrams) {
      datagram.protocol = socket.protocol ?? datagram.protocol;
      datagram.toKernel = toKernel;
      datagram.seconds = seconds === undefined ? undefined : Number(seconds);
      datagram.nanoseconds = Number(fraction.padEnd(9, "0").slice(0, 9));
    }
    transfers.add(transfer);
    if (toKernel !== false) continue;
    // What was peeked at comes again with the next read.
    const descriptor = descriptorOf(call);
    const earlier = peeked.get(descriptor);
    if (earlier) transfers.delete(earlier);
    if (isPeek(call)) peeked.set(descriptor, transfer);
    else peeked.delete(descriptor);
  }
  return [...transfers];
}

function isPeek({ name, text }: Call): boolean {
  if (text.includes("MSG_PEEK")) return true;
  const flags = name === "recvmsg" ? /\}, (0x\w+)\) +=/ : /[\]}".], \d+, (0x\w+)[,)]/;
  return (Number(flags.exec(text)?.[1]) & MSG_PEEK) !== 0;
}

function transferOf(call: Call, structs: StructReader): Transfer {
  const dumps = call.dumps.filter(({ length }) => length > 0);
  if (dumps.length > 0) {
    // With MSG_TRUNC, strace dumps as much as the call returns, also past the buffer's end.
    const size =
      call.name.startsWith("recv") &&
      /[\]}".], (\d+), [^,]*(?:MSG_TRUNC|0x2\d)/.exec(call.text)?.[1];
    const datagrams = dumps.map(({ bytes }) =>
      size
        ? { bytes: bytes.subarray(0, Number(size)), snapped: Number(size) < bytes.length }
        : { bytes },
    );
    return { call, datagrams, decoded: 0, hasBytes: true };
  }
  const parts = call.text.split("msg_hdr=");
  if (!STRUCTS.test(call.text))
    return {
      call,
      datagrams: parts.flatMap((part) => rawStrings(call, part)),
      decoded: 0,
      hasBytes: true,
    };
  const rebuilt = parts.map((part) => structs.read(part));
  return {
    call,
    datagrams: rebuilt.flatMap(batches),
    decoded: rebuilt.flat().filter(({ isDecoded }) => isDecoded).length,
    hasBytes: rebuilt.flat().some(({ hasBytes }) => hasBytes),
  };
}

/** Each message of a batch is cut separately, so one that is not whole has to end its frame. */
function batches(messages: Rebuilt[]): Datagram[] {
  const datagrams: Datagram[] = [];
  let sink = new ByteSink();
  for (const { bytes, isWhole, snapped, protocol, unreliable = [] } of messages) {
    if (bytes.length === 0) continue;
    if (sink.length === 0) datagrams.push({ bytes, unreliable: [] });
    const datagram = datagrams.at(-1) ?? { bytes };
    const start = sink.align().length;
    datagram.unreliable?.push(
      ...unreliable.map((part) => ({ ...part, offset: start + part.offset })),
    );
    Object.assign(datagram, {
      bytes: sink.add(bytes).bytes,
      snapped,
      protocol: datagram.protocol ?? protocol,
    });
    if (!isWhole) sink = new ByteSink();
  }
  return datagrams;
}

/** The buffers of one datagram, as strace prints them when it does not know netlink. */
function rawStrings(call: Call, text: string): Datagram[] {
  const opening = /(?:iov_base=|[[ ]\{|^\d+(?:<.{0,200}?>)?,\s*|^\s*)(?=")/g;
  const sink = new ByteSink();
  let snapped = false;
  for (let match = matchAt(opening, text, 0); match && !snapped;) {
    const literal = readQuoted(text, endOf(match));
    sink.add(unescape(literal.content, { octal: true }).bytes);
    snapped = literal.snapped;
    match = matchAt(opening, text, literal.end);
  }
  // Old versions print the whole buffer, however little was received.
  const result = Number(/\) += (-?\d+)[^"]{0,200}$/.exec(text)?.[1] ?? Infinity);
  const size = isSending(call.name) || call.name.endsWith("mmsg") ? Infinity : Math.max(0, result);
  const bytes = sink.bytes.subarray(0, size);
  return bytes.length > 0 ? [{ bytes, snapped: snapped && size > bytes.length }] : [];
}
