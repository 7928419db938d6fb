// An integer that C takes apart with shifts and masks, described as a struct.
import type { FieldSpec, Member, RecordLayout, Struct } from "../spec/model.ts";
import type { ValueFormat } from "./format.ts";

const mirrors = new WeakMap<Struct, Struct>();

function mirrorMember({ spec, offset, size = 0 }: Member, total: number): Member {
  const { layout } = spec;
  const place = { offset: total - offset - size, size };
  if (layout.kind !== "integer" || !layout.bits) return { ...place, spec };
  const { width, before } = layout.bits;
  const bits = { width, before: 8 * size - before - width };
  return { ...place, spec: { ...spec, layout: { ...layout, bits } } };
}

function mirror(struct: Struct): Struct {
  const mirrored = mirrors.get(struct) ?? {
    ...struct,
    members: struct.members.map((member) => mirrorMember(member, struct.size)).reverse(),
  };
  mirrors.set(struct, mirrored);
  return mirrored;
}

/** The members are listed from the most significant end, which is a big-endian host's order already. */
function layoutInMemory({ layout }: FieldSpec, little: boolean): RecordLayout | undefined {
  if (layout.kind !== "record" || !layout.struct || !little) return undefined;
  return { kind: "record", struct: mirror(layout.struct) };
}

export const highToLow: ValueFormat = {
  read(field, decoder) {
    const layout = layoutInMemory(field.spec, field.little);
    return layout && decoder.record(field, layout);
  },
  partsLayout: layoutInMemory,
};
