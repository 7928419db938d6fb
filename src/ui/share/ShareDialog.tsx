import { Copy, Download } from "lucide-react";
import { useCallback, useEffect, useState } from "react";
import type { Share } from "../../core/share/make.ts";
import { tool } from "../../worker/client.ts";
import { FILE_EXTENSION } from "../../core/share/file-extension.ts";
import type { Progress, Severity } from "../../worker/protocol.ts";
import type { Scope } from "../../worker/tools/sharing.ts";
import { useList, viewForLink } from "../stores/list.ts";
import { useSelection } from "../stores/selection.ts";
import { useJob } from "../widgets/answer.ts";
import { Busy } from "../widgets/Busy.tsx";
import { Dialog } from "../widgets/Dialog.tsx";
import { countText } from "../widgets/format.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { copyText } from "../widgets/clipboard.ts";
import { download } from "../widgets/download.ts";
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
  const [replaceAddresses, setReplaceAddresses] = useState(false);
  const isAlone = scopes.all === undefined;
  const { answer, isCurrent, progress } = useJob(
    useCallback(
      async (onProgress: Progress) => {
        const { selected, message, detail, field } = useSelection.getState();
        if (!selected) return undefined;
        const range =
          detail && field >= 0 && message === selected
            ? { offset: detail.offset, length: detail.length }
            : undefined;
        const view = isAlone ? {} : viewForLink(useList.getState().query);
        const base = location.origin + location.pathname;
        return sharing.share(
          selected.subject,
          scope,
          {
            base,
            keepSecrets,
            replaceAddresses,
            view,
            selection: { row: selected.subject.row, field: range },
          },
          onProgress,
        );
      },
      [scope, keepSecrets, replaceAddresses, isAlone],
    ),
  );
  useEffect(() => () => void sharing.cancel(), []);
  // A link made with other choices must not be taken for this one.
  const share = isCurrent && answer && !("failure" in answer) ? answer : undefined;

  return (
    <Dialog title="Share" width={620}>
      <p className="dim">The link holds the messages themselves. Nothing is uploaded.</p>
      <ScopeChoice scopes={scopes} scope={scope} onChange={setScope} />
      <div className="controls share-options">
        <label className="option">
          <input
            type="checkbox"
            checked={!keepSecrets}
            onChange={({ target }) => setKeepSecrets(!target.checked)}
          />{" "}
          Blank keys and other secrets
        </label>
        <label className="option">
          <input
            type="checkbox"
            checked={replaceAddresses}
            onChange={({ target }) => setReplaceAddresses(target.checked)}
          />{" "}
          Replace addresses
        </label>
      </div>
      <div className="controls">
        <input
          className="input mono spacer"
          aria-label="Link"
          readOnly
          data-first
          value={share?.link ?? ""}
          placeholder={share ? "Too long for a link. Send the file." : "…"}
          onFocus={({ target }) => target.select()}
        />
        <button
          className="button primary"
          disabled={!share?.link}
          onClick={() => void copyText(share?.link, "the link")}
        >
          <Copy /> Copy link
        </button>
        <button
          className="button outlined"
          disabled={!share}
          onClick={() => share && download(new Uint8Array(share.file), `messages${FILE_EXTENSION}`)}
        >
          <Download /> As a file
        </button>
      </div>
      <ul className="share-remarks" aria-live="polite">
        {(share
          ? remarksOn(share, keepSecrets, replaceAddresses)
          : isCurrent && answer && "failure" in answer
            ? [["error", answer.failure] as const]
            : []
        ).map(([severity, text]) => (
          <li key={text}>
            <SeverityIcon severity={severity} /> <span>{text}</span>
          </li>
        ))}
      </ul>
      <Busy progress={progress} label="Making the link" onCancel={() => sharing.cancel()} />
    </Dialog>
  );
}

function remarksOn(
  share: Share,
  keepSecrets: boolean,
  replaceAddresses: boolean,
): (readonly [Severity, string])[] {
  const {
    link,
    linkLength,
    chatMayCut,
    messages,
    secrets,
    addresses,
    unexplainedBytes,
    opaqueBytes,
    withheld,
    specs,
  } = share;
  const length = `${countText(messages, "message")} in ${countText(linkLength, "character")}`;
  const named = secrets
    .map(({ name, count }) => (count > 1 ? `${name} (${count})` : name))
    .join(", ");
  const remarks: (readonly [Severity, string] | false)[] = [
    link === undefined
      ? [
          "warning",
          `${length}, which is more than a browser takes. The file opens like any capture.`,
        ]
      : chatMayCut
        ? ["warning", `${length}. Chat tools may cut a link this long; the file is safe from that.`]
        : ["note", `${length}.`],
    secrets.length > 0 &&
      (keepSecrets
        ? ["warning", `Secrets go along in the clear: ${named}.`]
        : ["note", `Blanked in the bytes: ${named}.`]),
    unexplainedBytes > 0 && [
      "warning",
      `No spec explains ${countText(unexplainedBytes, "byte")}, which go along as they are and may hold anything.`,
    ],
    replaceAddresses && [
      "note",
      `${addresses} ${addresses === 1 ? "address is" : "addresses are"} replaced, keeping the prefixes that they share.`,
    ],
    replaceAddresses &&
      opaqueBytes > 0 && [
        "warning",
        `${countText(opaqueBytes, "opaque byte")}, such as packets, may still hold addresses.`,
      ],
    withheld.length > 0 && [
      "note",
      `Left out, since it would show a hidden value: the ${withheld.join(" and the ")}.`,
    ],
    specs.length > 0 && ["note", `Your specs go along: ${specs.join(", ")}.`],
  ];
  return remarks.filter((remark) => remark !== false);
}
