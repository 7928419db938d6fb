import {
  ClipboardPaste,
  Download,
  FolderOpen,
  Keyboard,
  Plus,
  Share2,
  type LucideIcon,
} from "lucide-react";
import { site } from "../../offline/site.ts";
import { FilterBox } from "../filter/FilterBox.tsx";
import { PANELS } from "../panels/panels.ts";
import { chooseFile } from "../start/choose-file.ts";
import { closeCapture, useCapture } from "../stores/capture.ts";
import { showDialog } from "../stores/dialog.ts";
import { showPanel, usePanel } from "../stores/panel.ts";
import { useSelection } from "../stores/selection.ts";
import { showTab, useTabs } from "../stores/tabs.ts";
import "./bar.css";

function goToStart(): void {
  closeCapture();
  showPanel(undefined);
  showTab(useTabs.getState().copies.at(-1)?.id ?? "message");
}

export function TopBar() {
  const pasteShown = useCapture((store) => store.pasteShown);
  const hasCapture = useCapture((store) => store.info !== undefined);
  const sourceId = useCapture((store) => store.source?.id);
  const hasMessage = useSelection((store) => store.message !== undefined);
  const panel = usePanel((store) => store.open);
  const hasRefusals = useCapture((store) => store.info?.hasRefusals === true);
  const offered = PANELS.filter(({ id, standsAlone, needsRefusals }) =>
    needsRefusals ? hasRefusals || id === panel : hasCapture || standsAlone,
  );
  return (
    <header className="top-bar">
      <h1>
        <button className="button" title="Close, and go back to the start" onClick={goToStart}>
          <img src={site.icon} alt="" width={18} height={18} />{" "}
          <span className="label">nlscope</span>
        </button>
      </h1>
      <Tool icon={FolderOpen} label="Open" onClick={chooseFile} />
      <Tool
        icon={ClipboardPaste}
        label="Paste"
        pressed={pasteShown}
        onClick={() => useCapture.setState({ pasteShown: !pasteShown })}
      />
      <Tool icon={Plus} label="New" onClick={() => showDialog("new-message")} />
      {hasCapture ? <FilterBox key={sourceId} /> : <span className="spacer" />}
      {offered.map(({ id, label, icon }) => (
        <Tool
          key={id}
          icon={icon}
          label={label}
          pressed={panel === id}
          onClick={() => showPanel(panel === id ? undefined : id)}
        />
      ))}
      {hasMessage && (
        <>
          <span className="rule" />
          <Tool icon={Share2} label="Share" onClick={() => showDialog("share")} />
          <button
            className="button spare"
            aria-label="Save"
            title="Save messages (Ctrl+S)"
            onClick={() => showDialog("save")}
          >
            <Download />
          </button>
        </>
      )}
      <button
        className="button spare"
        aria-label="Keyboard shortcuts"
        title="Keyboard shortcuts (?)"
        onClick={() => showDialog("keys")}
      >
        <Keyboard />
      </button>
    </header>
  );
}

function Tool({
  icon: Icon,
  label,
  pressed,
  onClick,
}: {
  icon: LucideIcon;
  label: string;
  pressed?: boolean;
  onClick: () => void;
}) {
  return (
    <button className="button" title={label} aria-pressed={pressed} onClick={onClick}>
      <Icon /> <span className="label">{label}</span>
    </button>
  );
}
