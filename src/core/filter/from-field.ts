// The filter that finds messages with a field like this one.
import { toHex } from "../bytes/hex.ts";
import { UNKNOWN } from "../spec/field-spec.ts";
import { isKnownByName } from "../decode/blanks.ts";
import type { Field } from "../decode/field.ts";
import { formatOf } from "../formats/index.ts";
import { entriesOf } from "../decode/value-text.ts";
import { isBuiltIn } from "./built-in-names.ts";
import { makesFields } from "../access/path.ts";
import { quote } from "./tokens.ts";

export interface FieldFilter {
  /** The field's name in a filter or a column. */
  name: string;
  /** A test for its value, or for its presence where it has none. */
  filter: string;
}

const LONGEST_BYTES = 64;

function nameOf(field: Field): string | undefined {
  const { parent, label, symbol, type } = field;
  const isHeader =
    type === undefined &&
    field.kind === "group" &&
    (field.context !== parent?.context || parent.context !== parent.parent?.context);
  if (!parent || isHeader || field.declared === UNKNOWN || field.kind === "padding")
    return undefined;
  // An element with no name of its own goes by its array's.
  if (!(label ?? field.spec).origin && (field.name.startsWith("[") || !makesFields(parent.spec)))
    return field.kind === "group" || !label ? undefined : nameOf(parent);
  const own = symbol ?? field.name;
  if (!/^[\w-]+$/.test(own)) return undefined;
  // A member such as `family` or `rate` means little without the field that holds it.
  const needsParent = !parent.isFixedHeader && (!field.spec.origin || !own.includes("_"));
  let holder: Field | undefined = needsParent ? parent : undefined;
  while (holder?.label && !holder.label.origin) holder = holder.parent;
  const outer = holder && nameOf(holder);
  return outer ? `${outer}.${own}` : isBuiltIn(own) ? `.${own}` : own;
}

function literalOf(field: Field): string | undefined {
  const { kind, value } = field;
  if (isKnownByName(field)) {
    const format = formatOf(field.spec);
    return format.isInterfaceIndex ? quote(format.nameAtHost?.(field) ?? "") : undefined;
  }
  if (kind === "string") return quote(String(value));
  // Bytes of the wrong size for their format have no value that a filter could compare.
  const { gives } = formatOf(field.spec);
  if (kind === "bytes" && gives && gives !== "string") return undefined;
  if (kind === "bytes")
    return field.size > 0 && field.size <= LONGEST_BYTES ? toHex(field.payload, ":") : undefined;
  if (kind !== "integer") return kind === "address" ? String(value) : undefined;
  const { entries, unnamed } = entriesOf(field);
  const names = entries.map(({ symbol, name }) => symbol ?? name);
  return names.length > 0 && unnamed === 0n && names.every((name) => /^[a-z][\w-]*$/i.test(name))
    ? names.join("|")
    : String(value);
}

export function filterFor(field: Field): FieldFilter | undefined {
  const name = nameOf(field);
  const literal = literalOf(field);
  return name === undefined
    ? undefined
    : { name, filter: literal === undefined ? name : `${name} == ${literal}` };
}
