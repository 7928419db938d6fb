import { functionalUpdate, useTable } from "@tanstack/react-table";
import { memo, useEffect, useMemo, useState, type KeyboardEvent } from "react";
import type { ColumnId, RowView } from "../../worker/protocol.ts";
import { messageActions } from "../message/message-actions.ts";
import { useCapture } from "../stores/capture.ts";
import { arrange, cachedRow, showRows, useList } from "../stores/list.ts";
import { noteDrawn } from "../stores/preview.ts";
import { selectPosition, useSelection } from "../stores/selection.ts";
import { classes } from "../widgets/format.ts";
import { openContextMenu } from "../widgets/menu.ts";
import { positionAfterKey, rowsBetween, useVirtualRows } from "../widgets/virtual-rows.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";
import { useColumnSettings } from "./column-settings.ts";
import { columnOf, columnsWith, features } from "./columns.tsx";
import { ColumnMenu, HEADER_HEIGHT, ListHeader } from "./ListHeader.tsx";
import "./list.css";

/** The worker holds and sorts the rows, so the table is there for its columns. */
const NO_ROWS: RowView[] = [];

/** The least width at which a column shows unasked. In less room the summary matters more. */
const NEEDS_WIDTH = {
  port: 1240,
  sequence: 1140,
  length: 1040,
  flags: 960,
  family: 720,
  time: 620,
  role: 520,
};

const PHONE_SCALE = 0.7;

function useColumns(width: number) {
  const { sizes, visibility } = useColumnSettings();
  const hasTimes = useCapture((store) => store.info?.hasTimes ?? false);
  const sort = useList((store) => store.query.sort);
  const fields = useList((store) => store.query.fields);
  const columns = useMemo(() => columnsWith(fields), [fields]);
  const crowded = Object.entries(NEEDS_WIDTH)
    .flatMap(([id, needed]) => (width < needed ? id : []))
    .join(" ");
  const sorting = useMemo(() => (sort ? [{ id: sort.column, desc: sort.descending }] : []), [sort]);
  const columnVisibility = useMemo(
    () => ({
      ...Object.fromEntries(crowded.split(" ").map((id) => [id, false])),
      ...visibility,
      ...(hasTimes ? {} : { time: false }),
    }),
    [crowded, hasTimes, visibility],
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

export type ColumnTable = ReturnType<typeof useColumns>;

export default function MessageList() {
  const list = useList((store) => store.list);
  const blocks = useList((store) => store.blocks);
  const selected = useSelection((store) => store.position);
  const conversation = useSelection((store) => store.selected?.conversation?.id);
  const count = list?.count ?? 0;
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const rows = useVirtualRows(scroller, count, HEADER_HEIGHT);
  const { first, end, reveal } = rows;
  const table = useColumns(rows.width || innerWidth);

  useEffect(() => void showRows(first, end), [first, end, list]);
  const isLaidOut = rows.width > 0;
  useEffect(() => {
    if (list && isLaidOut) noteDrawn("list");
  }, [list, isLaidOut]);
  useEffect(() => reveal(selected), [reveal, selected, list]);

  function onKeyDown(event: KeyboardEvent) {
    const plain =
      event.target === event.currentTarget && !event.ctrlKey && !event.metaKey && !event.altKey;
    const position = plain ? positionAfterKey(event.key, selected, rows, count) : undefined;
    if (position === undefined) return;
    event.preventDefault();
    void selectPosition(position);
  }

  const visible = table.getVisibleLeafColumns();
  const ids = visible.map(({ id }) => id).join(" ");
  // On a phone the columns give way, since nobody scrolls sideways for the summary.
  const scale = rows.width > 0 && rows.width < NEEDS_WIDTH.role ? PHONE_SCALE : 1;
  const template = visible.map((column) =>
    column.id === "summary"
      ? `minmax(${scale * column.getSize()}px, 1fr)`
      : `${scale * column.getSize()}px`,
  );
  const layout = {
    "--columns": template.join(" "),
    "--width": `${scale * table.getTotalSize()}px`,
  };
  return (
    <div className="pane list-pane" style={layout as React.CSSProperties}>
      <div
        ref={setScroller}
        className="message-list"
        role="grid"
        aria-label="Messages"
        aria-rowcount={count + 1}
        aria-activedescendant={
          selected >= first && selected < end ? `message-${selected}` : undefined
        }
        tabIndex={0}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => openContextMenu(event, messageActions)}
      >
        <ListHeader table={table} />
        <VirtualBody rows={rows} role="rowgroup">
          {rowsBetween(first, end).map((position) => (
            <MessageRow
              key={position}
              position={position}
              row={cachedRow(blocks, position)}
              ids={ids}
              selected={position === selected}
              related={
                conversation !== undefined &&
                cachedRow(blocks, position)?.conversation === conversation
              }
            />
          ))}
        </VirtualBody>
      </div>
      {list?.count === 0 && <p className="nothing no-rows">No message passes this filter.</p>}
      <ColumnMenu table={table} />
    </div>
  );
}

interface RowProps {
  position: number;
  row?: RowView;
  /** The visible columns, as one string so that an unchanged row is not drawn again. */
  ids: string;
  selected: boolean;
  /** It is in the selected message's conversation. */
  related: boolean;
}

const MessageRow = memo(function MessageRow({ position, row, ids, selected, related }: RowProps) {
  return (
    <div
      id={`message-${position}`}
      className={classes("message-row", row?.failed ? "error" : row?.role, related && "related")}
      role="row"
      aria-rowindex={position + 2}
      aria-selected={selected}
      onMouseDown={() => void selectPosition(position)}
    >
      {ids.split(" ").map((id) => (
        <div key={id} role="gridcell" className={columnOf(id).className}>
          {row && columnOf(id).cell(row)}
        </div>
      ))}
    </div>
  );
});
