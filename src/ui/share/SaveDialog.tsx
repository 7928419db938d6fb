import { Download } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import { tool } from "../../worker/client.ts";
import { SAVE_FORMATS, type SaveFormat } from "../../core/export/forms.ts";
import type { Scope } from "../../worker/tools/sharing.ts";
import { useCapture } from "../stores/capture.ts";
import { closeDialog } from "../stores/dialog.ts";
import { useSelection } from "../stores/selection.ts";
import { useJob } from "../widgets/answer.ts";
import { Busy } from "../widgets/Busy.tsx";
import { Dialog } from "../widgets/Dialog.tsx";
import { Segments } from "../widgets/Segments.tsx";
import { download } from "../widgets/download.ts";
import { ScopeChoice, useScopes } from "./ScopeChoice.tsx";
import "./share.css";

const sharing = tool("sharing");
const FORMATS = (Object.keys(SAVE_FORMATS) as SaveFormat[]).map(
  (format) => [format, SAVE_FORMATS[format].label] as const,
);

export default function SaveDialog() {
  const subject = useSelection((store) => store.selected?.subject);
  const scopes = useScopes();
  const [scope, setScope] = useState<Scope>(
    scopes.filtered ? "filtered" : scopes.all ? "all" : "message",
  );
  const [format, setFormat] = useState<SaveFormat>("pcapng");
  const [progress, setProgress] = useState<number>();
  const notes = useJob(
    useCallback(
      async () => subject && sharing.saveNotes(subject, scope, format),
      [subject, scope, format],
    ),
  );
  useEffect(() => () => void sharing.cancel(), []);

  async function save() {
    const file = subject && (await sharing.save(subject, scope, format, setProgress));
    setProgress(undefined);
    if (!file) return;
    const stem = useCapture.getState().source?.name?.replace(/\..*/, "") ?? "netlink";
    download(file, `${stem}${scope === "all" ? "" : `-${scope}`}.${format}`);
    closeDialog();
  }

  return (
    <Dialog title="Save messages" width={540}>
      <ScopeChoice scopes={scopes} scope={scope} onChange={setScope} />
      <Segments label="Format" value={format} options={FORMATS} onChange={setFormat} />
      <ul className="share-remarks dim" aria-live="polite">
        <li>The bytes are saved as they are, with any keys in them.</li>
        {notes.isCurrent && notes.answer?.map((note) => <li key={note}>{note}</li>)}
      </ul>
      <div className="controls">
        <button
          className="button primary"
          data-first
          disabled={progress !== undefined}
          onClick={() => void save()}
        >
          <Download /> Save
        </button>
        <Busy progress={progress} label="Saving" onCancel={() => sharing.cancel()} />
      </div>
    </Dialog>
  );
}
