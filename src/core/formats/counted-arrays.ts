import { counted } from "../bytes/text.ts";
import { newParts } from "../decode/attributes.ts";
import { UNKNOWN } from "../decode/field.ts";
import { finding } from "../decode/finding.ts";
import { readSurplus } from "../decode/records.ts";
import type { ValueFormat } from "./format.ts";

/**
 * A struct in which each array has as many elements as the member before it says, as in an RSN
 * element. An array's `len` is that of one element.
 */
export const countedArrays: ValueFormat = {
  read(field) {
    const { layout } = field.spec;
    if (layout.kind !== "record" || !layout.struct) return undefined;
    const parts = newParts();
    let at = field.start;
    let count = 0;
    for (const { spec, size = field.end - at } of layout.struct.members) {
      const isArray = spec.layout.kind === "packed";
      const wanted = isArray ? count * size : size;
      const left = field.end - at;
      if (isArray && wanted > left + field.missing) {
        const text = `The count of ${spec.name} is ${count}, which takes ${counted(wanted, "byte")}, but ${left} are left.`;
        parts.findings.push(
          finding("warning", "bad-record-length", { offset: at, length: left }, text),
        );
        if (left > 0) parts.children.push(field.child(UNKNOWN, at, field.end));
        return parts;
      }
      const member = field.child(spec, at, at + Math.min(wanted, left));
      member.missing = wanted - member.length;
      if (member.length > 0) parts.children.push(member);
      // Only a plain integer is read here: a variant's selector would ask for these very children.
      const isCount = spec.layout.kind === "integer" && !spec.variants && member.missing === 0;
      count = isCount ? Math.max(0, Number(member.value) || 0) : 0;
      at = member.end;
    }
    readSurplus(field, at, parts);
    return parts;
  },
};
