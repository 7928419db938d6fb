// Reads a body that several operations could have, and names only what they agree on.
import { plainSpec, UNKNOWN } from "../spec/field-spec.ts";
import type { FieldSpec, Layout } from "../spec/model.ts";
import { Field, type FieldContext } from "./field.ts";
import { resolveVariant } from "./variants.ts";

/** `own` is the context of the operation that fits best, and `others` those of the rest. */
export function resolveAgreed(field: Field, own: FieldContext, others: FieldContext[]): FieldSpec {
  const { parent, declared, offset, length, type, rawType, missing } = field;
  const isTop = type !== undefined && field.depth === 1;
  if (!isTop && !declared.variants) return resolveVariant(field);
  const resolveIn = (context: FieldContext) => {
    const spec = isTop ? (context.spec?.layout.attributes?.byType[type] ?? UNKNOWN) : declared;
    const twin = new Field(context, parent, spec, offset, length);
    return resolveVariant(Object.assign(twin, { rawType, missing }));
  };
  const spec = resolveIn(own);
  const all = [spec, ...others.map(resolveIn).filter((other) => other !== UNKNOWN)];
  if (type === undefined) return all.every((other) => other === spec) ? spec : declared;
  if (spec === UNKNOWN || all.every(({ symbol }) => symbol === spec.symbol)) return spec;
  // Where only some operations have another name for an attribute, its usual one still holds.
  const isOneAttribute = others.every(
    (other) => !isTop || other.spec?.layout.attributes?.byType[type]?.symbol === declared.symbol,
  );
  const usual = isOneAttribute && all.find(({ symbol }) => symbol === declared.symbol);
  if (usual) return usual;
  const names = new Set(all.map(({ symbol, name }) => symbol ?? name));
  const doc = `Only the netlink header tells whether this is ${[...names].join(" or ")}.`;
  const isAlike = all.every(({ layout }) => readsAlike(layout, spec.layout));
  // A secret stays one, whatever it is called.
  const secret = all.some((other) => other.secret);
  return plainSpec(`attribute ${type}`, isAlike ? spec.layout : UNKNOWN.layout, { doc, secret });
}

function readsAlike(a: Layout, b: Layout): boolean {
  if (a.kind !== "record" || b.kind !== "record") return a.kind === "string" && b.kind === "string";
  return a.struct === b.struct && a.attributes === b.attributes;
}
