// Random value trees that a spec allows.
import { toHex } from "../core/bytes/hex.ts";
import { exact } from "../core/bytes/view.ts";
import { auditRule } from "../core/formats/audit-rule.ts";
import type { ValueFormat } from "../core/formats/format.ts";
import { ipv4Text, ipv6Text } from "../core/formats/ip.ts";
import { NLA_F_NESTED } from "../core/wire/header.ts";
import type { TreeNode, ValueNode } from "../core/encode/tree.ts";
import { formatOf, readingFormatOf, valueKindOf } from "../core/formats/index.ts";
import type { AttributeSet, FieldSpec, Struct } from "../core/spec/model.ts";

const DEEPEST = 4;

export class RandomTrees {
  /** @param below A seeded source of whole numbers from 0 to under its argument. */
  constructor(private readonly below: (limit: number) => number) {}

  /** Those whose reading depends on a selector are left out. */
  attributes({ byType }: AttributeSet, depth = 0): TreeNode[] {
    const known = byType.flatMap((spec, type) =>
      spec && isPlain(spec) && spec.layout.kind !== "unknown" ? [{ spec, type }] : [],
    );
    return this.several(depth > DEEPEST || known.length === 0 ? 0 : 5, () => {
      const { spec, type } = known[this.below(known.length)] as (typeof known)[number];
      const node = this.node(spec, undefined, depth);
      return { ...node, type: node.kind === "group" && this.below(2) ? type | NLA_F_NESTED : type };
    });
  }

  members(struct: Struct, depth: number): TreeNode[] {
    const nodes: TreeNode[] = [];
    for (const member of struct.members) {
      const { spec, size } = member;
      const bits = spec.layout.kind === "integer" ? spec.layout.bits : undefined;
      const last = nodes.at(-1);
      if (member === struct.length?.member)
        nodes.push({ kind: "length", spec, of: "record", size: size ?? 0 });
      else if (bits && bits.before > 0 && last?.kind === "bits")
        last.parts.push(this.integer(spec));
      else if (bits)
        nodes.push({ kind: "bits", spec, size: size ?? 0, parts: [this.integer(spec)] });
      else if (!isPlain(spec)) nodes.push({ kind: "zeros", spec, size: size ?? 0 });
      else if (size !== 0) nodes.push(this.node(spec, size, depth + 1));
    }
    return nodes;
  }

  private node(spec: FieldSpec, size: number | undefined, depth: number): TreeNode {
    const { layout } = spec;
    const value = this.value(spec, size);
    if (value) return value;
    const group = (children: TreeNode[]): TreeNode => ({ kind: "group", spec, children });
    if (layout.kind === "record" && (size === undefined || size === layout.struct?.size))
      return group([
        ...(layout.struct ? this.members(layout.struct, depth) : []),
        ...(layout.attributes && !size ? this.attributes(layout.attributes, depth + 1) : []),
      ]);
    const element = "element" in layout && isPlain(layout.element) ? layout.element : undefined;
    if (element && layout.kind === "indexed")
      return group(
        this.several(3, (i) => ({ ...this.node(element, undefined, depth + 1), type: i + 1 })),
      );
    if (element?.layout.kind === "integer" && size !== undefined) {
      const length = size / (element.layout.size ?? 1);
      return group(Array.from({ length }, () => this.node(element, undefined, depth + 1)));
    }
    if (element && size === undefined) {
      const struct = element.layout.kind === "record" ? element.layout.struct : undefined;
      const each = struct?.length ? undefined : struct?.size;
      return group(this.several(3, () => this.node(element, each, depth + 1)));
    }
    if (layout.kind === "bytes") return { kind: "raw", spec, bytes: this.bytes(size) };
    return { kind: "zeros", spec, size: size ?? (layout.kind === "bitfield32" ? 8 : 0) };
  }

  private value(spec: FieldSpec, size: number | undefined): ValueNode | undefined {
    const node = (value: ValueNode["value"]): ValueNode => ({ kind: "value", spec, value, size });
    switch (valueKindOf(spec)) {
      case "integer":
        return spec.layout.kind === "integer"
          ? this.integer(spec)
          : node(exact(BigInt(`0x0${toHex(this.bytes(size))}`)));
      case "flag":
        return node(true);
      case "string":
        return node(this.text(spec, size));
      case "address":
        return node(this.address(spec, spec.layout.kind === "integer" ? spec.layout.size : size));
      case undefined:
        return undefined;
    }
  }

  private integer(spec: FieldSpec): ValueNode {
    const layout = spec.layout.kind === "integer" ? spec.layout : undefined;
    const width = layout?.bits?.width ?? 8 * (layout?.size ?? 4 + 4 * this.below(2));
    const bits = BigInt(`0x${toHex(this.bytes(8))}`);
    const value = layout?.signed ? BigInt.asIntN(width, bits) : BigInt.asUintN(width, bits);
    return { kind: "value", spec, value: exact(value) };
  }

  private text(spec: FieldSpec, size: number | undefined): string {
    if (spec.format === "uuid") return [4, 2, 2, 2, 6].map((n) => toHex(this.bytes(n))).join("-");
    if (spec.format === "text" && size !== undefined) return "x".repeat(size);
    const letters = Array.from({ length: 1 + this.below(9) }, () => "az0 /é"[this.below(6)]);
    return letters.join("").slice(0, size === undefined ? undefined : (size - 1) >> 1);
  }

  private address(spec: FieldSpec, size: number | undefined): string {
    if (spec.format === "padded-ipv4") return ipv4Text(this.bytes(4));
    const canBeIp = spec.format !== "mac" && spec.format !== "fddi";
    const length = size ?? [4, 16, 6][this.below(formatOf(spec).addressSize?.(6) ? 3 : 2)];
    const bytes = this.bytes(length);
    if (canBeIp && length === 4) return ipv4Text(bytes);
    return canBeIp && length === 16 ? ipv6Text(bytes) : toHex(bytes, ":");
  }

  private bytes(length = 1 + this.below(9)): Uint8Array {
    return Uint8Array.from({ length }, () => this.below(256));
  }

  private several(most: number, make: (i: number) => TreeNode): TreeNode[] {
    return Array.from({ length: this.below(most + 1) }, (_, i) => make(i));
  }
}

/** These divide their bytes by rules that the layout does not give. */
const hasOwnLayout = (format: ValueFormat) =>
  format.partsLayout !== undefined || format === auditRule;

const isPlain = (spec: FieldSpec) => !spec.variants && !hasOwnLayout(readingFormatOf(spec));
