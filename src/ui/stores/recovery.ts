// What keeps work from being lost when the worker dies or the tab is reloaded.
import { createStore } from "zustand";
import { watchWorker } from "../../worker/client.ts";
import type { Copy } from "../../worker/tools/editing.ts";
import {
  closeCapture,
  forgetWorker,
  open,
  openText,
  reportFailure,
  useCapture,
} from "./capture.ts";
import { addCopy, contentOf, refreshCopies } from "./copies.ts";
import { sendSpecs, useSpecs } from "./specs.ts";
import { showTab, useTabs } from "./tabs.ts";

const KEY = "nlscope.work";
/** Browsers give a tab some five million characters. */
const MOST_KEPT = 2_000_000;
const SAVE_PAUSE_MS = 400;
/** A worker that dies again this soon is dying of the capture. */
const RELAPSE_MS = 15_000;

interface Work {
  text: string;
  /** The edited copies, under the key that stored work has. */
  drafts: { title: string; bytes: number[]; marks?: Copy["marks"]; origin: Copy["origin"] }[];
}

interface RecoveryStore {
  /** When the worker last died, by `performance.now()`. */
  lastDeath: number;
  saveTimer?: number;
}

export const recoveryStore = createStore<RecoveryStore>(() => ({ lastDeath: -Infinity }));
const { getState, setState } = recoveryStore;

async function onRestart(): Promise<void> {
  const relapsed = performance.now() - getState().lastDeath < RELAPSE_MS;
  setState({ lastDeath: performance.now() });
  const { source, options } = forgetWorker();
  const { specs, disabledBundled } = useSpecs.getState();
  if (relapsed) {
    closeCapture(useCapture.getState().text);
    reportFailure(
      "The decoder stopped again, so the capture was closed. It may need more memory than the browser gives. Your paste and your specs are kept.",
    );
    return;
  }
  if (specs.length + disabledBundled.length > 0) await sendSpecs();
  if (source) await open(source, options);
  await refreshCopies();
  reportFailure(
    "The decoder stopped, perhaps for lack of memory, and was started again. Your paste and your specs are kept.",
  );
}

function save(): void {
  const { text } = useCapture.getState();
  const copies = useTabs.getState().copies.map((copy) => ({
    title: copy.title,
    bytes: [...contentOf(copy).bytes],
    marks: contentOf(copy).marks,
    origin: copy.origin,
  }));
  try {
    sessionStorage.setItem(
      KEY,
      JSON.stringify({ text: text.length > MOST_KEPT ? "" : text, drafts: copies } satisfies Work),
    );
  } catch {
    // With storage full or denied, a reload starts empty, as on any page.
  }
}

function saveSoon(): void {
  clearTimeout(getState().saveTimer);
  setState({ saveTimer: window.setTimeout(save, SAVE_PAUSE_MS) });
}

async function restore(): Promise<void> {
  let work: Work | null = null;
  try {
    work = JSON.parse(sessionStorage.getItem(KEY) ?? "null") as Work | null;
  } catch {
    // As above.
  }
  if (!work || useCapture.getState().text !== "") return;
  const named = /(^#|&)(sample|file|share|hex|live)=/.test(location.hash);
  if (named) useCapture.setState({ text: work.text });
  else if (work.text) await openText(work.text, "replaced");
  for (const { title, bytes, marks = [], origin } of work.drafts) {
    const id = await addCopy(title, { bytes: Uint8Array.from(bytes), marks, origin }, false);
    if (!named && !work.text) showTab(id);
  }
}

export function watchForFaults(): void {
  watchWorker({
    failed: (reason) => reportFailure(`nlscope could not do that: ${reason}`),
    restarted: () => void onRestart(),
  });
}

/** The paste and the copies stay in this tab's own storage, which also outlasts a crash of the tab. */
export async function keepWork(): Promise<void> {
  await restore();
  useCapture.subscribe(({ text }, before) => text !== before.text && saveSoon());
  useTabs.subscribe(({ copies }, before) => copies !== before.copies && saveSoon());
  window.addEventListener("pagehide", save);
  saveSoon();
}
