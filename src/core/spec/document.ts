// The shape of a spec file: the kernel's keys at all four levels, and our `x-` keys.
// Keys that only steer the kernel's code generator are listed so that they draw no warning.
import * as v from "valibot";
import { RULE_CODES } from "./cause-codes.ts";

const optional = v.optional;
const flag = optional(v.boolean());
const finite = v.pipe(v.number(), v.finite());
const integer = v.pipe(v.number(), v.integer());
// YAML reads a name such as `8021` or `true` as something else than text.
const name = v.pipe(v.union([v.string(), v.number(), v.boolean()]), v.transform(String));
const text = v.nullish(v.string());
const numberOrName = v.union([finite, v.string()]);
const list = <Item extends v.GenericSchema>(item: Item) => v.nullish(v.array(item));
const ignored = (...keys: string[]) =>
  Object.fromEntries(keys.map((key) => [key, optional(v.unknown())])) as object;

/** What ties a name to the C headers. */
const cKeys = { "x-c-name": text, "x-since": optional(numberOrName) };

const valueKeys = {
  ...cKeys,
  "x-strace-name": optional(v.string()),
  type: optional(v.string()),
  doc: text,
  "byte-order": optional(v.picklist(["little-endian", "big-endian"])),
  enum: optional(name),
  "enum-as-flags": flag,
  "display-hint": optional(v.string()),
  struct: optional(name),
  "sub-type": optional(v.string()),
  "nested-attributes": optional(name),
  "type-value": optional(v.array(name)),
  "sub-message": optional(name),
  selector: optional(name),
  checks: optional(
    v.looseObject({
      "flags-mask": optional(name),
      min: optional(numberOrName),
      max: optional(numberOrName),
      "min-len": optional(numberOrName),
      "max-len": optional(numberOrName),
      "exact-len": optional(numberOrName),
      "unterminated-ok": flag,
    }),
  ),
  "x-format": optional(v.string()),
  "x-family": optional(name),
  "x-prefix-length": optional(name),
  "x-well-known": optional(v.array(integer)),
  "x-unit": optional(v.string()),
  "x-scale": optional(finite),
  "x-note": optional(v.string()),
  "x-summary": optional(v.string()),
  "x-secret": flag,
  "x-repeat": flag,
  "x-attributes": optional(name),
  "x-index": optional(name),
  "x-index-start": optional(integer),
};

const caseKeys = v.looseObject({ ...valueKeys, name: optional(name) });
export type ValueDocument = v.InferOutput<typeof caseKeys> & { "x-switch"?: SwitchDocument };
export interface SwitchDocument {
  selector: string;
  cases: Record<string, ValueDocument>;
}

const switchKey: v.GenericSchema<unknown, SwitchDocument> = v.looseObject({
  selector: name,
  cases: v.record(
    v.string(),
    v.looseObject({ ...caseKeys.entries, "x-switch": optional(v.lazy(() => switchKey)) }),
  ),
});

const attribute = v.looseObject({
  ...valueKeys,
  name,
  value: optional(integer),
  "multi-attr": flag,
  "name-prefix": optional(v.string()),
  "x-switch": optional(switchKey),
});

const member = v.looseObject({
  ...valueKeys,
  name,
  type: v.string(),
  len: optional(numberOrName),
  bits: optional(integer),
  "x-bits": optional(integer),
  "x-flexible": flag,
  "x-switch": optional(switchKey),
});

const entry = v.looseObject({
  ...cKeys,
  name,
  value: optional(integer),
  doc: text,
  "x-note": optional(v.string()),
  "x-strace-name": optional(v.string()),
});

const definition = v.looseObject({
  ...ignored("header", "render-max", "enum-name", "enum-cnt-name", "scope"),
  ...cKeys,
  name,
  type: v.picklist(["const", "enum", "flags", "struct"]),
  doc: text,
  value: optional(numberOrName),
  "value-start": optional(numberOrName),
  "name-prefix": optional(v.string()),
  entries: list(v.lazy((input) => (typeof input === "object" ? entry : name))),
  members: list(member),
  "x-length": optional(v.string()),
  "x-align": optional(v.picklist([1, 2, 4, 8])),
  "x-summary": optional(v.string()),
});

const attributeSet = v.looseObject({
  ...ignored("header", "enum-name", "attr-cnt-name", "attr-max-name"),
  ...cKeys,
  name,
  doc: text,
  "name-prefix": optional(v.string()),
  "subset-of": optional(name),
  "x-strict": optional(v.union([v.boolean(), name])),
  attributes: v.nullable(v.array(attribute)),
  "x-summary": optional(v.string()),
});

const subMessage = v.looseObject({
  name,
  formats: v.array(
    v.looseObject({ value: name, "fixed-header": optional(name), "attribute-set": optional(name) }),
  ),
});

/** What `operations`, one operation, or one of its messages can say; the innermost holds. */
const messageKeys = {
  "fixed-header": v.nullish(name),
  "attribute-set": optional(name),
  "x-summary": optional(v.string()),
  "x-match": optional(v.record(v.string(), v.array(numberOrName))),
  "x-initial": optional(v.record(v.string(), numberOrName)),
  "x-interface": optional(v.looseObject({ index: name, name })),
};

const message = v.looseObject({
  ...messageKeys,
  ...cKeys,
  value: optional(integer),
  attributes: list(name),
});

const exchange = v.nullish(
  v.looseObject({
    ...ignored("pre", "post"),
    request: v.nullish(message),
    reply: v.nullish(message),
  }),
);

const operation = v.looseObject({
  ...ignored("flags", "config-cond"),
  ...messageKeys,
  ...cKeys,
  name,
  doc: text,
  value: optional(integer),
  "dont-validate": list(v.string()),
  do: exchange,
  dump: exchange,
  notify: optional(name),
  event: v.nullish(message),
  mcgrp: optional(name),
  "x-batch": optional(v.picklist(["begin", "end"])),
  "x-request-kind": optional(v.picklist(["get", "new", "delete", "other"])),
});

const oneOrMore = <Item extends v.GenericSchema>(item: Item) =>
  v.lazy((input) => (Array.isArray(input) ? v.array(item) : item));

const refusal = v.looseObject({
  operations: optional(oneOrMore(name)),
  in: optional(oneOrMore(name)),
  when: optional(v.string()),
  errno: oneOrMore(name),
  says: optional(oneOrMore(name)),
  certainty: optional(v.picklist(["sure", "shown", "likely", "said"])),
  hint: flag,
  code: v.picklist(RULE_CODES),
  field: optional(name),
  text: v.string(),
  fix: v.string(),
});

export const documentSchema = v.looseObject({
  ...ignored("uapi-header", "c-family-name", "c-version-name", "max-by-define", "kernel-policy"),
  ...ignored("cmd-max-name", "cmd-cnt-name", "kernel-family"),
  name,
  doc: text,
  protocol: optional(v.picklist(["genetlink", "genetlink-c", "genetlink-legacy", "netlink-raw"])),
  protonum: optional(integer),
  version: optional(integer),
  "x-import": list(v.string()),
  "x-headers": list(v.string()),
  "x-refusals": list(refusal),
  definitions: list(definition),
  "attribute-sets": list(attributeSet),
  "sub-messages": list(subMessage),
  operations: optional(
    v.looseObject({
      ...ignored("enum-name", "async-enum"),
      ...messageKeys,
      "enum-model": optional(v.picklist(["unified", "directional"])),
      "name-prefix": optional(v.string()),
      "async-prefix": optional(v.string()),
      list: v.nullable(v.array(operation)),
    }),
  ),
  "mcast-groups": optional(
    v.looseObject({
      list: list(
        v.looseObject({
          ...ignored("c-define-name", "flags"),
          ...cKeys,
          name,
          value: optional(integer),
        }),
      ),
    }),
  ),
});

export type SpecDocument = v.InferOutput<typeof documentSchema>;
export type DefinitionDocument = v.InferOutput<typeof definition>;
export type MemberDocument = v.InferOutput<typeof member>;
export type AttributeDocument = v.InferOutput<typeof attribute>;
export type AttributeSetDocument = v.InferOutput<typeof attributeSet>;
export type SubMessageDocument = v.InferOutput<typeof subMessage>;
export type OperationDocument = v.InferOutput<typeof operation>;
export type RefusalDocument = v.InferOutput<typeof refusal>;
export type MessageDocument = v.InferOutput<typeof message>;

/** A document with the path that problems cite and `x-import` names. */
export interface SpecFile {
  path: string;
  document: SpecDocument;
}
