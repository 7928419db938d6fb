// The other direction: what is encoded from a tree decodes to that tree's values.
import fc from "fast-check";
import { expect, test } from "vitest";
import { findingsOf, surroundingsOf } from "../../testing/edit.ts";
import { RandomTrees } from "../../testing/random-tree.ts";
import { ByteView } from "../bytes/view.ts";
import { plainSpec } from "../spec/field-spec.ts";
import { forEachField } from "../decode/field.ts";
import { decodeFragment } from "../decode/fragment.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { encode } from "./encode.ts";

const registry = await bundledSpecs.registry();

function generator(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 10_007 });
  let next = 0;
  return new RandomTrees((limit) => numbers[next++ % numbers.length] % limit);
}

function valuesIn(node) {
  const below = node.children ?? node.parts ?? [];
  const own = node.kind === "value" || node.type !== undefined ? [node] : [];
  return [...own, ...below.flatMap(valuesIn)];
}

/** Every attribute set and struct, which takes in those that only a selector leads to. */
function layoutsOf(family, random) {
  const sets = [...family.attributeSets.values()].map((attributes) => ({
    layout: { kind: "record", attributes },
    make: () => random.attributes(attributes),
  }));
  const structs = [...family.structs.values()].map((struct) => {
    const layout = { kind: "record", struct };
    const spec = plainSpec(struct.name, layout);
    return { layout, make: () => [{ kind: "group", spec, children: random.members(struct, 0) }] };
  });
  return [...sets, ...structs];
}

const random = generator(8);

test.each(registry.families.map((family) => [family.name, family]))("%s", (_, family) => {
  let compared = 0;
  for (const { layout, make } of layoutsOf(family, random))
    for (const order of ["little", "big", "little", "big"]) {
      const kind = layout.struct ? "group" : "message";
      const tree = { kind, spec: plainSpec("fragment", layout), children: make() };
      const { bytes, ranges } = encode(tree, order);
      const root = decodeFragment(ByteView.of(bytes, order), {
        ...surroundingsOf(family, registry),
        decodeAs: ({ offset, length }) =>
          offset === 0 && length === bytes.length ? { layout, toKernel: true } : undefined,
      });
      const decoded = new Map();
      forEachField(root, (field) => {
        decoded.set(field.declared, [...(decoded.get(field.declared) ?? []), field]);
      });
      for (const node of valuesIn(tree)) {
        const { offset, length } = ranges.get(node);
        if (length === 0) continue;
        const field = decoded.get(node.spec)?.find((one) => one.offset === offset);
        const read = [
          field?.length,
          field?.rawType,
          node.kind === "value" ? field?.value : undefined,
        ];
        expect(read, `${node.spec.name}, ${order}-endian`).toEqual([length, node.type, node.value]);
        compared++;
      }
      expect(findingsOf(root)).toEqual([]);
    }
  expect(compared).toBeGreaterThan(0);
});
