// The bytes of a message that the text it was rebuilt from does not give.
import type { Range } from "./finding.ts";

export interface Mark extends Range {
  reason: string;
  /** The text gives nothing here, and zeros fill the place. Otherwise a usable value stands in. */
  isBlank?: boolean;
}

/** The parts of marks that lie from `start` to `end`, with offsets from `start`. */
export const marksWithin = (marks: readonly Mark[], start: number, end: number): Mark[] =>
  marks.flatMap((mark) => {
    const [from, to] = [Math.max(mark.offset, start), Math.min(mark.offset + mark.length, end)];
    return from < to ? { ...mark, offset: from - start, length: to - from } : [];
  });

const [GIVEN, STAND_IN, BLANK] = [0, 1, 2];

const known = new WeakMap<readonly Mark[], Marks>();

/** One message's marks, which may overlap, as the state of each byte. */
export class Marks {
  /** As far as the last mark. */
  private readonly states: Uint8Array;

  private constructor(readonly all: readonly Mark[]) {
    const size = all.reduce((most, { offset, length }) => Math.max(most, offset + length), 0);
    this.states = new Uint8Array(size);
    for (const state of [STAND_IN, BLANK])
      for (const { offset, length, isBlank } of all)
        if ((isBlank ? BLANK : STAND_IN) === state)
          this.states.fill(state, offset, offset + length);
  }

  /** Undefined where there are none, as with nearly all messages. */
  static of(all: readonly Mark[] | undefined): Marks | undefined {
    if (!all?.length) return undefined;
    const marks = known.get(all) ?? new Marks(all);
    known.set(all, marks);
    return marks;
  }

  /** Where the first blank byte from `start` on is, or else `end`. */
  firstBlank(start: number, end: number): number {
    const found = this.states.subarray(start, end).indexOf(BLANK);
    return found < 0 ? end : start + found;
  }

  /** Where the blank bytes from `start` on stop. */
  afterBlank(start: number, end: number): number {
    let at = start;
    while (at < end && this.states[at] === BLANK) at++;
    return at;
  }

  hasBlank(start: number, end: number): boolean {
    return this.firstBlank(start, end) < end;
  }

  isBlank(start: number, end: number): boolean {
    return start < end && this.afterBlank(start, end) === end;
  }

  hasStandIn(start: number, end: number): boolean {
    return this.states.subarray(start, end).includes(STAND_IN);
  }

  touches({ offset, length }: Range): boolean {
    return this.hasBlank(offset, offset + length) || this.hasStandIn(offset, offset + length);
  }

  isGiven(at: number): boolean {
    return (this.states[at] ?? GIVEN) === GIVEN;
  }

  /** The stretches between the blanks. */
  *filledRuns(start: number, end: number): Generator<[start: number, end: number]> {
    for (let at = this.afterBlank(start, end); at < end;) {
      const stop = this.firstBlank(at, end);
      yield [at, stop];
      at = this.afterBlank(stop, end);
    }
  }

  count(start: number, end: number): Record<"blank" | "standIn", number> {
    const counts = { blank: 0, standIn: 0 };
    for (const state of this.states.subarray(start, end))
      if (state !== GIVEN) counts[state === BLANK ? "blank" : "standIn"]++;
    return counts;
  }
}
