// Questions about a family that is made of layers. Making one is `stack.ts`, which loads on demand.
import type { Family, LayerPlace, Named } from "../model.ts";
import type { Origin } from "../problem.ts";

const DEPTHS: Record<LayerPlace, number> = { before: 0, bundled: 1, behind: 2 };

export const byPlace = (a: { place: LayerPlace }, b: { place: LayerPlace }): number =>
  DEPTHS[a.place] - DEPTHS[b.place];

/** The specs that a family is made of, from the top. */
export function layersOf(family: Family | undefined): Family[] {
  if (!family) return [];
  return family.layers ? [family.layers.upper, ...layersOf(family.layers.lower)] : [family];
}

/** The spec that holds this line. A bundled file that the user's spec imports is still the bundled one's. */
export function layerAt(family: Family, origin: Origin | undefined): Family | undefined {
  const holders = layersOf(family).filter(({ files }) =>
    files.some(({ path }) => path === origin?.file),
  );
  return holders.find(({ place }) => place === "bundled") ?? holders[0];
}

/** Itself, and the same thing in each lower layer. Their templates and selectors use their own names. */
export function withBeneath(named: Named | undefined): Named[] {
  return named ? [named, ...withBeneath(named.beneath)] : [];
}

export function goesBy(named: Named | undefined, name: string): boolean {
  return named !== undefined && (named.name === name || goesBy(named.beneath, name));
}
