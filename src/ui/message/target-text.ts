// Readings in words, also those that only a fragment has. capture/guess/fragment/targets.ts gives the names.
import type { Target } from "../../worker/protocol.ts";
import { targetText } from "./targets.ts";

export const isPlain = ({ family }: Target): boolean => family === "";
const isMiddle = ({ name }: Target) => name === "*";
const isShared = ({ name }: Target) => name.includes("|");

export const isForFragments = (target: Target): boolean =>
  isPlain(target) || isMiddle(target) || isShared(target);

const NAMED = 3;

export function readingText(target: Target): string {
  if (isPlain(target)) return "attributes by their numbers, with no spec";
  if (isMiddle(target)) return `${target.family}, from the middle of a message`;
  if (!isShared(target)) return targetText(target);
  const names = [...new Set(target.name.split("|"))];
  const listed = names.length > NAMED ? [...names.slice(0, NAMED), "the like"] : names;
  return `${target.family}, ${new Intl.ListFormat("en-GB", { type: "disjunction" }).format(listed)}`;
}
