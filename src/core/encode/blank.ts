// What a new attribute, element or header holds before anyone sets it.
import { exact } from "../bytes/view.ts";
import { NLA_F_NESTED } from "../wire/header.ts";
import type { FieldSpec, Struct } from "../spec/model.ts";
import type { TreeNode } from "./tree.ts";
import { formatOf, takesOnlyIp, valueKindOf } from "./values.ts";

/** Label 0 at the bottom of its stack. */
const MPLS_ENTRY = Uint8Array.of(0, 0, 1, 0);

/** A struct's members, zero but for its length and those that `values` gives by name. */
export function blankMembers(
  struct: Struct,
  values: ReadonlyMap<string, number | string> = new Map(),
): TreeNode[] {
  return struct.members.flatMap((member, i): TreeNode[] => {
    const { spec, offset, size } = member;
    const before = struct.members[i - 1];
    const sharesInteger = before !== undefined && offset < before.offset + (before.size ?? 0);
    if (!size || sharesInteger) return [];
    if (member === struct.length?.member) return [{ kind: "length", spec, of: "record", size }];
    const value = values.get(spec.name);
    if (value !== undefined) return [{ kind: "value", spec, value, size }];
    const inner = spec.layout.kind === "record" ? spec.layout.struct : undefined;
    return inner?.size === size
      ? [{ kind: "group", spec, children: blankMembers(inner) }]
      : [{ kind: "zeros", spec, size }];
  });
}

export function blankAttribute(spec: FieldSpec, type: number, isIpv6: boolean): TreeNode {
  const { layout } = spec;
  const isNest = layout.kind === "indexed" || (layout.kind === "record" && !layout.struct);
  // A sub-message is a nest too, once its selector is there.
  const isWaiting = layout.kind === "unknown" && spec.variants?.required === true;
  return { ...blankValue(spec, isIpv6), type: isNest || isWaiting ? type | NLA_F_NESTED : type };
}

export function blankValue(spec: FieldSpec, isIpv6: boolean): TreeNode {
  const { layout, checks } = spec;
  const wanted = checks?.exactLength ?? checks?.minLength;
  const format = formatOf(spec);
  const zeros = (usual: number): TreeNode => ({ kind: "zeros", spec, size: wanted ?? usual });
  switch (valueKindOf(spec)) {
    case "integer":
      return layout.kind === "integer"
        ? { kind: "value", spec, value: firstValue(spec) }
        : zeros(4);
    case "flag":
      return { kind: "value", spec, value: true };
    case "string":
      return zeros(format === "uuid" ? 16 : format === "text" ? 0 : 1);
    case "address":
      if (layout.kind === "integer") return zeros(layout.size ?? 4);
      if (format === "ipv4") return zeros(4);
      return zeros(takesOnlyIp(spec) ? (format === "ipv4-or-v6" && !isIpv6 ? 4 : 16) : 6);
    case undefined:
      if (format === "mpls-labels") return { kind: "raw", spec, bytes: MPLS_ENTRY };
      if (layout.kind === "record")
        return { kind: "group", spec, children: layout.struct ? blankMembers(layout.struct) : [] };
      return zeros(layout.kind === "bitfield32" ? 8 : 0);
  }
}

/** Zero, unless the spec rules it out. */
function firstValue({ checks, enumeration, asFlags, unit, format }: FieldSpec) {
  if (checks?.min !== undefined && checks.min > 0n) return exact(checks.min);
  // Beside a unit or a format, an enum names only a few special values.
  if (!enumeration || asFlags || unit || format || enumeration.byValue.has(0)) return 0;
  return Math.max(0, enumeration.entries[0]?.value ?? 0);
}
