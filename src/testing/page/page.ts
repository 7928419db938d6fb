// What tests of the stores use. Each test has a new tab, empty stores and a new worker; see setup.ts.
// Timers stand still until `pass` moves them.
import { setImmediate } from "node:timers/promises";
import { vi } from "vitest";
import type { StoreApi } from "zustand";
import { Tab } from "./browser.ts";
import { closeCapture, openFile } from "../../ui/stores/capture.ts";
import { start } from "../../ui/stores/start.ts";
import { watchWorker } from "../../worker/client.ts";
import { fixture } from "../open.ts";
import { SessionWorker } from "./session-worker.ts";

/** Every store that a file of ui/stores exports. */
const STORES = Object.values(
  import.meta.glob<object>(["../../ui/stores/*.ts", "!**/*.test.ts"], { eager: true }),
)
  .flatMap((module) => Object.values(module) as unknown[])
  .filter((value): value is StoreApi<unknown> => "getInitialState" in Object(value));

/** Reading a response or a table takes the page a few turns of the event loop, with no call under way. */
const QUIET_TURNS = 20;

/** What stores subscribe to as they are imported stays. What a page subscribes to later ends with it. */
const subscriptions: (() => void)[] = [];
for (const store of STORES) {
  const { subscribe } = store;
  store.subscribe = (listener) => {
    const end = subscribe(listener);
    subscriptions.push(end);
    return end;
  };
}

export let tab = new Tab();

/** Waits until the worker has answered every call, and the answers have led to no more. */
export async function settled(): Promise<void> {
  for (let quiet = 0; quiet < QUIET_TURNS; quiet = SessionWorker.running?.calls ? 0 : quiet + 1)
    await setImmediate();
}

/** Lets this much time pass on the page's timers. */
export async function pass(milliseconds: number): Promise<void> {
  await settled();
  vi.advanceTimersByTime(milliseconds);
  await settled();
}

export async function openFixture(name: string): Promise<void> {
  await openFile(new Blob([fixture(name).slice()]), name);
  await settled();
}

export async function killWorker(): Promise<void> {
  SessionWorker.running?.die();
  await settled();
}

/** Starts the page as main.tsx does, with the address and the storage that the tab has. */
export async function startPage(): Promise<void> {
  await start();
  await settled();
}

export async function reload(): Promise<void> {
  await settled();
  tab.hidePage();
  await leavePage();
  await startPage();
}

export async function openNewTab(): Promise<void> {
  tab = new Tab();
  await leavePage();
}

async function leavePage(): Promise<void> {
  for (const end of subscriptions.splice(0)) end();
  watchWorker({
    failed(reason) {
      throw new Error(`The worker failed: ${reason}`);
    },
    restarted: () => undefined,
  });
  closeCapture();
  await killWorker();
  vi.clearAllTimers();
  for (const store of STORES) store.setState(store.getInitialState(), true);
  await settled();
  tab.showNewPage();
}
