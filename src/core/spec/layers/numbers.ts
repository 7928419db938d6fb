// Lines up what two layers have under numbers: attributes, an enum's entries, operations.
import type { AttributeSet, FieldSpec, Named } from "../model.ts";
import { foldName } from "../registry.ts";
import { disagree, type Claim, type Merge } from "./merge.ts";
import type { Pair } from "./pairs.ts";

export type Numbered<Item> = readonly (readonly [number, Item])[];

/** Specs differ in how much of a C name's prefix they keep: `dst`, `rta-dst`. */
export function resemble(a: Named, b: Named): boolean {
  const [x, y] = [foldName(a.name), foldName(b.name)];
  return `-${x}`.endsWith(`-${y}`) || y.endsWith(`-${x}`) || (!!a.symbol && a.symbol === b.symbol);
}

/** How many more of the numbers that both have are named alike than not. */
export function likeness(uppers: Numbered<Named>, lowers: Numbered<Named>): number {
  const below = new Map(lowers);
  return uppers.reduce((sum, [number, upper]) => {
    const lower = below.get(number);
    return sum + (lower ? (resemble(upper, lower) ? 1 : -1) : 0);
  }, 0);
}

/** Finds the entry that a list has for a name, if it has that name only under other numbers. */
function finder<Item extends Named>(items: Numbered<Item>) {
  const byName = new Map<string, Numbered<Item>[number][]>();
  for (const entry of items)
    for (const name of keysOf(entry[1])) {
      const namesakes = byName.get(name) ?? [];
      byName.set(name, namesakes);
      namesakes.push(entry);
    }
  return (number: number, named: Named) => {
    const namesakes = keysOf(named).flatMap((name) => byName.get(name) ?? []);
    return namesakes.some(([own]) => own === number) ? undefined : namesakes[0];
  };
}

const keysOf = ({ name, symbol }: Named) => (symbol ? [`C ${symbol}`, name] : [name]);

/** The items whose name the other layer gives another number. Each such name is a disagreement. */
export function renumbered<Item extends Named>(
  merge: Merge,
  uppers: Numbered<Item>,
  lowers: Numbered<Item>,
): Set<Item> {
  const [above, below] = [finder(uppers), finder(lowers)];
  const moved = new Set(lowers.flatMap(([number, lower]) => (above(number, lower) ? lower : [])));
  const runs: Renumbering[][] = [];
  let lastShift: number | undefined;
  for (const [number, upper] of uppers) {
    const [other, lower] = below(number, upper) ?? [];
    // A negative number is often written as its 32 bits.
    const shift = other === undefined ? 0 : (other - number) % 2 ** 32;
    if (lower) moved.add(upper);
    if (shift !== 0 && shift !== lastShift) runs.push([]);
    if (shift !== 0 && lower)
      runs.at(-1)?.push([
        [upper, String(number)],
        [lower, String(other)],
      ]);
    lastShift = shift;
  }
  for (const one of runs.flatMap(shortened)) disagree(merge, "number", ...one);
  return moved;
}

type Renumbering = readonly [upper: Claim, lower: Claim, more?: { remark: string }];

const LONGEST_RUN = 4;

/** One entry left out moves all that follow, and is one mistake. */
function shortened(run: Renumbering[]): Renumbering[] {
  const [first] = run;
  if (!first || run.length <= LONGEST_RUN) return run;
  return [[first[0], first[1], { remark: `the next ${run.length - 1} differ by as much` }]];
}

/** What each number stands for. Two items with one number are one thing, unless either is renumbered. */
export function byNumber<Item extends Named>(
  merge: Merge,
  uppers: Numbered<Item>,
  lowers: Numbered<Item>,
): [number, Pair<Item>][] {
  const moved = renumbered(merge, uppers, lowers);
  const below = new Map(lowers.toReversed());
  const taken = new Set(uppers.map(([number]) => number));
  return [
    ...uppers.map(([number, upper]): [number, Pair<Item>] => {
      const lower = below.get(number);
      const isTwin = lower && !moved.has(upper) && !moved.has(lower);
      return [number, [upper, isTwin ? lower : undefined]];
    }),
    ...lowers
      .filter(([number, lower]) => !taken.has(number) && !(merge.isThorough && moved.has(lower)))
      .map(([number, lower]): [number, Pair<Item>] => [number, [undefined, lower]]),
  ];
}

export const attributesOf = (set: AttributeSet | undefined): Numbered<FieldSpec> =>
  Object.entries(set?.byType ?? []).flatMap(([type, spec]) => (spec ? [[Number(type), spec]] : []));

export const setLikeness = (upper: AttributeSet, lower: AttributeSet): number =>
  likeness(attributesOf(upper), attributesOf(lower));
