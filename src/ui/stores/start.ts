import { expectAddress, followAddress } from "./address.ts";
import { reopen } from "./capture.ts";
import "./causes.ts";
import "./growth.ts";
import { keepWork, watchForFaults } from "./recovery.ts";
import { startSpecStorage } from "./spec-storage.ts";
import { useSpecs } from "./specs.ts";
import "./tail.ts";

/** Brings back what the browser has kept, and opens what the address names. */
export async function start(): Promise<void> {
  expectAddress();
  watchForFaults();
  await startSpecStorage();
  // A quick user may have pasted something before the specs were there.
  if (useSpecs.getState().specs.length > 0) await reopen();
  await keepWork();
  followAddress();
}
