// Opens a capture with the routing families, and without a build.
import { readSpecFolder } from "../scripts/spec-folder.ts";
import { buildCapture } from "../src/core/capture/builder.ts";
import { readInput } from "../src/core/input/read.ts";
import { SpecLibrary } from "../src/core/spec/library.ts";
import { parseOnce } from "../src/core/spec/load-text.ts";

const specs = readSpecFolder();
export const library = new SpecLibrary({
  catalog: Object.entries({
    "rt-link": 16,
    "rt-addr": 20,
    "rt-route": 24,
    "rt-neigh": 28,
    "rt-rule": 32,
    tc: 36,
    "rt-nexthop": 104,
    "rt-bridge-vlan": 112,
  }).map(([name, type]) => ({ name, path: name, protocol: 0, types: [type] })),
  load: (path) => {
    const spec = specs.get(path);
    return Promise.resolve(spec && parseOnce(spec).document);
  },
});
export const open = async (bytes: Uint8Array) =>
  (await buildCapture(await readInput(bytes, library), library)).capture;
