import type { Field } from "../../decode/field.ts";

/** Of several with one name, the kernel takes the last. */
export const childOf = (parent: Field, name: string): Field | undefined =>
  parent.children.findLast((child) => child.declared.name === name);

export function numberOf(parent: Field, name: string): number | undefined {
  const value = childOf(parent, name)?.value;
  return typeof value === "number" ? value : undefined;
}
