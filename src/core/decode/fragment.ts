// Bytes with no netlink header.
import type { ByteView } from "../bytes/view.ts";
import { plainSpec } from "../spec/field-spec.ts";
import { GENERIC } from "../spec/protocols.ts";
import { newParts } from "./attributes.ts";
import type { Surroundings } from "./context.ts";
import { Field, type FieldContext } from "./field.ts";
import { addStruct, NO_LAYOUT, readBody } from "./message.ts";
import { readField } from "./read.ts";
import { readUnknownBody } from "./unknown.ts";
import { resolveVariant } from "./variants.ts";

/** Bytes with no netlink header: generic attributes, until the user says what to decode them as. */
export function decodeFragment(view: ByteView, surroundings: Surroundings, missing = 0): Field {
  const chosen = surroundings.decodeAs?.({ offset: 0, length: view.length });
  const spec = chosen?.message;
  const context: FieldContext = {
    familyName: spec?.family.name,
    family: spec?.family,
    spec,
    isControl: false,
    view,
    header: undefined,
    toKernel: chosen?.toKernel ?? false,
    flagsKind: "other",
    surroundings,
    resolve: resolveVariant,
    read: readField,
  };
  const root = new Field(
    context,
    undefined,
    plainSpec("fragment", chosen?.layout ?? NO_LAYOUT),
    0,
    view.length,
  );
  root.missing = missing;
  root.reader = (field) => {
    const parts = newParts();
    const generic =
      spec?.family.protocol === GENERIC
        ? surroundings.registry.control.structs.get("genlmsghdr")
        : undefined;
    if (chosen)
      readBody(field, addStruct(field, 0, generic, parts)?.end ?? 0, chosen.layout, parts);
    else readUnknownBody(field, 0, parts);
    return parts;
  };
  return root;
}
