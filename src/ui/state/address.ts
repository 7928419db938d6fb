// Keeps the filter and the selection in the page's address, so that Back and reloading work.
import type { Range, ReadOptions } from "../../worker/protocol.ts";
import {
  closeCapture,
  newSource,
  open,
  reportFailure,
  useCapture,
  type Source,
} from "./capture.ts";
import { arrange, useList } from "./list.ts";
import { selectRow, selectWhenShown, useSelection } from "./selection.ts";
import { changeSpecs, useSpecs } from "./specs.ts";

/** Browsers limit how often the address may change, and holding an arrow key would pass that. */
const SETTLE_MS = 150;

/** What this tab has had open. Files and pastes have no address, and Back finds them here. */
const visited = new Map<number, { source: Source; options: ReadOptions }>();
/** Tells this page's history entries from those of before a reload. */
const VISIT = performance.timeOrigin;

let following = false;
let startsEntry = false;
let timer: number | undefined;

/** Makes the next change a step that Back undoes, where otherwise it would amend the current one. */
export function beginStep(): void {
  if (timer !== undefined) write();
  startsEntry = true;
}

/** With `bytes`, the field there is selected too. */
export function jumpToRow(row: number, bytes?: Range): void {
  beginStep();
  if (bytes) selectWhenShown(bytes);
  void selectRow(row);
}

export function applyFilter(filter: string): void {
  beginStep();
  void arrange({ filter });
}

function write(): void {
  clearTimeout(timer);
  timer = undefined;
  const { source, info } = useCapture.getState();
  const { filter } = useList.getState().query;
  const { row } = useSelection.getState();
  const view = info
    ? [filter && `filter=${encodeURIComponent(filter)}`, row > 0 && `message=${row + 1}`]
    : [];
  const fragment = [source?.address, ...view].filter(Boolean).join("&");
  const state = { visit: VISIT, source: source?.id };
  const sameSource = sourceOf(history.state) === source?.id;
  if (sameSource && fragment === location.hash.slice(1)) return;
  const url = fragment ? `#${fragment}` : location.pathname + location.search;
  if (!following && (startsEntry || !sameSource)) history.pushState(state, "", url);
  else history.replaceState(state, "", url);
  startsEntry = false;
}

function sourceOf(state: unknown): number | undefined {
  const entry = state as { visit?: number; source?: number } | null;
  return entry?.visit === VISIT ? entry.source : undefined;
}

function scheduleWrite(): void {
  if (following) return;
  clearTimeout(timer);
  timer = window.setTimeout(write, SETTLE_MS);
}

async function fetched(path: string, name: string): Promise<Blob | undefined> {
  const response = await fetch(path).catch(() => undefined);
  if (response?.ok) return response.blob();
  reportFailure("The server does not have this file, or is no longer running.", name);
  return undefined;
}

function optionsOf(parameters: URLSearchParams): ReadOptions {
  try {
    return { ...(JSON.parse(parameters.get("options") ?? "{}") as ReadOptions) };
  } catch {
    return {};
  }
}

/** The specs that `nlscope --spec` serves. */
async function takeServedSpecs(): Promise<void> {
  const served = await fetched("specs.json", "--spec");
  if (!served) return;
  const texts = JSON.parse(await served.text()) as { file: string; text: string }[];
  const others = useSpecs.getState().specs.filter(({ passing }) => !passing);
  const nameOf = (file: string) =>
    others.some((spec) => spec.file === file) ? `command line/${file}` : file;
  await changeSpecs({
    specs: [
      ...texts.map(({ file, text }) => ({
        file: nameOf(file),
        text,
        enabled: true,
        passing: true,
      })),
      ...others,
    ],
  });
}

/** Shows a paste's text in the box as it opens. */
function openShowingText(source: Source, options: ReadOptions): Promise<void> {
  if (source.name === undefined && typeof source.content === "string")
    useCapture.setState({ text: source.content });
  return open(source, options);
}

/** Opens what an address names: a link's messages, a sample, or the file that `nlscope FILE` serves. */
export async function openAddress(address: string, view: Source["view"] = {}): Promise<void> {
  const parameters = new URLSearchParams(address);
  if (parameters.has("share") || parameters.has("hex"))
    return open(newSource({ address, view, name: "Link", content: `#${address}` }), {});
  if (parameters.has("specs")) await takeServedSpecs();
  const [sample, file] = [parameters.get("sample"), parameters.get("file")];
  const name = sample ?? file;
  const content =
    name === null
      ? undefined
      : await fetched(sample === null ? "input" : `samples/${encodeURIComponent(sample)}`, name);
  if (name === null || !content) return;
  const source = sample?.endsWith(".txt")
    ? { content: (await content.text()).trimEnd() }
    : { name, content };
  await openShowingText(newSource({ ...source, address, view }), optionsOf(parameters));
}

async function read(isFirst: boolean): Promise<void> {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const address = location.hash
    .slice(1)
    .split("&")
    .filter((part) => part && !/^(filter|message)=/.test(part))
    .join("&");
  const filter = parameters.get("filter") ?? undefined;
  const row = parameters.has("message")
    ? Math.max(0, Math.trunc(Number(parameters.get("message"))) - 1 || 0)
    : undefined;
  const view = { query: filter === undefined ? {} : { filter }, row };
  const { source, info, text } = useCapture.getState();
  const earlier = visited.get(sourceOf(history.state) ?? -1);
  // An address that the user typed, or that was there before a reload, is about what is open unless it names something else.
  const isTyped = (isFirst || history.state === null) && address === (source?.address ?? "");
  const staysHere = earlier ? earlier.source.id === source?.id : isTyped;

  clearTimeout(timer);
  timer = undefined;
  following = true;
  try {
    if (staysHere && info)
      await Promise.all([
        selectRow(Math.min(row ?? 0, info.count - 1)),
        arrange({ filter: filter ?? "" }),
      ]);
    else if (earlier) await openShowingText({ ...earlier.source, view }, earlier.options);
    else if (address) await openAddress(address, view);
    else if (source) closeCapture(text);
    history.replaceState({ visit: VISIT, source: useCapture.getState().source?.id }, "");
  } finally {
    following = false;
  }
}

export function followAddress(): void {
  window.addEventListener("popstate", () => void read(false));
  useCapture.subscribe(({ source, options }, before) => {
    if (source) visited.set(source.id, { source, options });
    if (source !== before.source) scheduleWrite();
  });
  useList.subscribe(({ query }, before) => query.filter !== before.query.filter && scheduleWrite());
  useSelection.subscribe(({ row }, before) => row !== before.row && scheduleWrite());
  const { source, options } = useCapture.getState();
  if (source) visited.set(source.id, { source, options });
  void read(true);
}
