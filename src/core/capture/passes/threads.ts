// Which conversation each message belongs to, and which messages each conversation has.
import { withRows } from "../../bytes/columns.ts";
import { showsDatagram } from "./datagrams.ts";
import { onDemand, type Paired, type Pass } from "./on-demand.ts";
import { REQUEST } from "./pairing.ts";

/** A conversation's id is the row of its first message. */
class ConversationIds implements Pass {
  /** Without batches a conversation starts at its request, which spares a large capture this column. */
  private ids?: Int32Array;
  /** The first row of the batch that is being sent, or -1. */
  private batch = -1;

  constructor(private readonly capture: Paired) {}

  at(row: number): number {
    if (this.ids) return this.ids[row] ?? row;
    const asked = this.capture.conversations.request[row] ?? -1;
    return asked < 0 ? row : asked;
  }

  addRows(first: number, end: number): void {
    const { excerpt, kinds } = this.capture;
    if (excerpt) this.ids = firstRows(excerpt.conversations);
    else if (this.ids) this.thread(this.ids, first, end);
    else if (kinds.table.some(({ spec }) => spec?.batch)) this.thread(new Int32Array(0), 0, end);
  }

  private thread(known: Int32Array, first: number, end: number): void {
    const { capture } = this;
    const { role, request } = capture.conversations;
    const ids = (this.ids = withRows(known, end));
    for (let row = first; row < end; row++) {
      if (role[row] !== REQUEST) {
        const asked = request[row] ?? -1;
        ids[row] = asked < 0 ? row : (ids[asked] ?? row);
        this.batch = -1;
        continue;
      }
      const mark = capture.kinds.of(row).spec?.batch;
      if (mark === "begin") this.batch = row;
      else if (this.batch >= 0 && !sentTogether(capture, this.batch, row)) this.batch = -1;
      ids[row] = this.batch < 0 ? row : this.batch;
      if (mark === "end") this.batch = -1;
    }
  }
}

export const conversationIdsIn = onDemand((capture) => new ConversationIds(capture));

/** For each row, the first that has the same value. */
function firstRows(values: Uint32Array): Int32Array {
  const firsts = new Map<number, number>();
  return Int32Array.from(values, (value, row) => {
    if (!firsts.has(value)) firsts.set(value, row);
    return firsts.get(value) ?? row;
  });
}

/** A batch is one datagram, but a log may print its messages one by one. */
function sentTogether(capture: Paired, first: number, row: number): boolean {
  const { index } = capture;
  if (index.frameStart[first] === index.frameStart[row]) return true;
  return !showsDatagram(capture, row) && index.protocol[first] === index.protocol[row];
}

/**
 * One column serves both to walk a conversation and to add to its end. Its first row links to its
 * last, or to 0 if it is alone, and the others form a ring in which the last links to the second.
 */
class Threads implements Pass {
  private links = new Int32Array(0);

  constructor(private readonly capture: Paired) {}

  /** The next message of the conversation that has this id. */
  after(id: number, row: number): number | undefined {
    const last = this.links[id] ?? 0;
    return last === 0 || row === last ? undefined : this.links[row === id ? last : row];
  }

  addRows(first: number, end: number): void {
    const ids = conversationIdsIn(this.capture);
    const links = (this.links = withRows(this.links, end));
    for (let row = first; row < end; row++) {
      const id = ids.at(row);
      if (id === row) continue;
      const last = links[id] ?? 0;
      links[row] = last === 0 ? row : (links[last] ?? 0);
      if (last !== 0) links[last] = row;
      links[id] = row;
    }
  }
}

export const threadsIn = onDemand((capture) => new Threads(capture));
