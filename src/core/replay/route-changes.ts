// Every add and delete of a route, in the order of the capture, with how it ended.
import { NONE, Records } from "./records.ts";

const OUTCOMES = [
  "unknown",
  "added",
  "replaced",
  "added or replaced",
  "deleted",
  "already there",
  "not there",
  "refused",
] as const;
export type Outcome = (typeof OUTCOMES)[number];

export interface RouteChange {
  /** The request; without one, the notification, or the message that the route went away with. */
  row: number;
  /** The message that gives the route. */
  described: number;
  notification: number;
  answer: number;
  outcome: Outcome;
}

type RowName = Exclude<keyof RouteChange, "outcome">;

export class RouteChanges {
  private readonly records = new Records(["row", "described", "notification", "answer", "outcome"]);

  get count(): number {
    return this.records.count;
  }

  add(row: number, described = row): number {
    const change = this.records.add();
    this.records.set(change, "row", row);
    this.records.set(change, "described", described);
    return change;
  }

  /** The change that this request asks for, or NONE. */
  askedBy(request: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.rowOf(middle, "row") < request) low = middle + 1;
      else high = middle;
    }
    const isIt = low < this.count && this.rowOf(low, "described") === request;
    return isIt && this.rowOf(low, "row") === request ? low : NONE;
  }

  rowOf(change: number, name: RowName): number {
    return this.records.get(change, name);
  }

  setRow(change: number, name: RowName, row: number): void {
    this.records.set(change, name, row);
  }

  setOutcome(change: number, outcome: Outcome): void {
    this.records.set(change, "outcome", OUTCOMES.indexOf(outcome));
  }

  get(change: number): RouteChange {
    return {
      row: this.rowOf(change, "row"),
      described: this.rowOf(change, "described"),
      notification: this.rowOf(change, "notification"),
      answer: this.rowOf(change, "answer"),
      outcome: OUTCOMES[this.records.get(change, "outcome")] ?? "unknown",
    };
  }
}
