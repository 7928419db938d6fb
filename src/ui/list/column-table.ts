// The list's columns as a table: which show, how wide they are, and which one sorts.
import { functionalUpdate, useTable } from "@tanstack/react-table";
import { useMemo } from "react";
import type { ColumnId, RowView } from "../../worker/protocol.ts";
import { useCapture } from "../stores/capture.ts";
import { arrange, useList } from "../stores/list.ts";
import { useColumnSettings } from "./column-settings.ts";
import { columnOf, columnsWith, features } from "./columns.tsx";

/** The worker holds and sorts the rows, so the table is there for its columns. */
const NO_ROWS: RowView[] = [];

/** The least width at which a column shows unasked. In less room the summary matters more. */
export const NEEDS_WIDTH = {
  port: 1240,
  sequence: 1140,
  length: 1040,
  flags: 960,
  family: 720,
  process: 660,
  time: 620,
  role: 520,
};

const PROCESS_WIDTH = columnOf("process").size;

export function useColumnTable(width: number) {
  const { sizes, visibility } = useColumnSettings();
  const hasTimes = useCapture((store) => store.info?.hasTimes ?? false);
  const hasProcesses = useCapture((store) => store.info?.hasProcesses ?? false);
  const sort = useList((store) => store.query.sort);
  const fields = useList((store) => store.query.fields);
  const columns = useMemo(() => columnsWith(fields), [fields]);
  const crowded = Object.entries(NEEDS_WIDTH)
    .flatMap(([id, needed]) =>
      width - (hasProcesses && id !== "process" ? PROCESS_WIDTH : 0) < needed ? id : [],
    )
    .join(" ");
  const sorting = useMemo(() => (sort ? [{ id: sort.column, desc: sort.descending }] : []), [sort]);
  const columnVisibility = useMemo(
    () => ({
      ...Object.fromEntries(crowded.split(" ").map((id) => [id, false])),
      ...visibility,
      ...(hasTimes ? {} : { time: false }),
      ...(hasProcesses ? {} : { process: false }),
    }),
    [crowded, hasTimes, hasProcesses, visibility],
  );
  return useTable({
    features,
    columns,
    data: NO_ROWS,
    columnResizeMode: "onChange",
    manualSorting: true,
    enableMultiSort: false,
    state: { sorting, columnVisibility, columnSizing: sizes },
    onColumnSizingChange: (update) =>
      useColumnSettings.setState((old) => ({ sizes: functionalUpdate(update, old.sizes) })),
    onColumnVisibilityChange: (update) =>
      useColumnSettings.setState((old) => ({
        visibility: functionalUpdate(update, old.visibility),
      })),
    onSortingChange(update) {
      const [first] = functionalUpdate(update, sorting);
      void arrange({ sort: first && { column: first.id as ColumnId, descending: first.desc } });
    },
  });
}

export type ColumnTable = ReturnType<typeof useColumnTable>;
