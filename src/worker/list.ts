// The message list: which rows it holds, and in what order.
import { messageFindings, worstOf } from "../core/analysis/findings.ts";
import type { Capture } from "../core/capture/capture.ts";
import type { Pause } from "../core/capture/options.ts";
import { familyText, operationText, rowOf } from "../core/capture/row.ts";
import { sortRows, textKey, type SortKey } from "../core/capture/sort.ts";
import { nextGeneration } from "./load.ts";
import type { ColumnId, ListQuery, RowView } from "./protocol.ts";

export class List {
  readonly generation = nextGeneration();

  /** `order` is absent for all rows in their own order, which so takes no memory. */
  private constructor(
    private readonly capture: Capture,
    readonly count: number,
    private readonly order?: Uint32Array,
  ) {}

  static async of(
    capture: Capture,
    count: number,
    { sort }: ListQuery,
    pause: Pause,
  ): Promise<List> {
    if (!sort || (sort.column === "number" && !sort.descending)) return new List(capture, count);
    let rows: Uint32Array = new Uint32Array(count).map((_, row) => row);
    for (const key of await sortKeys(capture, rows, sort.column, pause))
      rows = await sortRows(rows, key, sort.descending, pause);
    return new List(capture, rows.length, rows);
  }

  rowAt(position: number): number | undefined {
    if (position < 0 || position >= this.count) return undefined;
    return this.order ? this.order[position] : position;
  }

  positionOf(row: number): number {
    return this.order ? this.order.indexOf(row) : row < this.count ? row : -1;
  }

  rows(first: number, count: number): RowView[] {
    const views: RowView[] = [];
    for (let position = first; position < first + count; position++) {
      const row = this.rowAt(position);
      if (row === undefined) break;
      const root = this.capture.decode(row);
      views.push({
        ...rowOf(this.capture, row, root),
        severity: worstOf(messageFindings(this.capture, row, root)),
      });
    }
    return views;
  }
}

/** The least significant key first. */
async function sortKeys(
  capture: Capture,
  rows: Uint32Array,
  column: ColumnId,
  pause: Pause,
): Promise<SortKey[]> {
  const { index } = capture;
  const byText = async (textOf: (row: number) => string) => [
    await textKey(rows, capture.count, textOf, pause),
  ];
  switch (column) {
    case "number":
      return [(row) => row];
    case "time":
      return [(row) => index.nanoseconds[row] ?? 0, (row) => index.seconds[row] ?? 0];
    case "role":
      return [(row) => capture.conversations.role[row] ?? 0];
    case "length":
      return [(row) => index.length[row] ?? 0];
    case "flags":
    case "sequence":
    case "port":
      return [(row) => index[column](row)];
    case "family":
      return byText((row) => familyText(capture, row));
    case "operation":
      return byText((row) => operationText(capture, row));
    case "summary":
      return byText((row) => capture.summary(row));
  }
}
