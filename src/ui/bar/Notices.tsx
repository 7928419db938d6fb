import { X } from "lucide-react";
import { useState } from "react";
import { STRACE_COMMAND } from "../../core/input/strace-command.ts";
import type { Notice } from "../../worker/protocol.ts";
import { showInPasteBox } from "../start/PasteBox.tsx";
import { useCapture } from "../stores/capture.ts";
import { CopyButton } from "../widgets/CopyButton.tsx";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { Waiting } from "./Live.tsx";
import "./bar.css";

/** Why the last input did not open, and what the open one lost. */
export function Notices() {
  const failure = useCapture((store) => store.failure);
  const notices = useCapture((store) => store.info?.notices);
  const looksLikeSpec = useCapture(
    ({ failure, text }) => failure !== undefined && /\battribute-sets:/.test(text),
  );
  const generation = useCapture((store) => store.info?.generation);
  const keyOf = ({ text }: Notice) => `${generation ?? ""} ${text}`;
  const [dismissed, setDismissed] = useState<string[]>([]);
  const position = failure?.inPaste ? failure.position : undefined;
  return (
    <div className="notices">
      <Waiting />
      {failure && (
        <div className="notice error-wash" role="alert">
          <SeverityIcon severity="error" />
          <p className="spacer">
            {failure.name && <strong>{failure.name}: </strong>}
            {failure.inPaste && looksLikeSpec ? (
              "This looks like YAML, not like netlink bytes."
            ) : (
              <WithCommand text={failure.failure} />
            )}{" "}
            {position && !looksLikeSpec && (
              <button className="link" onClick={() => showInPasteBox(position)}>
                Show me
              </button>
            )}
            {failure.inPaste && looksLikeSpec && (
              <button
                className="link"
                onClick={() =>
                  void import("../specs/actions.ts").then((actions) => actions.takePasteAsSpec())
                }
              >
                Load it as a family spec
              </button>
            )}
          </p>
          {!failure.inPaste && (
            <Dismiss onClick={() => useCapture.setState({ failure: undefined })} />
          )}
        </div>
      )}
      {notices
        ?.filter((notice) => !dismissed.includes(keyOf(notice)))
        .map((notice, i) => (
          <div key={i} className={`notice ${notice.severity}-wash`} role="status">
            <SeverityIcon severity={notice.severity} />
            <p className="spacer">
              <WithCommand text={notice.text} />
            </p>
            <Dismiss onClick={() => setDismissed([...dismissed, keyOf(notice)])} />
          </div>
        ))}
    </div>
  );
}

/** Sets the command that a text ends in apart from its words, ready to copy. */
function WithCommand({ text }: { text: string }) {
  const [words, rest] = text.split(STRACE_COMMAND);
  if (rest !== "." && rest !== "") return text;
  return (
    <>
      {words}
      <span className="command">
        <code>{STRACE_COMMAND}</code>
        <CopyButton text={STRACE_COMMAND} label="Copy the strace command" />
      </span>
    </>
  );
}

function Dismiss({ onClick }: { onClick: () => void }) {
  return (
    <button className="button small" aria-label="Dismiss" onClick={onClick}>
      <X />
    </button>
  );
}
