// Answers "what is IFLA 43?" and "gateway" from the families' references.
import type { Family } from "./model.ts";
import {
  familyReference,
  type FamilyReference,
  type ReferenceEntry,
  type ReferenceSection,
} from "./reference.ts";

export interface ReferenceHit extends ReferenceEntry {
  family: string;
  /** The list of the family's reference that has it. */
  kind: "operations" | "attributeSets" | "structs" | "enums" | "groups";
  /** The attribute set, struct or enum that it belongs to. */
  section?: string;
}

/** An entry, with its names folded for comparing. */
interface Searchable {
  hit: ReferenceHit;
  symbol: string;
  name: string;
  /** How the C names of its section start: "ifla", "ifla-bond". */
  stem: string;
  /** Its family's and its section's names. */
  homes: string[];
  isFlag: boolean;
  /** Decides between equal matches: what stands in most messages comes first. */
  prominence: number;
}

interface Query {
  words: string[];
  number?: number;
  isHex: boolean;
  kind?: ReferenceHit["kind"];
}

const FILLERS = new Set("what whats which is does mean the of an number no".split(" "));
const KIND_WORDS = new Map<string, ReferenceHit["kind"]>([
  ["attribute", "attributeSets"],
  ["command", "operations"],
  ["operation", "operations"],
  ["message", "operations"],
  ["member", "structs"],
  ["flag", "enums"],
  ["group", "groups"],
]);
const PROMINENCE = { operations: 4, attributeSets: 2, groups: 1, enums: 1, structs: 0 };

const fold = (text: string) => text.toLowerCase().replaceAll("_", "-");

/** Best first. Between equals, the order of `families` holds. */
export function searchReference(
  families: readonly Family[],
  text: string,
  limit = 100,
): ReferenceHit[] {
  const query = parseQuery(text);
  if (query.words.length === 0 && query.number === undefined) return [];
  const ranked = families
    .flatMap((family) => candidatesOf(familyReference(family)))
    .map((candidate) => ({ candidate, score: scoreOf(candidate, query) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score || b.candidate.prominence - a.candidate.prominence);

  // Subsets repeat their parent's attributes, and families share what they import.
  const hits = new Map<string, ReferenceHit>();
  for (const {
    candidate: { hit },
  } of ranked) {
    if (hits.size === limit) break;
    const isScoped = hit.symbol === null || hit.kind === "structs";
    const key = [hit.kind, hit.number, isScoped ? `${hit.section} ${hit.name}` : hit.symbol].join();
    if (!hits.has(key)) hits.set(key, hit);
  }
  return [...hits.values()];
}

function parseQuery(text: string): Query {
  const tokens = (
    fold(text.slice(0, 200))
      .replace(/['’]s\b/g, "")
      .match(/[a-z\d][a-z\d-]*/g) ?? []
  ).map((token) => token.replace(/-+$/, ""));
  const number = tokens.findLast((token) => /^(\d+|0x[\da-f]+)$/.test(token));
  const meant = tokens.filter(
    (token) => token !== number && (tokens.length === 1 || !FILLERS.has(token)),
  );
  // Without a number, "group" or "flag" is more likely part of a name.
  const kindWord = number && meant.find((word) => KIND_WORDS.has(word));
  return {
    words: meant.filter((word) => word !== kindWord),
    number: number === undefined ? undefined : Number(number),
    isHex: number?.startsWith("0x") === true,
    kind: KIND_WORDS.get(kindWord ?? ""),
  };
}

/** 0 where it does not match. */
function scoreOf(candidate: Searchable, query: Query): number {
  const { words, number, kind } = query;
  const { hit, symbol, name, stem } = candidate;
  if (number !== undefined && !hasNumber(candidate, number, query.isHex)) return 0;
  const scores = words.map((word) => wordScore(candidate, word));
  if (scores.includes(0)) return 0;
  const phrase = words.length > 0 ? words.join("-") : undefined;
  const whole = phrase === symbol ? 30 : phrase === (number === undefined ? name : stem) ? 20 : 0;
  return scores.reduce((sum, score) => sum + score, 1 + whole + (kind === hit.kind ? 15 : 0));
}

function hasNumber({ hit, isFlag }: Searchable, number: number, isHex: boolean): boolean {
  if (hit.number === undefined) return false;
  return isFlag
    ? 2 ** hit.number === number || (!isHex && hit.number === number)
    : hit.number === number;
}

function wordScore({ hit, symbol, name, homes }: Searchable, word: string): number {
  const hasWord = (text: string) => `-${text}-`.includes(`-${word}-`);
  if (name === word || homes.includes(word)) return 10;
  if (hasWord(symbol) || hasWord(name)) return 8;
  if (homes.some(hasWord)) return 6;
  if (symbol.startsWith(word) || name.startsWith(word)) return 5;
  if (symbol.includes(word) || name.includes(word)) return 3;
  return word.length > 3 && hit.doc?.toLowerCase().includes(word) ? 1 : 0;
}

const indexes = new WeakMap<FamilyReference, Searchable[]>();

function candidatesOf(reference: FamilyReference): Searchable[] {
  const known = indexes.get(reference);
  if (known) return known;
  const outermost = new Set(
    reference.operations.flatMap(({ holds }) => holds.map(({ name }) => name)),
  );
  function from(kind: ReferenceHit["kind"], section: Partial<ReferenceSection>): Searchable[] {
    const { name: sectionName, entries = [], isFlags = false } = section;
    const stem = commonestStem(entries);
    const prominence =
      PROMINENCE[kind] +
      Number(outermost.has(sectionName ?? "")) +
      (reference.protocol === "route" ? 0.5 : 0) +
      Math.min(entries.length, 499) / 1000;
    return entries.map((entry) => ({
      hit: { ...entry, family: reference.name, kind, section: sectionName },
      symbol: fold(entry.symbol ?? ""),
      name: fold(entry.name),
      stem,
      homes: [reference.name, sectionName ?? ""].map(fold),
      isFlag: isFlags,
      prominence,
    }));
  }
  const candidates = [
    ...from("operations", { entries: reference.operations }),
    ...(["attributeSets", "structs", "enums"] as const).flatMap((kind) =>
      reference[kind].flatMap((section) => from(kind, section)),
    ),
    ...from("groups", { entries: reference.groups }),
  ];
  indexes.set(reference, candidates);
  return candidates;
}

/** The longest run of words that most of the C names start with. */
function commonestStem(entries: readonly ReferenceEntry[]): string {
  const counts = new Map<string, number>();
  for (const { symbol } of entries) {
    const words = fold(symbol ?? "").split("-", 8);
    for (let length = 1; length < words.length; length++) {
      const stem = words.slice(0, length).join("-");
      counts.set(stem, (counts.get(stem) ?? 0) + 1);
    }
  }
  const shared = [...counts].filter(([, count]) => count > 0.8 * entries.length);
  return shared.reduce((longest, [stem]) => (stem.length > longest.length ? stem : longest), "");
}
