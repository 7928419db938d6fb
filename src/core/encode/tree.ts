// What a message means, without the lengths and padding that follow from it.
import type { Integer } from "../bytes/view.ts";
import type { FieldSpec } from "../spec/model.ts";

interface Placed {
  /** After a selector has picked its variant. */
  spec: FieldSpec;
  /** nla_type with its flag bits; absent for what is not an attribute. */
  type?: number;
  /** What its length claims beyond its bytes, as in a message that was cut short. */
  excess?: number;
  /** The alignment after it, only where that is not zeros, or is left out at the end of a group. */
  padding?: Uint8Array;
}

export interface ValueNode extends Placed {
  kind: "value";
  value: Integer | string | true;
  /** The payload's size, only where the spec and the value would give another. */
  size?: number;
}

/** Opaque, unknown or irregular bytes. */
export interface RawNode extends Placed {
  kind: "raw";
  bytes: Uint8Array;
}

export interface ZerosNode extends Placed {
  kind: "zeros";
  size: number;
}

/** nlmsg_len, or the `x-length` member of the record that holds it. */
export interface LengthNode extends Placed {
  kind: "length";
  of: "message" | "record";
  size: number;
}

/** The bit-fields that share one integer. */
export interface BitsNode extends Placed {
  kind: "bits";
  size: number;
  parts: ValueNode[];
}

export interface GroupNode extends Placed {
  kind: "group" | "message";
  children: TreeNode[];
}

export type TreeNode = ValueNode | RawNode | ZerosNode | LengthNode | BitsNode | GroupNode;

export const isGroup = (node: TreeNode): node is GroupNode =>
  node.kind === "group" || node.kind === "message";

/** What cannot be written. Its text is a sentence for the user. */
export class EncodeError extends Error {}

export const titleOf = ({ symbol, name }: FieldSpec): string => symbol ?? name;
