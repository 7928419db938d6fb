// A whole message from a spec and named values. docs/editing.md has the rules.
import type { Range } from "../decode/finding.ts";
import { bodyOffset } from "../decode/identify.ts";
import { plainSpec } from "../spec/field-spec.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";
import { encode, paddingAfter } from "./encode.ts";
import { checkGivenSize, nodesOf } from "./from-values.ts";
import type { EncodeOptions, MessageValues, Provenance } from "./named-values.ts";
import { placeMessage } from "./placed-message.ts";
import { PlacedValue } from "./placed-value.ts";
import { isGroup, type GroupNode, type TreeNode } from "./tree.ts";

/** Where a value lies, with an attribute's header and without the padding after it. */
export interface ValueRange extends Range, Provenance {
  /** Where its payload starts. */
  start: number;
}

export interface EncodedMessage {
  bytes: Uint8Array;
  /** Of each value and each member that was left out, in the order of the bytes, the outer first. */
  ranges: ValueRange[];
  /** The bytes that no value gave and that do not follow from the rest, with the value that lacks them. */
  blanks: (Range & Pick<Provenance, "given">)[];
}

/** Throws an `EncodeError`; a `NamedValueError` where one value is to blame. */
export function encodeMessage(values: MessageValues, options: EncodeOptions): EncodedMessage {
  const root = messageNode(values, options, "");
  const encoded = encode(root, options.byteOrder ?? "little");
  const ranges: ValueRange[] = [];
  const blanks: EncodedMessage["blanks"] = [];
  const visit = (node: TreeNode, outer: Provenance["given"]) => {
    const range = encoded.ranges.get(node);
    if (!range) return;
    const { offset, length } = range;
    const start = offset + (node.type === undefined ? 0 : ATTRIBUTE_HEADER_SIZE);
    const end = offset + length;
    const given = node.provenance?.given;
    if (node.provenance) ranges.push({ offset, length, start, path: node.provenance.path, given });
    const parts = "children" in node ? node.children : "parts" in node ? node.parts : [];
    for (const part of parts) visit(part, given ?? outer);

    const last = parts.at(-1);
    const lastRange = last && encoded.ranges.get(last);
    const filled = lastRange ? lastRange.offset + lastRange.length - start : 0;
    const padding = isGroup(node) && last ? paddingAfter(node, parts.length - 1, filled) : 0;
    const rest = start + filled + padding;
    if (rest < end && (isGroup(node) || isBlank(node)))
      blanks.push({ offset: rest, length: end - rest, given: given ?? outer });
  };
  visit(root, undefined);
  return { bytes: encoded.bytes, ranges, blanks };
}

const isBlank = ({ kind, spec, provenance }: TreeNode) =>
  kind !== "length" &&
  spec.layout.kind !== "padding" &&
  provenance instanceof PlacedValue &&
  provenance.content === undefined;

function messageNode(values: MessageValues, options: EncodeOptions, path: string): GroupNode {
  const { family, echoed, size } = values;
  const root = plainSpec("the message", { kind: "record" });
  checkGivenSize(size, undefined, root);
  const placed = placeMessage(values, options, path);
  const isFramed = bodyOffset(family.protocol) > 0;
  const { parts, spec } = placed.body;
  const members = parts.filter(({ place }) => place.member);
  const children: TreeNode[] = isFramed ? [placed.headerNode()] : [];
  if (members.length > 0) children.push({ kind: "group", spec, children: nodesOf(members) });
  if (echoed) children.push(messageNode(echoed, options, "request"));
  const all = children.concat(nodesOf(parts.slice(members.length)));
  return { kind: isFramed ? "message" : "group", spec: root, children: all, size };
}
