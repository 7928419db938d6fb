import { ChevronDown, ChevronUp, Columns3 } from "lucide-react";
import type { ColumnId } from "../../worker/protocol.ts";
import { classes } from "../widgets/format.ts";
import { Menu, MenuCheck, MenuItem, MenuLine } from "../widgets/Menu.tsx";
import { useColumnSettings } from "./column-settings.ts";
import { COLUMNS } from "./columns.tsx";
import type { ColumnTable } from "./MessageList.tsx";

export const HEADER_HEIGHT = 27;

const KEY_STEP = 16;

export function ListHeader({ table }: { table: ColumnTable }) {
  return (
    <div className="list-header" role="row" aria-rowindex={1} style={{ height: HEADER_HEIGHT }}>
      {table.getHeaderGroups()[0]?.headers.map((header) => {
        const { column } = header;
        const { header: title, className } = COLUMNS[column.id as ColumnId];
        const sorted = column.getIsSorted();
        const resize = header.getResizeHandler();
        return (
          <div
            key={column.id}
            role="columnheader"
            aria-sort={sorted ? `${sorted}ending` : undefined}
            className={classes(className?.includes("number") && "number")}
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

export function ColumnMenu({ table }: { table: ColumnTable }) {
  const last = table.getVisibleLeafColumns().length === 1;
  const trigger = (
    <button className="button small column-menu" aria-label="Columns" title="Columns">
      <Columns3 />
    </button>
  );
  return (
    <Menu trigger={trigger}>
      {table.getAllLeafColumns().map((column) => (
        <MenuCheck
          key={column.id}
          checked={column.getIsVisible()}
          stays
          onSelect={() => column.toggleVisibility(last || !column.getIsVisible())}
        >
          {COLUMNS[column.id as ColumnId].header}
        </MenuCheck>
      ))}
      <MenuLine />
      <MenuItem onSelect={() => useColumnSettings.setState(useColumnSettings.getInitialState())}>
        Reset the columns
      </MenuItem>
    </Menu>
  );
}
