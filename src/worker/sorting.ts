// Puts the list's rows in the order of a column. Loaded when a list is first sorted.
import { FieldPath } from "../core/access/path.ts";
import type { Capture } from "../core/capture/capture.ts";
import type { Pause } from "../core/capture/options.ts";
import { causeSummary, familyText, operationText, processText } from "../core/list/row.ts";
import { allRows, sortRows, textKey, type SortKey } from "../core/list/sort.ts";
import { columnText } from "./column-text.ts";
import type { ColumnId, ListQuery } from "./protocol.ts";

export async function sortedBy(
  { column, descending }: NonNullable<ListQuery["sort"]>,
  capture: Capture,
  passing: Uint32Array | undefined,
  count: number,
  pause: Pause,
): Promise<Uint32Array> {
  let rows = passing ?? allRows(count);
  for (const key of await sortKeys(capture, rows, column, pause))
    rows = await sortRows(rows, key, descending, pause);
  return rows;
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
    case "process":
      return byText((row) => processText(capture, row) ?? "");
    case "family":
      return byText((row) => familyText(capture, row));
    case "operation":
      return byText((row) => operationText(capture, row));
    case "summary": {
      const summaryOf = (await import("../core/list/summaries.ts")).summariser(capture);
      return byText((row) => causeSummary(capture, row) ?? summaryOf(row));
    }
    default: {
      const path = new FieldPath(column.replace("field:", ""));
      return byText((row) => columnText(capture.decode(row), path));
    }
  }
}
