// A whole message from a spec and named values. docs/editing.md has the rules.
import type { Range } from "../decode/finding.ts";
import { bodyOffset } from "../decode/identify.ts";
import { plainSpec } from "../spec/field-spec.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";
import { encode } from "./encode.ts";
import { checkGivenSize, nodesOf } from "./from-values.ts";
import type { EncodeOptions, MessageValues, Provenance } from "./named-values.ts";
import { placeMessage } from "./placed-message.ts";
import type { GroupNode, TreeNode } from "./tree.ts";

/** Where a value lies, with an attribute's header and without the padding after it. */
export interface ValueRange extends Range, Provenance {
  /** Where its payload starts. */
  start: number;
}

export interface EncodedMessage {
  bytes: Uint8Array;
  /** Of each value and each member that was left out, in the order of the bytes, the outer first. */
  ranges: ValueRange[];
}

/** Throws an `EncodeError`; a `NamedValueError` where one value is to blame. */
export function encodeMessage(values: MessageValues, options: EncodeOptions): EncodedMessage {
  const root = messageNode(values, options, "");
  const encoded = encode(root, options.byteOrder ?? "little");
  const ranges: ValueRange[] = [];
  const visit = (node: TreeNode) => {
    const range = encoded.ranges.get(node);
    if (range && node.provenance) {
      const { path, given } = node.provenance;
      const start = range.offset + (node.type === undefined ? 0 : ATTRIBUTE_HEADER_SIZE);
      ranges.push({ ...range, start, path, given });
    }
    ("children" in node ? node.children : "parts" in node ? node.parts : []).forEach(visit);
  };
  visit(root);
  return { bytes: encoded.bytes, ranges };
}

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
