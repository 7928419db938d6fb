// Keeps the user's specs in IndexedDB. docs/compatibility.md has the schema.
import { createStore as openTable, entries, promisifyRequest } from "idb-keyval";
import { createStore } from "zustand";
import { changeSpecs, freeName, sendSpecs, useSpecs, type OwnSpec } from "./specs.ts";

/** Version 2 is for a spec that stands behind the bundled ones, which an older page would put before them. */
const VERSION = 2;
const SPEC = "spec:";
const DISABLED = "disabled-bundled";

interface SpecRecord extends Omit<OwnSpec, "passing"> {
  version: number;
  /** New with each write. A tab writes only over the revision that it has seen. */
  revision: string;
}

const { getState, setState } = useSpecs;
const channel = new BroadcastChannel("nlscope.specs");
/** The database is opened at the first use. */
const withTable = openTable("nlscope", "specs");

interface SeenSpec {
  spec: OwnSpec;
  revision: string;
}

interface SpecStorageStore {
  /** What this tab last read or wrote, by file. */
  seen: ReadonlyMap<string, SeenSpec>;
  seenDisabled: string[];
  /** Ends with the last read or write. */
  queue: Promise<void>;
}

export const specStorageStore = createStore<SpecStorageStore>(() => ({
  seen: new Map(),
  seenDisabled: getState().disabledBundled,
  queue: Promise.resolve(),
}));

const lastSeen = (file: string) => specStorageStore.getState().seen.get(file);

/** Without `record`, the file is not stored. */
function noteSeen(file: string, record?: SeenSpec): void {
  const seen = new Map(specStorageStore.getState().seen);
  if (record) seen.set(file, record);
  else seen.delete(file);
  specStorageStore.setState({ seen });
}

function inTurn(job: () => Promise<unknown>): Promise<void> {
  const queue = specStorageStore
    .getState()
    .queue.then(job)
    .then(
      () => undefined,
      (error: unknown) => {
        const cause =
          error instanceof DOMException && error.name === "QuotaExceededError"
            ? "The browser's storage is full"
            : "The browser does not let nlscope store anything";
        setState({
          storageNote: `${cause}, so changes to your specs last only until this tab closes. Download them to keep them.`,
        });
      },
    );
  specStorageStore.setState({ queue });
  return queue;
}

/** Takes in what is stored, but for the specs that this tab has changed and not yet written. */
async function read(): Promise<Partial<ReturnType<typeof getState>> | undefined> {
  const stored = await entries<string, Partial<SpecRecord> & { names?: string[] }>(withTable);
  const before = getState().specs;
  const isUnwritten = (file: string) =>
    before.find((spec) => spec.file === file) !== lastSeen(file)?.spec;
  const specs = new Map(before.map((spec) => [spec.file, spec]));
  const files = new Set<string>();
  for (const [key, record] of stored) {
    const { text, goodText, enabled = true, edited, isFallback, revision = "" } = record;
    const file = key.slice(SPEC.length);
    if (!key.startsWith(SPEC) || typeof text !== "string") continue;
    files.add(file);
    if (isUnwritten(file) || lastSeen(file)?.revision === revision) continue;
    const spec = { file, text, goodText, enabled, edited, isFallback };
    specs.set(file, spec);
    noteSeen(file, { spec, revision });
  }
  const { seen, seenDisabled } = specStorageStore.getState();
  for (const file of [...seen.keys()].filter((known) => !files.has(known))) {
    if (!isUnwritten(file)) specs.delete(file);
    noteSeen(file);
  }
  const names = stored.find(([key]) => key === DISABLED)?.[1].names ?? [];
  const sameSpecs =
    specs.size === before.length && before.every((spec) => specs.get(spec.file) === spec);
  if (sameSpecs && names.join() === seenDisabled.join()) return undefined;
  specStorageStore.setState({ seenDisabled: names });
  return { specs: [...specs.values()], disabledBundled: names };
}

/** Writes a spec, or with none deletes it, unless another tab has changed it. Says whether it did. */
function writeSpec(file: string, spec: OwnSpec | undefined): Promise<boolean> {
  return withTable("readwrite", async (table) => {
    const stored = await promisifyRequest(
      table.get(SPEC + file) as IDBRequest<SpecRecord | undefined>,
    );
    // Only `goodText` can differ, which is not the user's work and so is no reason to keep both.
    if (
      stored &&
      stored.version > VERSION &&
      stored.text === spec?.text &&
      stored.enabled === spec.enabled &&
      stored.isFallback === spec.isFallback
    ) {
      noteSeen(file, { spec, revision: stored.revision });
      return true;
    }
    const isOurs =
      !stored ||
      (stored.version <= VERSION &&
        (stored.revision === lastSeen(file)?.revision || stored.text === spec?.text));
    if (!isOurs) return false;
    const revision = `${Date.now()}-${Math.random()}`;
    const version = spec?.isFallback ? VERSION : 1;
    if (spec) table.put({ ...spec, version, revision } satisfies SpecRecord, SPEC + file);
    else table.delete(SPEC + file);
    await promisifyRequest(table.transaction);
    noteSeen(file, spec && { spec, revision });
    return true;
  });
}

async function write(): Promise<void> {
  const { specs } = getState();
  const { seen } = specStorageStore.getState();
  const kept = new Map(specs.filter(({ passing }) => !passing).map((spec) => [spec.file, spec]));
  const files = [...new Set([...kept.keys(), ...seen.keys()])].filter(
    (file) =>
      kept.get(file) !== lastSeen(file)?.spec &&
      !specs.some((spec) => spec.file === file && spec.passing),
  );
  for (const file of files) if (!(await writeSpec(file, kept.get(file)))) await keepBoth(file);
  // Only now, since keeping both takes in what another tab has turned off.
  const { disabledBundled } = getState();
  const disabledChanged = disabledBundled !== specStorageStore.getState().seenDisabled;
  if (disabledChanged) {
    await withTable("readwrite", (table) =>
      promisifyRequest(table.put({ version: 1, names: disabledBundled }, DISABLED)),
    );
    specStorageStore.setState({ seenDisabled: disabledBundled });
  }
  if (files.length > 0 || disabledChanged) channel.postMessage("changed");
}

/** Another tab's version keeps the name, and this tab's gets a new one. */
async function keepBoth(file: string): Promise<void> {
  const renamed = freeName(file, "this tab");
  noteSeen(file);
  setState(({ specs, page }) => ({
    specs: specs.map((spec) => (spec.file === file ? { ...spec, file: renamed } : spec)),
    page: page.name === "editor" && page.file === file ? { ...page, file: renamed } : page,
    storageNote: `Another tab changed ${file} too, and its version is kept${specs.some((spec) => spec.file === file) ? `. This tab's is now ${renamed}` : ""}.`,
  }));
  await refresh();
}

async function refresh(): Promise<void> {
  const change = await read();
  if (change) void changeSpecs(change, false);
}

/** Loads the stored specs, and from then on keeps the store and the other tabs in step. */
export async function startSpecStorage(): Promise<void> {
  // A change can come before the first read ends, and then waits its turn.
  useSpecs.subscribe(({ specs, disabledBundled }, before) => {
    if (specs !== before.specs || disabledBundled !== before.disabledBundled) void inTurn(write);
  });
  channel.onmessage = () => void inTurn(refresh);
  await inTurn(async () => {
    const change = await read();
    if (!change) return;
    setState(change);
    await sendSpecs();
  });
  // Storage that is denied matters only once there is something to store.
  setState({ storageNote: undefined });
}
