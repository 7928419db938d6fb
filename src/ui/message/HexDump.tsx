import { memo, useEffect, useState, type MouseEvent } from "react";
import { Trait, type OutlineData } from "../../worker/outline.ts";
import type { MessageView, Range } from "../../worker/protocol.ts";
import { hover, useHover, useSelection } from "../stores/selection.ts";
import { classes } from "../widgets/format.ts";
import { rowsBetween } from "../widgets/virtual-rows.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";
import { openFieldMenu } from "./field-actions.ts";
import { useHexCursor } from "./hex-cursor.ts";
import { useHexRows } from "./hex-layout.ts";
import { HexLine } from "./HexLine.tsx";

function byteOf({ target }: MouseEvent): number | undefined {
  const offset = target instanceof HTMLElement ? target.dataset.offset : undefined;
  return offset === undefined ? undefined : Number(offset);
}

const holds = (range: Range | undefined, at: number) =>
  range !== undefined && at >= range.offset && at < range.offset + range.length;

export function HexDump({ message }: { message: MessageView }) {
  const { bytes, outline, findings } = message;
  const selected = useSelection((store) => store.field);
  const dragged = useSelection((store) => store.bytes);
  const cutShort = findings.some(({ offset, length }) => offset === bytes.length && length === 0);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const rows = useHexRows(scroller, bytes.length + Number(cutShort));
  const { first, end, perRow, reveal } = rows;
  const { cursor, moveTo, onKeyDown, onBlur } = useHexCursor(message, perRow);
  const focus = cursor >= 0 ? cursor : (outline.offset[selected] ?? 0);
  useEffect(() => reveal(Math.floor(focus / perRow)), [reveal, focus, perRow, outline]);

  function onMouseDown(event: MouseEvent) {
    const at = byteOf(event);
    // A right click inside the selection is about the selection.
    if (at !== undefined && !(event.button === 2 && holds(dragged, at))) moveTo(at, event.shiftKey);
  }

  function onMouseOver(event: MouseEvent) {
    const at = byteOf(event);
    const isDragging =
      event.buttons === 1 && at !== undefined && document.activeElement === event.currentTarget;
    hover(isDragging ? -1 : (outline.owner[at ?? -1] ?? -1));
    if (isDragging) moveTo(at, true);
  }

  return (
    <div
      ref={setScroller}
      className="hex-dump"
      role="group"
      aria-label="Bytes"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
      onMouseDown={onMouseDown}
      onMouseOver={onMouseOver}
      onMouseLeave={() => hover(-1)}
      onContextMenu={openFieldMenu}
    >
      <VirtualBody rows={rows}>
        {rowsBetween(first, end).map((row) => {
          const [from, to] = [row * perRow, (row + 1) * perRow];
          return (
            <HexRow
              // A row that scrolls in takes over the elements of one that has left.
              key={row % rows.most}
              message={message}
              from={from}
              to={to}
              selected={dragged ? -1 : within(outline, selected, from, to)}
              dragged={dragged}
              cursor={cursor >= from && cursor < to ? cursor : -1}
              cutShort={cutShort}
            />
          );
        })}
      </VirtualBody>
    </div>
  );
}

/** The field if it has bytes in this range, otherwise -1, so that other rows are not drawn again. */
function within(
  { offset, paddedEnd }: OutlineData,
  field: number,
  from: number,
  to: number,
): number {
  return (offset[field] ?? Infinity) < to && (paddedEnd[field] ?? 0) > from ? field : -1;
}

type Part = "header" | "value" | "padding";

function partOf(outline: OutlineData, field: number, at: number): Part | undefined {
  if (
    field < 0 ||
    at < (outline.offset[field] ?? Infinity) ||
    at >= (outline.paddedEnd[field] ?? 0)
  )
    return undefined;
  if (at < (outline.start[field] ?? 0)) return "header";
  return at >= (outline.end[field] ?? 0) || (outline.traits[field] ?? 0) & Trait.padding
    ? "padding"
    : "value";
}

interface RowProps {
  message: MessageView;
  from: number;
  to: number;
  selected: number;
  dragged?: Range;
  cursor: number;
  cutShort: boolean;
}

const HexRow = memo(function HexRow({
  message,
  from,
  to,
  selected,
  dragged,
  cursor,
  cutShort,
}: RowProps) {
  const { bytes, outline, findings, blamed } = message;
  const hovered = useHover(({ field }) => within(outline, field, from, to));
  const nearby = findings.filter(({ offset, length }) => offset < to && offset + length > from);
  function lookOf(at: number) {
    const owner = outline.owner[at] ?? -1;
    const className = classes(
      (outline.traits[owner] ?? 0) & Trait.odd ? "odd" : "even",
      partOf(outline, owner, at),
      at === outline.offset[owner] && "opens",
      at + 1 === outline.paddedEnd[owner] && "closes",
      at === cursor && "cursor",
    );
    const marks = {
      "data-offset": at,
      "data-selected": holds(dragged, at) ? "value" : partOf(outline, selected, at),
      "data-hovered": partOf(outline, hovered, at),
      "data-finding": holds(blamed, at) ? "error" : nearby.find((one) => holds(one, at))?.severity,
    };
    return { className, marks };
  }
  return (
    <HexLine bytes={bytes} from={from} to={to} unreliable={message.marks?.ranges} lookOf={lookOf}>
      {cutShort && to > bytes.length && <span className="cut">ends here</span>}
    </HexLine>
  );
});
