// Compact stores for what grows with the number of messages.

export const NONE = -1;

/** A growing list of records whose fields are all numbers, in one typed array. */
export class Records<Name extends string> {
  count = 0;
  private cells: Int32Array;
  private readonly columns: Record<Name, number>;

  constructor(private readonly names: readonly Name[]) {
    this.cells = new Int32Array(64 * names.length);
    this.columns = Object.fromEntries(names.map((name, i) => [name, i])) as Record<Name, number>;
  }

  /** Adds a record with NONE in every field, and returns its position. */
  add(): number {
    const [start, end] = [this.count * this.names.length, (this.count + 1) * this.names.length];
    if (end > this.cells.length) {
      const larger = new Int32Array(2 * this.cells.length);
      larger.set(this.cells);
      this.cells = larger;
    }
    this.cells.fill(NONE, start, end);
    return this.count++;
  }

  get(record: number, name: Name): number {
    return this.cells[record * this.names.length + this.columns[name]] ?? NONE;
  }

  set(record: number, name: Name, value: number): void {
    this.cells[record * this.names.length + this.columns[name]] = value;
  }
}

/** What every link, address, route and neighbour keeps of its messages. */
export interface Entry {
  /** The newest link of its chain in `Trails`. */
  trail: number;
  /** The last row that described or changed it. */
  seen: number;
}

/** The messages that made each entry, as chains of rows. */
export class Trails {
  private readonly links = new Records(["row", "previous"]);

  /** A message that changed the entry, or was the first to show it. */
  add(entry: Entry, row: number): void {
    const link = this.links.add();
    this.links.set(link, "row", row);
    this.links.set(link, "previous", entry.trail);
    entry.trail = link;
    entry.seen = Math.max(entry.seen, row);
  }

  /** Of the replies that only repeat what is known, the last one is enough. */
  note(entry: Entry, row: number, isNews: boolean): void {
    if (isNews || entry.trail === NONE) this.add(entry, row);
    else entry.seen = row;
  }

  rowsOf({ trail, seen }: Entry): number[] {
    const rows = new Set([seen]);
    for (let link = trail; link !== NONE; link = this.links.get(link, "previous"))
      rows.add(this.links.get(link, "row"));
    return [...rows].sort((a, b) => a - b);
  }
}

export function getOrAdd<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = make()));
  return value;
}

export function byKey(a: { key: string }, b: { key: string }): number {
  return a.key < b.key ? -1 : Number(a.key > b.key);
}
