// What came back for each request. Pairing links answers to requests; this is the way back.
import { withRows } from "../../bytes/columns.ts";
import { ERROR, NOTIFICATION, REPLY } from "./pairing.ts";
import { NLM_F_ACK_TLVS } from "../../wire/header.ts";
import { onDemand, type Paired, type Pass } from "./on-demand.ts";

export class Answers implements Pass {
  /** By request: the most telling answer, or -1. */
  private best = new Int32Array(0);
  /** By channel: the last request that the kernel answered. */
  readonly lastAnswered = new Map<number, number>();

  constructor(private readonly capture: Paired) {}

  addRows(first: number, end: number): void {
    const { role, request } = this.capture.conversations;
    this.best = withRows(this.best, end).fill(-1, first, end);
    let [channel, last] = [-1, -1];
    for (let row = first; row < end; row++) {
      const asked = request[row] ?? -1;
      if (asked < 0) continue;
      const earlier = this.best[asked] ?? -1;
      if (earlier < 0 || this.outweighs(row, earlier)) this.best[asked] = row;
      if (role[row] === NOTIFICATION) continue;
      if (this.channel(row) !== channel) {
        this.lastAnswered.set(channel, last);
        channel = this.channel(row);
        last = this.lastAnsweredLike(row);
      }
      if (asked > last) last = asked;
    }
    this.lastAnswered.set(channel, last);
  }

  /** The request's error, or else its ack or DONE, its last reply, or a notification that it caused. */
  to(request: number): number | undefined {
    const row = this.best[request] ?? -1;
    return row < 0 ? undefined : row;
  }

  /** Whether a request has had its error, ack or DONE. */
  isClosed(request: number): boolean {
    const answer = this.to(request);
    if (answer === undefined) return false;
    const role = this.capture.conversations.role[answer];
    return role !== REPLY && role !== NOTIFICATION;
  }

  /** A row's host and protocol, as one number. */
  channel(row: number): number {
    const { host, protocol } = this.capture.index;
    return ((host[row] ?? 0) << 8) | (protocol[row] ?? 0);
  }

  /** The last answered request of this row's host and protocol; -1 if the input has only one side. */
  lastAnsweredLike(row: number): number {
    return this.lastAnswered.get(this.channel(row)) ?? -1;
  }

  /** Whether an answer says at least as well as an earlier one how their request ended. */
  private outweighs(row: number, earlier: number): boolean {
    const { role } = this.capture.conversations;
    if (role[earlier] === NOTIFICATION) return true;
    if (role[row] === NOTIFICATION) return false;
    if (role[earlier] === REPLY) return true;
    return role[row] !== REPLY && this.endWeight(row) >= this.endWeight(earlier);
  }

  private endWeight(row: number): number {
    if (isFailure(this.capture, row)) return 2;
    return this.capture.index.flags(row) & NLM_F_ACK_TLVS ? 1 : 0;
  }
}

export const answersOf = onDemand((capture) => new Answers(capture));

export function isFailure(capture: Paired, row: number): boolean {
  return capture.conversations.role[row] === ERROR || capture.errno(row) !== 0;
}
