// The datagrams that calls send and receive: from strace's dumps where there are any, and else
// rebuilt from the arguments.
import { GENERIC } from "../../../spec/protocols.ts";
import type { CallFacts } from "../../frame.ts";
import type { Datagram } from "../../text/reading.ts";
import { CUT_SHORT, validity } from "../../validity.ts";
import { STRACE_STRUCTS } from "../signs.ts";
import { StandIns } from "../stand-ins.ts";
import { Allowance } from "./allowance.ts";
import { datagramsOf, type PrintedDatagram } from "./buffers.ts";
import { descriptorOf, isSending, resultOf, timeOf, type Call } from "./call.ts";
import { rebuildDatagram } from "./datagrams.ts";
import { learnFamilyIds } from "./lookups.ts";
import { errorOf, isHarmless, isPeek, mayBeTruncated, truncationOf } from "./outcomes.ts";
import { Processes } from "./processes.ts";
import { Sockets, type Socket } from "./sockets.ts";
import { parseArguments } from "./syntax.ts";
import type { Vocabulary } from "./vocabulary.ts";

const TRANSFER = /^(?:send|recv)(?:to|from|m?msg)?$|^(?:read|write)v?$|^$/;

export interface Transfer {
  call: Call;
  datagrams: Datagram[];
  /** Whether any of it was printed as fields. */
  isDecoded: boolean;
  /** Why a call on a netlink socket gives no datagram. */
  failure?: string;
}

export class Transfers {
  private readonly sockets = new Sockets();
  private readonly processes = new Processes();
  /** By descriptor. What was peeked at comes again with the next read. */
  private readonly peeked = new Map<string, Transfer>();
  private readonly context;

  constructor(
    vocabulary: Vocabulary,
    little: boolean,
    readonly standIns = new StandIns(),
  ) {
    this.context = { vocabulary, little, standIns, allowance: new Allowance() };
  }

  /** Calls must come in order. After the `last`, what was peeked at and never read is given too. */
  async of(calls: readonly Call[], last: boolean): Promise<Transfer[]> {
    const transfers: Transfer[] = [];
    for (const call of calls) {
      this.sockets.follow(call);
      this.processes.follow(call);
      const transfer = TRANSFER.test(call.name) ? await this.transferOf(call) : undefined;
      if (transfer) transfers.push(transfer);
    }
    return last ? [...transfers, ...this.peeked.values()] : transfers;
  }

  private async transferOf(call: Call): Promise<Transfer | undefined> {
    const { protocol, state, ...socket } = this.sockets.of(call);
    const isNetlink = STRACE_STRUCTS.test(call.text) || socket.isNetlink;
    if (isNetlink === false) return undefined;

    const transfer = dumped(call) ?? (await this.rebuilt(call, protocol));
    const [first] = transfer.datagrams;
    transfer.datagrams = transfer.datagrams.filter(({ bytes }) =>
      isNetlink || transfer.isDecoded
        ? bytes.length > 0
        : bytes.length >= 16 && validity(bytes) >= CUT_SHORT,
    );
    const toKernel = call.name ? isSending(call.name) : undefined;
    const error = errorOf(call);
    if (transfer.datagrams.length === 0) {
      if (first?.bytes.length) state.wasNetlink = false;
      if (!isNetlink && !state.wasNetlink) return undefined;
      if (!toKernel && error && !isHarmless(error)) state.receiveError = error;
      const failure = whyNothing(call, first);
      return failure === undefined ? undefined : { ...transfer, failure };
    }

    state.wasNetlink = true;
    const peeks = toKernel === false && isPeek(call);
    for (const datagram of transfer.datagrams) {
      datagram.protocol = protocol ?? datagram.protocol;
      datagram.toKernel = toKernel;
      Object.assign(datagram, timeOf(call));
      datagram.process = this.processes.of(call);
      datagram.call = factsOf(state, { ...datagram.call, sendError: toKernel ? error : undefined });
      if (!peeks) state.receiveError = undefined;
      if (transfer.isDecoded && !toKernel && datagram.protocol === GENERIC)
        learnFamilyIds(datagram.bytes, this.context);
    }
    if (toKernel !== false) return transfer;
    const peeked = this.peeked.get(descriptorOf(call));
    this.peeked.delete(descriptorOf(call));
    // Where the text ends inside the read, the peek has given more.
    if (!peeks)
      return peeked &&
        resultOf(call) === undefined &&
        !peeked.datagrams.some(({ snapped }) => snapped)
        ? peeked
        : transfer;
    this.peeked.set(descriptorOf(call), transfer);
    return undefined;
  }

  private async rebuilt(call: Call, protocol: number | undefined): Promise<Transfer> {
    const { context } = this;
    const transfer: Transfer = { call, datagrams: [], isDecoded: false };
    context.allowance.earn(call.text);
    for (const printed of datagramsOf(call.name, parseArguments(call.text))) {
      const length = receivedLength(call, printed);
      const { isDecoded, orphans, ...datagram } = await context.vocabulary.withAllItNeeds(
        protocol,
        () => rebuildDatagram(printed.buffers, length, protocol, context),
      );
      for (const one of [...orphans, asReceived(datagram, call, printed)])
        transfer.datagrams.push(one);
      transfer.isDecoded ||= isDecoded;
    }
    return transfer;
  }
}

function whyNothing(call: Call, empty: Datagram | undefined): string | undefined {
  const error = errorOf(call);
  const subject = `this ${call.name || "call"}`;
  if (error) return isHarmless(error) ? undefined : `${subject} failed with ${error}`;
  if (empty?.call?.truncated)
    return `${subject} had no room for its datagram (MSG_TRUNC), which the kernel dropped`;
  const isCutOff =
    resultOf(call) === undefined &&
    /\{(?:nlmsg_)?len=\d*,?[\s`]{0,80}$/.test(call.text.slice(-200));
  return isCutOff ? `${subject} is cut off at the start of its message` : undefined;
}

function dumped(call: Call): Transfer | undefined {
  const dumps = call.dumps.filter(({ length }) => length > 0);
  if (dumps.length === 0) return undefined;
  const isSuspect = !isSending(call.name) && dumps.some(({ bytes }) => mayBeTruncated(call, bytes));
  const printed = isSuspect ? datagramsOf(call.name, parseArguments(call.text)) : [];
  const datagrams = dumps.map(({ bytes }, i) => asReceived({ bytes }, call, printed[i]));
  return { call, datagrams, isDecoded: false };
}

/** Undefined for a send, and where the text does not say. */
function receivedLength(call: Call, printed?: PrintedDatagram): number | undefined {
  if (isSending(call.name)) return undefined;
  const length = call.name.endsWith("mmsg") ? printed?.length : resultOf(call);
  // With no name the call may be a send, whose bytes count also where it failed.
  return length === undefined || (length < 0 && !call.name) ? undefined : Math.max(0, length);
}

function asReceived(datagram: Datagram, call: Call, printed?: PrintedDatagram): Datagram {
  const length = call.name ? receivedLength(call, printed) : undefined;
  const truncated = length && truncationOf(printed, length, datagram.bytes);
  if (!truncated) return datagram;
  // With MSG_TRUNC, strace dumps as much as the call returns, also past the buffer's end.
  const bytes = datagram.bytes.subarray(0, truncated.kept);
  return {
    ...datagram,
    bytes,
    snapped: true,
    call: isPeek(call) ? datagram.call : { ...datagram.call, truncated },
  };
}

function factsOf({ options, receiveError }: Socket, own: CallFacts): CallFacts | undefined {
  const facts = Object.entries({ ...own, options, earlierReceiveError: receiveError }).filter(
    ([, value]) => value !== undefined,
  );
  return facts.length > 0 ? Object.fromEntries(facts) : undefined;
}
