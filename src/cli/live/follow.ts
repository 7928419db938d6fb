// Hands a growing capture's rows to a command that prints them.
import { GrowingBytes } from "../../core/bytes/growing.ts";
import { CaptureBuilder, type Built } from "../../core/capture/builder.ts";
import type { Capture } from "../../core/capture/capture.ts";
import { answersOf } from "../../core/capture/passes/answers.ts";
import { compileFilter, filterRows } from "../../core/filter/compile.ts";
import { WAITING, type Input } from "../../core/input/frame.ts";
import { CaptureReader } from "../../core/open.ts";
import { bundledSpecs } from "../../core/spec/bundled.ts";
import type { SpecLibrary } from "../../core/spec/library.ts";
import type { ReadFlags } from "../arguments.ts";
import { checkFamilyNames, remarksOn, settingsOf, type Selection } from "../open.ts";
import { tell } from "../output.ts";
import { explainSilence } from "./silence.ts";
import { receive } from "./receive.ts";

/** A request's findings depend on its answer, and what is printed cannot be mended. So it waits this long. */
const HOLD_MS = 100;
export type Growth = Built & { library: SpecLibrary };

export async function* followFile(file: string, flags: ReadFlags): AsyncGenerator<Selection> {
  const settings = await settingsOf(flags);
  await checkFlags(flags, bundledSpecs.withCustom(settings.specs.map(({ family }) => family)));
  const stream = await receive(file);
  // A file has no other end, and what has come is still to be printed.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stream.end("note", ""));
  const reader = new CaptureReader(stream.bytes, bundledSpecs, settings);
  void explainSilence(stream.bytes, settings);
  try {
    yield* selectRows(
      growthOf(stream.bytes, () => reader.readOn()),
      flags,
    );
  } finally {
    if (stream.ending?.severity === "warning") tell(`warning: ${stream.ending.text}`);
    stream.end("note", "");
  }
}

/** A mistake is to be told at once, and not when the first message comes. */
export async function checkFlags(flags: ReadFlags, library: SpecLibrary): Promise<void> {
  checkFamilyNames(library, flags);
  if (!flags.filter) return;
  const nothingYet: Input = { format: "raw", bytes: new GrowingBytes(), frames: () => [WAITING] };
  const { capture } = await new CaptureBuilder(nothingYet, library).readOn();
  await compileFilter(flags.filter, capture, library);
}

/**
 * The capture each time that it has grown, until it is complete. While nothing comes, the same one
 * is given once more after `HOLD_MS`.
 */
export async function* growthOf(
  bytes: GrowingBytes,
  readOn: () => Promise<Growth | undefined>,
): AsyncGenerator<Growth> {
  for (;;) {
    const { length } = bytes;
    const growth = await readOn();
    if (growth) yield growth;
    if (growth?.capture.isComplete) return;
    const more = bytes.grownPast(length);
    if (growth && !(await settlesWithin(HOLD_MS, more))) yield growth;
    await more;
  }
}

function settlesWithin(ms: number, event: Promise<void>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms + 1, false);
    void event.then(() => {
      clearTimeout(timer);
      resolve(true);
    });
  });
}

/** Each row once and in order, and on standard error each remark once. */
export async function* selectRows(
  growths: AsyncIterable<Growth>,
  flags: ReadFlags,
): AsyncGenerator<Selection> {
  const told = new Set<string>();
  /** How many rows there were at each time. */
  const arrivals: { count: number; at: number }[] = [];
  let [printed, due] = [0, 0];
  let earlier: Capture | undefined;
  for await (const growth of growths) {
    const { capture, library } = growth;
    if (earlier && earlier !== capture && printed > 0)
      tell(`note: a guess has changed, so messages up to ${printed} may have been misread`);
    earlier = capture;
    for (const remark of remarksOn(growth)) {
      // A guess's reason grows with the evidence, which is no news.
      const gist = remark.startsWith("guessed") ? remark.split(":", 1).join() : remark;
      if (!told.has(gist)) tell(remark);
      told.add(gist);
    }

    const now = performance.now();
    arrivals.push({ count: capture.count, at: now });
    while ((arrivals[0]?.at ?? now) <= now - HOLD_MS) due = arrivals.shift()?.count ?? due;
    const end = firstWaiting(capture, Math.max(printed, due));
    if (end <= printed) continue;
    const test = await compileFilter(flags.filter ?? "", capture, library);
    yield {
      capture,
      library,
      rows: await filterRows(test ?? (() => true), end, undefined, printed),
    };
    printed = end;
  }
}

/** The first request from this row on that has not had its last answer. */
function firstWaiting(capture: Capture, from: number): number {
  if (capture.isComplete) return capture.count;
  const answers = answersOf(capture);
  let row = from;
  while (row < capture.count && (capture.role(row) !== "request" || answers.isClosed(row))) row++;
  return row;
}
