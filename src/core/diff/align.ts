// Decides which item of one list is which item of another.

export interface Item {
  /** Only items with one key can be the same item, changed. */
  key: string;
  /** Equal for items that are equal at every depth. */
  content: number;
  /** The contents of its children. */
  parts: readonly number[];
}

export interface Aligned {
  /** Positions in the two lists; one is absent for an item that the other side lacks. */
  a?: number;
  b?: number;
  moved?: boolean;
}

type Pair = readonly [a: number, b: number];

/** How many partners are tried for one item, which keeps long lists from being quadratic. */
const CANDIDATES = 32;

/** Every item of both lists once, in the order of `b`, with what was removed where it stood. */
export function align(a: readonly Item[], b: readonly Item[]): Aligned[] {
  const matching = new Matching(a, b);
  matching.matchEqualInOrder();
  matching.matchEqualAnywhere();
  matching.matchAlike();

  const pairs = matching.pairs();
  const inPlace = new Set(longestRising(pairs).map(([from]) => from));
  const partnerOf = new Map(pairs.map(([from, to]) => [to, from]));
  const aligned: Aligned[] = [];
  let next = 0;
  const addRemoved = () => {
    for (; next < a.length && !inPlace.has(next); next++)
      if (!matching.partners.has(next)) aligned.push({ a: next });
  };
  addRemoved();
  b.forEach((_, to) => {
    const from = partnerOf.get(to);
    const moved = from !== undefined && !inPlace.has(from);
    aligned.push({ a: from, b: to, moved });
    if (from === undefined || moved) return;
    next = from + 1;
    addRemoved();
  });
  return aligned;
}

class Matching {
  readonly partners = new Map<number, number>();
  private readonly taken = new Set<number>();
  /** For each item, how many of the items that are equal and in order come before it. */
  private gaps = { a: [] as number[], b: [] as number[] };

  constructor(
    private readonly a: readonly Item[],
    private readonly b: readonly Item[],
  ) {}

  pairs(): Pair[] {
    return [...this.partners].sort(([left], [right]) => left - right);
  }

  matchEqualInOrder(): void {
    const candidates: Pair[] = [];
    for (const [from, to] of this.unmatched(({ content }) => content))
      from.forEach((own, rank) => {
        for (const other of near(to, rank)) candidates.push([own, other]);
      });
    // With falling partners, a rising run can take each item only once.
    candidates.sort((left, right) => left[0] - right[0] || right[1] - left[1]);
    for (const [own, other] of longestRising(candidates)) this.match(own, other);
    this.gaps = { a: runningCount(this.a, this.partners), b: runningCount(this.b, this.taken) };
  }

  matchEqualAnywhere(): void {
    for (const [from, to] of this.unmatched(({ content }) => content))
      from.forEach((own, rank) => {
        const other = to[rank];
        if (other !== undefined) this.match(own, other);
      });
  }

  /** Of repeated items, those that share the most children go together, then those in one place. */
  matchAlike(): void {
    const [inA, inB] = [this.a, this.b].map((items) => positionsBy(items, ({ key }) => key));
    for (const [from, to] of this.unmatched(({ key }) => key)) {
      const key = this.a[from[0] ?? 0]?.key;
      const isOnly = inA?.get(key)?.length === 1 && inB?.get(key)?.length === 1;
      const scored = from.flatMap((own, rank) => {
        const parts = new Set(this.a[own]?.parts);
        return near(to, rank).flatMap((other) => {
          const others = this.b[other]?.parts ?? [];
          const shared = others.filter((part) => parts.has(part)).length;
          const inPlace = this.gaps.a[own] === this.gaps.b[other];
          const isAlike = isOnly || inPlace || 2 * shared > others.length;
          return isAlike ? [{ own, other, score: 2 * shared + Number(inPlace) }] : [];
        });
      });
      for (const { own, other } of scored.sort((left, right) => right.score - left.score))
        if (!this.partners.has(own) && !this.taken.has(other)) this.match(own, other);
    }
  }

  private match(own: number, other: number): void {
    this.partners.set(own, other);
    this.taken.add(other);
  }

  /** The positions on both sides that are still free, for each value of `groupOf`. */
  private unmatched(groupOf: (item: Item) => unknown): [number[], number[]][] {
    const inB = positionsBy(this.b, groupOf, this.taken);
    return [...positionsBy(this.a, groupOf, this.partners)].map(([group, from]) => [
      from,
      inB.get(group) ?? [],
    ]);
  }
}

type Positions = Pick<ReadonlySet<number>, "has">;

function positionsBy(items: readonly Item[], groupOf: (item: Item) => unknown, skip?: Positions) {
  const groups = new Map<unknown, number[]>();
  items.forEach((item, position) => {
    if (skip?.has(position)) return;
    const group = groups.get(groupOf(item));
    if (group) group.push(position);
    else groups.set(groupOf(item), [position]);
  });
  return groups;
}

function runningCount(items: readonly Item[], counted: Positions): number[] {
  let count = 0;
  return items.map((_, position) => (count += Number(counted.has(position))));
}

function near(positions: readonly number[], rank: number): number[] {
  const first = Math.max(0, Math.min(rank - CANDIDATES / 2, positions.length - CANDIDATES));
  return positions.slice(first, first + CANDIDATES);
}

/** The longest subsequence whose second members rise. */
function longestRising(pairs: readonly Pair[]): Pair[] {
  interface Run {
    last: Pair;
    rest: Run | undefined;
  }
  const runs: Run[] = [];
  for (const pair of pairs) {
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((runs[middle]?.last[1] ?? 0) < pair[1]) low = middle + 1;
      else high = middle;
    }
    if (runs[low]?.last[1] !== pair[1]) runs[low] = { last: pair, rest: runs[low - 1] };
  }
  const longest: Pair[] = [];
  for (let run = runs.at(-1); run; run = run.rest) longest.push(run.last);
  return longest.reverse();
}
