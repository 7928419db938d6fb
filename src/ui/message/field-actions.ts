// What can be done with the selected field, from its menu and from the detail strip.
import type { MouseEvent } from "react";
import type { FieldDetail } from "../../worker/protocol.ts";
import { narrowBy } from "../filter/combine.ts";
import { applyFilter } from "../state/address.ts";
import { useCapture } from "../state/capture.ts";
import { showDialog } from "../state/dialog.ts";
import { arrange, useList } from "../state/list.ts";
import { useSelection } from "../state/selection.ts";
import { openContextMenu, refreshMenu, type MenuItem } from "../widgets/menu.ts";

/** A prominent one is in the detail strip too. */
export type FieldAction = MenuItem & { prominent?: boolean };

export function openFieldMenu(event: MouseEvent): void {
  // The detail of a field that was just clicked may still be on its way, and redraws the menu when it comes.
  openContextMenu(event, () => {
    const { detail, field } = useSelection.getState();
    return detail ? fieldActions(detail, field) : [];
  });
}

export function fieldActions({ filter, isOpaque }: FieldDetail, field: number): FieldAction[] {
  const actions: FieldAction[] = [];
  const { query } = useList.getState();
  if (filter && useCapture.getState().info?.count !== 1) {
    actions.push({
      label: "Filter on this",
      prominent: true,
      run: () => applyFilter(filter.filter),
    });
    if (query.filter)
      actions.push({ label: "Narrow the filter to this", run: () => narrowBy(filter.filter) });
    actions.push({
      label: "Leave out messages with this",
      run: () => narrowBy(`!(${filter.filter})`),
    });
    actions.push({
      label: "Add as column",
      prominent: true,
      run: () =>
        void arrange({ fields: [...new Set([...useList.getState().query.fields, filter.name])] }),
    });
  }
  if (isOpaque)
    actions.push({
      label: "Decode as…",
      prominent: true,
      run: () => showDialog("decode-as", field),
    });
  return actions;
}

useSelection.subscribe(({ detail }, before) => detail !== before.detail && refreshMenu());
