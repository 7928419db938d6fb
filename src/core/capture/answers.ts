// What came back for each request. Pairing links answers to requests; this is the way back.
import type { Capture } from "./capture.ts";
import { ERROR, NOTIFICATION, REPLY } from "./passes/pairing.ts";
import { NLM_F_ACK_TLVS } from "../wire/header.ts";
import { perCapture } from "./per-capture.ts";

export class Answers {
  /** By request: the most telling answer, or -1. */
  private readonly best: Int32Array;
  /** By host and protocol: the last request that the kernel answered. */
  private readonly lastAnswered = new Map<number, number>();

  constructor(private readonly capture: Capture) {
    const { role, request } = capture.conversations;
    this.best = new Int32Array(capture.count).fill(-1);
    let [channel, last] = [-1, -1];
    for (let row = 0; row < role.length; row++) {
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

  private channel(row: number): number {
    const { host, protocol } = this.capture.index;
    return ((host[row] ?? 0) << 8) | (protocol[row] ?? 0);
  }
}

export const answersOf = perCapture((capture) => new Answers(capture));

export function isFailure(capture: Capture, row: number): boolean {
  return capture.conversations.role[row] === ERROR || capture.errno(row) !== 0;
}
