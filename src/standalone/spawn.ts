import { readBlobsFor } from "./blob-reading.ts";
import { unpackedFile, WORKER } from "./unpacked.ts";

const source = URL.createObjectURL(
  new Blob([unpackedFile(WORKER) ?? ""], { type: "text/javascript" }),
);

/** A classic worker, since a page on disk cannot start a module. One from a blob inherits the page's policy. */
export function spawnWorker(name: string): Worker {
  const worker = new Worker(source, { name });
  readBlobsFor(worker);
  return worker;
}
