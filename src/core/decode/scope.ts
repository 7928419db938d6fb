// Finds fields by spec name, for selectors and templates.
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
  let scope = container;
  while (scope && !defines(scope, first))
    scope = scope.parent?.source === scope.source ? scope.parent : undefined;
  let found = scope ? childrenNamed(scope, first) : NONE;
  for (const name of path.length > 1 ? path.slice(1) : [])
    found = found.flatMap((field) => childrenNamed(field, name));
  return found;
}

function defines({ spec: { layout } }: Field, name: string): boolean {
  return (
    layout.kind === "record" &&
    (layout.struct?.names.has(name) || layout.attributes?.types.has(name)) === true
  );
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
