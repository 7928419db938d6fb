// The kernel's specs cannot say which field names an interface, or which is an interface's index.
// One that takes a bundled family's place gets that from it, matched by number and offset.
import type { Family, FieldSpec, Layout, MessageSpec, MessageTable } from "./model.ts";

/** Changes `custom`, which must be freshly compiled. A family that has such marks keeps just its own. */
export function inheritInterfaces(custom: Family, bundled: Family): void {
  if (custom.protocol !== bundled.protocol || marksInterfaces(custom)) return;
  const visited = new Set<FieldSpec>();
  function visit(own: Layout, known: Layout): void {
    for (const [field, twin] of twinFields(own, known)) {
      if (visited.has(field)) continue;
      visited.add(field);
      if (twin.format === "ifindex" && field.layout.kind === "integer" && !field.enumeration)
        field.format ??= "ifindex";
      visit(field.layout, twin.layout);
    }
  }
  for (const direction of ["toKernel", "fromKernel"] as const)
    for (const [message, twin] of twinMessages(custom[direction], bundled[direction])) {
      visit(message.layout, twin.layout);
      const [index, name] = [twin.namesInterface?.index, twin.namesInterface?.name].map(
        (path) => path && ownPath(path, message.layout, twin.layout),
      );
      if (index && name) message.namesInterface = { index, name };
    }
}

function marksInterfaces({ attributeSets, structs, fromKernel }: Family): boolean {
  const fields = [
    ...[...attributeSets.values()].flatMap(({ byType }) => Object.values(byType)),
    ...[...structs.values()].flatMap(({ members }) => members.map(({ spec }) => spec)),
  ];
  return (
    fields.some((field) => field?.format === "ifindex") ||
    fromKernel.some((messages) => messages?.some(({ namesInterface }) => namesInterface))
  );
}

function twinMessages(own: MessageTable, known: MessageTable): [MessageSpec, MessageSpec][] {
  return own.flatMap((messages, value) => {
    const twin = known[value]?.find(({ match }) => match.length === 0);
    return twin
      ? (messages ?? []).map((message): [MessageSpec, MessageSpec] => [message, twin])
      : [];
  });
}

function* twinFields(own: Layout, known: Layout): Generator<[FieldSpec, FieldSpec]> {
  if ("element" in own && "element" in known) yield [own.element, known.element];
  if (own.kind !== "record" || known.kind !== "record") return;
  for (const { spec, offset, size } of own.struct?.members ?? []) {
    const twin = known.struct?.members.find(
      (other) => other.offset === offset && other.size === size,
    );
    if (twin) yield [spec, twin.spec];
  }
  for (const type of own.attributes?.types.values() ?? []) {
    const [field, twin] = [own.attributes?.byType[type], known.attributes?.byType[type]];
    if (field && twin) yield [field, twin];
  }
}

/** A path of the bundled spec's names, in the custom one's. */
function ownPath(
  [first, ...rest]: readonly string[],
  own: Layout,
  known: Layout,
): string[] | undefined {
  if (first === undefined) return [];
  for (const [field, twin] of twinFields(own, known)) {
    const inner = twin.name === first ? ownPath(rest, field.layout, twin.layout) : undefined;
    if (inner) return [field.name, ...inner];
  }
  return undefined;
}
