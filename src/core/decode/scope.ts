// Finds fields by spec name, for selectors and templates.
import { goesBy } from "../spec/layers/lookup.ts";
import { findDeclaring, type Declarations, type Nesting } from "../wire/selector.ts";
import { hidesFields } from "./blanks.ts";
import type { Field } from "./field.ts";

const NONE: readonly Field[] = [];

/** Past this many siblings, a scan for each of them would be quadratic. */
const WORTH_CACHING = 64;
const cache = new WeakMap<Field, Map<string, readonly Field[]>>();

const TREE: Nesting<Field> = {
  recordOf: ({ spec: { layout } }) => (layout.kind === "record" ? layout : undefined),
  // A request that an error echoes is a message of its own.
  outerOf: ({ parent, context }) => (parent?.context === context ? parent : undefined),
};

/** The fields at `path`, seen from inside `container`. */
export function select(container: Field | undefined, path: readonly string[]): readonly Field[] {
  const first = path[0] ?? "";
  const declaring = findDeclaring(TREE, container, first);
  if (!declaring) return NONE;
  const { scope, declarations } = declaring;
  // A summary makes some thirty of these searches, so the usual one compares no names.
  const isPlain = !scope.spec.format && scope.children.length < WORTH_CACHING;
  let found = isPlain ? childrenDeclaredBy(scope, declarations) : childrenNamed(scope, first);
  for (let step = 1; step < path.length; step++)
    found = found.flatMap((field) => childrenNamed(field, path[step] ?? ""));
  return found;
}

/** Whether the tree around `field` may lack something: blanks hide it, or the bytes end too soon. */
export function isIncomplete(field: Field | undefined): boolean {
  for (let at = field; at; at = TREE.outerOf(at)) if (at.missing > 0) return true;
  return field?.marks !== undefined;
}

/** Whether the message may have fields at `path` that `select` cannot see. */
export function mayHide(container: Field | undefined, path: readonly string[]): boolean {
  const hides = (group: Field) => group.missing > 0 || hidesFields(group);
  const declaring = findDeclaring(TREE, container, path[0] ?? "");
  if (!declaring) return false;
  const { scope, declarations } = declaring;
  const isSettled = !declarations.attribute && select(container, path.slice(0, 1)).length > 0;
  if (!isSettled && hides(scope)) return true;
  return path.some((_, step) => step > 0 && select(container, path.slice(0, step)).some(hides));
}

function childrenDeclaredBy(parent: Field, declarations: Declarations): readonly Field[] {
  const { attribute } = declarations;
  const member = declarations.member?.spec;
  let found = NONE;
  for (const child of parent.children) {
    if (child.declared === attribute || child.declared === member)
      found = found === NONE ? [child] : [...found, child];
    else if (child.isFixedHeader && member)
      found = child.spec.format
        ? scan(child, member.name, [])
        : childrenDeclaredBy(child, declarations);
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
    else if (goesBy(child.label ?? child.declared, name)) found.push(child);
    // A path goes through an array to the fields of all its elements.
    else if (isArray) scan(child, name, found);
  }
  return found;
}
