// Which fields can change their size, come and go, or change places.
import { PADDING, UNKNOWN } from "../spec/field-spec.ts";
import type { Field } from "../decode/field.ts";
import { isMessage } from "../encode/from-fields.ts";
import { formatOf } from "../formats/index.ts";

/** Whether it may grow or shrink: some length must follow, all the way out to the message. */
export function canResize(field: Field): boolean {
  return !field.parent || (hasOwnSize(field, field.parent) && canResize(field.parent));
}

function hasOwnSize(field: Field, parent: Field): boolean {
  if (field.type !== undefined || isMessage(field)) return true;
  const { layout } = parent.spec;
  if (formatOf(parent.spec).partsEndThemselves) return true;
  if (field.declared === UNKNOWN || field.declared === PADDING) return field.end === parent.end;
  const own = field.spec.layout.kind === "record" ? field.spec.layout.struct : undefined;
  if (field.isFixedHeader) return own?.members.at(-1)?.size === undefined;
  if (layout.kind === "packed") return own?.length !== undefined;
  const last = layout.kind === "record" ? layout.struct?.members.at(-1) : undefined;
  return last?.spec === field.declared && last.size === undefined;
}

/** An attribute or an array's element, as opposed to a struct's member. */
export function isItem(field: Field): boolean {
  const layout = field.parent?.spec.layout;
  return (
    field.type !== undefined || (layout?.kind === "packed" && field.declared === layout.element)
  );
}

export const canRemove = (field: Field): boolean =>
  isItem(field) && field.parent !== undefined && canResize(field.parent);

export type Direction = "up" | "down";

/** The item that this one would change places with. One that is cut short has to stay last. */
export function neighbourOf(field: Field, direction: Direction): Field | undefined {
  if (!isItem(field) || field.missing > 0) return undefined;
  const items = field.parent?.children.filter((item) => isItem(item) && item.missing === 0) ?? [];
  return items[items.indexOf(field) + (direction === "up" ? -1 : 1)];
}

/** Whether an array's types only count its elements, as those of tc's actions do. */
export function isCounted(array: Field): boolean {
  const { layout } = array.spec;
  if (layout.kind !== "indexed" || layout.index || layout.indexName) return false;
  const types = array.children.flatMap(({ type }) => type ?? []);
  const [first = 0] = types;
  return first <= 1 && types.every((type, i) => type === first + i);
}
