// What can be done with the selected field, from its menu, the detail strip and the keyboard.
import type { MouseEvent } from "react";
import { create } from "zustand";
import { textsAt } from "../../worker/outline.ts";
import type { FieldDetail, MessageView } from "../../worker/protocol.ts";
import type { Edit } from "../../worker/tools/editing.ts";
import { narrowBy } from "../filter/combine.ts";
import { applyFilter } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { showDialog } from "../stores/dialog.ts";
import { editField } from "../stores/copies.ts";
import { arrange, useList } from "../stores/list.ts";
import { showPanel } from "../stores/panel.ts";
import { useSelection } from "../stores/selection.ts";
import { useSpecs } from "../stores/specs.ts";
import { activeCopy } from "../stores/tabs.ts";
import { toast } from "../stores/toast.ts";
import { openContextMenu, type MenuItem } from "../widgets/menu.ts";
import { copyEntries } from "./copy-actions.ts";

/** A prominent one is in the detail strip too. */
export type FieldAction = MenuItem & { prominent?: boolean };

/** Whether the selected field's value is being typed. */
export const useValueEditor = create<{ isOpen: boolean }>(() => ({ isOpen: false }));
export const editValue = (isOpen = true): void => useValueEditor.setState({ isOpen });

export function applyEdit(field: number, edit: Edit): void {
  void editField(field, edit).then((problem) => problem && toast(problem));
}

/** Adds to the selected nest, or else beside the selected field. */
export function addAttribute(): void {
  const { message, field, detail } = useSelection.getState();
  const parent = detail?.holdsAttributes
    ? field
    : detail?.isItem
      ? (message?.outline.parent[field] ?? -1)
      : -1;
  showDialog("add-attribute", parent < 0 ? undefined : parent);
}

export function readingActions(
  { filter, isOpaque, origin }: FieldDetail,
  field: number,
): FieldAction[] {
  const actions: FieldAction[] = [];
  const isCopy = activeCopy() !== undefined;
  if (filter && !isCopy && useCapture.getState().info?.count !== 1) {
    actions.push({
      label: "Filter on this",
      prominent: true,
      run: () => applyFilter(filter.filter),
    });
    if (useList.getState().query.filter)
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
  if (isOpaque && !isCopy)
    actions.push({
      label: "Decode as…",
      prominent: true,
      run: () => showDialog("decode-as", field),
    });
  if (origin) {
    const run = () => {
      useSpecs.setState({ page: { name: "editor", ...origin } });
      showPanel("specs");
    };
    actions.push({ label: "Show in spec", prominent: true, run });
  }
  return actions;
}

export function editingActions({ hasValue, isItem }: FieldDetail, field: number): FieldAction[] {
  const prominent = activeCopy() !== undefined;
  const actions: FieldAction[] = hasValue
    ? [{ label: "Edit the value", prominent, run: () => editValue() }]
    : [];
  actions.push({ label: "Add an attribute…", run: addAttribute });
  if (isItem)
    actions.push(
      { label: "Move up", run: () => applyEdit(field, { move: "up" }) },
      { label: "Move down", run: () => applyEdit(field, { move: "down" }) },
      { label: "Remove", prominent, run: () => applyEdit(field, "remove") },
    );
  return actions;
}

export function openFieldMenu(event: MouseEvent): void {
  openContextMenu(event, () => {
    const { detail, field, bytes } = useSelection.getState();
    if (bytes || !detail) return copyEntries(bytes ? "selection" : "message");
    return [
      ...readingActions(detail, field),
      "line",
      { label: "Copy", entries: copyEntries("selection") },
      "line",
      ...editingActions(detail, field),
    ];
  });
}

function fieldIdentity({ message, field }: { message?: MessageView; field: number }): string {
  if (!message || field < 0) return "";
  const { title, text } = textsAt(message.outline, field);
  return JSON.stringify([message.subject.row, field, title, text]);
}

// A changed spec decodes the message again, which must not cost what is being typed.
useSelection.subscribe((now, before) => {
  if (useValueEditor.getState().isOpen && fieldIdentity(now) !== fieldIdentity(before))
    editValue(false);
});
