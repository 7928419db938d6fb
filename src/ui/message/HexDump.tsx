import { memo, useEffect, useState, type KeyboardEvent, type MouseEvent } from "react";
import { nodeAt, Trait, type OutlineData } from "../../worker/outline.ts";
import type { MessageView } from "../../worker/protocol.ts";
import { hover, selectField, useHover, useSelection } from "../state/selection.ts";
import { classes } from "../widgets/format.ts";
import { rowsBetween, useVirtualRows } from "../widgets/virtual-rows.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";
import "./hex.css";

/** The room that sixteen bytes a row take, and eight. */
export const HEX_WIDTH = 590;
export const NARROW_HEX_WIDTH = 340;

const SCROLLBAR = 16;

function byteOf({ target }: MouseEvent): number | undefined {
  const offset = target instanceof HTMLElement ? target.dataset.offset : undefined;
  return offset === undefined ? undefined : Number(offset);
}

export function HexDump({ message }: { message: MessageView }) {
  const { bytes, outline, findings } = message;
  const selected = useSelection((state) => state.field);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const [perRow, setPerRow] = useState(16);
  const cutShort = findings.some(({ offset, length }) => offset === bytes.length && length === 0);
  const rows = useVirtualRows(scroller, Math.ceil((bytes.length + Number(cutShort)) / perRow));
  const { first, end, width, reveal } = rows;
  const fitting = width === 0 || width >= HEX_WIDTH - SCROLLBAR ? 16 : 8;
  if (fitting !== perRow) setPerRow(fitting);

  // The byte that was clicked or moved to, for as long as its field is the selected one.
  const [picked, setPicked] = useState(-1);
  const cursor = selected >= 0 && outline.owner[picked] === selected ? picked : -1;
  const anchor = cursor >= 0 ? cursor : (outline.offset[selected] ?? 0);
  useEffect(() => reveal(Math.floor(anchor / perRow)), [reveal, anchor, perRow, outline]);

  function pick(offset: number | undefined) {
    if (offset === undefined || offset < 0 || offset >= bytes.length) return;
    setPicked(offset);
    selectField(outline.owner[offset] ?? -1);
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -perRow, ArrowDown: perRow }[event.key];
    if (by === undefined || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    pick(selected < 0 ? 0 : anchor + by);
  }

  return (
    <div
      ref={setScroller}
      className="hex-dump"
      role="group"
      aria-label="Bytes"
      tabIndex={0}
      onKeyDown={onKeyDown}
      onMouseDown={(event) => pick(byteOf(event))}
      onMouseOver={(event) => hover(outline.owner[byteOf(event) ?? -1] ?? -1)}
      onMouseLeave={() => hover(-1)}
    >
      <VirtualBody rows={rows}>
        {rowsBetween(first, end).map((row) => {
          const [from, to] = [row * perRow, (row + 1) * perRow];
          return (
            <HexRow
              key={row}
              message={message}
              from={from}
              to={to}
              selected={within(outline, selected, from, to)}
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
  if (at < (outline.offset[field] ?? Infinity) || at >= (outline.paddedEnd[field] ?? 0))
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
  cursor: number;
  cutShort: boolean;
}

const HexRow = memo(function HexRow({
  message: { bytes, outline, findings },
  from,
  to,
  selected,
  cursor,
  cutShort,
}: RowProps) {
  const hovered = useHover(({ field }) => within(outline, field, from, to));
  const nearby = findings.filter(({ offset, length }) => offset < to && offset + length > from);
  const cells = rowsBetween(from, Math.min(to, bytes.length)).map((at) => {
    const owner = outline.owner[at] ?? -1;
    const { offset, paddedEnd, traits } = nodeAt(outline, owner);
    const className = classes(
      "byte",
      traits & Trait.odd ? "odd" : "even",
      partOf(outline, owner, at),
      at === offset && "opens",
      at === paddedEnd - 1 && "closes",
      at === cursor && "cursor",
    );
    const marks = {
      "data-offset": at,
      "data-selected": partOf(outline, selected, at),
      "data-hovered": partOf(outline, hovered, at),
      "data-finding": nearby.find((one) => one.offset <= at && at < one.offset + one.length)
        ?.severity,
    };
    return { at, byte: bytes[at] ?? 0, className, marks };
  });
  return (
    <div className="hex-row">
      <span className="offset">
        {from.toString(16).padStart(bytes.length > 0xffff ? 6 : 4, "0")}
      </span>
      <span className="digits" style={{ width: `${1.45 * (to - from)}rem` }}>
        {cells.map(({ at, byte, className, marks }) => (
          <span key={at} className={className} {...marks}>
            {byte.toString(16).padStart(2, "0")}
          </span>
        ))}
        {cutShort && to > bytes.length && <span className="cut">ends here</span>}
      </span>
      <span className="letters" aria-hidden>
        {cells.map(({ at, byte, marks }) => {
          const printable = byte >= 0x20 && byte < 0x7f;
          return (
            <span key={at} className={printable ? "letter" : "letter dim"} {...marks}>
              {printable ? String.fromCharCode(byte) : "·"}
            </span>
          );
        })}
      </span>
    </div>
  );
});
