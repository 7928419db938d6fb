import type { Content, Field } from "../field.ts";

/** A way to read or show a value. Where a method gives undefined, the field's type decides. */
export interface ValueFormat {
  read?(field: Field): Content | undefined;
  /** For the tree. */
  text?(field: Field): string | undefined;
  /** For summaries, where it differs from `text`. */
  brief?(field: Field): string | undefined;
}
