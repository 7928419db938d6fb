// A value tree as bytes. Lengths and padding are worked out here, at every level.
import { integerBytes } from "../bytes/integers.ts";
import { counted, grouped } from "../bytes/text.ts";
import type { ByteOrder } from "../bytes/view.ts";
import type { Range } from "../decode/finding.ts";
import { EncodeError, titleOf } from "../formats/slot.ts";
import { ATTRIBUTE_HEADER_SIZE } from "../wire/header.ts";
import { blaming } from "./named-values.ts";
import type { GroupNode, LengthNode, TreeNode } from "./tree.ts";
import { bitsBytes, valueBytes, writesLittle } from "./values.ts";

export interface Encoded {
  bytes: Uint8Array;
  /** Where each node was written. */
  ranges: ReadonlyMap<TreeNode, Range>;
}

/** Throws an `EncodeError` where a value or a length does not fit. */
export function encode(root: TreeNode, order: ByteOrder): Encoded {
  const encoder = new Encoder(order === "little");
  encoder.write(root);
  return { bytes: encoder.buffer.slice(0, encoder.at), ranges: encoder.ranges };
}

/** The bytes of padding after a child that ends `size` bytes into its group's payload. */
export function paddingAfter(group: GroupNode, position: number, size: number): number {
  const { layout } = group.spec;
  const [child, next] = [group.children[position], group.children[position + 1]];
  const element = layout.kind === "packed" ? layout.element.layout : undefined;
  const align =
    group.kind === "message" || child?.type !== undefined || next?.type !== undefined
      ? 4
      : ((element?.kind === "record" ? element.struct?.align : undefined) ?? 1);
  return (align - (size % align)) % align;
}

class Encoder {
  buffer = new Uint8Array(256);
  at = 0;
  readonly ranges = new Map<TreeNode, Range>();
  /** Length members whose record or message has not ended yet. */
  private readonly waiting: { node: LengthNode; offset: number }[] = [];

  constructor(private readonly little: boolean) {}

  write(node: TreeNode): void {
    const offset = this.at;
    if (node.type !== undefined) this.skip(ATTRIBUTE_HEADER_SIZE);
    this.writePayload(node);
    const range = { offset, length: this.at - offset };
    this.ranges.set(node, range);
    if (node.kind === "bits") for (const part of node.parts) this.ranges.set(part, range);
    if (node.type === undefined) return;
    const length = range.length + (node.excess ?? 0);
    this.buffer.set(lengthBytes(node, length, 2, this.little), offset);
    this.buffer.set(integerBytes(node.type, 2, this.little), offset + 2);
  }

  private writePayload(node: TreeNode): void {
    switch (node.kind) {
      case "value":
        this.append(valueBytes(node, this.little));
        break;
      case "bits":
        this.append(bitsBytes(node, this.little));
        break;
      case "raw":
        this.append(node.bytes);
        break;
      case "length":
        this.waiting.push({ node, offset: this.at });
        this.skip(node.size);
        break;
      case "zeros":
        this.skip(node.size);
        break;
      case "group":
      case "message":
        this.writeGroup(node);
        break;
    }
  }

  private writeGroup(group: GroupNode): void {
    const start = this.at;
    const outer = this.waiting.length;
    let contentEnd = start;
    group.children.forEach((child, position) => {
      blaming(child.provenance, () => this.write(child));
      contentEnd = this.at;
      const needed = paddingAfter(group, position, this.at - start);
      const { padding } = child;
      const isLast = position === group.children.length - 1;
      if (padding && (padding.length === needed || (isLast && padding.length < needed)))
        this.append(padding);
      else this.skip(needed);
    });
    if (group.size !== undefined) {
      if (contentEnd - start > group.size)
        throw new EncodeError(
          `${titleOf(group.spec)} holds ${counted(group.size, "byte")}, and its values take ${contentEnd - start}.`,
        );
      this.skip(start + group.size - this.at);
    }
    for (const length of this.waiting.splice(outer)) {
      if (length.node.of === "message" && group.kind !== "message") this.waiting.push(length);
      else this.fillLength(length.node, length.offset, group, this.at - start);
    }
  }

  private fillLength(node: LengthNode, offset: number, group: GroupNode, size: number): void {
    const { layout } = group.spec;
    const struct = node.of === "record" && layout.kind === "record" ? layout.struct : undefined;
    const length = size - (struct?.length?.plus ?? 0) + (node.excess ?? 0);
    this.buffer.set(lengthBytes(group, length, node.size, writesLittle(node, this.little)), offset);
  }

  private append(bytes: Uint8Array): void {
    this.skip(bytes.length);
    this.buffer.set(bytes, this.at - bytes.length);
  }

  private skip(size: number): void {
    this.at += size;
    if (this.at <= this.buffer.length) return;
    const grown = new Uint8Array(2 * this.at);
    grown.set(this.buffer);
    this.buffer = grown;
  }
}

function lengthBytes(of: TreeNode, length: number, size: number, little: boolean): Uint8Array {
  const most = 2 ** (8 * size) - 1;
  if (length < 0 || length > most)
    throw new EncodeError(
      `The length of ${titleOf(of.spec)} would be ${counted(length, "byte")}, and its ${8 * size} bits count from 0 to ${grouped(most)}.`,
    );
  return integerBytes(length, size, little);
}
