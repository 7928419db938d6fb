// The requests seen so far, by sequence number.
import { withRows } from "../../bytes/columns.ts";
import type { MessageIndex } from "../message-index.ts";

export type Accepts = (request: number, row: number) => boolean;

const SEQUENCE_AT = 8;
const BUCKETS = 1 << 16;
/** How many earlier runs of one bucket are looked at, so that pairing stays linear. */
const LOOK_BACK = 256;
/** For the same reason, long runs are searched for only this many steps per message so far. */
const STEPS_PER_MESSAGE = 64;

interface Run {
  end: number;
  /** The request that the last answer went to. */
  reached: number;
}

/**
 * A run is the neighbouring requests of one datagram that share a sequence number; nearly always
 * it is one request. The newest run is searched first, but the kernel works through a run in order.
 */
export class SentRequests {
  /** Each run's first row, chained by the low bits of the sequence number, newest first. */
  private readonly newest = new Int32Array(BUCKETS).fill(-1);
  private older = new Int32Array(0);
  /** The runs of more than one request, by their first row. */
  private readonly runs = new Map<number, Run>();
  private last = -1;
  private steps = 0;

  /** `header` is that of the row being added or looked for. */
  constructor(
    private readonly index: MessageIndex,
    private readonly header: { sequence: number },
  ) {}

  growTo(count: number): void {
    this.older = withRows(this.older, count);
  }

  add(row: number): void {
    const { index } = this;
    const bucket = this.header.sequence & (BUCKETS - 1);
    const first = this.newest[bucket] ?? -1;
    const continues =
      first >= 0 &&
      this.last === row - 1 &&
      index.frameStart[row - 1] === index.frameStart[row] &&
      index.agree(row - 1, row, SEQUENCE_AT);
    this.last = row;
    if (continues) {
      const run = this.runs.get(first);
      if (run) run.end = row + 1;
      else this.runs.set(first, { end: row + 1, reached: first });
    } else {
      this.older[row] = first;
      this.newest[bucket] = row;
    }
  }

  /** The likeliest request with this row's sequence number that `accepts` takes, or -1. */
  find(row: number, accepts: Accepts, lookBack = LOOK_BACK): number {
    const { index, runs } = this;
    let first = this.newest[this.header.sequence & (BUCKETS - 1)] ?? -1;
    for (let steps = 0; first >= 0 && steps < lookBack; steps++) {
      const alike =
        index.agree(first, row, SEQUENCE_AT) &&
        index.protocol[first] === index.protocol[row] &&
        index.host[first] === index.host[row];
      const run = alike && runs.size > 0 ? runs.get(first) : undefined;
      if (run) {
        const request = this.findInRun(first, run, row, accepts);
        if (request >= 0) return request;
      } else if (alike && accepts(first, row)) return first;
      first = this.older[first] ?? -1;
    }
    return -1;
  }

  /** Goes on from the last answer, and then around: a batch's own error comes back to its start. */
  private findInRun(first: number, run: Run, row: number, accepts: Accepts): number {
    const size = run.end - first;
    const allowed = STEPS_PER_MESSAGE * row;
    for (let step = 0; step < size && (step < 2 || this.steps < allowed); step++) {
      if (step >= 2) this.steps++;
      const request = first + ((run.reached - first + step) % size);
      if (accepts(request, row)) return (run.reached = request);
    }
    return -1;
  }
}
