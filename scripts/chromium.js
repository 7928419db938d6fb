// Finds a Chromium for the browser tests and the benchmark.
import { existsSync } from "node:fs";
import path from "node:path";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Chromium would otherwise try to reach its maker's servers at every start. */
export const QUIET_FLAGS = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-quic",
];

/** NLSCOPE_CHROMIUM, or one on the PATH. Undefined leaves it to Playwright's own. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.NLSCOPE_CHROMIUM || onPath.find((file) => existsSync(file));
}
