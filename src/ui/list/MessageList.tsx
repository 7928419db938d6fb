import { memo, useEffect, useEffectEvent, useState, type KeyboardEvent } from "react";
import type { RowView } from "../../worker/protocol.ts";
import { messageActions } from "../message/message-actions.ts";
import { cachedRow, followTail, showRows, staysAtEnd, useList } from "../stores/list.ts";
import { selectPosition, useSelection } from "../stores/selection.ts";
import { classes } from "../widgets/format.ts";
import { openContextMenu } from "../widgets/menu.ts";
import { positionAfterKey, rowsBetween, useVirtualRows } from "../widgets/virtual-rows.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";
import { NEEDS_WIDTH, useColumnTable } from "./column-table.ts";
import { columnOf } from "./columns.tsx";
import { ColumnMenu, HEADER_HEIGHT, ListHeader } from "./ListHeader.tsx";
import "./list.css";

const PHONE_SCALE = 0.7;

const stopFollowing = () => followTail(false);

export default function MessageList() {
  const list = useList((store) => store.list);
  const blocks = useList((store) => store.blocks);
  const selected = useSelection((store) => store.position);
  const conversation = useSelection((store) => store.selected?.conversation?.id);
  const count = list?.count ?? 0;
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const follows = useList(staysAtEnd);
  const rows = useVirtualRows(scroller, count, HEADER_HEIGHT, follows ? stopFollowing : undefined);
  const { first, end, reveal } = rows;
  const table = useColumnTable(rows.width || innerWidth);

  useEffect(() => void showRows(first, end), [first, end, list]);
  const isLaidOut = rows.width > 0;
  const listed = useList((store) => store.listed?.generation);
  useEffect(() => {
    if (isLaidOut)
      requestAnimationFrame(() => setTimeout(() => useList.setState({ painted: listed })));
  }, [listed, isLaidOut]);
  // A list that only grows stays where the user has scrolled it.
  const revealSelected = useEffectEvent(() => follows || reveal(selected));
  useEffect(() => void revealSelected(), [selected, list?.generation, rows.page]);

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
      className={classes(
        "message-row",
        row?.failed ? "error" : row?.isProbe ? "ack" : row?.role,
        related && "related",
      )}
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
