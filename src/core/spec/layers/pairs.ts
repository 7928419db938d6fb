// Which set, struct or enum of one layer is which of the other. Two are one where they read the same
// bytes of the same message, whatever their names. That holds then also where only one layer leads there.

/** At least one of the two is there. */
export type Pair<Thing> =
  readonly [upper: Thing, lower: Thing | undefined] | readonly [upper: undefined, lower: Thing];

const pairOf = <Thing>(upper?: Thing, lower?: Thing): Pair<Thing> | undefined =>
  upper ? [upper, lower] : lower && [undefined, lower];

export const topOf = <Thing>(pair: Pair<Thing>): Thing => pair[0] ?? (pair[1] as Thing);

/** What was made of each pair, so that it is made once. */
export class PairMap<Thing, Made> {
  private readonly byUpper = new Map<Thing | undefined, Map<Thing | undefined, Made>>();

  get([upper, lower]: Pair<Thing>, make: () => Made): Made {
    const byLower = this.byUpper.get(upper) ?? new Map<Thing | undefined, Made>();
    this.byUpper.set(upper, byLower);
    const made = byLower.get(lower) ?? make();
    byLower.set(lower, made);
    return made;
  }

  *whole(): Generator<[upper: Thing, lower: Thing]> {
    for (const [upper, byLower] of this.byUpper)
      for (const lower of byLower.keys()) if (upper && lower) yield [upper, lower];
  }
}

interface Kind<Thing> {
  uppers: ReadonlyMap<string, Thing>;
  lowers: ReadonlyMap<string, Thing>;
  /** How many more of their entries agree than differ. */
  likeness(upper: Thing, lower: Thing): number;
  make(pair: Pair<Thing>): Thing;
}

export class Pairs<Thing extends { name: string }> {
  private readonly made = new PairMap<Thing, Thing>();
  private readonly partners = new Map<Thing, Thing>();

  /** `earlier` has met the pairs that the messages lead to. Namesakes go first, and then the most alike. */
  constructor(
    private readonly kind: Kind<Thing>,
    earlier?: Pairs<Thing>,
  ) {
    const rated = ([upper, lower]: readonly [Thing, Thing]) => ({
      upper,
      lower,
      likeness: kind.likeness(upper, lower),
    });
    const namesakes = [...kind.uppers].flatMap(([name, upper]) => {
      const lower = kind.lowers.get(name);
      return lower ? rated([upper, lower]) : [];
    });
    const met = [...(earlier?.made.whole() ?? [])]
      .map(rated)
      .sort((a, b) => b.likeness - a.likeness);
    const { partners } = this;
    for (const { upper, lower } of [
      ...namesakes.filter(({ likeness }) => likeness >= 0),
      ...met.filter(({ likeness }) => likeness > 0),
    ]) {
      if (!partners.has(upper)) partners.set(upper, lower);
      if (!partners.has(lower)) partners.set(lower, upper);
    }
    // Two that share only a name or a place are partners for want of better ones.
    for (const { upper, lower } of [...namesakes, ...met])
      if (!partners.has(upper) && !partners.has(lower))
        partners.set(upper, lower).set(lower, upper);
  }

  partnerOf(thing: Thing): Thing | undefined {
    return this.partners.get(thing);
  }

  /** A thing that one layer has alone here comes with its partner. */
  private pair(upper: Thing | undefined, lower: Thing | undefined): Pair<Thing> | undefined {
    const { uppers, lowers } = this.kind;
    // A user's spec can name a bundled thing without defining it, and so says nothing about it.
    if (upper && uppers.get(upper.name) !== upper)
      return this.pair(undefined, lowers.get(upper.name) ?? lower ?? upper);
    if (lower && uppers.get(lower.name) === lower) return this.pair(upper ?? lower, undefined);
    return pairOf(
      upper ?? (lower && this.partners.get(lower)),
      lower ?? (upper && this.partners.get(upper)),
    );
  }

  get(upper: Thing | undefined, lower: Thing | undefined): Thing | undefined {
    const pair = this.pair(upper, lower);
    return pair && this.made.get(pair, () => this.kind.make(pair));
  }

  /** Each once, by the name that it ends up with. */
  all(): Map<string, Thing> {
    const { uppers, lowers } = this.kind;
    const all = new Map<string, Thing>();
    for (const thing of [
      ...[...uppers.values()].map((upper) => this.get(upper, undefined)),
      ...[...lowers.values()].map((lower) => this.get(undefined, lower)),
    ])
      if (thing && !all.has(thing.name)) all.set(thing.name, thing);
    return all;
  }
}
