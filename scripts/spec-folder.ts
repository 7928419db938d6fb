// Reads specs/ from disk, for the build and the other scripts.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { loadSpecText, problemLine, type SpecText } from "../src/core/spec/load-text.ts";
import type { Family } from "../src/core/spec/model.ts";

const SPECS_FOLDER = fileURLToPath(new URL("../specs", import.meta.url));

/** A build bundles the specs more than once, and a text that is the same object is parsed only once. */
const lastRead = new Map<string, SpecText>();

function readSpec(file: string): SpecText {
  const [last, text] = [lastRead.get(file), readFileSync(file, "utf8")];
  const spec = last?.text === text ? last : { file, text };
  lastRead.set(file, spec);
  return spec;
}

/** Every file, by the path that `x-import` uses: `common/net`. */
export function readSpecFolder(): Map<string, SpecText> {
  const names = readdirSync(SPECS_FOLDER, { recursive: true, encoding: "utf8" });
  return new Map(
    names
      .filter((name) => name.endsWith(".yaml"))
      .sort()
      .map((name) => {
        const importPath = name.slice(0, -".yaml".length).replaceAll(path.sep, "/");
        return [importPath, readSpec(path.join(SPECS_FOLDER, name))];
      }),
  );
}

/** The families among the files, by path. Throws on any problem: our own specs have none. */
export async function compileSpecFolder(
  files: Map<string, SpecText>,
): Promise<Map<string, Family>> {
  const families = new Map<string, Family>();
  const problems = new Set<string>();
  for (const [importPath, spec] of files) {
    if (!/^operations:/m.test(spec.text)) continue;
    const loaded = await loadSpecText(spec, {
      text: (wanted) => Promise.resolve(files.get(wanted)),
    });
    for (const problem of loaded.problems) problems.add(problemLine(problem));
    if (loaded.family) families.set(importPath, loaded.family);
  }
  if (problems.size > 0) throw new Error(["specs/ has problems:", ...problems].join("\n"));
  return families;
}
