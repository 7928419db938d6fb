import type { SpecDocument, SpecFile } from "./document.ts";
import type { Problem } from "./problem.ts";

/** Gives the file that an `x-import` names, or undefined where there is none. */
export type FileLoader = (path: string) => Promise<SpecDocument | undefined>;

/** Every file that `main` imports, directly or not, nearest first. */
export async function loadImports(
  main: SpecFile,
  load: FileLoader,
): Promise<{ imports: SpecFile[]; problems: Problem[] }> {
  const imports: SpecFile[] = [];
  const problems: Problem[] = [];
  const seen = new Set([main.path]);
  for (let level = [main]; level.length > 0;) {
    const wanted = level.flatMap((file) =>
      (file.document["x-import"] ?? [])
        .map((path, i) => ({ path, origin: { file: file.path, keys: ["x-import", i] } }))
        .filter(({ path }) => !seen.has(path) && seen.add(path)),
    );
    const documents = await Promise.all(wanted.map(({ path }) => load(path)));
    level = wanted.flatMap(({ path, origin }, i) => {
      const document = documents[i];
      if (!document)
        problems.push({ severity: "error", text: `there is no "${path}" to import`, origin });
      return document ? [{ path, document }] : [];
    });
    imports.push(...level);
  }
  return { imports, problems };
}
