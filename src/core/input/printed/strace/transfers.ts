// The datagrams that calls send and receive: from strace's dumps where there are any, else from its
// half-decoded messages and raw strings.
import { ByteSink } from "../../../bytes/sink.ts";
import type { Datagram } from "../../text/reading.ts";
import { unescape } from "../../text/runs/escapes.ts";
import { readQuoted } from "../../text/runs/literals.ts";
import { endOf, matchAt } from "../../text/source-text.ts";
import { CUT_SHORT, validity } from "../../validity.ts";
import { STRACE_STRUCTS } from "../signs.ts";
import { descriptorOf, isSending, timeOf, type Call } from "./call.ts";
import { Processes } from "./processes.ts";
import { Sockets } from "./sockets.ts";
import type { Rebuilt, StructReader } from "./structs.ts";

const TRANSFER = /^(?:send|recv)(?:to|from|m?msg)?$|^(?:read|write)v?$|^$/;
const MSG_PEEK = 2;

export interface Transfer {
  call: Call;
  datagrams: Datagram[];
  /** How many of its messages strace printed as values, so that bytes are lost. */
  decoded: number;
  hasBytes: boolean;
}

export class Transfers {
  private readonly sockets = new Sockets();
  private readonly processes = new Processes();
  /** By descriptor. What was peeked at comes again with the next read. */
  private readonly peeked = new Map<string, Transfer>();

  constructor(private readonly structs: StructReader) {}

  /** Calls must come in order. After the `last`, what was peeked at and never read is given too. */
  of(calls: readonly Call[], last: boolean): Transfer[] {
    const transfers = calls.flatMap((call) => this.follow(call) ?? []);
    return last ? [...transfers, ...this.peeked.values()] : transfers;
  }

  private follow(call: Call): Transfer | undefined {
    this.sockets.follow(call);
    this.processes.follow(call);
    if (!TRANSFER.test(call.name)) return undefined;
    const socket = this.sockets.of(call);
    const isNetlink = STRACE_STRUCTS.test(call.text) || socket.isNetlink;
    if (isNetlink === false) return undefined;
    const transfer = transferOf(call, this.structs);
    if (!isNetlink)
      transfer.datagrams = transfer.datagrams.filter(
        ({ bytes }) => bytes.length >= 16 && validity(bytes) >= CUT_SHORT,
      );
    if (transfer.datagrams.length + transfer.decoded === 0) return undefined;

    const toKernel = call.name ? isSending(call.name) : undefined;
    for (const datagram of transfer.datagrams) {
      datagram.protocol = socket.protocol ?? datagram.protocol;
      datagram.toKernel = toKernel;
      Object.assign(datagram, timeOf(call));
      datagram.process = this.processes.of(call);
    }
    if (toKernel !== false) return transfer;
    this.peeked.delete(descriptorOf(call));
    if (!isPeek(call)) return transfer;
    this.peeked.set(descriptorOf(call), transfer);
    return undefined;
  }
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
  if (!STRACE_STRUCTS.test(call.text))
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
