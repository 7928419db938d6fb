// Answers that come while their reader waits for those of another request.
import { NLM_F_ACK, NLM_F_MULTI } from "../../wire/header.ts";
import { NO_TIME } from "../message-index.ts";
import { onDemand, type Paired, type Pass } from "./on-demand.ts";
import { NOTIFICATION, REPLY, REQUEST } from "./pairing.ts";

/** A sender's last request, until its last answer. */
interface Wait {
  request: number;
  /** The request before it, if that had only a part of its answers. */
  abandoned: number;
  isAnswered: boolean;
}

class StaleAnswers implements Pass {
  /** By the answer's row: the request that was waiting. Of a run of such answers only the first is here. */
  readonly waiting = new Map<number, number>();
  /** By host, protocol and process. */
  private readonly waits = new Map<number, Wait>();
  private lastStale = -1;

  constructor(private readonly capture: Paired) {}

  addRows(first: number, end: number): void {
    const { index, conversations } = this.capture;
    for (let row = first; row < end; row++) {
      const role = conversations.role[row];
      if (role === NOTIFICATION) continue;
      const channel = ((index.host[row] ?? 0) << 8) | (index.protocol[row] ?? 0);
      const sender = (index.process(row)?.pid ?? 0) * 2 ** 24 + channel;
      const wait = this.waits.get(sender);
      if (role === REQUEST) {
        const abandoned = wait?.isAnswered ? wait.request : -1;
        this.waits.set(sender, { request: row, abandoned, isAnswered: false });
      } else if (wait && conversations.request[row] === wait.request) {
        wait.isAnswered = true;
        if (this.isLastAnswer(row, wait.request)) this.waits.delete(sender);
      } else if (wait && this.isStale(row, wait)) this.add(row, wait.request);
    }
  }

  private add(row: number, request: number): void {
    const { index } = this.capture;
    const { lastStale } = this;
    const isRepeat =
      this.waiting.get(lastStale) === request && index.sequence(lastStale) === index.sequence(row);
    if (!isRepeat) this.waiting.set((this.lastStale = row), request);
  }

  private isLastAnswer(row: number, request: number): boolean {
    const { index, conversations } = this.capture;
    if (conversations.role[row] !== REPLY) return true;
    return !(index.flags(row) & NLM_F_MULTI) && !(index.flags(request) & NLM_F_ACK);
  }

  private isStale(row: number, { request, abandoned }: Wait): boolean {
    const { index, kinds, conversations } = this.capture;
    const isGet = kinds.of(request).spec?.requestKind === "get";
    if (index.sequence(row) === index.sequence(request)) return false;
    if (!isGet && !(index.flags(request) & NLM_F_ACK)) return false;
    const own = conversations.request[row] ?? -1;
    if (own < 0) return true;
    // A recording shows when the kernel sent an answer, and not when it was read.
    const isRecorded = index.nanoseconds[row] !== NO_TIME && !index.process(row);
    if (isRecorded || index.frameStart[own] === index.frameStart[request]) return false;
    // Changes may be sent ahead of their acks on purpose.
    return own === abandoned || (isGet && kinds.of(own).spec?.requestKind !== "get");
  }
}

export const staleAnswersIn = onDemand((capture) => new StaleAnswers(capture));
