// Drafts a C enum as an attribute set, as operations, or as an enum or flags.
import { isSentinel, type CEnum, type Enumerator } from "../headers/c-source.ts";
import type { Values } from "../headers/compiler.ts";
import { blockItem, flowItem, indented, specName } from "./lines.ts";
import { attributeType } from "./types.ts";

export interface Drafted {
  section: "definitions" | "attribute-sets" | "operations";
  lines: string[];
}

type Entry = Enumerator & { value: number };

export function draftEnum(
  { tag, enumerators }: CEnum,
  values: Values,
  structs: ReadonlySet<string>,
): Drafted[] {
  const entries = enumerators
    .filter(
      (enumerator, ...rest) => !isSentinel(enumerator, ...rest) && values.has(enumerator.name),
    )
    .map((enumerator) => ({ ...enumerator, value: Number(values.get(enumerator.name)) }));
  const [first] = entries;
  if (!first) return [];
  const prefix = commonPrefix(entries.map(({ name }) => name));
  const short = ({ name }: Entry) => specName(name.slice(prefix.length));
  const name = specName(tag ?? (prefix.slice(0, -1) || first.name));
  const named = { "name-prefix": specName(prefix) };
  // Neither attributes nor operations use 0, and neither may share a number.
  const used = entries.filter(
    ({ value }, i) => value > 0 && entries.findIndex((other) => other.value === value) === i,
  );

  if (/_(CMD|MSG|C)_$/.test(prefix)) {
    const list = numbered(used, 1, (entry, value) => flowItem({ name: short(entry), value }));
    const lines = [`name-prefix: ${specName(prefix)}`, "list:", ...indented(list)];
    return [{ section: "operations", lines }];
  }
  const guess = ({ name, comment }: Entry) =>
    name.endsWith("_PAD") ? { type: "pad" } : attributeType(comment, structs);
  if (used.length > 0 && (first.name.endsWith("_UNSPEC") || used.some(guess))) {
    const attributes = numbered(used, 1, (entry, value) => {
      const type = guess(entry);
      const keys = { name: short(entry), value, ...(type ?? { type: "binary" }) };
      return flowItem(keys, type ? undefined : "type unknown");
    });
    const lines = blockItem({ name, ...named }, "attributes", attributes);
    return [{ section: "attribute-sets", lines }];
  }
  const positions = entries.map((entry) => ({ ...entry, value: Math.log2(entry.value) }));
  const isFlags = entries.length > 2 && positions.every(({ value }) => Number.isInteger(value));
  const items = numbered(isFlags ? positions : entries, 0, (entry, value) =>
    flowItem({ name: short(entry), value }),
  );
  const keys = { name, type: isFlags ? "flags" : "enum", ...named };
  return [{ section: "definitions", lines: blockItem(keys, "entries", items) }];
}

/** Gives `line` a value only where counting on would not reach it. */
function numbered(
  entries: Entry[],
  start: number,
  line: (entry: Entry, value: number | undefined) => string,
): string[] {
  return entries.map((entry, i) => {
    const counted = (entries[i - 1]?.value ?? start - 1) + 1;
    return line(entry, entry.value === counted ? undefined : entry.value);
  });
}

/** Up to and including an underscore. */
function commonPrefix(names: string[]): string {
  let prefix = names[0]?.replace(/[^_]*$/, "") ?? "";
  while (!names.every((name) => name.startsWith(prefix))) prefix = prefix.replace(/[^_]*_$/, "");
  return prefix;
}
