import { gunzip, isGzip } from "../input/containers/gzip.ts";
import { isShareFile, mayBePage } from "./marks.ts";

/** Enough to unpack to the start that marks.ts looks at. */
const START = 4096;

/** A share file or a page that was gzipped, unpacked. Of any other file only the start is unpacked. */
export async function gunzippedShare(packed: Uint8Array): Promise<Uint8Array | undefined> {
  if (!isGzip(packed)) return undefined;
  const start = await gunzip(packed.subarray(0, START)).catch(() => undefined);
  if (!start || !(mayBePage(start.bytes) || isShareFile(start.bytes))) return undefined;
  return (await gunzip(packed)).bytes;
}
