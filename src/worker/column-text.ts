import type { FieldPath } from "../core/access/path.ts";
import type { Field } from "../core/decode/field.ts";
import { briefText } from "../core/decode/text.ts";

const VALUES_IN_A_CELL = 8;

/** What a column that the user added shows of a message. */
export function columnText(root: Field, path: FieldPath): string {
  // An array's text has its elements already.
  const fields = path
    .fieldsIn(root)
    .filter((field, _, all) => !field.label || all[0] !== field.parent);
  return (
    fields.slice(0, VALUES_IN_A_CELL).map(briefText).join(", ") +
    (fields.length > VALUES_IN_A_CELL ? ", …" : "")
  );
}
