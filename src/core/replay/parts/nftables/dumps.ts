// What a whole dump shows: that nothing is there but what it listed.
import { elementName, ANY_FAMILY, type Subject } from "./read.ts";
import { shelfOf, type Chain, type Table } from "./entries.ts";
import { FAMILIES, type Ruleset } from "./ruleset.ts";

/** `request` is the row that asked for the dump, and `done` the one that ends it. */
export function keepDumped(ruleset: Ruleset, asked: Subject, request: number, done: number): void {
  const { journal } = ruleset;
  const { kind, family, name, type } = asked;
  const families = family === ANY_FAMILY ? FAMILIES : [family];
  // The kernel ignores the table in a dump of tables or chains.
  const onlyTable = kind === "table" || kind === "chain" ? undefined : asked.table;
  const tables = ruleset.tables.filter(
    (table) => families.includes(table.family) && (onlyTable ?? table.name) === table.name,
  );
  const isGone = ({ seen }: { seen: number }) => seen < request;
  if (kind === "table") {
    for (const table of tables.filter(isGone)) ruleset.deleteTable(table.family, table.name, done);
    for (const each of families) journal.assign(ruleset.tablesOf(each), "wholeAt", done);
  } else if (kind === "rule") {
    const onlyChain = onlyTable === undefined ? undefined : name;
    for (const chain of tables.flatMap((table) => chainsOf(table, onlyChain))) {
      const listed = chain.rules.filter((rule) => !isGone(rule));
      ruleset.keepRules(
        chain,
        listed.sort((a, b) => a.row - b.row),
        done,
      );
    }
  } else if (kind === "element") {
    const set = tables[0] && ruleset.find(tables[0], { kind: "set", name });
    if (!set) return;
    for (const element of [...set.elements.byName.values()].filter(isGone))
      ruleset.deleteElement(set, elementName(element), done);
    journal.assign(set.elements, "wholeAt", done);
  } else {
    const onlyType = type === "unspec" ? undefined : type;
    for (const shelf of tables.map((table) => shelfOf(table, kind))) {
      for (const member of [...shelf.byName.values()].filter(isGone))
        if (member.kind !== "object" || (onlyType ?? member.type) === member.type)
          ruleset.deleteMember(member, done);
      if (onlyType === undefined) journal.assign(shelf, "wholeAt", done);
    }
  }
}

function chainsOf({ chains }: Table, name: string | undefined): Chain[] {
  if (name === undefined) return [...chains.byName.values()];
  const chain = chains.byName.get(name);
  return chain ? [chain] : [];
}
