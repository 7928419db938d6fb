import { printable } from "../bytes/text.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import type { ValueFormat } from "./format.ts";

/** A nest whose order is its meaning, such as a list of actions. A template would lose the order. */
export const sequence: ValueFormat = {
  group: ({ children }, briefText) =>
    children
      .filter(({ kind }) => kind !== "padding")
      .map((step) => {
        // Blanks in the place of further steps have no name.
        if (step.declared === UNKNOWN && step.givenEnd < step.end) return "…";
        return printable(step.name) + (step.kind === "flag" ? "" : `(${briefText(step)})`);
      })
      .join(", "),
};
