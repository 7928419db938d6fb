// Who can open the link, and the setting that changes it.
import { useState, type SubmitEvent } from "react";
import { tool } from "../../worker/client.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { setHostedCopy, useHostedCopy } from "./hosted-copy.ts";

export function Reach({ reachesOthers }: { reachesOthers: boolean }) {
  const { address, isPassing } = useHostedCopy();
  const [isEditing, setEditing] = useState(false);
  const action = address === undefined ? "Use a hosted copy" : "Change";
  return (
    <li>
      <SeverityIcon severity={reachesOthers ? "note" : "warning"} />
      <div className="spacer">
        {!reachesOthers
          ? "Only this machine opens this link. “As a page” opens for anyone."
          : address === undefined
            ? "The link leads to this copy of nlscope."
            : `The link leads to ${address}`}
        {address !== undefined &&
          isPassing &&
          " (this browser does not let the page remember that)"}{" "}
        <button
          id="hosted-copy"
          className="link"
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          {action}
        </button>
        {isEditing && (
          <HostedCopyForm
            address={address}
            onDone={(next) => {
              setHostedCopy(next);
              setEditing(false);
              document.getElementById("hosted-copy")?.focus();
            }}
          />
        )}
      </div>
    </li>
  );
}

function HostedCopyForm({
  address,
  onDone,
}: {
  address?: string;
  onDone: (address: string | undefined) => void;
}) {
  const [typed, setTyped] = useState(address ?? "");
  const [failure, setFailure] = useState<string>();

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    const checked = typed.trim() === "" ? undefined : await tool("sharing").hostedBase(typed);
    if (typeof checked === "object") setFailure(checked.failure);
    else onDone(checked);
  }

  return (
    <form className="hosted-copy" onSubmit={(event) => void submit(event)}>
      <div className="controls">
        <input
          className="input spacer"
          aria-label="Address of a hosted copy"
          aria-invalid={failure !== undefined}
          placeholder="https://example.org/nlscope/"
          inputMode="url"
          autoCapitalize="off"
          spellCheck={false}
          autoFocus
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            setFailure(undefined);
          }}
        />
        <button className="button outlined">Set</button>
        {address !== undefined && (
          <button type="button" className="button" onClick={() => onDone(undefined)}>
            Clear
          </button>
        )}
      </div>
      {failure ? (
        <p className="error" role="alert">
          {failure}
        </p>
      ) : (
        <p className="dim">This browser remembers the address. nlscope never contacts it.</p>
      )}
    </form>
  );
}
