import type { Content, Field } from "../decode/field.ts";

/** A way to read or show a value. Where a method gives undefined, the field's type decides. */
export interface ValueFormat {
  /** What `read` makes of the bytes, where the field's type does not say. `parts` are fields that no spec lists. */
  gives?: "address" | "string" | "integer" | "parts";
  read?(field: Field): Content | undefined;
  /** For the tree. */
  text?(field: Field): string | undefined;
  /** For summaries, where it differs from `text`. */
  brief?(field: Field): string | undefined;
  /** For a group, from what `briefText` says of its fields. */
  group?(field: Field, briefText: (field: Field) => string): string;
}
