// Gives each message its role, and links answers to their requests.
import { withRows } from "../../bytes/columns.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  NLM_F_ACK,
  NLM_F_CAPPED,
  NLM_F_CREATE,
  NLM_F_DUMP,
  NLM_F_ECHO,
  NLM_F_EXCL,
  NLM_F_MULTI,
  NLM_F_REPLACE,
  NLM_F_REQUEST,
  NLMSG_DONE,
  NLMSG_ERROR,
  NLMSG_MIN_TYPE,
} from "../../wire/header.ts";
import { GENERIC, ROUTE } from "../../spec/protocols.ts";
import type { Kinds, MessageKind } from "./kinds.ts";
import {
  FRAGMENT,
  NO_HEADER,
  NO_TIME,
  SAID_FROM_KERNEL,
  SAID_TO_KERNEL,
  type MessageIndex,
} from "../message-index.ts";
import { SentRequests, type Accepts } from "./sent-requests.ts";

export const ROLES = ["notification", "request", "reply", "ack", "error", "done"] as const;
export type Role = (typeof ROLES)[number];

export const [NOTIFICATION, REQUEST, REPLY, ACK, ERROR, DONE] = [0, 1, 2, 3, 4, 5];

export interface Conversations {
  /** Positions in ROLES. */
  role: Uint8Array;
  /** The row of the request that a message answers, or that caused a notification; otherwise -1. */
  request: Int32Array;
}

/** The kernel answers while it is being sent to, so only a few other senders can come in between. */
const RECENT = 16;

/** What has come back for a request so far. */
const [WAITING, STREAMING, ANSWERED, ACKED] = [0, 1, 2, 3];

/**
 * Sequence numbers are not unique: requests carry port 0, and processes started in the same second
 * begin at the same number. So an answer goes to the latest request that can still take it.
 */
export class Pairing {
  private readonly sent: SentRequests;
  private role: Uint8Array;
  private request: Int32Array;
  private progress = new Uint8Array(0);
  /** The port that a request's first reply went to. */
  private replyPort = new Uint32Array(0);
  private lastRequest = -1;
  /** The row after those that have the header of the last one with no sequence number. */
  private endOfUnnumbered = 0;
  /** The header of the row that is being added, which is asked about many times. */
  private readonly header = { type: 0, flags: 0, sequence: 0, port: 0 };

  /** It fills the columns of `conversations`. */
  constructor(
    private readonly index: MessageIndex,
    private readonly kinds: Kinds,
    private readonly conversations: Conversations,
  ) {
    this.role = conversations.role;
    this.request = conversations.request;
    this.sent = new SentRequests(index, this.header);
  }

  /** Lets rows up to `count` be added. */
  growTo(count: number): void {
    const known = this.request.length;
    this.conversations.role = this.role = withRows(this.role, count);
    this.conversations.request = this.request = withRows(this.request, count).fill(-1, known);
    this.progress = withRows(this.progress, count);
    this.replyPort = withRows(this.replyPort, count);
    this.sent.growTo(count);
    this.kinds.growTo(count);
  }

  /** Rows must come in order. */
  addRows(first: number, end: number): void {
    for (let row = first; row < end;) {
      this.add(row);
      const inDump = this.role[row] === REPLY && this.header.flags & NLM_F_MULTI;
      row = inDump ? this.addAlike(row, end) : row + 1;
    }
  }

  private add(row: number): void {
    const { index, kinds } = this;
    const { type, flags } = index.readHeader(row, this.header);
    const kind = kinds.assign(row, flaggedToKernel(index, row, flags), type);
    if (index.has(row, NO_HEADER)) this.role[row] = kind.toKernel ? REQUEST : NOTIFICATION;
    else if (kind.isControl && type === NLMSG_ERROR) this.addAck(row);
    else if (kind.isControl && type === NLMSG_DONE) this.addDone(row);
    else if (type < NLMSG_MIN_TYPE && this.isFlaglessRequest(row, kind)) {
      kinds.assign(row, true);
      this.role[row] = REQUEST;
    } else if (kind.toKernel && !this.repeatsRequestFlags(row)) this.addRequest(row);
    else this.addFromKernel(row, kind.toKernel ? kinds.assign(row, false) : kind);
  }

  /**
   * A dump packs hundreds of replies with one header into a datagram, and the first speaks for all
   * of its kind. Gives the row after them.
   */
  private addAlike(first: number, end: number): number {
    const { kinds } = this;
    const kind = kinds.of(first);
    const last = this.index.endOfAlike(first, end);
    let next = first + 1;
    if (kinds.followsFromType(first)) {
      kinds.column.fill(kinds.column[first] ?? 0, next, last);
      next = last;
    }
    while (next < last && kinds.assign(next, false) === kind) next++;
    this.role.fill(REPLY, first + 1, next);
    this.request.fill(this.request[first] ?? -1, first + 1, next);
    return next;
  }

  /**
   * A family that takes over a control type, as the connector does NLMSG_DONE, bypasses netlink's
   * handling of requests: senders set no flags, and nothing answers them. The kernel's port is 0.
   */
  private isFlaglessRequest(row: number, { spec, isControl }: MessageKind): boolean {
    if (!spec || isControl) return false;
    return !this.index.has(row, SAID_FROM_KERNEL) && (!spec.declared || this.header.port !== 0);
  }

  private addRequest(row: number): void {
    this.sent.add(row);
    this.lastRequest = row;
    this.role[row] = REQUEST;
  }

  /** Some families copy the request's flags into the reply, and others set NLM_F_ACK on theirs. */
  private repeatsRequestFlags(row: number): boolean {
    if (this.header.port === 0 || this.index.has(row, SAID_TO_KERNEL)) return false;
    const claimsRequest = (this.header.flags & NLM_F_REQUEST) !== 0;
    return this.sent.find(row, claimsRequest ? this.hasTwin : this.isWaiting, RECENT) >= 0;
  }

  private readonly isWaiting: Accepts = (request) => this.progress[request] === WAITING;

  private readonly hasTwin: Accepts = (request, row) => {
    const { index, kinds } = this;
    const alike =
      this.progress[request] === WAITING &&
      index.flags(request) === this.header.flags &&
      this.header.sequence !== 0 &&
      kinds.of(request).family === kinds.of(row).family;
    if (!alike || index.port(request) === 0) return alike;
    // In a recording, the ack that is due comes before its socket's next datagram.
    return (
      index.agree(request, row, 12) &&
      (index.flags(request) & NLM_F_ACK) !== 0 &&
      index.nanoseconds[row] !== NO_TIME &&
      index.frameStart[request] !== index.frameStart[row]
    );
  };

  private addAck(row: number): void {
    const { index } = this;
    const whole = (index.length[row] ?? 0) >= ECHO_OFFSET;
    const failed = !whole || index.bytes.u32((index.start[row] ?? 0) + HEADER_SIZE) !== 0;
    this.role[row] = failed ? ERROR : ACK;
    let request = failed ? this.sent.find(row, this.awaitsThisError) : -1;
    if (request < 0) request = this.sent.find(row, this.awaitsThisAck);
    if (request < 0) request = this.sent.find(row, this.isEchoedBy);
    this.link(row, request, ACKED);
  }

  private readonly awaitsThisAck: Accepts = (request, row) => {
    return this.progress[request] !== ACKED && this.isEchoedBy(request, row);
  };

  /** Requests can have the same header, and an error that is not capped shows which one failed. */
  private readonly awaitsThisError: Accepts = (request, row) => {
    if (!this.awaitsThisAck(request, row)) return false;
    if (this.header.flags & NLM_F_CAPPED) return true;
    const { bytes, start, length } = this.index;
    const size = Math.min(length[request] ?? 0, (length[row] ?? 0) - ECHO_OFFSET);
    const [sent, echoed] = [start[request] ?? 0, (start[row] ?? 0) + ECHO_OFFSET];
    for (let at = HEADER_SIZE; at < size; at++)
      if (bytes.u8(sent + at) !== bytes.u8(echoed + at)) return false;
    return true;
  };

  private readonly isEchoedBy: Accepts = (request, row) => {
    const { index } = this;
    // An error that was cut short still has its sequence number to go by.
    if ((index.length[row] ?? 0) < ECHO_OFFSET + HEADER_SIZE || index.echoes(row, request))
      return true;
    // ip6_route_multipath_add() changes the request's flags after the first hop.
    const rewritten = (index.flags(request) & ~(NLM_F_EXCL | NLM_F_REPLACE)) | NLM_F_CREATE;
    return index.protocol[row] === ROUTE && index.echoesWithFlags(row, request, rewritten);
  };

  private addDone(row: number): void {
    this.role[row] = DONE;
    // nflog ends a batch of events with a DONE that answers nothing.
    if (this.isUnsolicited()) return;
    let request = this.sent.find(row, this.isOpenDump);
    if (request < 0) request = this.sent.find(row, this.isOpen);
    if (request < 0) request = this.sent.find(row, (sent) => this.isDump(sent));
    this.link(row, request, ANSWERED);
  }

  private addFromKernel(row: number, kind: MessageKind): void {
    const multi = (this.header.flags & NLM_F_MULTI) !== 0;
    if (this.header.sequence === 0 && this.isUnnumberedReply(row, kind)) {
      this.role[row] = REPLY;
      this.request[row] = this.lastRequest;
      return;
    }
    if (this.isUnsolicited()) return;
    // A dump's replies can come in between another process's request and its ack.
    const dump = multi ? this.sent.find(row, this.isOpenDump) : -1;
    const request = dump >= 0 ? dump : this.sent.find(row, this.isOpen);
    if (request >= 0 && (dump >= 0 || this.expects(request, row))) {
      this.role[row] = REPLY;
      this.replyPort[request] = this.header.port;
      this.link(row, request, multi || this.takesMany(request) ? STREAMING : ANSWERED);
    } else if (request >= 0) {
      this.request[row] = request;
    } else if (this.lacksRequestFlag(row, kind)) {
      this.kinds.assign(row, true);
      this.addRequest(row);
    } else if (
      multi ||
      ((kind.spec?.isReply ?? !kind.isControl) &&
        this.header.sequence !== 0 &&
        this.header.port !== 0)
    ) {
      this.role[row] = REPLY;
    }
  }

  /** Some families, such as thermal, leave the sequence number and the port out of a dump's replies. */
  private isUnnumberedReply(row: number, { familyName, spec }: MessageKind): boolean {
    const { index, kinds, lastRequest: dump } = this;
    const isAwaited =
      dump >= 0 &&
      this.progress[dump] === WAITING &&
      index.sequence(dump) !== 0 &&
      index.protocol[dump] === index.protocol[row] &&
      index.host[dump] === index.host[row] &&
      kinds.of(dump).familyName === familyName &&
      this.isDump(dump) &&
      this.expects(dump, row);
    if (!isAwaited) return false;
    // A notification may come at the same time, so it takes one more sign.
    if (this.header.flags & NLM_F_MULTI) return true;
    const commandOf = (message: number) => index.view(message).bytes()[HEADER_SIZE];
    if (!spec && index.protocol[row] === GENERIC && commandOf(row) === commandOf(dump)) return true;
    if (row >= this.endOfUnnumbered) this.endOfUnnumbered = index.endOfAlike(row, index.count);
    const next = this.endOfUnnumbered;
    return (
      next < index.count &&
      index.frameStart[next] === index.frameStart[row] &&
      index.frameStart[dump] !== index.frameStart[row] &&
      index.type(next) === NLMSG_DONE &&
      index.sequence(next) === index.sequence(dump)
    );
  }

  /** The kernel gives a sequence number only together with a port, and sends no get or set of its own. */
  private lacksRequestFlag(row: number, { spec }: MessageKind): boolean {
    if (
      this.index.has(row, SAID_FROM_KERNEL) ||
      this.header.port !== 0 ||
      this.header.flags & NLM_F_MULTI
    )
      return false;
    return (
      spec !== undefined &&
      !spec.declared &&
      spec.family.toKernel[spec.value]?.[0]?.declared === true
    );
  }

  private isUnsolicited(): boolean {
    return this.header.sequence === 0 && this.header.port === 0;
  }

  private readonly isOpen: Accepts = (request, row) => {
    const progress = this.progress[request];
    if (progress === STREAMING) return this.replyPort[request] === this.header.port;
    // Audit acks first, and replies afterwards.
    return (
      progress === WAITING ||
      (progress === ACKED &&
        this.replyPort[request] === 0 &&
        this.index.protocol[row] !== GENERIC &&
        this.header.port === 0)
    );
  };

  private readonly isOpenDump: Accepts = (request, row) => {
    if (!this.isOpen(request, row)) return false;
    const streams =
      this.progress[request] === STREAMING && !(this.index.flags(request) & NLM_F_ECHO);
    if (!streams && !this.isDump(request)) return false;
    return this.header.type === NLMSG_DONE || this.expects(request, row);
  };

  private isDump(request: number): boolean {
    return asksForDump(this.index, this.kinds, request);
  }

  /** A change that asks for an echo gets one for each thing that it changed. */
  private takesMany(request: number): boolean {
    return (this.index.flags(request) & NLM_F_ECHO) !== 0 || this.isDump(request);
  }

  private expects(request: number, row: number): boolean {
    const { index, kinds } = this;
    if (index.protocol[row] === GENERIC && this.header.type !== index.type(request)) return false;
    const asked = kinds.of(request).spec;
    const answer = kinds.of(row).spec;
    if (!asked || !answer || index.flags(request) & NLM_F_ECHO) return true;
    if (
      asked.requestKind === "get" &&
      (asked.replies.length === 0 || asked.family === answer.family)
    )
      return true;
    return asked.replies.includes(answer.value);
  }

  private link(row: number, request: number, progress: number): void {
    this.request[row] = request;
    if (request < 0) return;
    this.progress[request] = progress;
  }
}

/** The direction that the input or the flags give. The conversation may correct it. */
function flaggedToKernel(index: MessageIndex, row: number, flags: number): boolean {
  if (index.has(row, SAID_TO_KERNEL | SAID_FROM_KERNEL)) return index.has(row, SAID_TO_KERNEL);
  if (index.has(row, NO_HEADER)) return !index.has(row, FRAGMENT) && cutHeaderIsRequest(index, row);
  // Only a sender asks for an ack, also one that forgot NLM_F_REQUEST. But some multipart replies
  // carry NLM_F_ACK too.
  return (flags & NLM_F_REQUEST) !== 0 || (flags & (NLM_F_ACK | NLM_F_MULTI)) === NLM_F_ACK;
}

function cutHeaderIsRequest(index: MessageIndex, row: number): boolean {
  const view = index.view(row);
  return view.length >= 8 && view.length < HEADER_SIZE && (view.u16(6) & NLM_F_REQUEST) !== 0;
}

export function asksForDump(index: MessageIndex, kinds: Kinds, request: number): boolean {
  const flags = index.flags(request) & NLM_F_DUMP;
  const kind = kinds.of(request).spec?.requestKind;
  // Raw protocols take either bit as a dump; on other requests the bits are REPLACE and EXCL.
  if (index.protocol[request] === GENERIC || kind === undefined) return flags === NLM_F_DUMP;
  return kind === "get" && flags !== 0;
}
