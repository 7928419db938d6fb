// The causes that go along in a link, since the messages that show them may stay behind.
import type { Pause } from "../capture/options.ts";
import type { Capture } from "../capture/capture.ts";
import { findCauses } from "../diagnosis/causes/cause.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { Description } from "./contents.ts";
import type { Rows } from "./describe.ts";
import type { Scrubber } from "./scrub.ts";

/** One that would show a blanked or replaced value is left out, and the reader looks for its own. */
export async function sharedCauses(
  sender: { capture: Capture; library: SpecLibrary },
  rows: Rows,
  scrubber: Scrubber,
  pause: Pause,
): Promise<Description["causes"]> {
  await findCauses(sender, rows, pause);
  const shared: Description["causes"] = [];
  rows.forEach((own, row) => {
    const { cause, checked } = sender.capture.explanations.get(own) ?? {};
    if (checked !== undefined) shared.push({ row, checked });
    if (!cause) return;
    const [text, fix] = [scrubber.text(cause.text), scrubber.text(cause.fix)];
    if (text !== undefined && fix !== undefined)
      shared.push({ row, cause: { ...cause, text, fix } });
  });
  return shared;
}
