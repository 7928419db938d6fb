// Finds fields by spec name, for selectors and templates.
import type { FieldSpec, RecordLayout } from "../spec/model.ts";
import type { Field } from "./field.ts";

const NONE: readonly Field[] = [];

/** Past this many siblings, a scan for each of them would be quadratic. */
const WORTH_CACHING = 64;
const cache = new WeakMap<Field, Map<string, readonly Field[]>>();

/**
 * The fields at `path`, seen from inside `container`. The search for its first name goes outward,
 * and the nearest struct or set that defines the name decides, even if the message leaves it out.
 */
export function select(container: Field | undefined, path: readonly string[]): readonly Field[] {
  const first = path[0] ?? "";
  for (
    let scope = container;
    scope;
    scope = scope.parent?.context === scope.context ? scope.parent : undefined
  ) {
    const { layout, format } = scope.spec;
    const specs = layout.kind === "record" ? specsByName(layout).get(first) : undefined;
    if (!specs) continue;
    // A summary makes some thirty of these searches, so the usual one compares no names.
    const isPlain = !format && scope.children.length < WORTH_CACHING;
    let found = isPlain ? childrenDeclaredBy(scope, specs) : childrenNamed(scope, first);
    for (let step = 1; step < path.length; step++)
      found = found.flatMap((field) => childrenNamed(field, path[step] ?? ""));
    return found;
  }
  return NONE;
}

/** The member and the attribute of one name. */
interface Declarations {
  member?: FieldSpec;
  attribute?: FieldSpec;
}

const layouts = new WeakMap<RecordLayout, Map<string, Declarations>>();

function specsByName(layout: RecordLayout): Map<string, Declarations> {
  const known = layouts.get(layout);
  if (known) return known;
  const byName = new Map<string, Declarations>();
  const add = (name: string, more: Declarations) =>
    byName.set(name, { member: undefined, attribute: undefined, ...byName.get(name), ...more });
  for (const { spec } of layout.struct?.members ?? []) add(spec.name, { member: spec });
  for (const spec of layout.attributes?.byType ?? []) if (spec) add(spec.name, { attribute: spec });
  layouts.set(layout, byName);
  return byName;
}

function childrenDeclaredBy(parent: Field, specs: Declarations): readonly Field[] {
  let found = NONE;
  for (const child of parent.children) {
    if (child.declared === specs.attribute || child.declared === specs.member)
      found = found === NONE ? [child] : [...found, child];
    else if (child.isFixedHeader && specs.member)
      found = child.spec.format
        ? scan(child, specs.member.name, [])
        : childrenDeclaredBy(child, specs);
  }
  return found;
}

function childrenNamed(parent: Field, name: string): readonly Field[] {
  if (parent.children.length < WORTH_CACHING) return scan(parent, name, []);
  const known = cache.get(parent) ?? new Map<string, readonly Field[]>();
  cache.set(parent, known);
  const found = known.get(name) ?? scan(parent, name, []);
  known.set(name, found);
  return found;
}

function scan(parent: Field, name: string, found: Field[]): Field[] {
  const { kind } = parent.spec.layout;
  const isArray = kind === "packed" || kind === "indexed";
  for (const child of parent.children) {
    if (child.isFixedHeader) scan(child, name, found);
    else if ((child.label ?? child.declared).name === name) found.push(child);
    // A path goes through an array to the fields of all its elements.
    else if (isArray) scan(child, name, found);
  }
  return found;
}
