// What a message means, without the lengths and padding that follow from it.
import type { Integer } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";
import type { Provenance } from "./named-values.ts";

interface NodeBase {
  /** After a selector has picked its variant. */
  spec: FieldSpec;
  /** nla_type with its flag bits; absent for what is not an attribute. */
  type?: number;
  /** What its length claims beyond its bytes, as in a message that was cut short. */
  excess?: number;
  /** The alignment after it, only where that is not zeros, or is left out at the end of a group. */
  padding?: Uint8Array;
  /** For a node that was made from named values. */
  provenance?: Provenance;
}

export interface ValueNode extends NodeBase {
  kind: "value";
  value: Integer | string | true;
  /** The payload's size, only where the spec and the value would give another. */
  size?: number;
}

/** Opaque, unknown or irregular bytes. */
export interface RawNode extends NodeBase {
  kind: "raw";
  bytes: Uint8Array;
}

export interface ZerosNode extends NodeBase {
  kind: "zeros";
  size: number;
}

/** nlmsg_len, or the `x-length` member of the record that holds it. */
export interface LengthNode extends NodeBase {
  kind: "length";
  of: "message" | "record";
  size: number;
}

/** The bit-fields that share one integer. */
export interface BitsNode extends NodeBase {
  kind: "bits";
  size: number;
  parts: ValueNode[];
}

export interface GroupNode extends NodeBase {
  kind: "group" | "message";
  children: TreeNode[];
  /** The payload's size, where zeros fill it or the last alignment is left out. */
  size?: number;
}

export type TreeNode = ValueNode | RawNode | ZerosNode | LengthNode | BitsNode | GroupNode;

export const isGroup = (node: TreeNode): node is GroupNode =>
  node.kind === "group" || node.kind === "message";
