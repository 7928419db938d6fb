// Which of the sender's specs a share needs. A kernel's folder is too large to go along unasked.
import type { Capture } from "../capture/capture.ts";
import { FRAGMENT } from "../capture/message-index.ts";
import type { DecodeAs } from "../capture/options.ts";
import { fieldJson } from "../decode/json.ts";
import { decodeMessage } from "../decode/message.ts";
import { summaryOf } from "../decode/summary.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { CustomSpec } from "../spec/load-set.ts";
import { foldName, type Registry } from "../spec/registry.ts";
import type { Rows } from "./describe.ts";

/** More messages than this go in a file, beside which a spec is small. */
const MOST_COMPARED = 1000;

interface Reader {
  capture: Capture;
  library: SpecLibrary;
  specs: readonly CustomSpec[];
}

/** `families` are the folded names of those that the messages have. */
export async function specsInUse(
  sender: Reader,
  rows: Rows,
  families: ReadonlySet<string>,
  choices: readonly DecodeAs[],
): Promise<CustomSpec[]> {
  const chosen = new Set(choices.map(({ target }) => foldName(target.family)));
  const { capture, library } = sender;
  let specs = sender.specs.filter(({ family: { name } }) =>
    [families, chosen].some((names) => names.has(foldName(name))),
  );
  if (rows.length > MOST_COMPARED || !specs.some(({ isFallback }) => isFallback)) return specs;
  const shown = readingOf(capture, rows, capture.registry);
  for (const spec of specs.toReversed()) {
    const { name, files } = spec.family;
    const hasRules = files.some(({ document }) => document["x-refusals"]?.length);
    if (!spec.isFallback || hasRules || chosen.has(foldName(name))) continue;
    const others = specs.filter((other) => other !== spec);
    const without = await library
      .withCustom(others.map(({ family }) => family))
      .registry((entry) => capture.registry.family(entry.name) !== undefined);
    if (readingOf(capture, rows, without) === shown) specs = others;
  }
  return specs;
}

function readingOf(capture: Capture, rows: Rows, registry: Registry): string {
  const { index, kinds } = capture;
  const messages = [...rows]
    .filter((row) => !index.has(row, FRAGMENT))
    .map((row) => {
      const surroundings = { ...capture.surroundings(row), registry };
      const root = decodeMessage(index.view(row), surroundings, kinds.of(row));
      return [summaryOf(root), fieldJson(root)];
    });
  return JSON.stringify(messages);
}
