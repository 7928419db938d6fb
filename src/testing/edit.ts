// What tests use to edit a message step by step, as the page does.
import { ByteView, type ByteOrder } from "../core/bytes/view.ts";
import { forEachField, type Field } from "../core/decode/field.ts";
import type { Finding } from "../core/decode/finding.ts";
import { decodeMessage } from "../core/decode/message.ts";
import type { Surroundings } from "../core/decode/context.ts";
import { addableTo, addField, newMessage, setValue, type EditFailure } from "../core/edit/index.ts";
import type { Family } from "../core/spec/model.ts";
import type { Registry } from "../core/spec/registry.ts";
import { FAMILY_ID } from "./open.ts";

export function surroundingsOf(family: Family, registry: Registry): Surroundings {
  return { registry, protocol: family.protocol, familyName: () => family.name };
}

/** The last field with this C name or spec name. */
export function fieldNamed(root: Field, name: string): Field {
  const found: Field[] = [];
  forEachField(root, (field) => {
    if (field.symbol === name || field.name === name) found.push(field);
  });
  const last = found.at(-1);
  if (!last) throw new Error(`the message has no ${name}`);
  return last;
}

/** What the decoder itself finds wrong, without the checks of a whole capture. */
export function findingsOf(field: Field): Finding[] {
  return [...field.findings, ...field.children.flatMap(findingsOf)];
}

function bytesOf(result: { bytes: Uint8Array } | EditFailure): Uint8Array {
  if ("failure" in result) throw new Error(result.failure);
  return result.bytes;
}

/** The tree of an edit's result, or of other bytes in the same message's place. */
export function after(before: Field, result: { bytes: Uint8Array } | EditFailure): Field {
  const view = ByteView.of(bytesOf(result), before.view.order);
  return decodeMessage(view, before.context.surroundings, before.context);
}

export function started(
  registry: Registry,
  familyName: string,
  operation: string,
  options: { byteOrder?: ByteOrder; dump?: boolean } = {},
): Field {
  const family = registry.family(familyName);
  if (!family) throw new Error(`there is no family ${familyName}`);
  const bytes = bytesOf(
    newMessage(registry, family, operation, { familyId: FAMILY_ID, ...options }),
  );
  const view = ByteView.of(bytes, options.byteOrder);
  return decodeMessage(view, surroundingsOf(family, registry), { toKernel: true });
}

/** Steps are "NAME=text" to set a field, and "+NAME" or "+NEST/NAME=text" to add one first. */
export function edited(start: Field, ...steps: string[]): Field {
  let root = start;
  for (const step of steps) {
    const [, adds, nest, name = "", text] =
      /^(\+?)(?:([^/=]+)\/)?([^=]+)(?:=(.*))?$/s.exec(step) ?? [];
    if (adds) {
      const parent = nest === undefined ? root : fieldNamed(root, nest);
      const choice = addableTo(parent).find((one) => (one.symbol ?? one.name) === name);
      if (!choice) throw new Error(`${name} cannot go into ${parent.title}`);
      root = after(root, addField(parent, choice.type));
    }
    if (text !== undefined) root = after(root, setValue(fieldNamed(root, name), text));
  }
  return root;
}
