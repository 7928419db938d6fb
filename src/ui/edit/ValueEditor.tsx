import { useCallback, useEffect, useState, type FocusEvent, type KeyboardEvent } from "react";
import { createPortal } from "react-dom";
import type { Editor } from "../../core/edit/index.ts";
import { tool } from "../../worker/client.ts";
import { editValue } from "../message/field-actions.ts";
import { editField } from "../stores/copies.ts";
import { useSelection } from "../stores/selection.ts";
import { useAnswer } from "../widgets/answer.ts";
import { focusTree } from "../widgets/focus-tree.ts";
import { scrollIntoView } from "../widgets/format.ts";
import "./edit.css";

const [WIDTH, TALLEST] = [440, 330];

const selectAll = (input: HTMLInputElement | null) => input?.select();

/** Lies over the selected field's value in the tree. */
export default function ValueEditor() {
  const subject = useSelection((store) => store.message?.subject);
  const field = useSelection((store) => store.field);
  const editor = useAnswer(
    useCallback(async () => subject && tool("editing").editor(subject, field), [subject, field]),
  );
  useEffect(() => {
    // A click on what takes no focus blurs nothing.
    const onPointerDown = ({ target }: PointerEvent) => {
      if (!(target instanceof Element && target.closest(".value-editor"))) editValue(false);
    };
    window.addEventListener("pointerdown", onPointerDown);
    return () => window.removeEventListener("pointerdown", onPointerDown);
  }, []);
  const cell = document.querySelector(`#field-${field} .field-value`)?.getBoundingClientRect();
  if (!editor) return null;
  const { left = 40, top = 120 } = cell ?? {};
  const upward = top + (editor.choices.length > 0 ? TALLEST : 110) > innerHeight;
  const place = {
    left: Math.max(4, Math.min(left - 14, innerWidth - WIDTH - 8)),
    ...(upward ? { bottom: innerHeight - top - 30 } : { top: top - 8 }),
  };
  return createPortal(
    <div
      className={upward ? "menu value-editor upward" : "menu value-editor"}
      style={{ ...place, width: WIDTH }}
      role="dialog"
      aria-label="Edit the value"
    >
      <Form editor={editor} field={field} />
    </div>,
    document.body,
  );
}

function Form({
  editor: { kind, text: initial, choices, hint },
  field,
}: {
  editor: Editor;
  field: number;
}) {
  const [text, setText] = useState(initial);
  const [problem, setProblem] = useState<string>();
  const [cursor, setCursor] = useState(-1);
  const flags = text
    .split("|")
    .map((flag) => flag.trim())
    .filter((flag) => flag && flag !== "0");
  const offered =
    kind === "enum" && text !== initial
      ? choices.filter((choice) => choice.text.toLowerCase().includes(text.toLowerCase()))
      : choices;

  async function set(value: string) {
    const reason = kind === "none" ? undefined : await editField(field, { set: value });
    setProblem(reason);
    if (reason === undefined) close();
  }

  function close() {
    focusTree();
    editValue(false);
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = kind === "enum" ? { ArrowUp: -1, ArrowDown: 1 }[event.key] : undefined;
    if (by) setCursor(Math.max(-1, Math.min(cursor + by, offered.length - 1)));
    else if (event.key === "Enter") void set(offered[cursor]?.text ?? text);
    else if (event.key === "Escape") close();
    else return;
    event.preventDefault();
  }

  const onBlur = ({ currentTarget, relatedTarget }: FocusEvent) => {
    if (relatedTarget && !currentTarget.contains(relatedTarget)) editValue(false);
  };

  return (
    <div tabIndex={-1} onKeyDown={onKeyDown} onBlur={onBlur}>
      <div className="controls">
        <input
          className="input mono spacer"
          aria-label="Value"
          aria-invalid={problem !== undefined}
          value={text}
          readOnly={kind === "none"}
          spellCheck={false}
          autoFocus
          ref={selectAll}
          onChange={({ target }) => {
            setText(target.value);
            setCursor(-1);
            setProblem(undefined);
          }}
        />
        <button
          className="button primary"
          disabled={kind === "none"}
          onClick={() => void set(text)}
        >
          Set
        </button>
      </div>
      <p className={problem ? "error" : "dim"} role={problem ? "alert" : undefined}>
        {problem ?? hint}
      </p>
      {kind === "enum" && offered.length > 0 && (
        <ul className="choices" role="listbox" aria-label="Values" tabIndex={0}>
          {offered.map((choice, i) => (
            <li
              key={choice.text}
              role="option"
              aria-selected={cursor < 0 ? choice.chosen : i === cursor}
              ref={(cursor < 0 ? choice.chosen : i === cursor) ? scrollIntoView : undefined}
              onClick={() => void set(choice.text)}
            >
              <code className="spacer">{choice.text}</code>{" "}
              <span className="dim">{choice.value}</span>
            </li>
          ))}
        </ul>
      )}
      {kind === "flags" && (
        <div className="flag-choices">
          {choices.map(({ text: flag, doc }) => (
            <label key={flag} className="option" title={doc}>
              <input
                type="checkbox"
                checked={flags.includes(flag)}
                onChange={({ target }) =>
                  setText(
                    (target.checked
                      ? [...flags, flag]
                      : flags.filter((other) => other !== flag)
                    ).join("|") || "0",
                  )
                }
              />
              <code className="clip">{flag}</code>
            </label>
          ))}
        </div>
      )}
    </div>
  );
}
