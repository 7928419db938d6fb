// Matches the members that strace prints with those of a spec's struct.
import type { FieldSpec, Member, Struct } from "../../../spec/model.ts";
import { isStruct, type Group, type Syntax } from "./syntax.ts";

/** All that strace may call a field, in any of its variants. */
export function straceNamesOf({ symbol, straceName, variants }: FieldSpec): string[] {
  const cases = [...new Set(variants?.cases.values())].flatMap(straceNamesOf);
  return [symbol, straceName, ...cases].flatMap((name) => name ?? []);
}

const indexes = new WeakMap<Struct, Map<string, Member>>();

function membersByName(struct: Struct): Map<string, Member> {
  let index = indexes.get(struct);
  if (index) return index;
  // Padding has no C name in a spec, and strace prints it where it is not zero.
  const namesOf = ({ spec }: Member) =>
    spec.layout.kind === "padding" ? [spec.name, ...straceNamesOf(spec)] : straceNamesOf(spec);
  index = new Map(
    struct.members
      .toReversed()
      .flatMap((member) => namesOf(member).map((name) => [name, member] as const)),
  );
  indexes.set(struct, index);
  return index;
}

export interface Matched {
  members: Map<Member, Syntax>;
  /** Whether the struct has a place for each that is printed. */
  isComplete: boolean;
}

export function matchMembers(printed: Group, struct: Struct): Matched {
  const matched: Matched = { members: new Map(), isComplete: true };
  const index = membersByName(struct);
  const visit = ({ items }: Group, prefix: string) => {
    for (const item of items) {
      if (item.name === undefined) continue;
      const member = index.get(prefix + item.name);
      if (member) matched.members.set(member, item);
      // A spec may spell out an inner struct's members: `addr.proto`.
      else if (isStruct(item)) visit(item, `${prefix}${item.name}.`);
      else matched.isComplete = false;
    }
  };
  visit(printed, "");
  return matched;
}

export const hasAllOf = (struct: Struct | undefined, printed: Group): struct is Struct =>
  struct !== undefined && matchMembers(printed, struct).isComplete;
