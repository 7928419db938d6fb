// What boot.ts unpacks, and hands to the inspector that it starts.
export const [SCRIPT, STYLE, WORKER] = ["page.js", "page.css", "worker.js"];

declare global {
  /** By path: those above, and the samples. */
  var nlscopeFiles: ReadonlyMap<string, Uint8Array<ArrayBuffer>>;
}

export const unpackedFile = (path: string) => globalThis.nlscopeFiles.get(path);

/** What the build tells boot.ts of the packed inspector. */
export interface Packing {
  /** Of the zstd frame. */
  size: number;
  crc32: number;
  /** In the order in which they are joined. */
  files: [path: string, size: number][];
}
