import { ClipboardPaste, FolderOpen, Keyboard } from "lucide-react";
import { FilterBox } from "../filter/FilterBox.tsx";
import { PANELS } from "../panels/panels.ts";
import { showPanel, usePanel } from "../state/panel.ts";
import { chooseFile } from "../start/choose-file.ts";
import { closeCapture, useCapture } from "../state/capture.ts";
import { showDialog } from "../state/dialog.ts";
import "./bar.css";

export function TopBar() {
  const pasteShown = useCapture((state) => state.pasteShown);
  const panel = usePanel((state) => state.open);
  return (
    <header className="top-bar">
      <h1>
        <button
          className="button"
          title="Close, and go back to the start"
          onClick={() => closeCapture()}
        >
          <img src="icon.svg" alt="" width={18} height={18} />{" "}
          <span className="label">nlscope</span>
        </button>
      </h1>
      <button className="button" onClick={chooseFile}>
        <FolderOpen /> <span className="label">Open</span>
      </button>
      <button
        className="button"
        aria-pressed={pasteShown}
        onClick={() => useCapture.setState({ pasteShown: !pasteShown })}
      >
        <ClipboardPaste /> <span className="label">Paste</span>
      </button>
      <FilterBox />
      {PANELS.map(({ id, label, icon: Icon }) => (
        <button
          key={id}
          className="button"
          title={label}
          aria-pressed={panel === id}
          onClick={() => showPanel(panel === id ? undefined : id)}
        >
          <Icon /> <span className="label wide">{label}</span>
        </button>
      ))}
      <button
        className="button keys"
        aria-label="Keyboard shortcuts"
        title="Keyboard shortcuts (?)"
        onClick={() => showDialog("keys")}
      >
        <Keyboard />
      </button>
    </header>
  );
}
