import { Copy, Download } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import { tool } from "../../worker/client.ts";
import { FILE_EXTENSION } from "../../core/share/file-extension.ts";
import type { Progress } from "../../worker/protocol.ts";
import type { Scope } from "../../worker/tools/sharing.ts";
import { useSelection } from "../stores/selection.ts";
import { useJob } from "../widgets/answer.ts";
import { Busy } from "../widgets/Busy.tsx";
import { Dialog } from "../widgets/Dialog.tsx";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { copy } from "../widgets/clipboard.ts";
import { download } from "../widgets/download.ts";
import { Blanked } from "./Blanked.tsx";
import { linkBase, useHostedCopy } from "./hosted-copy.ts";
import { PageButton } from "./PageButton.tsx";
import { Reach } from "./Reach.tsx";
import { remarksOn, type Remark } from "./remarks.ts";
import { requestShare } from "./request.ts";
import { ScopeChoice, useScopes } from "./ScopeChoice.tsx";
import "./share.css";

const sharing = tool("sharing");
/** A paste of up to this many messages is shared whole unless the user says otherwise. */
const FEW = 20;

export default function ShareDialog() {
  const scopes = useScopes();
  const [scope, setScope] = useState<Scope>(
    (scopes.all ?? Infinity) <= FEW
      ? "all"
      : (scopes.conversation ?? Infinity) <= FEW
        ? "conversation"
        : "message",
  );
  const [keepSecrets, setKeepSecrets] = useState(false);
  const [keep, setKeep] = useState<string[]>([]);
  const [replaceAddresses, setReplaceAddresses] = useState(false);
  const base = useHostedCopy(linkBase);
  // The capture may be read anew under the dialog, as when a spec has just been added.
  const generation = useSelection((store) => store.selected?.subject.generation);
  const { answer, isCurrent, progress } = useJob(
    useCallback(
      async (onProgress: Progress) =>
        generation === undefined
          ? undefined
          : requestShare(scope, { base, keepSecrets, keep, replaceAddresses }, onProgress),
      [generation, scope, base, keepSecrets, keep, replaceAddresses],
    ),
  );
  useEffect(() => () => void sharing.cancel(), []);
  const latest = answer && !("failure" in answer) ? answer : undefined;
  // A link made with other choices must not be taken for this one.
  const share = isCurrent ? latest : undefined;
  // It is made before it is asked for, so that no browser has to wait for it to copy.
  const reported = useJob(useCallback(async () => share && sharing.report(share), [share]));
  const report = reported.isCurrent ? reported.answer : undefined;
  const remarks: Remark[] = share
    ? remarksOn(share, { keepSecrets, replaceAddresses })
    : isCurrent && answer && "failure" in answer
      ? [["error", answer.failure]]
      : [];

  return (
    <Dialog title="Share" width={620}>
      <p className="dim">The link holds the messages themselves. Nothing is uploaded.</p>
      <ScopeChoice scopes={scopes} scope={scope} onChange={setScope} />
      <div className="controls share-options">
        <Option checked={!keepSecrets} onChange={(blanks) => setKeepSecrets(!blanks)}>
          Blank keys and other secrets
        </Option>
        <Option checked={replaceAddresses} onChange={setReplaceAddresses}>
          Replace addresses
        </Option>
      </div>
      <Blanked
        secrets={latest?.secrets ?? []}
        keep={keep}
        onKeep={setKeep}
        keepsAll={keepSecrets}
      />
      <div className="controls share-link">
        <input
          className="input mono spacer"
          aria-label="Link"
          readOnly
          data-first
          value={share?.link ?? ""}
          placeholder={share ? "Too long for a link" : "…"}
          onFocus={({ target }) => target.select()}
        />
        <button
          className="button primary"
          disabled={!share?.link}
          onClick={() => share?.link && void copy({ text: share.link }, "the link")}
        >
          <Copy /> Copy link
        </button>
      </div>
      <ul className="share-remarks" aria-live="polite">
        {latest?.link && <Reach reachesOthers={latest.reachesOthers} />}
        {remarks.map(([severity, text]) => (
          <li key={text}>
            <SeverityIcon severity={severity} /> <span>{text}</span>
          </li>
        ))}
      </ul>
      <Busy progress={progress} label="Making the link" onCancel={() => sharing.cancel()} />
      <div className="controls share-forms">
        <PageButton share={share} />
        <button
          className="button outlined"
          title="A small file for a reader who has nlscope"
          disabled={!share}
          onClick={() => share && download(new Uint8Array(share.file), `messages${FILE_EXTENSION}`)}
        >
          <Download /> As a file
        </button>
        <button
          className="button outlined"
          title="For a bug report: the tree, the cause, the bytes and the link"
          disabled={!report}
          onClick={() => report && void copy(report, "as Markdown")}
        >
          <Copy /> Copy as Markdown
        </button>
      </div>
    </Dialog>
  );
}

function Option({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: string;
}) {
  return (
    <label className="option">
      <input
        type="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />{" "}
      {children}
    </label>
  );
}
