// The secrets that a reading shows: by a spec's marks, by its names, or by the kernel's numbers.
import { align4 } from "../../bytes/view.ts";
import type { Field } from "../../decode/field.ts";
import { looksLikeAttributes } from "../../decode/unknown.ts";
import { UNKNOWN } from "../../spec/field-spec.ts";
import type { FieldSpec } from "../../spec/model.ts";
import { AttributeCursor } from "../../wire/attribute-cursor.ts";
import type { Ground } from "./ledger.ts";
import { isNamedSecret } from "./names.ts";
import { attributesWithin, breaksChecks, hasLikelyHeader } from "./shape.ts";
import type { Find, Span } from "./span.ts";

/** WEP's, which is the shortest there is. */
export const SHORTEST_KEY = 5;

/**
 * For families with no bundled spec, by the types that lead to it. Their tools take short keys or
 * typed ones, which do not look like keys.
 */
const WITHOUT_SPEC = new Map<string, Partial<Record<string, string>>>([
  ["SEG6", { "4": "SEG6_ATTR_SECRET" }],
  ["TIPCv2", { "6.4": "TIPC_NLA_NODE_KEY" }],
  ["nl802154", { "48.4": "NL802154_KEY_ATTR_BYTES" }],
  ["802.15.4 MAC", { "48": "IEEE802154_ATTR_LLSEC_KEY_BYTES" }],
  [
    "ovpn",
    {
      "3.5.1": "OVPN_A_KEYDIR_CIPHER_KEY",
      "3.6.1": "OVPN_A_KEYDIR_CIPHER_KEY",
      "3.5.2": "OVPN_A_KEYDIR_NONCE_TAIL",
      "3.6.2": "OVPN_A_KEYDIR_NONCE_TAIL",
    },
  ],
]);

export const groundOf = (spec: FieldSpec): Ground | undefined =>
  spec.secret ? "marked" : isNamedSecret(spec) ? "named" : undefined;

/** "3.5.1" for an unknown attribute within two others. */
export function typePath({ parent, type }: Field): string {
  const isInUnknown = parent?.declared === UNKNOWN && parent.type !== undefined;
  return `${isInUnknown ? `${typePath(parent)}.` : ""}${type ?? ""}`;
}

/** The secret bytes of this field; undefined unless the field as a whole is declared a secret. */
export function declaredSecrets(field: Field): Find[] | undefined {
  const { spec, view, start, end, size } = field;
  if (spec === UNKNOWN) {
    const name = WITHOUT_SPEC.get(field.context.familyName ?? "")?.[typePath(field)];
    return name === undefined ? undefined : [{ start, end, name, ground: "marked" }];
  }
  const ground = groundOf(spec);
  if (!ground) return undefined;
  const isBinary = ground === "named" && spec.layout.kind === "bytes";
  if (isBinary && size > 0 && size + field.missing < SHORTEST_KEY) return undefined;
  const parts =
    isBinary && looksLikeAttributes(view, start, end) ? longValues(field, field) : partsOf(field);
  return Array.from(parts, (part) => ({ ...part, name: field.title, ground }));
}

/** All of a secret field's payload but the headers and lengths that give it its shape. */
function* partsOf(field: Field): Generator<Span> {
  const { layout } = field.spec;
  // The shape that a user chose to see in opaque bytes may be the key itself.
  const hasShape = field.kind === "group" && !field.context.surroundings.decodeAs?.(field);
  const lengthMember = layout.kind === "record" ? layout.struct?.length?.member.spec : undefined;
  let at = field.start;
  for (const child of hasShape ? field.children : []) {
    const isAttribute = child.type !== undefined;
    if (isAttribute ? !hasLikelyHeader(child) : isPlainValue(child, lengthMember)) continue;
    if (child.offset > at) yield { start: at, end: child.offset };
    if (child.declared !== lengthMember) yield* partsOf(child);
    at = Math.max(at, child.end);
  }
  const end = hasShape ? field.end : ownEnd(field);
  // One that is empty may have lost its value to a wrong length.
  if (at < end || field.size === 0) yield { start: at, end };
}

const isPlainValue = ({ declared, kind }: Field, lengthMember: FieldSpec | undefined) =>
  declared !== lengthMember && kind !== "group";

/** A length that is too great takes in the attributes that follow, which are no part of the key. */
function ownEnd(field: Field): number {
  const { view, start, end, parent, missing } = field;
  const layout = parent?.spec.layout;
  if (layout?.kind !== "record" || (missing <= (parent?.missing ?? 0) && !breaksChecks(field)))
    return end;
  const from = start + align4(SHORTEST_KEY);
  const sibling = attributesWithin(view, { start: from, end }).find((attribute) => {
    const cursor = new AttributeCursor(view, attribute.start, end);
    return cursor.next() && layout.attributes?.byType[cursor.type];
  });
  return sibling?.start ?? end;
}

/** A spec may leave a nest opaque and call it a key. Its indexes and flags are no secrets. */
function* longValues(field: Field, { start, end }: Span): Generator<Span> {
  const attribute = new AttributeCursor(field.view, start, end);
  while (attribute.nextWhole()) {
    const value = { start: attribute.start, end: attribute.end };
    if (value.end - value.start < SHORTEST_KEY) continue;
    const isNest = looksLikeAttributes(field.view, value.start, value.end);
    if (isNest) yield* longValues(field, value);
    else yield value;
  }
}
