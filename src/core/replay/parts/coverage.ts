// How much of one kind the capture shows.
import type { Capture } from "../../capture/capture.ts";
import { droppedText, lackText, lossText, type Flaw, type Loss } from "../gaps.ts";
import { NONE } from "../records.ts";

export class Coverage {
  /** Of the last dump, if it was not whole. */
  flaw: Flaw | undefined;
  /** By group, or undefined for all: the row since which every entry is known. */
  private readonly knownSince = new Map<string | undefined, number>();
  private readonly losses = new Map<Loss, number>();
  private lastLoss = NONE;
  private lastDrop = NONE;

  constructor(
    private readonly noun: string,
    private readonly allGroups: readonly string[] = [],
  ) {}

  /** Every entry, or every one of a group, is known as of this row: it was dumped, flushed or just made. */
  complete(row: number, group?: string): void {
    this.knownSince.set(group, row);
  }

  /** Whether an entry that is not known is not there. Name every group that it would be in. */
  isComplete(...groups: string[]): boolean {
    const since = groups.map((group) => this.knownSince.get(group) ?? NONE);
    return Math.max(this.wholeSince, ...since) > Math.max(this.lastLoss, this.lastDrop);
  }

  skipped(row: number, loss: Loss): void {
    this.losses.set(loss, (this.losses.get(loss) ?? 0) + 1);
    this.lastLoss = row;
  }

  dropped(row: number): void {
    this.lastDrop = row;
  }

  /** Why entries may be missing or out of date. */
  gaps(capture: Capture): string[] {
    const gaps = this.wholeSince === NONE ? [this.lack()] : [];
    for (const [loss, count] of this.losses) gaps.push(lossText(this.noun, loss, count));
    if (this.wholeSince < this.lastDrop) gaps.push(droppedText(capture.number(this.lastDrop)));
    return gaps;
  }

  private get wholeSince(): number {
    const each = this.allGroups.map((group) => this.knownSince.get(group) ?? NONE);
    const together = each.length > 0 ? Math.min(...each) : NONE;
    return Math.max(this.knownSince.get(undefined) ?? NONE, together);
  }

  private lack(): string {
    const lacking = this.allGroups.filter((group) => !this.knownSince.has(group));
    if (lacking.length < this.allGroups.length)
      return lackText(`${lacking.join(" or ")} ${this.noun}`, this.flaw);
    const hasSome = this.knownSince.size > 0 && !this.flaw;
    return lackText(hasSome ? `all ${this.noun}` : this.noun, this.flaw);
  }
}
