import { useId, useState, type KeyboardEvent, type ReactNode } from "react";
import { numberText, scrollIntoView } from "./format.ts";
import "./widgets.css";

export interface PickerItem {
  title: string;
  about: string;
  tag?: string;
  pick: () => unknown;
}

const LISTED = 80;

const fold = (text: string) => text.toLowerCase().replaceAll("_", "-");

/** A list to search and pick from. `items` is absent while it loads, and `children` go beside the search box. */
export function Picker({
  label,
  items,
  children,
}: {
  label: string;
  items?: PickerItem[];
  children?: ReactNode;
}) {
  const id = useId();
  const [search, setSearch] = useState("");
  const [cursor, setCursor] = useState(0);
  const words = fold(search).split(/\s+/);
  const isExact = ({ title }: PickerItem) => Number(fold(title) === fold(search.trim()));
  const matches = (items ?? [])
    .filter(({ title, about }) => words.every((word) => fold(`${title} ${about}`).includes(word)))
    .sort((a, b) => isExact(b) - isExact(a));
  const listed = matches.slice(0, LISTED);

  function onKeyDown(event: KeyboardEvent) {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (by) setCursor(Math.max(0, Math.min(cursor + by, listed.length - 1)));
    else if (event.key === "Enter") listed[cursor]?.pick();
    else return;
    event.preventDefault();
  }

  const more = matches.length - listed.length;
  return (
    <>
      <div className="controls">
        <input
          className="input spacer"
          role="combobox"
          aria-label={`Search ${label.toLowerCase()}`}
          aria-expanded
          aria-controls={id}
          aria-activedescendant={listed[cursor] && `${id}-${cursor}`}
          placeholder="Search by C name or spec name"
          data-first
          value={search}
          onChange={({ target }) => {
            setSearch(target.value);
            setCursor(0);
          }}
          onKeyDown={onKeyDown}
        />
        {children}
      </div>
      <ul
        id={id}
        className="choices"
        role="listbox"
        aria-label={label}
        tabIndex={0}
        onKeyDown={onKeyDown}
      >
        {listed.map(({ title, about, tag, pick }, i) => (
          <li
            key={`${title} ${about}`}
            id={`${id}-${i}`}
            role="option"
            aria-selected={i === cursor}
            ref={i === cursor ? scrollIntoView : undefined}
            onClick={pick}
          >
            <strong>{title}</strong> <span className="dim clip spacer">{about}</span>{" "}
            {tag && <span className="tag">{tag}</span>}
          </li>
        ))}
      </ul>
      <p className="dim" role="status">
        {!items
          ? "Loading…"
          : more > 0
            ? `${numberText(more)} more; search to find them.`
            : matches.length === 0 && "Nothing matches."}
      </p>
    </>
  );
}
