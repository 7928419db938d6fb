import { useState, type KeyboardEvent } from "react";
import { nodeAt } from "../../worker/outline.ts";
import type { MessageView, Target } from "../../worker/protocol.ts";
import { closeDialog, useDialog } from "../state/dialog.ts";
import { useSelection } from "../state/selection.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { numberText, scrollIntoView } from "../widgets/format.ts";
import { decodeAs, targetText, useChosenTarget, useTargets } from "./targets.ts";

const LISTED = 60;

const fold = (text: string) => text.toLowerCase().replaceAll("_", "-");

export default function DecodeAsDialog() {
  const field = useDialog((state) => state.field);
  const message = useSelection((state) => state.message);
  return (
    <Dialog title="Decode as" width={680}>
      {message && <Picker message={message} field={field} />}
    </Dialog>
  );
}

function Picker({
  message: { row, bytes, outline },
  field,
}: {
  message: MessageView;
  field?: number;
}) {
  const { offset, end } =
    field === undefined ? { offset: 0, end: bytes.length } : nodeAt(outline, field);
  const range = { offset, length: end - offset };
  const chosen = useChosenTarget(row, range);
  const targets = useTargets(row, field);
  const [search, setSearch] = useState("");
  const [cursor, setCursor] = useState(0);

  const words = fold(search).split(/\s+/);
  const matches =
    targets?.filter((target) =>
      words.every((word) => fold(`${target.symbol} ${targetText(target)}`).includes(word)),
    ) ?? [];
  const listed = matches.slice(0, LISTED);

  function choose(target?: Target) {
    closeDialog();
    decodeAs(row, range, target);
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by) setCursor(Math.max(0, Math.min(cursor + by, listed.length - 1)));
    else if (event.key === "Enter" && listed[cursor]) choose(listed[cursor]);
    else return;
    event.preventDefault();
  }

  return (
    <>
      <div className="controls">
        <input
          className="input spacer"
          role="combobox"
          aria-label="Search operations and attribute sets"
          aria-expanded
          aria-controls="targets"
          aria-activedescendant={listed[cursor] && `target-${cursor}`}
          placeholder="Search by C name, family or spec name"
          data-first
          value={search}
          onChange={({ target }) => {
            setSearch(target.value);
            setCursor(0);
          }}
          onKeyDown={onKeyDown}
        />
        {chosen && (
          <button className="button outlined" onClick={() => choose()}>
            Back to bytes
          </button>
        )}
      </div>
      <ul
        id="targets"
        className="choices"
        role="listbox"
        aria-label="Operations and attribute sets"
        tabIndex={0}
      >
        {listed.map((target, i) => (
          <li
            key={targetText(target)}
            id={`target-${i}`}
            role="option"
            aria-selected={i === cursor}
            ref={i === cursor ? scrollIntoView : undefined}
            onClick={() => choose(target)}
          >
            <strong>{target.symbol || target.name}</strong>
            <span className="dim clip spacer">{targetText(target)}</span>
            {target.reason && <span className="tag">{target.reason}</span>}
          </li>
        ))}
      </ul>
      <p className="dim" role="status">
        {!targets
          ? "Trying every spec…"
          : matches.length > LISTED
            ? `${numberText(matches.length - LISTED)} more; search to find them.`
            : matches.length === 0 && "Nothing has that name."}
      </p>
    </>
  );
}
