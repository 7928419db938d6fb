// The keys that work anywhere on the page. They are Wireshark's, where it has one.
import { useEffect } from "react";
import { chooseFile } from "../start/choose-file.ts";
import { jumpToRow } from "../stores/address.ts";
import { showDialog, useDialog } from "../stores/dialog.ts";
import { step } from "../stores/copies.ts";
import { moveSelection, selectPosition, setOpen, useSelection } from "../stores/selection.ts";

interface Shortcut {
  /** "Ctrl" stands for Command too. */
  keys: string[];
  does: string;
  run: () => unknown;
  /** It works with nothing open, and while typing. */
  always?: boolean;
}

const setAllOpen = (open: boolean) => setOpen(0, useSelection.getState().open.length, open);

function follow(direction: "previous" | "next"): void {
  const row = useSelection.getState().selected?.conversation?.[direction];
  if (row !== undefined) jumpToRow(row);
}

export const SHORTCUTS: Shortcut[] = [
  { keys: ["Ctrl+O"], does: "Open a file", run: chooseFile, always: true },
  { keys: ["/", "Ctrl+/"], does: "Filter", run: () => document.getElementById("filter")?.focus() },
  { keys: ["Ctrl+ArrowDown", "F8"], does: "Next message", run: () => moveSelection(1) },
  { keys: ["Ctrl+ArrowUp", "F7"], does: "Previous message", run: () => moveSelection(-1) },
  { keys: ["Ctrl+Home"], does: "First message", run: () => selectPosition(0) },
  { keys: ["Ctrl+End"], does: "Last message", run: () => selectPosition(Infinity) },
  { keys: ["Ctrl+G"], does: "Go to a message by number", run: () => showDialog("go-to") },
  { keys: ["Ctrl+."], does: "Next in the conversation", run: () => follow("next") },
  { keys: ["Ctrl+,"], does: "Previous in the conversation", run: () => follow("previous") },
  { keys: ["Ctrl+S"], does: "Save messages", run: () => showDialog("save") },
  { keys: ["Ctrl+Z"], does: "Undo an edit", run: () => step(-1) },
  { keys: ["Ctrl+Shift+Z", "Ctrl+Y"], does: "Redo an edit", run: () => step(1) },
  { keys: ["Ctrl+ArrowRight"], does: "Open the whole tree", run: () => setAllOpen(true) },
  { keys: ["Ctrl+ArrowLeft"], does: "Close the whole tree", run: () => setAllOpen(false) },
  { keys: ["?"], does: "List the keys", run: () => showDialog("keys") },
];

/**
 * The field that an event came from. The spec editor is inside a shadow root, and replaces the
 * target before the event has bubbled, so only the event's path still tells.
 */
export function textFieldOf(event: Event): Element | undefined {
  return event
    .composedPath()
    .filter((node) => node instanceof Element)
    .find((element) => element.matches("input, textarea, select, [contenteditable]"));
}

function chordOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const command = ctrlKey || metaKey;
  // Shift is part of typing "?", and so no modifier of it.
  const shift = shiftKey && (command || key.length > 1);
  return `${command ? "Ctrl+" : ""}${altKey ? "Alt+" : ""}${shift ? "Shift+" : ""}${key.length === 1 ? key.toUpperCase() : key}`;
}

function onKeyDown(event: KeyboardEvent): void {
  const shortcut = SHORTCUTS.find(({ keys }) => keys.includes(chordOf(event)));
  if (!shortcut || event.defaultPrevented || useDialog.getState().open) return;
  if (
    !shortcut.always &&
    ((textFieldOf(event) && !/^F\d/.test(event.key)) ||
      (!useSelection.getState().message && event.key !== "?"))
  )
    return;
  event.preventDefault();
  shortcut.run();
}

export function useShortcuts(): void {
  useEffect(() => {
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
}
