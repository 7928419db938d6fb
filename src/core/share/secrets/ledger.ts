// The secrets that were found in the shared messages, and which of them the sender keeps.
import type { Range } from "../../decode/finding.ts";

/** Only `marked` is a spec's word. The others are guesses. */
export const GROUNDS = ["marked", "named", "looks"] as const;
export type Ground = (typeof GROUNDS)[number];

export interface KeepOptions {
  keepSecrets?: boolean;
  /** The ids of the secrets that go along as they are. */
  keep?: readonly string[];
}

/** One place in one message. */
export interface Secret extends Range {
  /** Among the shared messages. */
  row: number;
  name: string;
  ground: Ground;
  value: Uint8Array;
}

/** All the places of one name, which are kept or blanked together. */
export interface ListedSecret {
  /** The same in each share that has it, for `keep`. */
  id: string;
  /** A field's C name, or else where the bytes are. */
  name: string;
  ground: Ground;
  /** How many places. */
  count: number;
  /** How many messages have it, and the numbers of the first few. */
  messages: number;
  firstMessages: number[];
  isKept: boolean;
}

const FIRST_MESSAGES = 20;

const idOf = ({ ground, name }: Pick<Secret, "ground" | "name">) => `${ground} ${name}`;

export class Ledger {
  readonly found: Secret[] = [];
  private readonly kept: ReadonlySet<string>;

  constructor(private readonly options: KeepOptions) {
    this.kept = new Set(options.keep);
  }

  isKept(secret: Pick<Secret, "ground" | "name">): boolean {
    return this.options.keepSecrets === true || this.kept.has(idOf(secret));
  }

  get blanked(): Secret[] {
    return this.found.filter((secret) => !this.isKept(secret));
  }

  /** The guesses come first, since those are what a sender has to judge. */
  list(numberOf: (row: number) => number): ListedSecret[] {
    const listed = new Map<string, ListedSecret>();
    const lastRows = new Map<string, number>();
    for (const secret of this.found.toSorted((a, b) => a.row - b.row)) {
      const { name, ground, row } = secret;
      const id = idOf(secret);
      const isKept = this.isKept(secret);
      const empty = { id, name, ground, count: 0, messages: 0, firstMessages: [], isKept };
      const entry: ListedSecret = listed.get(id) ?? empty;
      listed.set(id, entry);
      entry.count++;
      if (lastRows.get(id) === row) continue;
      lastRows.set(id, row);
      if (entry.messages++ < FIRST_MESSAGES) entry.firstMessages.push(numberOf(row));
    }
    return [...listed.values()].sort(
      (a, b) => GROUNDS.indexOf(b.ground) - GROUNDS.indexOf(a.ground),
    );
  }
}
