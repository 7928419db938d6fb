import { ArrowLeftRight } from "lucide-react";
import { useCallback, useState } from "react";
import type { Difference } from "../../core/diff/diff.ts";
import { tool } from "../../worker/client.ts";
import type { Comparison } from "../../worker/tools/comparing.ts";
import { useCapture } from "../stores/capture.ts";
import { addCopy } from "../stores/copies.ts";
import { compare, subjectOf, useTabs, type Side } from "../stores/tabs.ts";
import { toast } from "../stores/toast.ts";
import { useAnswer } from "../widgets/answer.ts";
import { countText } from "../widgets/format.ts";
import { MarkedHex } from "./MarkedHex.tsx";
import "./compare.css";

export default function CompareView() {
  const comparison = useTabs((store) => store.comparison);
  // Either side's generation changes with the specs.
  useCapture((store) => store.info?.generation);
  useTabs((store) => store.copies);
  if (!comparison) return null;
  const { a, b } = comparison;
  return (
    <section className="pane" aria-label="Comparison">
      {b ? <Differences a={a} b={b} /> : <SecondMessage a={a} />}
    </section>
  );
}

function SecondMessage({ a }: { a: Side }) {
  const hasList = useCapture((store) => (store.info?.count ?? 0) > 1);
  const hasCapture = useCapture((store) => store.info !== undefined);
  const copies = useTabs((store) => store.copies).filter(
    ({ id }) => !("copy" in a && a.copy === id),
  );
  const [failure, setFailure] = useState<string>();

  async function take(box: HTMLTextAreaElement) {
    const text = box.value;
    const read = text.trim() === "" ? undefined : await tool("editing").read(text);
    if (box.value !== text) return;
    setFailure(read && "failure" in read ? read.failure : undefined);
    if (!read || "failure" in read) return;
    if (read.messages > 1)
      toast(`That text has ${countText(read.messages, "message")}, and this is its first.`);
    compare(a, { copy: await addCopy("Pasted", read, false) });
  }

  return (
    <div className="second-message">
      <p>
        {hasList
          ? "Select the other message in the list, or paste it here."
          : "Paste the other message here."}
      </p>
      <textarea
        className="input mono"
        aria-label="Bytes to compare with"
        placeholder="What ip sends, say, in any form that nlscope reads"
        autoFocus={!hasList}
        spellCheck={false}
        onChange={({ target, nativeEvent }) => {
          // Half-typed hex is a message too, so typing waits for Enter.
          const { inputType = "", data = null } = nativeEvent as Partial<InputEvent>;
          if (data?.length !== 1 && !inputType.startsWith("delete")) void take(target);
        }}
      />
      {failure && (
        <p className="error" role="alert">
          {failure}
        </p>
      )}
      <div className="controls">
        {hasCapture && !hasList && "copy" in a && (
          <button className="button outlined" onClick={() => compare(a, { row: 0 })}>
            Compare with the open message
          </button>
        )}
        {copies.map(({ id, title }) => (
          <button key={id} className="button outlined" onClick={() => compare(a, { copy: id })}>
            Compare with {title}
          </button>
        ))}
      </div>
    </div>
  );
}

function Differences({ a, b }: { a: Side; b: Side }) {
  const [volatile, setVolatile] = useState(false);
  const [focused, setFocused] = useState<Difference>();
  const copies = useTabs((store) => store.copies);
  const subjects = JSON.stringify([subjectOf(a), subjectOf(b)]);
  const result = useAnswer(
    useCallback(async () => {
      const [first, second] = JSON.parse(subjects) as ReturnType<typeof subjectOf>[];
      return first && second && tool("comparing").compare([first, second], volatile);
    }, [subjects, volatile]),
  );
  if (!result) return null;
  const titles = [a, b].map((side, i) =>
    "copy" in side
      ? copies.find(({ id }) => id === side.copy)?.title
      : `#${result.sides[i]?.heading.number ?? ""}`,
  );
  return (
    <>
      <div className="message-heading">
        <h2>{result.total === 0 ? "No difference" : countText(result.total, "difference")}</h2>
        {result.sides.some(({ marks }) => marks) && (
          <p className="dim clip">in the bytes that both messages give</p>
        )}
        <span className="spacer" />
        <label className="option facts">
          <input
            type="checkbox"
            checked={volatile}
            onChange={({ target }) => setVolatile(target.checked)}
          />{" "}
          Also sequence, port and padding
        </label>
        <div className="actions">
          <button className="button small" onClick={() => compare(b, a)}>
            <ArrowLeftRight /> Swap
          </button>
          <button className="button small" onClick={() => compare(a)}>
            Another message
          </button>
        </div>
      </div>
      {result.total > 0 && (
        <DifferenceTable result={result} titles={titles} focused={focused} onFocus={setFocused} />
      )}
      <div className="compared-sides">
        {result.sides.map(({ heading, bytes, marks: unreliable }, i) => {
          const key = i === 0 ? "a" : "b";
          const marks = result.differences.flatMap((difference) =>
            difference[key]
              ? { ...difference[key], change: difference.change, isFocused: difference === focused }
              : [],
          );
          return (
            <div key={key} className="pane">
              <p className="clip">
                <strong>
                  {titles[i]} {heading.operation}
                </strong>{" "}
                <span className="mono dim">{heading.summary}</span>
              </p>
              <MarkedHex
                label={`Bytes of ${titles[i] ?? ""}`}
                bytes={bytes}
                marks={marks}
                unreliable={unreliable?.ranges}
              />
            </div>
          );
        })}
      </div>
    </>
  );
}

const ASPECTS = { value: "changed", "type-flags": "type flags", size: "other size" };

interface TableProps {
  result: Comparison;
  titles: (string | undefined)[];
  focused?: Difference;
  onFocus: (difference: Difference) => void;
}

function DifferenceTable({ result: { differences, total }, titles, focused, onFocus }: TableProps) {
  return (
    <div className="differences">
      <table className="table" aria-label="Differences">
        <thead>
          <tr>
            <th>Change</th>
            <th>Field</th>
            <th>{titles[0]}</th>
            <th>{titles[1]}</th>
          </tr>
        </thead>
        <tbody>
          {differences.map((difference, i) => {
            const { change, aspect = "value", path, name, a, b, set, cleared } = difference;
            return (
              <tr
                key={i}
                tabIndex={0}
                data-focused={difference === focused}
                onFocus={() => onFocus(difference)}
              >
                <td>
                  <span className="change" data-change={change}>
                    {change === "changed" ? ASPECTS[aspect] : change}
                  </span>
                </td>
                <td>
                  <span className="dim">{path.map((step) => `${step} › `)}</span>
                  {name}
                </td>
                <td className="mono">
                  <Flags text={a?.text} own={cleared} />
                </td>
                <td className="mono">
                  <Flags text={b?.text} own={set} />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {total > differences.length && (
        <p className="nothing">and {countText(total - differences.length, "more difference")}</p>
      )}
    </div>
  );
}

/** A value, with the flags that only this side has picked out. */
function Flags({ text, own = [] }: { text?: string; own?: string[] }) {
  if (text === undefined) return <span className="dim">absent</span>;
  return text
    .split(/(\|)/)
    .map((part, i) => (own.includes(part) ? <mark key={i}>{part}</mark> : part));
}
