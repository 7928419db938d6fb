// What a spec and the files around it define. Any of them may be half written, so nothing is taken for granted.
import { isRecord } from "../shape.ts";
import type { Mapping } from "./sketch.ts";

export interface Suggestion {
  text: string;
  /** A few words on what it is. */
  detail?: string;
  /** What is written in its place, where that is not its text. */
  insert?: string;
}

export const textAt = (holder: unknown, key: string): string | undefined => {
  const value = isRecord(holder) ? holder[key] : undefined;
  return typeof value === "string" || typeof value === "number" ? String(value) : undefined;
};

/** The items of the list under these keys. One that is a bare name becomes a mapping. */
export function itemsAt(holder: unknown, ...keys: string[]): Mapping[] {
  const list = keys.reduce((node, key) => (isRecord(node) ? node[key] : undefined), holder);
  const items: unknown[] = Array.isArray(list) ? list : list === undefined ? [] : [list];
  return items.map((item) => (isRecord(item) ? item : { name: item }));
}

export const named = (items: Mapping[], name: string | undefined): Mapping[] =>
  name === undefined ? [] : items.filter((item) => textAt(item, "name") === name);

export const namesOf = (items: Mapping[]): Suggestion[] =>
  items.flatMap((item) => {
    const text = textAt(item, "name");
    const doc = textAt(item, "doc")?.trim().split("\n")[0];
    const detail = [textAt(item, "type"), doc].filter(Boolean).join(" · ");
    return text === undefined ? [] : { text, detail };
  });

/** Layers of one family may each define a part of the same set or enum, so a name can give several. */
export class Defined {
  readonly sets: Mapping[];
  readonly subMessages: Mapping[];
  readonly operations: Mapping[];
  readonly groups: Mapping[];

  /** The nearest first. */
  constructor(readonly documents: unknown[]) {
    const all = (...keys: string[]) => documents.flatMap((document) => itemsAt(document, ...keys));
    this.sets = all("attribute-sets");
    this.subMessages = all("sub-messages");
    this.operations = all("operations", "list");
    this.groups = all("mcast-groups", "list");
  }

  definitions(...types: string[]): Mapping[] {
    return this.documents
      .flatMap((document) => itemsAt(document, "definitions"))
      .filter((definition) => types.includes(textAt(definition, "type") ?? ""));
  }

  entriesOf(enumeration: string | undefined): Mapping[] {
    const enums = named(this.definitions("enum", "flags"), enumeration);
    return enums.flatMap((definition) => itemsAt(definition, "entries"));
  }

  membersOf(struct: string | undefined): Mapping[] {
    const structs = named(this.definitions("struct"), struct);
    return structs.flatMap((definition) => itemsAt(definition, "members"));
  }

  /** A subset can read its parent's too, and those say more than the names that it lists. */
  attributesOf(set: string | undefined): Mapping[] {
    const sets = new Set(named(this.sets, set));
    for (const subset of sets)
      for (const parent of named(this.sets, textAt(subset, "subset-of"))) sets.add(parent);
    const all = [...sets].flatMap((each) => itemsAt(each, "attributes"));
    return all.sort((a, b) => Number("type" in b) - Number("type" in a));
  }

  /** What a nest, a struct or an array of them holds, or any format of a sub-message. */
  partsOf(field: Mapping): Mapping[] {
    const subMessages = named(this.subMessages, textAt(field, "sub-message"));
    const layouts = [field, ...subMessages.flatMap((one) => itemsAt(one, "formats"))];
    const namesAt = (...keys: string[]) =>
      layouts.flatMap((layout) => keys.flatMap((key) => textAt(layout, key) ?? []));
    return [
      ...namesAt("struct", "fixed-header").flatMap((struct) => this.membersOf(struct)),
      ...namesAt("nested-attributes", "x-attributes", "attribute-set").flatMap((set) =>
        this.attributesOf(set),
      ),
    ];
  }

  get fields(): Mapping[] {
    return [
      ...this.sets.flatMap((set) => itemsAt(set, "attributes")),
      ...this.definitions("struct").flatMap((struct) => itemsAt(struct, "members")),
    ];
  }
}
