import { ListFilter, X } from "lucide-react";
import { useEffect, useRef, useState, type KeyboardEvent } from "react";
import { tool } from "../../worker/client.ts";
import type { Completion } from "../../worker/protocol.ts";
import { applyFilter, beginStep } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { arrange, useList } from "../stores/list.ts";
import { scrollIntoView } from "../widgets/format.ts";
import "./filter.css";

const TYPING_PAUSE_MS = 300;

export function FilterBox() {
  const applied = useList((store) => store.query.filter);
  const problem = useList((store) => store.problem);
  const [text, setText] = useState(applied);
  const [completion, setCompletion] = useState<Completion & { of: string }>();
  const [cursor, setCursor] = useState(-1);
  const input = useRef<HTMLInputElement>(null);
  const timer = useRef<number>(undefined);
  /** The last filter that typing sent off, which is no news when it comes back applied. */
  const typed = useRef<string>(undefined);
  /** The suggestions that are on their way. */
  const awaited = useRef<Promise<Completion | undefined>>(undefined);

  useEffect(
    () =>
      useList.subscribe(({ query, problem }, before) => {
        const latest =
          problem !== before.problem && problem
            ? problem.filter
            : query.filter !== before.query.filter
              ? query.filter
              : undefined;
        if (latest === undefined || latest === typed.current) return;
        typed.current = undefined;
        setText(latest);
      }),
    [],
  );
  useEffect(() => () => clearTimeout(timer.current), []);

  function send(filter: string) {
    clearTimeout(timer.current);
    // One run of typing is one step for Back.
    if (typed.current === undefined) beginStep();
    typed.current = filter;
    void arrange({ filter });
  }

  async function change(value: string, caret: number) {
    setText(value);
    setCursor(-1);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => send(value), TYPING_PAUSE_MS);
    const generation = useCapture.getState().info?.generation;
    const asked = (awaited.current =
      generation === undefined || value.trim() === ""
        ? undefined
        : tool("completing").complete(generation, value, caret));
    const offered = await asked;
    if (awaited.current !== asked) return;
    awaited.current = undefined;
    if (input.current?.value === value && input.current === document.activeElement)
      setCompletion(offered && { ...offered, of: value });
  }

  // What is typed in full needs no completing.
  const suggestions =
    completion?.suggestions.filter(
      (one) => one.text !== completion.of.slice(completion.start, completion.end),
    ) ?? [];

  function accept(chosen: string | undefined) {
    if (completion?.of === text && chosen !== undefined) insert(chosen, completion);
  }

  function insert(chosen: string, { start, end }: Completion) {
    const box = input.current;
    if (!box) return;
    const typedSince = Math.max(0, (box.selectionEnd ?? 0) - end);
    box.setRangeText(`${chosen} `, start, end);
    const caret = start + chosen.length + 1 + typedSince;
    box.setSelectionRange(caret, caret);
    void change(box.value, caret);
  }

  /** Tab came before the suggestions did. Whatever is typed meanwhile stays after the word. */
  async function acceptFirst(asked: Promise<Completion | undefined>) {
    const offered = await asked;
    const [first] = offered?.suggestions ?? [];
    if (!offered || !first || !input.current?.value.startsWith(text.slice(0, offered.end))) return;
    const word = text.slice(offered.start, offered.end);
    if (word)
      insert(offered.suggestions.some((one) => one.text === word) ? word : first.text, offered);
  }

  function onKeyDown(event: KeyboardEvent) {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const midWord = completion !== undefined && completion.end > completion.start;
    const isTab = event.key === "Tab" && !event.shiftKey;
    if (isTab && awaited.current && /\w$/.test(text.slice(0, input.current?.selectionEnd ?? 0)))
      void acceptFirst(awaited.current);
    else if (by && suggestions.length > 0)
      setCursor(Math.max(-1, Math.min(cursor + by, suggestions.length - 1)));
    else if (by === 1) void change(text, input.current?.selectionEnd ?? 0);
    else if (event.key === "Enter" && cursor >= 0) accept(suggestions[cursor]?.text);
    else if (isTab && suggestions.length > 0 && (cursor >= 0 || midWord))
      accept(suggestions[Math.max(cursor, 0)]?.text);
    else if (event.key === "Enter") {
      send(text);
      typed.current = awaited.current = undefined;
      setCompletion(undefined);
    } else if (event.key === "Escape" && suggestions.length > 0) setCompletion(undefined);
    else if (event.key === "Escape")
      document.querySelector<HTMLElement>("[role=grid], [role=tree]")?.focus();
    else return;
    event.preventDefault();
  }

  const shownProblem = problem?.filter === text && suggestions.length === 0 ? problem : undefined;
  return (
    <div className="filter-box" role="search">
      <ListFilter className={applied ? "active" : "dim"} />
      <input
        ref={input}
        id="filter"
        role="combobox"
        aria-label="Filter"
        aria-autocomplete="list"
        aria-expanded={suggestions.length > 0}
        aria-controls="completions"
        aria-activedescendant={
          cursor >= 0 && suggestions.length > 0 ? `completion-${cursor}` : undefined
        }
        aria-invalid={shownProblem !== undefined}
        placeholder='Filter: RTA_DST in 10.0.0.0/8, errno, "text"'
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => void change(target.value, target.selectionEnd ?? 0)}
        onKeyDown={onKeyDown}
        onBlur={() => setCompletion(undefined)}
      />
      {text && (
        <button
          className="button small"
          aria-label="Clear the filter"
          onClick={() => {
            clearTimeout(timer.current);
            typed.current = undefined;
            setText("");
            applyFilter("");
          }}
        >
          <X />
        </button>
      )}
      <ul
        id="completions"
        className="menu choices"
        role="listbox"
        aria-label="Completions"
        hidden={suggestions.length === 0}
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions.map(({ text: name, detail }, i) => (
          <li
            key={name}
            id={`completion-${i}`}
            role="option"
            aria-selected={i === cursor}
            ref={i === cursor ? scrollIntoView : undefined}
            onClick={() => accept(name)}
          >
            <code>{name}</code> <span className="dim clip">{detail}</span>
          </li>
        ))}
      </ul>
      {shownProblem && (
        <div className="menu filter-problem" role="alert">
          <code>
            {text.slice(Math.max(0, shownProblem.start - 40), shownProblem.start)}
            <mark>{text.slice(shownProblem.start, shownProblem.end).slice(0, 80) || " "}</mark>
            {text.slice(shownProblem.end, shownProblem.end + 20)}
          </code>
          <p>
            Column {shownProblem.start + 1}: {shownProblem.problem}
          </p>
        </div>
      )}
    </div>
  );
}
