// The keys that work anywhere on the page. They are Wireshark's, where it has one.
import { useEffect } from "react";
import { chooseFile } from "../start/choose-file.ts";
import { useCapture } from "../state/capture.ts";
import { showDialog, useDialog } from "../state/dialog.ts";
import { moveSelection, selectPosition, setOpen, useSelection } from "../state/selection.ts";

interface Shortcut {
  /** "Ctrl" stands for Command too. */
  keys: string[];
  does: string;
  run: () => unknown;
  /** It works with nothing open, and while typing. */
  always?: boolean;
}

const setAllOpen = (open: boolean) => setOpen(0, useSelection.getState().open.length, open);

export const SHORTCUTS: Shortcut[] = [
  { keys: ["Ctrl+O"], does: "Open a file", run: chooseFile, always: true },
  { keys: ["/", "Ctrl+/"], does: "Filter", run: () => document.getElementById("filter")?.focus() },
  { keys: ["Ctrl+ArrowDown", "F8"], does: "Next message", run: () => moveSelection(1) },
  { keys: ["Ctrl+ArrowUp", "F7"], does: "Previous message", run: () => moveSelection(-1) },
  { keys: ["Ctrl+Home"], does: "First message", run: () => selectPosition(0) },
  { keys: ["Ctrl+End"], does: "Last message", run: () => selectPosition(Infinity) },
  { keys: ["Ctrl+G"], does: "Go to a message by number", run: () => showDialog("go-to") },
  { keys: ["Ctrl+ArrowRight"], does: "Open the whole tree", run: () => setAllOpen(true) },
  { keys: ["Ctrl+ArrowLeft"], does: "Close the whole tree", run: () => setAllOpen(false) },
  { keys: ["?"], does: "List the keys", run: () => showDialog("keys") },
];

export function isTyping({ target }: Event): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("input, textarea, select"))
  );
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
    ((isTyping(event) && !/^F\d/.test(event.key)) ||
      (!useCapture.getState().info && event.key !== "?"))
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
