// Keeps the filter and the selection in the page's address, so that Back and reloading work.
import type { ReadOptions } from "../../worker/protocol.ts";
import {
  closeCapture,
  newSource,
  open,
  reportFailure,
  useCapture,
  type Source,
} from "./capture.ts";
import { arrange, useList } from "./list.ts";
import { selectRow, useSelection } from "./selection.ts";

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

export function jumpToRow(row: number): void {
  beginStep();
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
  reportFailure(name, "The server does not have this file, or is no longer running.");
  return undefined;
}

function optionsOf(parameters: URLSearchParams): ReadOptions {
  try {
    return { ...(JSON.parse(parameters.get("options") ?? "{}") as ReadOptions) };
  } catch {
    return {};
  }
}

/** Opens what an address names: `sample=NAME`, or `file=NAME` for the one that `nlscope FILE` serves. */
export async function openAddress(address: string, view: Source["view"] = {}): Promise<void> {
  const parameters = new URLSearchParams(address);
  const [sample, file] = [parameters.get("sample"), parameters.get("file")];
  const name = sample ?? file;
  const content =
    name === null
      ? undefined
      : await fetched(sample === null ? "input" : `samples/${encodeURIComponent(sample)}`, name);
  if (name === null || !content) return;
  const asPaste = sample?.endsWith(".txt");
  await open(
    newSource(
      asPaste
        ? { address, view, content: (await content.text()).trimEnd() }
        : { address, view, name, content },
    ),
    optionsOf(parameters),
  );
}

async function read(): Promise<void> {
  const parts = location.hash.slice(1).split("&");
  const parameters = new URLSearchParams(location.hash.slice(1));
  const address = parts.filter((part) => part && !/^(filter|message)=/.test(part)).join("&");
  const filter = parameters.get("filter") ?? "";
  const row = Math.max(0, Math.trunc(Number(parameters.get("message"))) - 1 || 0);
  const view = { query: { filter }, row };
  const { source, info } = useCapture.getState();
  const earlier = visited.get(sourceOf(history.state) ?? -1);
  // An address that the user typed has no state, and is about what is open unless it names something else.
  const staysHere = earlier
    ? earlier.source.id === source?.id
    : history.state === null && address === (source?.address ?? "") && parts[0] !== "";

  clearTimeout(timer);
  following = true;
  try {
    if (staysHere && info)
      await Promise.all([selectRow(Math.min(row, info.count - 1)), arrange({ filter })]);
    else if (earlier) await open({ ...earlier.source, view }, earlier.options);
    else if (address) await openAddress(address, view);
    else if (source) closeCapture();
    history.replaceState({ visit: VISIT, source: useCapture.getState().source?.id }, "");
  } finally {
    following = false;
  }
}

export function followAddress(): void {
  window.addEventListener("popstate", () => void read());
  useCapture.subscribe(({ source, options }, before) => {
    if (source) visited.set(source.id, { source, options });
    if (source !== before.source) scheduleWrite();
  });
  useList.subscribe(({ query }, before) => query.filter !== before.query.filter && scheduleWrite());
  useSelection.subscribe(({ row }, before) => row !== before.row && scheduleWrite());
  void read();
}
