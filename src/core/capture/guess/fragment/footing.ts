// Reads bytes from the middle of a message. After the partial field, the rest of each nest follows
// the rest of the one inside it, so all the attributes make one run whose nest changes outward only.
// This finds the best path along that run, and names what all paths nearly as good agree on.
import { partLayout, type FragmentLayout, type Stretch } from "../../../decode/fragment.ts";
import type { Family } from "../../../spec/model.ts";
import { nestEnds, specAt, type NestEnd, type Trial } from "./nest-ends.ts";
import { nestsOf, type Nest } from "./nesting.ts";

/** How many of the offsets from which attributes run are tried as the end of the partial field. */
const STARTS = 6;
/** Each choice that a path makes lets it fit more by chance, and so has a cost. */
const CUT = 1;
const PASSED_OVER = 4;
const CLIMB = 1;
const LEVEL_PASSED = 0.1;
const RESTART = 3;
/** A message ends at its top level, though its last attribute may be a nest. */
const ENDS_AT_TOP = 0.5;
/** A path is given up that falls this far below zero, or below another at the same offset. */
const HOPELESS = 7;
/** Paths within this of the best have a say. */
const DOUBT = 1;

/** An offset at which a path is in a nest. */
interface Place {
  start: number;
  nest: Nest;
  /** The best score with which a path gets here. */
  before: number;
  steps: Step[];
}

/** Some attributes of one nest. */
interface Step extends NestEnd {
  place: Place;
  /** The best score from its start to the end of the bytes, and the step that follows for it. */
  total: number;
  next?: Step;
}

export interface Footing {
  reading: FragmentLayout & { family: Family };
  score: number;
}

export function findFooting(trial: Trial, family: Family): Footing | undefined {
  const openings = openingsOf(trial);
  const places = new Places();
  for (const [start, before] of openings)
    for (const nest of nestsOf(family))
      if (specAt(trial.bytes, start, nest.layout)) places.reach(start, nest, before);
  const steps = walkForward(trial, family, places);
  for (const step of steps.toReversed()) findBestWayOn(step, places, trial.bytes.length);

  let [first, score]: [Step | undefined, number] = [undefined, -Infinity];
  for (const step of steps) {
    const total = (openings.get(step.place.start) ?? -Infinity) + step.total;
    if (total > score && step.score >= 0) [first, score] = [step, total];
  }
  if (!first) return undefined;
  const near = steps.filter(({ place, total }) => place.before + total >= score - DOUBT);
  return { score, reading: partLayout(family, agreedStretches(trial, first, near)) };
}

/** Where the partial field could end, each with what it costs to say so. */
function openingsOf({ runs }: Trial): Map<number, number> {
  const openings = new Map<number, number>();
  for (const start of runs.starts()) {
    const cuts = Math.sign(start) + Math.sign(runs.missing(start));
    openings.set(start, -CUT * cuts - PASSED_OVER * runs.passedOver(start));
    if (openings.size === STARTS) break;
  }
  return openings;
}

class Places {
  private readonly byOffset = new Map<number, Map<Nest, Place>>();
  private readonly ahead = new Set<number>();

  at(offset: number, nest: Nest): Place | undefined {
    return this.byOffset.get(offset)?.get(nest);
  }

  reach(start: number, nest: Nest, before: number): void {
    if (before < -HOPELESS) return;
    const here = this.byOffset.get(start) ?? new Map<Nest, Place>();
    this.byOffset.set(start, here);
    this.ahead.add(start);
    if (before > (here.get(nest)?.before ?? -Infinity))
      here.set(nest, { start, nest, before, steps: [] });
  }

  /** Those of the lowest offset that has not been taken yet. */
  take(): Place[] {
    const offset = Math.min(...this.ahead);
    this.ahead.delete(offset);
    return [...(this.byOffset.get(offset)?.values() ?? [])];
  }
}

function* waysOn(nest: Nest): Generator<[next: Nest, cost: number]> {
  for (const [outer, between] of nest.outer) yield [outer, CLIMB + LEVEL_PASSED * between];
  yield [nest, RESTART];
}

/** Every step that a hopeful path can take, in the order of their starts. */
function walkForward(trial: Trial, family: Family, places: Places): Step[] {
  const steps: Step[] = [];
  for (let here = places.take(); here.length > 0; here = places.take()) {
    const most = Math.max(...here.map(({ before }) => before));
    for (const place of here.filter(({ before }) => before >= most - HOPELESS)) {
      const { start, nest, before } = place;
      for (const { end, score } of nestEnds(trial, family, nest.layout, start)) {
        place.steps.push({ place, end, score, total: -Infinity });
        if (end < trial.bytes.length)
          for (const [next, cost] of waysOn(nest)) places.reach(end, next, before + score - cost);
      }
      steps.push(...place.steps);
    }
  }
  return steps;
}

function findBestWayOn(step: Step, places: Places, length: number): void {
  const { place, end, score } = step;
  if (end === length) step.total = score + (place.nest.isTop ? ENDS_AT_TOP : 0);
  for (const [nest, cost] of waysOn(place.nest))
    for (const next of places.at(end, nest)?.steps ?? [])
      if (score - cost + next.total > step.total)
        [step.total, step.next] = [score - cost + next.total, next];
}

/** The path from `first`, less the attributes that one of the `others` would call otherwise. */
function agreedStretches({ bytes, runs }: Trial, first: Step, others: readonly Step[]): Stretch[] {
  const nameAt = (offset: number, { place }: Step) => {
    const spec = specAt(bytes, offset, place.nest.layout);
    // An array's elements have no names, and are known by what they hold.
    if (place.nest.layout.kind !== "record" && spec?.layout.kind === "record")
      return spec.layout.attributes;
    return spec?.symbol ?? spec;
  };
  const stretches: Stretch[] = [];
  for (let step: Step | undefined = first; step; step = step.next) {
    const own = step;
    for (let at = own.place.start; at < own.end; at = runs.after(at)) {
      const isAgreed = others.every(
        (other) =>
          at < other.place.start || at >= other.end || nameAt(at, other) === nameAt(at, own),
      );
      const layout = isAgreed ? own.place.nest.layout : undefined;
      const last = stretches.at(-1);
      if (last && last.layout === layout) last.end = runs.after(at);
      else stretches.push({ start: at, end: runs.after(at), layout });
    }
  }
  return stretches;
}
