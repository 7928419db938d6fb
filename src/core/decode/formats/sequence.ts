import { printable } from "../../bytes/text.ts";
import type { Field } from "../field.ts";
import { briefText } from "../text.ts";
import type { ValueFormat } from "./format.ts";

function stepText(step: Field): string {
  const name = printable(step.name);
  return step.kind === "flag" ? name : `${name}(${briefText(step)})`;
}

/** A nest whose order is its meaning, such as a list of actions. A template would lose the order. */
export const sequence: ValueFormat = {
  text: ({ kind, children }) =>
    kind === "group"
      ? children
          .filter((child) => child.kind !== "padding")
          .map(stepText)
          .join(", ")
      : undefined,
};
