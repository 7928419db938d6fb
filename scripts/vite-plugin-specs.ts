// Checks specs/ at build time and turns each file into a chunk of JSON, so that the page
// needs no YAML parser and downloads only the families that a capture uses.
import type { Plugin } from "vite";
import type { SpecDocument } from "../src/core/spec/document.ts";
import { catalogEntry, CONTROL_PATH, findingsPath } from "../src/core/spec/library.ts";
import { parseOnce } from "../src/core/spec/load-text.ts";
import { rulesOfFindings } from "./rules-of-findings.ts";
import { compileSpecFolder, readSpecFolder } from "./spec-folder.ts";

const CATALOG = "virtual:specs";
/** Every file. The catalog lists only the families, and each file lists those that it leads to. */
const FILES = "virtual:spec-files";
/** The files as they are written, for the editor. */
const TEXTS = "virtual:spec-texts";

/** Before a family's path: those of its refusal rules that are findings. */
const FINDINGS = "virtual:findings/";

const literal = (value: unknown) => `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;

function importers(modules: Iterable<readonly [path: string, id: string]>): string {
  const entries = [...modules].map(
    ([path, id]) => `[${JSON.stringify(path)}, () => import(${JSON.stringify(id)})]`,
  );
  return `[${entries.join(",")}]`;
}

/** The steps from one number to the next, which are mostly 1 and so compress to nothing. */
const steps = (numbers: readonly number[]) =>
  numbers.map((number, i) => number - (numbers[i - 1] ?? 0));

async function checkFolder() {
  const files = readSpecFolder();
  const families = [...(await compileSpecFolder(files))].filter(([path]) => path !== CONTROL_PATH);
  const catalog = families.map(([path, family]) => {
    const { types, ...entry } = catalogEntry(family);
    return { ...entry, typeSteps: steps(types), path };
  });
  /** By the path that a bundle's `load` takes. */
  const modules = new Map([...files].map(([path, { file }]) => [path, file]));
  const findings = new Map<string, SpecDocument>();
  for (const [path, family] of families) {
    const document = rulesOfFindings(family);
    if (!document) continue;
    findings.set(FINDINGS + path, document);
    modules.set(findingsPath(path), FINDINGS + path);
  }
  const filesAt = (paths: string[]) =>
    `export const files = ${importers([...modules].filter(([path]) => paths.includes(path)))};`;
  return { files, catalog, findings, filesAt };
}

export function specs(): Plugin {
  /** Modules are loaded side by side, and each waits for the same check. */
  let checking: ReturnType<typeof checkFolder> | undefined;
  const checked = () => (checking ??= checkFolder());

  return {
    name: "nlscope-specs",
    resolveId: (id) =>
      [CATALOG, FILES, TEXTS].includes(id) || id.startsWith(FINDINGS) ? `\0${id}` : undefined,

    watchChange(id) {
      if (id.endsWith(".yaml")) checking = undefined;
    },

    async load(id) {
      if (id === `\0${TEXTS}`)
        return `export const texts = new Map(${importers([...readSpecFolder()].map(([path, { file }]) => [path, `${file}?raw`]))});`;
      if (id.startsWith(`\0${FINDINGS}`))
        return `export default ${literal((await checked()).findings.get(id.slice(1)))}; export const files = [];`;
      if (id !== `\0${CATALOG}` && id !== `\0${FILES}`) return undefined;
      const { files, catalog, filesAt } = await checked();
      for (const { file } of files.values()) this.addWatchFile(file);
      if (id === `\0${FILES}`) return filesAt([...files.keys()]);
      return `export const catalog = ${JSON.stringify(catalog)};
        ${filesAt([CONTROL_PATH, ...catalog.map(({ path }) => path)])}`;
    },

    async transform(text, id) {
      if (!id.endsWith(".yaml")) return undefined;
      const { files, filesAt } = await checked();
      const [path = "", known] = [...files].find(([, spec]) => spec.text === text) ?? [];
      const { document } = parseOnce(known ?? { file: id, text });
      const leadsTo = [...(document?.["x-import"] ?? []), findingsPath(path)];
      return { code: `export default ${literal(document)}; ${filesAt(leadsTo)}`, map: null };
    },
  };
}
