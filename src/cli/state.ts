import { lineJson, neighbourJson, routeChangeJson } from "../core/replay/json.ts";
import type {
  EntryKind,
  Line,
  Lines,
  NeighbourDetail,
  PartLine,
  Requester,
  View,
} from "../core/replay/lines.ts";
import type { PartKind } from "../core/replay/parts/part.ts";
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

type Views = { [K in keyof Lines]: View<Lines[K]> } & {
  parts: (PartKind & { view: View<PartLine> })[];
};

const KINDS: EntryKind[] = ["links", "addresses", "routes", "neighbours"];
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
  const views: Views = {
    links: await replay.view("links"),
    addresses: await replay.view("addresses"),
    routes: await replay.view("routes"),
    routeChanges: flags.changes ? await replay.view("routeChanges") : { count: 0, lines: () => [] },
    neighbours: await replay.view("neighbours"),
    parts: await Promise.all(
      replay.partKinds.map(async (kind) => ({ ...kind, view: await replay.view(kind.name) })),
    ),
  };
  await printLines((flags.json ? json : tables)(replay, views, flags), (line) => line);
}

function* linesOf<Shown>(view: View<Shown>): Generator<Shown> {
  for (let first = 0; first < view.count; first += BLOCK) yield* view.lines(first, BLOCK);
}

function* json(replay: Replay, views: Views, { changes }: StateFlags): Generator<string> {
  const { capture } = replay;
  const plain = (line: Line) => lineJson(capture, line);
  yield `{"number":${capture.number(replay.row)},`;
  yield* jsonList("links", views.links, plain);
  yield* jsonList("addresses", views.addresses, plain);
  yield* jsonList("routes", views.routes, plain);
  if (changes)
    yield* jsonList("routeChanges", views.routeChanges, (change) =>
      routeChangeJson(capture, change),
    );
  yield* jsonList("neighbours", views.neighbours, ({ id }) => {
    const detail = replay.neighbour(id);
    return detail && neighbourJson(capture, detail);
  });
  for (const { name, view } of views.parts) yield* jsonList(name, view, plain);
  const kinds = [...KINDS, ...views.parts.map(({ name }) => name)];
  yield `"partial":${jsonText(Object.fromEntries(kinds.map((kind) => [kind, replay.gaps(kind)])))}}`;
}

function* jsonList<Shown>(
  key: string,
  view: View<Shown>,
  convert: (line: Shown) => unknown,
): Generator<string> {
  yield `"${key}":[`;
  let left = view.count;
  for (const line of linesOf(view)) yield jsonText(convert(line)) + (--left > 0 ? "," : "");
  yield "],";
}

function* tables(replay: Replay, views: Views, { changes }: StateFlags): Generator<string> {
  const hasHosts = replay.hosts.length > 1;
  function* table<Shown extends Line>(
    title: string,
    view: View<Shown>,
    gaps: string[],
    more?: { note?: (line: Shown) => string; below?: (line: Shown) => string[] },
  ) {
    yield paint("bold", `${title} (${view.count})`);
    for (const gap of gaps) yield paint("yellow", `  partial: ${gap}`);
    for (const line of linesOf(view)) {
      const origin = `[${more?.note?.(line) ?? ""}${numbers(replay.capture, line.rows)}]`;
      yield `  ${hasHosts ? `host ${line.host}: ` : ""}${line.text}  ${paint("dim", origin)}`;
      yield* more?.below?.(line) ?? [];
    }
  }
  const note = ({ requester }: { requester: Requester }) =>
    requester === "unknown"
      ? ""
      : `by ${requester === "kernel" ? "the kernel" : `port ${requester}`}: `;
  yield* table("Links", views.links, replay.gaps("links"));
  yield* table("\nAddresses", views.addresses, replay.gaps("addresses"));
  yield* table("\nRoutes", views.routes, replay.gaps("routes"), { note });
  if (changes) yield* table("\nRoute changes", views.routeChanges, [], { note });
  yield* table("\nNeighbours", views.neighbours, replay.gaps("neighbours"), {
    below: ({ id }) => history(replay.capture, replay.neighbour(id)),
  });
  for (const { name, title, view } of views.parts)
    yield* table(`\n${title}`, view, replay.gaps(name), { note });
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
