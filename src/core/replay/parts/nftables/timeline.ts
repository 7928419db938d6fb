// Applies changes late and can take them back, since a batch's errors come after its end.
import type { Journal } from "./journal.ts";

export class Transaction {
  /** It has ended, and nothing so far says that the kernel took it back. */
  isCommitted = false;
  /** The input lacks one of its requests. */
  hasLoss = false;
  /** The rows of its requests that got an error. */
  readonly refused = new Set<number>();
  /** Whether its steps are applied at the moment, as far as the timeline has come. */
  isShown = false;

  /** `first` is the row of its begin. */
  constructor(readonly first: number) {}
}

interface Step {
  row: number;
  transaction?: Transaction;
  apply(): void;
  /** The journal's mark before it, while it is applied. */
  mark: number;
}

/** A program may send several batches, and hear other things, before it reads their errors. */
const OPEN_TRANSACTIONS = 16;
const STEPS_SINCE_TRANSACTION = 64;

export class Timeline {
  private steps: Step[] = [];
  private transactions: Transaction[] = [];
  private applied = 0;
  private stepsSinceTransaction = 0;

  constructor(private readonly journal: Journal) {}

  begin(row: number): Transaction {
    if (this.transactions.length === OPEN_TRANSACTIONS) this.settle();
    const transaction = new Transaction(row);
    this.transactions.push(transaction);
    return transaction;
  }

  /** Undefined once it is settled, and can no longer be taken back. */
  transactionAt(first: number): Transaction | undefined {
    return this.transactions.find((transaction) => transaction.first === first);
  }

  add(row: number, apply: () => void, transaction?: Transaction): void {
    this.steps.push({ row, apply, transaction, mark: 0 });
    this.stepsSinceTransaction = transaction ? 0 : this.stepsSinceTransaction + 1;
    if (this.transactions.length === 0 || this.stepsSinceTransaction > STEPS_SINCE_TRANSACTION)
      this.settle();
  }

  refuse(transaction: Transaction, row: number): void {
    this.rewind(this.positionOf(row));
    transaction.refused.add(row);
    transaction.isCommitted = false;
  }

  /**
   * Brings the ruleset to how it stood before `row`. From within a transaction, its earlier requests
   * count, whatever became of it. Going from one error of a batch to the next applies each step once.
   */
  goTo(row: number, within?: Transaction): void {
    for (const transaction of this.transactions) {
      const isShown = transaction.isCommitted || transaction === within;
      if (isShown !== transaction.isShown) this.rewind(this.positionOf(transaction.first));
      transaction.isShown = isShown;
    }
    const end = this.positionOf(row);
    this.rewind(end);
    for (const step of this.steps.slice(this.applied, end)) {
      const { transaction } = step;
      step.mark = this.journal.mark;
      if (!transaction || (transaction.isShown && !transaction.refused.has(step.row))) step.apply();
    }
    this.applied = end;
  }

  private settle(): void {
    this.goTo(Infinity);
    this.journal.forget();
    this.steps = [];
    this.transactions = [];
    this.applied = 0;
  }

  private rewind(position: number): void {
    const step = position < this.applied ? this.steps[position] : undefined;
    if (!step) return;
    this.journal.rewindTo(step.mark);
    this.applied = position;
  }

  /** Of the first step at or after this row. */
  private positionOf(row: number): number {
    let [low, high] = [0, this.steps.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.steps[middle]?.row ?? row) < row) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
