// Finds where two layers disagree on a field's type or byte order.
import { wireType } from "../describe.ts";
import type { AttributeSet, FieldSpec, Layout, Named } from "../model.ts";
import { disagree, type Merge } from "./merge.ts";
import { attributesOf, setLikeness } from "./numbers.ts";
import type { Pair } from "./pairs.ts";
import { differInOrder } from "./types.ts";

/** A field or a message. */
type Holder = Named & { layout: Layout };

/** What the bytes must look like. Undefined for a type that any bytes fit. */
function shapeOf({ layout }: FieldSpec): string | undefined {
  switch (layout.kind) {
    case "unknown":
    case "bytes":
    case "padding":
      return undefined;
    case "integer":
      return `${layout.signed} ${layout.size} ${layout.bits?.width}`;
    case "record":
      return layout.struct ? "struct" : "nest";
    default:
      return layout.kind;
  }
}

/** A struct and an array are ways to divide bytes, which another spec may leave whole or divide otherwise. */
const dividesBytes = (field: FieldSpec) => /^(struct|packed)$/.test(shapeOf(field) ?? "");
const holdsAttributes = (field: FieldSpec) => /^(nest|indexed)$/.test(shapeOf(field) ?? "");

export function compareTypes(merge: Merge, [upper, lower]: Pair<FieldSpec>, where?: string): void {
  if (!upper || !lower) return;
  const [own, other] = [shapeOf(upper), shapeOf(lower)];
  const isMatterOfTaste =
    [upper, lower].some(dividesBytes) && ![upper, lower].some(holdsAttributes);
  if (own && other && own !== other && !isMatterOfTaste)
    disagree(merge, "type", [upper, wireType(upper)], [lower, wireType(lower)], { where });
  else if (differInOrder(upper, lower))
    disagree(merge, "byte order", [upper, orderText(upper)], [lower, orderText(lower)], { where });
  else if ("element" in upper.layout && "element" in lower.layout)
    compareTypes(
      merge,
      [
        { ...upper.layout.element, symbol: upper.symbol },
        { ...lower.layout.element, symbol: lower.symbol },
      ],
      "in each element",
    );
  else compareSets(merge, upper, lower, where);
}

export function compareSets(merge: Merge, upper: Holder, lower: Holder, where?: string): void {
  const [own, other] = [upper, lower].map(({ layout }) =>
    layout.kind === "record" ? layout.attributes : undefined,
  );
  if (own && other && areOthers(merge, own, other))
    disagree(merge, "type", [upper, `the set ${own.name}`], [lower, `the set ${other.name}`], {
      where,
    });
}

const orderText = ({ byteOrder }: FieldSpec) =>
  byteOrder ? `${byteOrder}-endian` : "in the host's order";

/**
 * Whether two sets in one place are different sets, so that neither can add to the other. A spec may have
 * names of its own for everything, so it also takes a better partner, or types that clash, to show that.
 */
export function areOthers(merge: Merge, upper: AttributeSet, lower: AttributeSet): boolean {
  const partners = [merge.sets.partnerOf(upper), merge.sets.partnerOf(lower)];
  if (upper === lower || partners[0] === lower || merge.room <= 0) return false;
  merge.room -= upper.types.size + lower.types.size;
  if (setLikeness(upper, lower) >= 0) return false;
  const clash = ([type, own]: readonly [number, FieldSpec]) => {
    const other = lower.byType[type];
    return (
      other && shapeOf(own) && shapeOf(other) && holdsAttributes(own) !== holdsAttributes(other)
    );
  };
  return partners.some(Boolean) || (merge.isThorough && attributesOf(upper).some(clash));
}
