// Keeps the user's specs in IndexedDB. docs/compatibility.md has the schema.
import { createStore, entries, promisifyRequest } from "idb-keyval";
import { changeSpecs, freeName, sendSpecs, useSpecs, type OwnSpec } from "./specs.ts";

const VERSION = 1;
const SPEC = "spec:";
const DISABLED = "disabled-bundled";

interface SpecRecord extends Omit<OwnSpec, "passing"> {
  version: number;
  /** New with each write. A tab writes only over the revision that it has seen. */
  revision: string;
}

const { getState, setState } = useSpecs;
const channel = new BroadcastChannel("nlscope.specs");
let database: ReturnType<typeof createStore> | undefined;
const store = () => (database ??= createStore("nlscope", "specs"));

/** What this tab last read or wrote, by file. */
const seen = new Map<string, { spec: OwnSpec; revision: string }>();
let seenDisabled: string[] = getState().disabledBundled;
let queue = Promise.resolve();

function inTurn(job: () => Promise<unknown>): Promise<void> {
  return (queue = queue.then(job).then(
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
  ));
}

/** Takes in what is stored, but for the specs that this tab has changed and not yet written. */
async function read(): Promise<Partial<ReturnType<typeof getState>> | undefined> {
  const stored = await entries<string, Partial<SpecRecord> & { names?: string[] }>(store());
  const before = getState().specs;
  const isUnwritten = (file: string) =>
    before.find((spec) => spec.file === file) !== seen.get(file)?.spec;
  const specs = new Map(before.map((spec) => [spec.file, spec]));
  const files = new Set<string>();
  for (const [key, { text, goodText, enabled = true, edited, revision = "" }] of stored) {
    const file = key.slice(SPEC.length);
    if (!key.startsWith(SPEC) || typeof text !== "string") continue;
    files.add(file);
    if (isUnwritten(file) || seen.get(file)?.revision === revision) continue;
    const spec = { file, text, goodText, enabled, edited };
    specs.set(file, spec);
    seen.set(file, { spec, revision });
  }
  for (const file of [...seen.keys()].filter((known) => !files.has(known))) {
    if (!isUnwritten(file)) specs.delete(file);
    seen.delete(file);
  }
  const names = stored.find(([key]) => key === DISABLED)?.[1].names ?? [];
  const sameSpecs =
    specs.size === before.length && before.every((spec) => specs.get(spec.file) === spec);
  if (sameSpecs && names.join() === seenDisabled.join()) return undefined;
  return { specs: [...specs.values()], disabledBundled: (seenDisabled = names) };
}

/** Writes a spec, or with none deletes it, unless another tab has changed it. Says whether it did. */
function writeSpec(file: string, spec: OwnSpec | undefined): Promise<boolean> {
  return store()("readwrite", async (table) => {
    const stored = await promisifyRequest(
      table.get(SPEC + file) as IDBRequest<SpecRecord | undefined>,
    );
    const isOurs =
      !stored ||
      (stored.version <= VERSION &&
        (stored.revision === seen.get(file)?.revision || stored.text === spec?.text));
    if (!isOurs) return false;
    const revision = `${Date.now()}-${Math.random()}`;
    if (spec) table.put({ ...spec, version: VERSION, revision } satisfies SpecRecord, SPEC + file);
    else table.delete(SPEC + file);
    await promisifyRequest(table.transaction);
    if (spec) seen.set(file, { spec, revision });
    else seen.delete(file);
    return true;
  });
}

async function write(): Promise<void> {
  const { specs, disabledBundled } = getState();
  const kept = new Map(specs.filter(({ passing }) => !passing).map((spec) => [spec.file, spec]));
  const files = [...new Set([...kept.keys(), ...seen.keys()])].filter(
    (file) =>
      kept.get(file) !== seen.get(file)?.spec &&
      !specs.some((spec) => spec.file === file && spec.passing),
  );
  for (const file of files) if (!(await writeSpec(file, kept.get(file)))) await keepBoth(file);
  const disabledChanged = disabledBundled !== seenDisabled;
  if (disabledChanged) {
    await store()("readwrite", (table) =>
      promisifyRequest(table.put({ version: VERSION, names: disabledBundled }, DISABLED)),
    );
    seenDisabled = disabledBundled;
  }
  if (files.length > 0 || disabledChanged) channel.postMessage("changed");
}

/** Another tab's version keeps the name, and this tab's gets a new one. */
async function keepBoth(file: string): Promise<void> {
  const renamed = freeName(file, "this tab");
  seen.delete(file);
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
