import { ChevronRight } from "lucide-react";
import { memo, useEffect, useMemo, useState, type CSSProperties, type KeyboardEvent } from "react";
import { nodeAt, textsAt, Trait, type OutlineData } from "../../worker/outline.ts";
import { hover, selectField, setOpen, useHover, useSelection } from "../stores/selection.ts";
import { classes } from "../widgets/format.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { positionAfterKey, useVirtualRows } from "../widgets/virtual-rows.ts";
import { copyField } from "./copy-actions.ts";
import { addAttribute, applyEdit, editValue, openFieldMenu } from "./field-actions.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";

/** The fields that no closed group hides. */
function shownFields({ after }: OutlineData, open: Uint8Array): number[] {
  const shown: number[] = [];
  for (
    let index = 0;
    index < after.length;
    index = open[index] ? index + 1 : (after[index] ?? Infinity)
  )
    shown.push(index);
  return shown;
}

export function FieldTree({ outline }: { outline: OutlineData }) {
  const open = useSelection((store) => store.open);
  const selected = useSelection((store) => store.field);
  const shown = useMemo(() => shownFields(outline, open), [outline, open]);
  const position = useMemo(() => shown.indexOf(selected), [shown, selected]);
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const rows = useVirtualRows(scroller, shown.length);
  const { first, end, reveal } = rows;

  // Opening a group far from the selection must not scroll back to it.
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => reveal(Math.max(position, 0)), [selected, outline, rows.page]);

  function onKeyDown(event: KeyboardEvent) {
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    const moved = modified ? undefined : positionAfterKey(event.key, position, rows, shown.length);
    if (moved !== undefined) selectField(shown[moved] ?? -1);
    else if (
      !(selected >= 0 && editByKey(event, outline, selected)) &&
      (modified || !browseByKey(event, outline, open, Math.max(selected, 0)))
    )
      return;
    event.preventDefault();
  }

  return (
    <div
      ref={setScroller}
      className="field-tree"
      role="tree"
      aria-label="Fields"
      aria-activedescendant={position >= first && position < end ? `field-${selected}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
      onMouseLeave={() => hover(-1)}
      onContextMenu={openFieldMenu}
    >
      <VirtualBody rows={rows}>
        {shown.slice(first, end).map((index) => (
          <FieldRow
            key={index}
            outline={outline}
            index={index}
            open={open[index] === 1}
            selected={index === selected}
          />
        ))}
      </VirtualBody>
    </div>
  );
}

/** This and the next return whether the key means something. */
function editByKey(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  outline: OutlineData,
  index: number,
): boolean {
  if (altKey && (key === "ArrowUp" || key === "ArrowDown"))
    applyEdit(index, { move: key === "ArrowUp" ? "up" : "down" });
  else if ((ctrlKey || metaKey) && key === "c") void copyField("selection", "value");
  else if (key === "F2" || (key === "Enter" && !nodeAt(outline, index).hasChildren)) editValue();
  else if (key === "Delete") applyEdit(index, "remove");
  else if (key === "Insert") addAttribute();
  else return false;
  return true;
}

function browseByKey(
  { key, shiftKey }: KeyboardEvent,
  outline: OutlineData,
  open: Uint8Array,
  index: number,
): boolean {
  const { parent, after, hasChildren } = nodeAt(outline, index);
  const isOpen = hasChildren && open[index] === 1;
  const end = shiftKey ? after : index + 1;
  if (key === "ArrowRight" && isOpen && !shiftKey) selectField(index + 1);
  else if (key === "ArrowRight") setOpen(index, end, true);
  else if (key === "ArrowLeft" && isOpen) setOpen(index, end, false);
  else if (key === "ArrowLeft" || key === "Backspace") selectField(parent < 0 ? index : parent);
  else if (key === "Enter" || key === " ") setOpen(index, index + 1, !isOpen);
  else return false;
  return true;
}

/** The command prints the same signs. */
const MARKS = {
  blank: { sign: "?", label: "The text does not give all of this" },
  "stand-in": { sign: "~", label: "Its bytes only stand in for the real ones" },
};

interface RowProps {
  outline: OutlineData;
  index: number;
  open: boolean;
  selected: boolean;
}

const FieldRow = memo(function FieldRow({ outline, index, open, selected }: RowProps) {
  const { depth, after, traits, hasChildren } = nodeAt(outline, index);
  const { title, text, raw } = textsAt(outline, index);
  // A closed group lights up for the fields that it hides.
  const hovered = useHover(
    ({ field }) => field === index || (!open && field > index && field < after),
  );
  const severity = traits & Trait.error ? "error" : traits & Trait.warning ? "warning" : undefined;
  // An open group's fields speak for it.
  const isShut = !hasChildren || !open;
  const mark = !isShut
    ? undefined
    : traits & Trait.blank
      ? "blank"
      : traits & Trait.standIn
        ? "stand-in"
        : undefined;
  const toggle = () => setOpen(index, index + 1, !open);
  return (
    <div
      id={`field-${index}`}
      className={classes(
        "field-row",
        hovered && "hovered",
        hasChildren && "group",
        (traits & (Trait.unknown | Trait.padding)) !== 0 && "unsure",
      )}
      style={{ "--depth": depth } as CSSProperties}
      data-mark={mark}
      role="treeitem"
      aria-level={depth + 1}
      aria-expanded={hasChildren ? open : undefined}
      aria-selected={selected}
      onMouseEnter={() => hover(index)}
      onMouseDown={() => selectField(index)}
      onDoubleClick={hasChildren ? toggle : () => editValue()}
    >
      <span className="field-name">
        <span
          className="twisty"
          onClick={hasChildren ? toggle : undefined}
          onDoubleClick={(event) => event.stopPropagation()}
        >
          {hasChildren && <ChevronRight />}
        </span>
        <span className={severity}>{title}</span>
        {severity && <SeverityIcon severity={severity} />}
      </span>{" "}
      <span className="field-value" title={text.length > 40 ? text : undefined}>
        {traits & Trait.string ? <q>{text}</q> : text}
        {raw && <span className="raw"> {raw}</span>}
      </span>
      {mark && (
        <span
          className="mark-sign"
          role="img"
          aria-label={MARKS[mark].label}
          title={MARKS[mark].label}
        >
          {MARKS[mark].sign}
        </span>
      )}
    </div>
  );
});
