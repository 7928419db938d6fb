// The rules by which one field decides how another is read: where its selector is looked for, which
// of several counts, and the case that it picks. Trees and compiled paths only find the bytes.
import type { Integer } from "../bytes/view.ts";
import { withBeneath } from "../spec/layers/lookup.ts";
import type { EnumEntry, FieldSpec, Member, RecordLayout, Variants } from "../spec/model.ts";

/** What a record has of one name. A struct and the attributes after it can both have it. */
export interface Declarations {
  member: Member | undefined;
  attribute: FieldSpec | undefined;
  /** The attribute's. */
  type: number | undefined;
}

const layouts = new WeakMap<RecordLayout, Map<string, Declarations>>();

function declarationsIn(layout: RecordLayout): Map<string, Declarations> {
  const known = layouts.get(layout);
  if (known) return known;
  const byName = new Map<string, Declarations>();
  const { struct, attributes } = layout;
  for (const member of struct?.members ?? [])
    byName.set(member.spec.name, { member, attribute: undefined, type: undefined });
  for (const [name, type] of attributes?.types ?? [])
    byName.set(name, {
      member: byName.get(name)?.member,
      attribute: attributes?.byType[type],
      type,
    });
  addLowerNames(byName);
  layouts.set(layout, byName);
  return byName;
}

/** A lower layer's templates and selectors use its own names. */
function addLowerNames(byName: Map<string, Declarations>): void {
  const own = new Map(byName);
  for (const [ownName, { member, attribute, type }] of own) {
    for (const { name } of withBeneath(attribute?.beneath))
      if (!own.has(name)) byName.set(name, { member: byName.get(name)?.member, attribute, type });
    for (const { name } of withBeneath(member?.spec.beneath))
      if (!own.has(name)) byName.set(name, { ...(byName.get(name) ?? NOTHING), member });
    // That layer tells apart a member and an attribute which this one names alike.
    const beneath = member?.spec.beneath;
    if (beneath && attribute?.beneath?.name === ownName && beneath.name !== ownName)
      byName.set(ownName, { member: undefined, attribute, type });
  }
}

const NOTHING: Declarations = { member: undefined, attribute: undefined, type: undefined };

/** How the groups around a field are reached, from the innermost to its message. */
export interface Nesting<Scope> {
  /** Undefined for a group that is no struct or nest. */
  recordOf(scope: Scope): RecordLayout | undefined;
  outerOf(scope: Scope): Scope | undefined;
}

/**
 * The search for a name goes outward, and the nearest struct or set that declares it decides, even
 * if the message leaves it out there.
 */
export function findDeclaring<Scope>(
  nesting: Nesting<Scope>,
  innermost: Scope | undefined,
  name: string,
): { scope: Scope; declarations: Declarations } | undefined {
  for (let scope = innermost; scope; scope = nesting.outerOf(scope)) {
    const record = nesting.recordOf(scope);
    const declarations = record && declarationsIn(record).get(name);
    if (declarations) return { scope, declarations };
  }
  return undefined;
}

/** A selector as a message has it. */
export interface SelectorValue {
  readonly spec: FieldSpec;
  /** Undefined where its bytes give none. */
  readonly value: Integer | string | true | undefined;
}

/** A field whose reading depends on something else. */
export interface Dependant {
  readonly toKernel: boolean;
  /** The spec name of its message. */
  readonly operation: string | undefined;
  /** Of its payload, as its length promises. */
  readonly size: number;
  readonly offset: number;
  readonly repeats: boolean;
  /** The last field at the selector's path that stands before `limit`. */
  selectorBefore(limit: number): SelectorValue | undefined;
}

/**
 * Of two attributes with one type, the kernel reads the last. But where the field itself repeats,
 * as in a stream of type and value pairs, each goes with the selector before it.
 */
export function selectorOf(dependant: Dependant): SelectorValue | undefined {
  const before = dependant.repeats ? dependant.selectorBefore(dependant.offset) : undefined;
  return before ?? dependant.selectorBefore(Infinity);
}

export function entryOf({ spec, value }: SelectorValue): EnumEntry | undefined {
  return (typeof value === "number" || typeof value === "bigint") && !spec.asFlags
    ? spec.enumeration?.byValue.get(Number(value))
    : undefined;
}

export const entryName = (selector: SelectorValue): string | undefined => entryOf(selector)?.name;

/** A case is named by a number or by any layer's name for it, and the upper layers' cases come first. */
function caseFor(found: SelectorValue, cases: Variants["cases"]): FieldSpec | undefined {
  const names = withBeneath(entryOf(found)).map(({ name }) => name);
  const [first, second] = [...names, String(found.value)].filter((key) => cases.has(key));
  if (second === undefined) return first === undefined ? undefined : cases.get(first);
  return [...cases].find(([key]) => names.includes(key) || key === String(found.value))?.[1];
}

/** The selectors that are no field, and the name of the case that each asks for. */
const CIRCUMSTANCES = new Map<string | undefined, (dependant: Dependant) => string>([
  ["$direction", ({ toKernel }) => (toKernel ? "to-kernel" : "from-kernel")],
  ["$length", ({ size }) => String(size)],
  ["$operation", ({ operation }) => operation ?? ""],
]);

/** Undefined where no case holds, and the field is read as declared. */
export type Resolver = (dependant: Dependant) => FieldSpec | undefined;

const resolvers = new WeakMap<Variants, Resolver>();

export function resolverOf(variants: Variants): Resolver {
  let resolver = resolvers.get(variants);
  if (!resolver) resolvers.set(variants, (resolver = compileResolver(variants)));
  return resolver;
}

function compileResolver({ selector, cases }: Variants): Resolver {
  const circumstance = CIRCUMSTANCES.get(selector[0]);
  if (circumstance) return (dependant) => cases.get(circumstance(dependant));
  // One message's selector is mostly the same as that of the one before.
  let lastSpec: FieldSpec | undefined;
  let lastValue: SelectorValue["value"];
  let lastCase: FieldSpec | undefined;
  return (dependant) => {
    const found = selectorOf(dependant);
    if (!found) return cases.get("$absent");
    const { spec, value } = found;
    if (value === undefined) return undefined;
    if (spec !== lastSpec || value !== lastValue) {
      lastSpec = spec;
      lastValue = value;
      lastCase = caseFor(found, cases);
    }
    return lastCase;
  };
}

/** Whether the field cannot be read because the message lacks its selector. */
export function lacksSelector({ required, selector }: Variants, dependant: Dependant): boolean {
  return required && !selector[0]?.startsWith("$") && !selectorOf(dependant);
}
