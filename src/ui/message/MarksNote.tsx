import type { MarksView } from "../../worker/protocol.ts";
import { selectBytes } from "../stores/selection.ts";
import { countText } from "../widgets/format.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";

const MOST_LISTED = 200;

/** One line for all that a text did not give, which opens to the ranges and their reasons. */
export function MarksNote({ marks: { summary, advice, ranges } }: { marks: MarksView }) {
  const has = (isBlank: boolean) => ranges.some((range) => range.isBlank === isBlank);
  return (
    <div className="notice note-wash marks" role="group" aria-label="Not in the text">
      <SeverityIcon severity="note" />
      <details className="spacer">
        <summary>
          {summary} <span className="link">Why?</span>
        </summary>
        <ul>
          {ranges.slice(0, MOST_LISTED).map((range, i) => (
            <li key={i}>
              <button onClick={() => selectBytes(range)}>{range.text}</button>
            </li>
          ))}
          {ranges.length > MOST_LISTED && (
            <li>and {countText(ranges.length - MOST_LISTED, "more range")}</li>
          )}
        </ul>
        <p className="dim">{advice}</p>
      </details>
      <span className="key dim" aria-hidden>
        {has(true) && (
          <span>
            <i className="byte" data-mark="blank">
              ??
            </i>{" "}
            not given
          </span>
        )}
        {has(false) && (
          <span>
            <i className="byte" data-mark="stand-in">
              00
            </i>{" "}
            stand-in
          </span>
        )}
      </span>
    </div>
  );
}
