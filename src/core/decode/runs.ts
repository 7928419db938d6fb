// Where attributes start in bytes that may be cut at either end, by their lengths alone.
import { align4, type ByteView } from "../bytes/view.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";
import { LIKELY_TYPES } from "./unknown.ts";

/** An attribute holds less than this, so the end of a partial one is no further in. */
const LONGEST_PARTIAL = 0x10000;
/** Few attributes are longer, and most numbers that would pass for the length of a cut one are. */
const LIKELY_CUT_LENGTH = 0x2000;
/** Chance seldom makes this many lengths fit. */
const SURE = 3;

/** For each offset, whether attributes run from there to the end. The last may be cut short. */
export class AttributeRuns {
  /** How many attributes the run from each offset has; 0 where there is none. */
  private readonly counts: Uint32Array;
  /** How many bytes its last attribute lacks. */
  private readonly lacking: Uint16Array;

  constructor(private readonly view: ByteView) {
    const { length } = view;
    const counts = (this.counts = new Uint32Array(length + 1));
    const lacking = (this.lacking = new Uint16Array(length + 1));
    const attribute = new AttributeCursor(view);
    for (let at = length - ATTRIBUTE_HEADER_SIZE; at >= 0; at--) {
      if (!attribute.enter(view, at, length).next() || attribute.type >= LIKELY_TYPES) continue;
      const next = at + align4(attribute.length);
      if (attribute.overruns) {
        // Any small number reads as the header of an attribute 0.
        if (attribute.type === 0 || attribute.length > LIKELY_CUT_LENGTH) continue;
        [counts[at], lacking[at]] = [1, attribute.end - length];
      } else if (next + ATTRIBUTE_HEADER_SIZE > length)
        [counts[at], lacking[at]] = [1, next < length ? next + ATTRIBUTE_HEADER_SIZE - length : 0];
      else if (counts[next])
        [counts[at], lacking[at]] = [(counts[next] ?? 0) + 1, lacking[next] ?? 0];
    }
  }

  count(start: number): number {
    return this.counts[start] ?? 0;
  }

  /** How many bytes are cut off the end of the run. */
  missing(start: number): number {
    return this.lacking[start] ?? 0;
  }

  /** Where the attribute after the one at `offset` starts, or the end. */
  after(offset: number): number {
    return this.count(offset) > 1 ? offset + align4(this.view.u16(offset)) : this.view.length;
  }

  /** In order. Nearly any four bytes could be an attribute that is cut short, so one must be whole. */
  *starts(): Generator<number> {
    const last = Math.min(this.view.length, LONGEST_PARTIAL);
    for (let at = 0; at < last; at++) if (this.count(at) > (this.missing(at) > 0 ? 1 : 0)) yield at;
  }

  /** How many whole attributes lie between the earliest start that leads to `start`, and it. */
  passedOver(start: number): number {
    let most = 0;
    for (let at = start - ATTRIBUTE_HEADER_SIZE; at >= 0; at -= 4) {
      if (this.count(at) === 0 || this.missing(at) > this.missing(start)) continue;
      // One that reaches past `start` holds it, and is passed over as well.
      let passed = 0;
      for (let next = at; next < Math.min(start, this.view.length); next = this.after(next))
        if (this.view.u16(next + 2) !== 0) passed++;
      most = Math.max(most, passed);
    }
    return most;
  }

  /** The first start that needs no spec to be believed. */
  get firstSure(): number | undefined {
    for (const at of this.starts())
      if (this.count(at) >= SURE + Math.sign(this.missing(at)) && this.view.u16(at + 2) !== 0)
        return at;
    return undefined;
  }
}
