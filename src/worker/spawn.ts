/** The one-file page has standalone/spawn.ts in place of this. */
export const spawnWorker = (name: string): Worker =>
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module", name });
