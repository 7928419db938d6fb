// State's two lists of a ruleset. Their entries live in the ruleset, which can take a batch back.
import type { Capture } from "../../../capture/capture.ts";
import type { Flaw, Loss } from "../../gaps.ts";
import { NONE, type Entry } from "../../records.ts";
import { Coverage } from "../coverage.ts";
import type { PartContext, PartKind } from "../part.ts";
import type { KindList } from "../table.ts";
import { spansOf, type Span } from "./elements.ts";
import { oldestFirst, type Member, type Rule, type Table } from "./entries.ts";
import { elementGaps, rulesetGaps } from "./gaps.ts";
import { elementLine, entryLine } from "./lines.ts";
import type { Ruleset } from "./ruleset.ts";

const operationsOn = (...nouns: string[]) =>
  nouns.flatMap((noun) => ["NEW", "GET", "DEL", "DESTROY"].map((verb) => `NFT_MSG_${verb}${noun}`));

export const RULESET: PartKind = {
  name: "ruleset",
  title: "Ruleset",
  nouns: ["nftables entry", "nftables entries"],
  operations: [
    ...operationsOn("TABLE", "CHAIN", "RULE", "SET", "OBJ", "FLOWTABLE"),
    "NFT_MSG_GETRULE_RESET",
    "NFT_MSG_GETOBJ_RESET",
  ],
};

export const ELEMENTS: PartKind = {
  name: "setElements",
  title: "Set elements",
  nouns: ["set element", "set elements"],
  operations: [...operationsOn("SETELEM"), "NFT_MSG_GETSETELEM_RESET"],
};

interface Source {
  ruleset(): Ruleset;
  /** The input lacks something at this row. */
  missed(row: number): void;
}

type Gaps = (ruleset: Ruleset, capture: Capture, flaw: Flaw | undefined) => string[];

export function listsOf(context: PartContext, source: Source): KindList[] {
  const entries: KindList<Listed<Table | Member | Rule>> = {
    kind: RULESET,
    coverage: new ListCoverage(RULESET, source, rulesetGaps),
    listed: () => entriesOf(source.ruleset()).map((entry) => listed(context, entry, entry)),
    line: ({ item }) => entryLine(context, item),
  };
  const elements: KindList<Listed<Span>> = {
    kind: ELEMENTS,
    coverage: new ListCoverage(ELEMENTS, source, elementGaps),
    listed: () => allSpans(source.ruleset()).map((span) => listed(context, span.element, span)),
    line: ({ item }) => elementLine(item),
  };
  return [entries, elements];
}

type Listed<Item> = Entry & { origin: number; item: Item };

/** nft asks for no ack, so only its request or a notification can show its port. */
function listed<Item>({ capture, trails }: PartContext, entry: Entry, item: Item): Listed<Item> {
  const origin = trails
    .rowsOf(entry)
    .find((row) => capture.role(row) !== "reply" && capture.index.port(row) !== 0);
  return { trail: entry.trail, seen: entry.seen, origin: origin ?? NONE, item };
}

const allSpans = (ruleset: Ruleset): Span[] =>
  oldestFirst(ruleset.tables)
    .flatMap((table) => oldestFirst(table.sets.byName.values()))
    .flatMap((set) => spansOf(set, ruleset.isWhole(set.elements.wholeAt)));

/** In the order of `nft list ruleset`. */
const entriesOf = (ruleset: Ruleset): (Table | Member | Rule)[] =>
  oldestFirst(ruleset.tables).flatMap((table) => [
    table,
    ...oldestFirst(table.objects.byName.values()),
    ...oldestFirst(table.sets.byName.values()),
    ...oldestFirst(table.flowtables.byName.values()),
    ...oldestFirst(table.chains.byName.values()).flatMap((chain) => [chain, ...chain.rules]),
  ]);

/** The ruleset knows for each table, chain and set whether it is whole. This counts only what was left out. */
class ListCoverage extends Coverage {
  constructor(
    kind: PartKind,
    private readonly source: Source,
    private readonly ownGaps: Gaps,
  ) {
    super(kind.nouns[1]);
    this.complete(0);
  }

  override skipped(row: number, loss: Loss): void {
    super.skipped(row, loss);
    this.source.missed(row);
  }

  override dropped(row: number): void {
    this.source.missed(row);
  }

  override gaps(capture: Capture): string[] {
    return [...this.ownGaps(this.source.ruleset(), capture, this.flaw), ...super.gaps(capture)];
  }
}
