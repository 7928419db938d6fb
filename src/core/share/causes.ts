// The causes that go along in a link, since the messages that show them may stay behind.
import type { Capture } from "../capture/capture.ts";
import type { Description } from "./contents.ts";
import { positionOf, type Rows } from "./describe.ts";
import type { Scrubber } from "./scrub.ts";

/** The rows that the causes rest on, and that are not shared themselves. */
export function unsharedEvidence(capture: Capture, rows: Rows): Rows {
  const evidence = new Set<number>();
  for (const row of rows) {
    const { cause } = capture.explanations.get(row) ?? {};
    if (!cause) continue;
    evidence.add(capture.requestOf(row) ?? row);
    for (const number of cause.evidence) evidence.add(capture.rowAtNumber(number));
  }
  return Uint32Array.from(
    [...evidence].filter((row) => row >= 0 && positionOf(rows, row) < 0),
  ).sort();
}

/** One that would show a blanked or replaced value is left out, and the reader looks for its own. */
export function sharedCauses(
  capture: Capture,
  rows: Rows,
  scrubber: Scrubber,
): Description["causes"] {
  const shared: Description["causes"] = [];
  rows.forEach((own, row) => {
    const { cause, checked } = capture.explanations.get(own) ?? {};
    if (checked !== undefined) shared.push({ row, checked: scrubber.prose(checked) });
    if (!cause) return;
    const [text, fix] = [scrubber.prose(cause.text), scrubber.prose(cause.fix)];
    if (text !== undefined && fix !== undefined)
      shared.push({ row, cause: { ...cause, text, fix } });
  });
  return shared;
}
