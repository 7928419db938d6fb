// Which nests of a family can stand inside which.
import type { RunLayout } from "../../../decode/fragment.ts";
import type { AttributeSet, Family, FieldSpec, Layout } from "../../../spec/model.ts";

export interface Nest {
  layout: RunLayout;
  /** Those that hold it, each with how many levels lie between. */
  outer: Map<Nest, number>;
  /** Some message has its attributes at the top. */
  isTop: boolean;
}

const known = new WeakMap<Family, Nest[]>();

/** The nests that a family's messages can hold. */
export function nestsOf(family: Family): readonly Nest[] {
  let nests = known.get(family);
  if (!nests) known.set(family, (nests = findNests(family)));
  return nests;
}

function findNests({ toKernel, fromKernel }: Family): Nest[] {
  const nests = new Map<AttributeSet | Layout, Nest>();
  const parents = new Map<Nest, Set<Nest>>();

  function visit(layout: Layout, parent: Nest | undefined): void {
    const attributes = layout.kind === "record" ? layout.attributes : undefined;
    const run: RunLayout | undefined =
      layout.kind === "indexed" ? layout : attributes && { kind: "record", attributes };
    if (layout.kind === "packed") visitField(layout.element, parent);
    if (!run) return;
    const met = nests.get(attributes ?? layout);
    const nest = met ?? { layout: run, outer: new Map<Nest, number>(), isTop: false };
    nests.set(attributes ?? layout, nest);
    if (parent) parents.set(nest, (parents.get(nest) ?? new Set<Nest>()).add(parent));
    else nest.isTop = true;
    if (met) return;
    for (const spec of run.kind === "record" ? (attributes?.byType ?? []) : [run.element])
      if (spec) visitField(spec, nest);
  }
  function visitField({ layout, variants }: FieldSpec, parent: Nest | undefined): void {
    visit(layout, parent);
    for (const variant of new Set(variants?.cases.values())) visitField(variant, parent);
  }

  for (const message of [...toKernel, ...fromKernel].flatMap((list) => list ?? []))
    visit(message.layout, undefined);
  for (const nest of nests.values()) {
    for (const parent of parents.get(nest) ?? []) nest.outer.set(parent, 0);
    // A map's iterator also visits what is added on the way, nearest first.
    for (const [outer, between] of nest.outer)
      for (const parent of parents.get(outer) ?? [])
        if (!nest.outer.has(parent)) nest.outer.set(parent, between + 1);
  }
  return [...nests.values()];
}
