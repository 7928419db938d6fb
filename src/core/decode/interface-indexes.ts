import { formatOf } from "../formats/index.ts";
import { forEachField, type Field } from "./field.ts";

/** Those that a message holds, in the order of its bytes. */
export function interfaceIndexesIn(message: Field): number[] {
  const indexes: number[] = [];
  forEachField(message, ({ spec, value }) => {
    if (formatOf(spec).isInterfaceIndex && typeof value === "number") indexes.push(value >>> 0);
  });
  return indexes;
}
