// What can be done with the selected message.
import { applyFilter } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { showDialog } from "../stores/dialog.ts";
import { editCopy } from "../stores/copies.ts";
import { selectedSide, useSelection } from "../stores/selection.ts";
import { activeCopy, compare } from "../stores/tabs.ts";
import { refreshMenu, type MenuEntry } from "../widgets/menu.ts";
import { copyEntries } from "./copy-actions.ts";

/** A copy is compared with its original, and any other message waits for a second one. */
export function startComparing(): void {
  const original = activeCopy()?.original;
  if (original && original.source === useCapture.getState().source?.id)
    compare({ row: original.row }, selectedSide());
  else compare(selectedSide());
}

export function messageActions(): MenuEntry[] {
  const filter = useSelection.getState().selected?.conversation?.filter;
  return [
    ...(filter ? [{ label: "Show only its conversation", run: () => applyFilter(filter) }] : []),
    { label: "Compare with…", run: startComparing },
    { label: "Edit a copy", run: () => void editCopy() },
    "line",
    { label: "Copy", entries: copyEntries("message") },
    { label: "Share…", run: () => showDialog("share") },
    { label: "Save…", run: () => showDialog("save") },
  ];
}

// What was just clicked may still be on its way from the worker when its menu opens.
useSelection.subscribe(({ detail, selected }, before) => {
  if (detail !== before.detail || selected !== before.selected) refreshMenu();
});
