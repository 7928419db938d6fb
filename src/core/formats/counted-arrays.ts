import { counted } from "../bytes/text.ts";
import type { ValueFormat } from "./format.ts";

/**
 * A struct in which each array has as many elements as the member before it says, as in an RSN
 * element. An array's `len` is that of one element.
 */
export const countedArrays: ValueFormat = {
  read(field, decoder) {
    const { layout } = field.spec;
    if (layout.kind !== "record" || !layout.struct) return undefined;
    const members: (typeof field)[] = [];
    let at = field.start;
    let count = 0;
    for (const { spec, size = field.end - at } of layout.struct.members) {
      const isArray = spec.layout.kind === "packed";
      const wanted = isArray ? count * size : size;
      const left = field.end - at;
      if (isArray && wanted > left + field.missing) {
        const why = `The count of ${spec.name} is ${count}, which takes ${counted(wanted, "byte")}, but ${left} are left.`;
        return decoder.withBadLength(field, members, at, why);
      }
      const member = field.child(spec, at, at + Math.min(wanted, left));
      member.missing = wanted - member.size;
      if (member.size > 0) members.push(member);
      // Only a plain integer is read here: a variant's selector would ask for these very children.
      const isCount = spec.layout.kind === "integer" && !spec.variants && member.missing === 0;
      count = isCount ? Math.max(0, Number(member.value) || 0) : 0;
      at = member.end;
    }
    return decoder.withSurplus(field, members, at);
  },
  /** Each array is as long as the elements that it is given. Its count is a member like any other. */
  partsLayout({ layout }) {
    if (layout.kind !== "record" || !layout.struct) return undefined;
    const members = layout.struct.members.map((member) =>
      member.spec.layout.kind === "packed" ? { ...member, size: undefined } : member,
    );
    return { kind: "record", struct: { ...layout.struct, members } };
  },
};
