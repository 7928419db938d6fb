import { lineJson, neighbourJson, routeChangeJson } from "../core/replay/json.ts";
import { BASIC_KINDS } from "../core/replay/kinds.ts";
import type {
  Kind,
  Line,
  NeighbourDetail,
  NeighbourLine,
  Requester,
  RouteChangeLine,
  View,
} from "../core/replay/lines.ts";
import { Replay } from "../core/replay/replay.ts";
import { counted } from "../core/bytes/text.ts";
import type { Capture } from "../core/capture/capture.ts";
import { jsonText } from "../core/export/json-text.ts";
import { InputError } from "../core/input/frame.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";
import { paint, printLines } from "./output.ts";

export interface StateFlags extends ReadFlags {
  at?: number;
  changes?: boolean;
  json?: boolean;
}

interface List extends Kind {
  view: View<Line>;
}

/** How many lines are made at a time. */
const BLOCK = 256;
/** How many of a line's messages are printed. */
const LAST_FEW = 6;

export async function state(file: string, flags: StateFlags): Promise<void> {
  const { capture, library } = await openFile(file, flags);
  const last = capture.number(capture.count - 1);
  const { at = last } = flags;
  if (at > (capture.excerpt?.total ?? last))
    throw new InputError(
      `--at ${at} is past the end: the input has ${counted(capture.excerpt?.total ?? last, "message")}`,
    );
  const replay = await Replay.of(capture, library);
  await replay.moveTo(capture.rowAtNumber(at));
  const kinds = shownKinds(replay, flags).filter(
    ({ name }) => flags.changes === true || name !== "routeChanges",
  );
  const lists = await Promise.all(
    kinds.map(async (kind) => ({ ...kind, view: await replay.view(kind.name) })),
  );
  await printLines((flags.json ? json : tables)(replay, lists), (line) => line);
}

/** JSON always has the basic kinds, and the text has them to say that there is nothing. */
function shownKinds({ kinds }: Replay, flags: StateFlags): Kind[] {
  if (!flags.json && kinds.length > 0) return kinds;
  return [...new Set([...BASIC_KINDS, ...kinds])];
}

function* linesOf<Shown>(view: View<Shown>): Generator<Shown> {
  for (let first = 0; first < view.count; first += BLOCK) yield* view.lines(first, BLOCK);
}

function* json(replay: Replay, lists: List[]): Generator<string> {
  yield `{"number":${replay.capture.number(replay.row)},`;
  for (const { name, view } of lists) {
    yield `"${name}":[`;
    let left = view.count;
    for (const line of linesOf(view))
      yield jsonText(jsonOf(replay, name, line)) + (--left > 0 ? "," : "");
    yield "],";
  }
  const partial = lists.flatMap(({ name }) =>
    name === "routeChanges" ? [] : [[name, replay.gaps(name)]],
  );
  yield `"partial":${jsonText(Object.fromEntries(partial))}}`;
}

function jsonOf(replay: Replay, kind: string, line: Line): unknown {
  const { capture } = replay;
  if (kind === "routeChanges") return routeChangeJson(capture, line as RouteChangeLine);
  const detail = detailOf(replay, kind, line);
  return detail ? neighbourJson(capture, detail) : lineJson(capture, line);
}

const detailOf = (replay: Replay, kind: string, line: Line) =>
  kind === "neighbours" ? replay.neighbour((line as NeighbourLine).id) : undefined;

function* tables(replay: Replay, lists: List[]): Generator<string> {
  const { capture } = replay;
  const hasHosts = replay.hosts.length > 1;
  for (const [i, { name, title, view }] of lists.entries()) {
    yield paint("bold", `${i > 0 ? "\n" : ""}${title} (${view.count})`);
    for (const gap of replay.gaps(name)) yield paint("yellow", `  partial: ${gap}`);
    for (const line of linesOf(view)) {
      const origin = `[${requesterText(line)}${numbers(capture, line.rows)}]`;
      yield `  ${hasHosts ? `host ${line.host}: ` : ""}${line.text}  ${paint("dim", origin)}`;
      yield* history(capture, detailOf(replay, name, line));
    }
  }
}

function requesterText({ requester }: Line & { requester?: Requester | null }): string {
  if (typeof requester === "number") return `by port ${requester}: `;
  return requester === "kernel" ? "by the kernel: " : "";
}

function numbers(capture: Capture, rows: number[]): string {
  const shown = rows.slice(-LAST_FEW).map((row) => `#${capture.number(row)}`);
  return (rows.length > LAST_FEW ? [`${rows.length - LAST_FEW} more,`, ...shown] : shown).join(" ");
}

/** Only for a neighbour that has been seen to change. */
function history(capture: Capture, detail: NeighbourDetail | undefined): string[] {
  if (!detail || detail.timeline.length < 2) return [];
  const lines = detail.timeline.map(({ row, time, state, linkAddress, evidence }) => {
    const when = time === null ? "" : `${time.toFixed(3).padStart(9)} s  `;
    return `    ${when}${state.padEnd(10)} ${(linkAddress ?? "").padEnd(17)}  ${paint("dim", `[${evidence} #${capture.number(row)}]`)}`;
  });
  const timers = detail.timers.map(({ name, text }) => `${name} ${text}`).join(", ");
  return timers ? [...lines, paint("dim", `      ${timers}`)] : lines;
}
