import { catalog, files } from "virtual:specs";
import { findingsPath, SpecLibrary } from "./library.ts";

/** The list of all files is a download of its own, so this grows with those that have come. */
const importers = new Map(files);

async function load(path: string) {
  // A family that has findings has named them, so their absence needs no looking up.
  const isKnown = importers.has(path) || path.endsWith(findingsPath(""));
  const among = isKnown ? importers : new Map((await import("virtual:spec-files")).files);
  const file = await among.get(path)?.();
  for (const entry of file?.files ?? []) importers.set(...entry);
  return file?.default;
}

function runningTotals(steps: number[]): number[] {
  let total = 0;
  return steps.map((step) => (total += step));
}

/** The families in specs/, which the build has checked and split into a chunk a file. */
export const bundledSpecs = new SpecLibrary({
  catalog: catalog.map(({ typeSteps, ...entry }) => ({
    ...entry,
    types: runningTotals(typeSteps),
  })),
  load,
});
