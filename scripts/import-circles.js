// The lint rule against files that import each other in a circle. Types and dynamic imports count:
// they do no harm at run time, but no file of such a circle can be read or moved without the rest.
// eslint-plugin-import-x's no-cycle misses `import("./a.ts").Type`, and takes longer.
import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import { importsOf } from "./source-files.js";

/** By file. An editor keeps the linter running, so an entry holds only while its file is unchanged. */
const parsed = new Map();

function filesImportedBy(file) {
  const changed = /\.[jt]sx?$/.test(file) && statSync(file, { throwIfNoEntry: false })?.mtimeMs;
  if (!changed) return [];
  if (parsed.get(file)?.changed !== changed) {
    const files = importsOf(file, readFileSync(file, "utf8")).flatMap(({ file }) => file ?? []);
    parsed.set(file, { changed, files });
  }
  return parsed.get(file).files;
}

/** The shortest chain of imports from `start` to `goal`. `deadEnds` gathers the files that have none. */
function chainBetween(start, goal, deadEnds) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    if (deadEnds.has(file)) continue;
    for (const next of filesImportedBy(file))
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  for (const file of chains.keys()) deadEnds.add(file);
  return undefined;
}

export const importCircles = {
  meta: { type: "problem", schema: [] },
  create: (context) => ({
    Program() {
      const importer = path.resolve(context.filename);
      const deadEnds = new Set();
      for (const { file, loc } of importsOf(importer, context.sourceCode.text)) {
        const chain = file && chainBetween(file, importer, deadEnds);
        if (!chain) continue;
        const names = [importer, ...chain].map((link) =>
          path.relative(path.dirname(importer), link),
        );
        context.report({ loc, message: `Imports run in a circle: ${names.join(" -> ")}.` });
      }
    },
  }),
};
