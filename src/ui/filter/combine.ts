import { applyFilter } from "../stores/address.ts";
import { useList } from "../stores/list.ts";

/** A filter that passes what both do. */
export function both(first: string, second: string): string {
  if (first.trim() === "") return second;
  // Parentheses are only needed around an "or", and harmless if this mistakes text for one.
  return `${/\|\||\bor\b/.test(first) ? `(${first.trim()})` : first.trim()} && ${second}`;
}

/** Narrows the list further. */
export const narrowBy = (filter: string): void =>
  applyFilter(both(useList.getState().query.filter, filter));

/** A name from a capture or a spec, as a value in a filter. */
export const asValue = (name: string): string =>
  /^[\w.-]+$/.test(name) ? name : `"${name.replace(/["\\]/g, "\\$&")}"`;
