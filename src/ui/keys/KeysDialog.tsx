import { Dialog } from "../widgets/Dialog.tsx";
import { SHORTCUTS } from "./shortcuts.ts";
import "./keys.css";

const SECTIONS = {
  Anywhere: [{ keys: ["Ctrl+V"], does: "Decode the clipboard" }, ...SHORTCUTS],
  "In the list and the tree": [
    { keys: ["ArrowUp", "ArrowDown"], does: "Move" },
    { keys: ["PageUp", "PageDown"], does: "Move by a page" },
    { keys: ["Home", "End"], does: "Go to the start or the end" },
    { keys: ["Shift+F10"], does: "Open the menu" },
    { keys: ["Tab"], does: "Go to the next pane" },
  ],
  "In the tree": [
    { keys: ["ArrowRight", "ArrowLeft"], does: "Open or close" },
    { keys: ["Shift+ArrowRight", "Shift+ArrowLeft"], does: "Open or close all inside" },
    { keys: ["Enter", "F2"], does: "Edit the value, in a copy" },
    { keys: ["Insert", "Delete"], does: "Add or remove an attribute" },
    { keys: ["Alt+ArrowUp", "Alt+ArrowDown"], does: "Move an attribute" },
    { keys: ["Ctrl+C"], does: "Copy the value" },
    { keys: ["Backspace"], does: "Go to the parent" },
  ],
  "In the hex dump": [
    { keys: ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"], does: "Move; with Shift, select" },
    { keys: ["0…f"], does: "Overwrite, in a copy" },
    { keys: ["Insert", "Delete"], does: "Insert or remove a byte" },
    { keys: ["Ctrl+C"], does: "Copy as hex" },
  ],
};

const ARROWS: Record<string, string> = {
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
};

export default function KeysDialog() {
  return (
    <Dialog title="Keyboard shortcuts" width={780}>
      <div className="key-sections">
        {Object.entries(SECTIONS).map(([title, shortcuts]) => (
          <section key={title}>
            <h3>{title}</h3>
            <dl>
              {shortcuts.map(({ keys, does }) => (
                <div key={does}>
                  <dt>{does}</dt>
                  <dd>
                    {keys.map((chord) => (
                      <kbd key={chord}>
                        {chord
                          .replace(/Arrow\w+/, (key) => ARROWS[key] ?? key)
                          .replaceAll("+", " ")}
                      </kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
    </Dialog>
  );
}
