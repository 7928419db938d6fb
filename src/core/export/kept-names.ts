// What a capture file of some messages needs besides them, to be read as they were.
import { counted, printable } from "../bytes/text.ts";
import type { Capture } from "../capture/capture.ts";
import { portion, type Pause } from "../capture/options.ts";
import type { GivenName } from "../input/frame.ts";
import { familyNaming, interfaceNaming, type Meaning, type Naming } from "./namings.ts";

export type Rows = Uint32Array | readonly number[];

export interface KeptNames {
  /** The chosen rows and the added ones, rising. */
  rows: Rows;
  /** How many of the capture's own messages were added, to name families and to name interfaces. */
  added: { lookups: number; interfaces: number };
  /** By the first row that needs them, the names that no message of the file gives. */
  comments: Map<number, GivenName[]>;
}

const ROWS_BETWEEN_PAUSES = 4096;

/**
 * Lookups go along in either format, since Wireshark names families by them too. It has no use for
 * interfaces' names, so those take messages only in pcap, which has no comments. `chosen` is rising.
 */
export async function keptNames(
  capture: Capture,
  chosen: Rows,
  format: "pcap" | "pcapng",
  pause?: Pause,
): Promise<KeptNames> {
  const comments: KeptNames["comments"] = new Map();
  const follow = async (naming: Naming | undefined, rows: Rows, adds: boolean, from: number) =>
    naming
      ? new Reader(capture, naming, adds, comments).follow(rows, portion(pause, from, from + 0.5))
      : rows;
  const interfaces = interfaceNaming(capture, chosen.length);
  const named = await follow(interfaces, chosen, format === "pcap", 0);
  // What names an interface may be of a generic family itself.
  const families = capture.genericFamilies.bindings.length > 0 ? familyNaming(capture) : undefined;
  const rows = await follow(families, named, true, 0.5);
  const added = { lookups: rows.length - named.length, interfaces: named.length - chosen.length };
  return { rows, added, comments };
}

/** Follows what a reader of the file knows of one kind of name, and makes up for what they lack. */
class Reader {
  /** Each of these is by host and number. */
  private readonly known = new Map<string, string | undefined>();
  /** What messages that are not in the file last told, with the row of one that may be added. */
  private readonly missed = new Map<string, Meaning & { row?: number }>();
  /** Needed at `row`, and not told yet. */
  private readonly awaited = new Map<string, Meaning & { row: number }>();
  private readonly added: number[] = [];

  constructor(
    private readonly capture: Capture,
    private readonly naming: Naming,
    private readonly addsMessages: boolean,
    private readonly comments: KeptNames["comments"],
  ) {}

  /** Gives the rows with the added ones. */
  async follow(rows: Rows, pause: Pause): Promise<Rows> {
    const { capture, naming, awaited, added } = this;
    for (
      let row = 0, at = 0;
      row < capture.count && (at < rows.length || awaited.size > 0);
      row++
    ) {
      if (row > 0 && row % ROWS_BETWEEN_PAUSES === 0) await pause(row / capture.count);
      const isSaved = rows[at] === row;
      this.hear(row, isSaved);
      if (!isSaved) continue;
      at++;
      if (naming.neededBy) for (const meaning of naming.neededBy(row)) this.need(meaning, row);
      else if (this.missed.size > 0)
        for (const [key, meaning] of this.missed)
          if (key === this.keyOf(meaning, row)) this.need(meaning, row);
    }
    for (const meaning of awaited.values()) this.comment(meaning, meaning.row);
    return added.length === 0 ? rows : Uint32Array.from([...rows, ...added]).sort();
  }

  private keyOf({ id }: Meaning, row: number): string {
    return `${this.capture.index.host[row] ?? 0} ${id}`;
  }

  private hear(row: number, isSaved: boolean): void {
    const told = this.naming.toldBy(row);
    if (!told) return;
    const { id, name } = told;
    const key = this.keyOf(told, row);
    const isAwaited = name !== undefined && this.awaited.get(key)?.name === name;
    if (isAwaited) this.awaited.delete(key);
    if (isAwaited && !isSaved) this.added.push(row);
    if (isSaved || isAwaited) this.known.set(key, name);
    if (this.known.get(key) === name) this.missed.delete(key);
    else if (this.addsMessages && told.isHarmless) this.missed.set(key, { id, name, row });
    else if (this.missed.get(key)?.name !== name) this.missed.set(key, { id, name });
  }

  private need(meaning: Meaning, row: number): void {
    const key = this.keyOf(meaning, row);
    const [before, missed] = [this.known.get(key), this.missed.get(key)];
    if (before === meaning.name) return;
    this.known.set(key, meaning.name);
    this.missed.delete(key);
    if (missed?.row !== undefined && missed.name === meaning.name) this.added.push(missed.row);
    else if (meaning.isLate && before === undefined) this.awaited.set(key, { ...meaning, row });
    else this.comment(meaning, row);
  }

  private comment({ id, name, doubt }: Meaning, row: number): void {
    if (name === undefined) return;
    const names = this.comments.get(row) ?? [];
    names.push({ subject: this.naming.subject, id, name, doubt });
    this.comments.set(row, names);
  }
}

const LISTED_NAMES = 3;

/** As sentences for the user. */
export function keptNamesNotes(
  { added, comments }: KeptNames,
  format: "pcap" | "pcapng",
): string[] {
  const names = [...new Set([...comments.values()].flat().map(({ name }) => printable(name)))];
  const more = names.length - LISTED_NAMES;
  const listed = names.slice(0, LISTED_NAMES).join(", ") + (more > 0 ? ` and ${more} more` : "");
  const extras = [
    added.lookups > 0 && `${counted(added.lookups, "lookup")} to name generic families`,
    added.interfaces > 0 && `${counted(added.interfaces, "message")} to name interfaces`,
  ].filter(Boolean);
  return [
    extras.length > 0 && `Added from the capture: ${extras.join(" and ")}.`,
    names.length > 0 &&
      (format === "pcap"
        ? `pcap cannot keep these names: ${listed}; pcapng can.`
        : `Packet comments keep these names, which Wireshark shows and does not use: ${listed}.`),
  ].filter((note) => note !== false);
}
