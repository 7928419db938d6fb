// A set's elements in the order of their keys, with the two ends of each interval joined.
import type { Octets } from "../../../access/record-reader.ts";
import type { Element, NftSet } from "./entries.ts";

export interface Span {
  element: Element;
  /** The first key past the interval; zeros where it runs to the top. */
  end?: Octets;
}

/** Concatenations have both ends in one element, and other intervals have an element for each. */
export const hasPairedEnds = ({ shape }: NftSet): boolean =>
  shape !== undefined &&
  shape.flags.includes("NFT_SET_INTERVAL") &&
  !shape.flags.includes("NFT_SET_CONCAT") &&
  shape.keyTypes.length < 2;

/** Only where all elements are known does a start with nothing after it run to the top. */
export function spansOf(set: NftSet, isWhole: boolean): Span[] {
  const { byName } = set.elements;
  const sorted = [...byName.keys()].sort().flatMap((name) => byName.get(name) ?? []);
  const isPaired = hasPairedEnds(set);
  return sorted.flatMap((element, i): Span | [] => {
    if (element.isEnd) return [];
    if (!isPaired || element.key === "") return { element };
    const next = sorted[i + 1];
    if (next) return { element, end: next.isEnd || isWhole ? next.key : undefined };
    return { element, end: isWhole ? "\0".repeat(element.key.length) : undefined };
  });
}
