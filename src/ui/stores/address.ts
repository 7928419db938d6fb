// Keeps the filter and the selection in the page's address, so that Back and reloading work.
import { createStore } from "zustand";
import { site } from "../../offline/site.ts";
import type { Range, ReadOptions } from "../../worker/protocol.ts";
import { parseOptions } from "./address-options.ts";
import {
  closeCapture,
  newSource,
  open,
  override,
  reportFailure,
  useCapture,
  type CaptureSource,
} from "./capture.ts";
import { arrange, useList } from "./list.ts";
import { uncoverMessages } from "./panel.ts";
import { selectRow, selectWhenShown, useSelection } from "./selection.ts";
import type { SpecText } from "../../core/spec/load-text.ts";
import { changeSpecs, useSpecs } from "./specs.ts";
import { toast } from "./toast.ts";

/** Browsers limit how often the address may change, and holding an arrow key would pass that. */
const SETTLE_MS = 150;

/** What a history entry holds beside its address. It outlasts a reload. */
interface Entry {
  source?: string;
  options?: ReadOptions;
  /** The name of a file that the user chose, which a reload loses. */
  file?: string;
}

interface AddressStore {
  /** What this tab has had open, by key. Files and pastes have no address, and Back finds them here. */
  visited: ReadonlyMap<string | undefined, { source: CaptureSource; options: ReadOptions }>;
  /** The key that the source which a reload restored had before, and the one that it has now. */
  renamed?: { from: string; to?: string };
  /** The page is catching up with the address, so its changes are no new steps. */
  isFollowing: boolean;
  /** What the address names is on its way. */
  isOpening: boolean;
  /** The next change is a step of its own. */
  startsEntry: boolean;
  /** Set while a change waits to be written. */
  writeTimer?: number;
}

export const addressStore = createStore<AddressStore>(() => ({
  visited: new Map(),
  isFollowing: false,
  isOpening: false,
  startsEntry: false,
}));
const { getState, setState } = addressStore;

/** The time tells this page's history entries from those of before a reload. */
const keyOf = (source?: CaptureSource) => source && `${performance.timeOrigin} ${source.id}`;

function entryNow(): Entry {
  const { source, options } = useCapture.getState();
  return { source: keyOf(source), options, file: source?.address ? undefined : source?.name };
}

function sourceOfEntry(): string | undefined {
  const key = (history.state as Entry | null)?.source;
  const { renamed } = getState();
  return renamed && renamed.from === key ? renamed.to : key;
}

/** Makes the next change a step that Back undoes, where otherwise it would amend the current one. */
export function beginStep(): void {
  if (getState().writeTimer !== undefined) write();
  setState({ startsEntry: true });
}

/** With `bytes`, the field there is selected too. */
export function jumpToRow(row: number, bytes?: Range): void {
  beginStep();
  uncoverMessages();
  if (bytes) selectWhenShown(bytes);
  void selectRow(row);
}

export function applyFilter(filter: string): void {
  beginStep();
  uncoverMessages();
  void arrange({ filter });
}

function cancelWrite(): void {
  clearTimeout(getState().writeTimer);
  setState({ writeTimer: undefined });
}

function write(): void {
  cancelWrite();
  const { source, info } = useCapture.getState();
  const {
    query: { filter },
    followsTail,
  } = useList.getState();
  const selection = useSelection.getState();
  // An address that names a message would stop the following after a reload.
  const row = followsTail ? 0 : (selection.awaitedRow ?? selection.row);
  const view = info
    ? [filter && `filter=${encodeURIComponent(filter)}`, row > 0 && `message=${row + 1}`]
    : [];
  const fragment = [source?.address, ...view].filter(Boolean).join("&");
  const entry = entryNow();
  const sameSource = sourceOfEntry() === entry.source;
  if (sameSource && fragment === location.hash.slice(1)) {
    history.replaceState(entry, "");
    return;
  }
  const url = fragment ? `#${fragment}` : location.pathname + location.search;
  const { isFollowing, startsEntry } = getState();
  if (!isFollowing && (startsEntry || !sameSource)) history.pushState(entry, "", url);
  else history.replaceState(entry, "", url);
  setState({ startsEntry: false });
}

function scheduleWrite(): void {
  if (getState().isFollowing) return;
  cancelWrite();
  setState({ writeTimer: window.setTimeout(write, SETTLE_MS) });
}

async function fetched(path: string, name: string): Promise<Blob | undefined> {
  const file = await site.file(path);
  if (!file) reportFailure(site.lack, name);
  return file;
}

function optionsOf(parameters: URLSearchParams): ReadOptions {
  const { options, ignored } = parseOptions(parameters.get("options") ?? "{}");
  if (ignored.length > 0) toast(`Ignored as not valid in the address: ${ignored.join(", ")}.`);
  return options;
}

/** The specs that `nlscope --spec` serves. */
async function takeServedSpecs(): Promise<void> {
  const served = await fetched("specs.json", "--spec");
  if (!served) return;
  const texts = JSON.parse(await served.text()) as SpecText[];
  const others = useSpecs.getState().specs.filter(({ passing }) => !passing);
  const nameOf = (file: string) =>
    others.some((spec) => spec.file === file) ? `command line/${file}` : file;
  await changeSpecs({
    specs: [
      ...texts.map(({ file, text, isFallback }) => ({
        file: nameOf(file),
        text,
        isFallback,
        enabled: true,
        passing: true,
      })),
      ...others,
    ],
  });
}

/** Shows a paste's text in the box as it opens. */
function openShowingText(source: CaptureSource, options: ReadOptions): Promise<void> {
  if (source.name === undefined && typeof source.content === "string")
    useCapture.setState({ text: source.content });
  return open(source, options);
}

/** Opens what an address names: a link's messages, a sample, or what the local command serves. */
export async function openAddress(
  address: string,
  view: CaptureSource["view"] = {},
  options?: ReadOptions,
): Promise<void> {
  const parameters = new URLSearchParams(address);
  if (parameters.has("share") || parameters.has("hex"))
    return open(newSource({ address, view, name: "Link", content: `#${address}` }), options ?? {});
  if (parameters.has("specs")) await takeServedSpecs();
  const token = parameters.get("live");
  if (token !== null) {
    const liveUrl = site.streamUrl(token);
    const name = parameters.get("name") ?? "Live stream";
    if (!liveUrl) reportFailure(site.lack, name);
    else
      await open(
        newSource({ address, view, name, content: { liveUrl } }),
        options ?? optionsOf(parameters),
      );
    return;
  }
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
  await openShowingText(newSource({ ...source, address, view }), options ?? optionsOf(parameters));
}

/** The address without what it says of the view. */
const addressOfSource = () =>
  location.hash
    .slice(1)
    .split("&")
    .filter((part) => part && !/^(filter|message)=/.test(part))
    .join("&");

/** For the time before the address is followed, in which the page must not look empty. */
export function expectAddress(): void {
  setState({ isOpening: addressOfSource() !== "" });
}

async function read(isFirst: boolean): Promise<void> {
  const entry = (history.state ?? {}) as Entry;
  const { visited } = getState();
  if (entry.file !== undefined && !visited.has(sourceOfEntry())) {
    toast(`A reload closes a file. Open ${entry.file} again to go on with it.`);
    history.replaceState(null, "", location.pathname + location.search);
    return read(isFirst);
  }
  const parameters = new URLSearchParams(location.hash.slice(1));
  const address = addressOfSource();
  const filter = parameters.get("filter") ?? undefined;
  const row = parameters.has("message")
    ? Math.max(0, Math.trunc(Number(parameters.get("message"))) - 1 || 0)
    : undefined;
  const view = { query: filter === undefined ? {} : { filter }, row };
  const { source, info, text } = useCapture.getState();
  const earlier = visited.get(sourceOfEntry());
  // An address that the user typed, or that was there before a reload, is about what is open unless it names something else.
  const isTyped = (isFirst || history.state === null) && address === (source?.address ?? "");
  const staysHere = earlier ? earlier.source.id === source?.id : isTyped;

  cancelWrite();
  setState({ isFollowing: true, isOpening: address !== "" && !staysHere });
  try {
    if (isFirst && staysHere && Object.keys(entry.options ?? {}).length > 0)
      await override(entry.options ?? {});
    if (staysHere && info)
      await Promise.all([
        selectRow(Math.min(row ?? 0, (useCapture.getState().info ?? info).count - 1)),
        arrange({ filter: filter ?? "" }),
      ]);
    else if (earlier) await openShowingText({ ...earlier.source, view }, earlier.options);
    else if (address) await openAddress(address, view, entry.options);
    else if (source) closeCapture(text);
    const now = entryNow();
    if (isFirst && entry.source !== undefined)
      setState({ renamed: { from: entry.source, to: now.source } });
    history.replaceState(now, "");
  } finally {
    setState({ isFollowing: false, isOpening: false });
  }
}

function noteVisited(): void {
  const { source, options } = useCapture.getState();
  if (source)
    setState({ visited: new Map(getState().visited).set(keyOf(source), { source, options }) });
}

export function followAddress(): void {
  window.addEventListener("popstate", () => void read(false));
  useCapture.subscribe(({ source, options, info }, before) => {
    if (source !== before.source || options !== before.options) noteVisited();
    if (info?.generation !== before.info?.generation) scheduleWrite();
  });
  useList.subscribe(({ query, followsTail }, before) => {
    if (query.filter !== before.query.filter || followsTail !== before.followsTail) scheduleWrite();
  });
  useSelection.subscribe(
    ({ row }, before) => row !== before.row && !useList.getState().followsTail && scheduleWrite(),
  );
  noteVisited();
  void read(true);
}
