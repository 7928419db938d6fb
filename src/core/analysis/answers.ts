// What came back for each request. Pairing links answers to requests; this is the way back.
import type { Capture } from "../capture/capture.ts";
import { ERROR, NOTIFICATION, REPLY } from "../capture/pairing.ts";
import { NLM_F_ACK_TLVS } from "../decode/header.ts";
import { perCapture } from "./per-capture.ts";

export class Answers {
  /** By request: the most telling answer, or -1. */
  private readonly best: Int32Array;
  /** By host and protocol: the last request that the kernel answered. */
  private readonly lastAnswered = new Map<number, number>();

  constructor(private readonly capture: Capture) {
    const { role, request } = capture.conversations;
    this.best = new Int32Array(capture.count).fill(-1);
    for (let row = 0, previous = -1; row < role.length; row++) {
      const asked = request[row] ?? -1;
      if (asked < 0) continue;
      const earlier = this.best[asked] ?? -1;
      if (earlier < 0 || this.weight(row) >= this.weight(earlier)) this.best[asked] = row;
      if (asked === previous || role[row] === NOTIFICATION) continue;
      previous = asked;
      this.lastAnswered.set(this.channel(row), Math.max(asked, this.lastAnsweredLike(row)));
    }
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

  /** Among the answers to one request, the heaviest says best how it ended. */
  private weight(row: number): number {
    const role = this.capture.conversations.role[row];
    if (role === NOTIFICATION) return 0;
    if (role === REPLY) return 1;
    if (isFailure(this.capture, row)) return 4;
    return this.capture.index.flags(row) & NLM_F_ACK_TLVS ? 3 : 2;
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
