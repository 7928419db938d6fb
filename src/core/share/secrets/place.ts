// Says where some bytes are, in words that hold none of them.
import type { Field } from "../../decode/field.ts";
import { UNKNOWN } from "../../spec/field-spec.ts";
import { typePath } from "./declared.ts";
import { hasLikelyHeader } from "./shape.ts";

export function placeOf(root: Field, at: number): string {
  const path = pathTo(root, at);
  const field = path.at(-1) ?? root;
  const isNamed = ({ declared, kind, label }: Field) =>
    declared !== UNKNOWN && kind !== "padding" && !label;
  // An attribute's name says more than that of a member within it.
  const named =
    path.findLast((each) => each.type !== undefined && isNamed(each)) ?? path.find(isNamed);
  const outer = named?.title ?? root.context.familyName;
  const within = outer === undefined ? "" : ` in ${outer}`;
  if (field.declared === UNKNOWN && field.type !== undefined)
    return `attribute ${typePath(field)}${within}`;
  if (field.kind === "string" && root.view.bytes(field.start, at + 1).includes(0))
    return `bytes behind the NUL${within}`;
  const isValue =
    field.declared !== UNKNOWN && field.kind !== "padding" && field.children.length === 0;
  return named && isValue ? named.title : `unexplained bytes${within}`;
}

/** The fields that hold this byte, the outermost first. A type that is a key's bytes names nothing. */
function pathTo({ children }: Field, at: number): Field[] {
  let [low, high] = [0, children.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((children[middle]?.end ?? 0) <= at) low = middle + 1;
    else high = middle;
  }
  const child = children[low];
  const holds = child && child.start <= at && (child.type === undefined || hasLikelyHeader(child));
  return holds ? [child, ...pathTo(child, at)] : [];
}
