import { ChevronDown, ChevronUp, Columns3 } from "lucide-react";
import { useCapture } from "../stores/capture.ts";
import { arrange, useList } from "../stores/list.ts";
import { classes } from "../widgets/format.ts";
import { menuButton, type MenuEntry } from "../widgets/menu.ts";
import { useColumnSettings } from "./column-settings.ts";
import type { ColumnTable } from "./column-table.ts";
import { columnOf } from "./columns.tsx";

export const HEADER_HEIGHT = 27;

const KEY_STEP = 16;

export function ListHeader({ table }: { table: ColumnTable }) {
  return (
    <div className="list-header" role="row" aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
      {table.getHeaderGroups()[0]?.headers.map((header) => {
        const { column } = header;
        const { header: title, className } = columnOf(column.id);
        const sorted = column.getIsSorted();
        const resize = header.getResizeHandler();
        return (
          <div
            key={column.id}
            role="columnheader"
            aria-sort={sorted ? `${sorted}ending` : undefined}
            className={classes(className.includes("number") && "number")}
          >
            <button
              title="Sort. Shift with ← or → changes the width."
              onClick={() => column.toggleSorting()}
              onKeyDown={({ key, shiftKey }) => {
                const by = shiftKey && { ArrowLeft: -KEY_STEP, ArrowRight: KEY_STEP }[key];
                if (by)
                  table.setColumnSizing((sizes) => ({
                    ...sizes,
                    [column.id]: column.getSize() + by,
                  }));
              }}
            >
              <span className="clip">{title}</span>
              {sorted && (sorted === "asc" ? <ChevronUp /> : <ChevronDown />)}
            </button>
            <span
              className="resizer"
              onMouseDown={resize}
              onTouchStart={resize}
              onDoubleClick={() => column.resetSize()}
            />
          </div>
        );
      })}
    </div>
  );
}

function removeColumn(id: string): void {
  const { fields, sort } = useList.getState().query;
  void arrange({
    fields: fields.filter((name) => `field:${name}` !== id),
    sort: sort?.column === id ? undefined : sort,
  });
}

export function ColumnMenu({ table }: { table: ColumnTable }) {
  function entries(): MenuEntry[] {
    const { visibility } = useColumnSettings.getState();
    const items = table
      .getAllLeafColumns()
      .filter(({ id }) => id !== "process" || useCapture.getState().info?.hasProcesses)
      .map((column) => {
        const { id } = column;
        const checked = visibility[id] ?? column.getIsVisible();
        const isLast = table.getVisibleLeafColumns().length === 1;
        const isField = id.startsWith("field:");
        return {
          label: columnOf(id).header,
          checked,
          stays: !isField,
          run: () => (isField ? removeColumn(id) : column.toggleVisibility(isLast || !checked)),
        };
      });
    return [
      ...items,
      "line",
      {
        label: "Reset the columns",
        run: () => useColumnSettings.setState(useColumnSettings.getInitialState()),
      },
    ];
  }
  return (
    <button
      className="button small column-menu"
      aria-label="Columns"
      title="Columns"
      {...menuButton(entries)}
    >
      <Columns3 />
    </button>
  );
}
