// Checks specs/ at build time and turns each file into a chunk of JSON, so that the page
// needs no YAML parser and downloads only the families that a capture uses.
import type { Plugin } from "vite";
import type { SpecDocument } from "../src/core/spec/document.ts";
import { catalogEntry, CONTROL_PATH, findingsPath } from "../src/core/spec/library.ts";
import { parseOnce, type SpecText } from "../src/core/spec/load-text.ts";
import { rulesOfFindings } from "./rules-of-findings.ts";
import { compileSpecFolder, readSpecFolder } from "./spec-folder.ts";

const CATALOG = "virtual:specs";
/** The files as they are written, for the editor. */
const TEXTS = "virtual:spec-texts";

/** Before a family's path: those of its refusal rules that are findings. */
const FINDINGS = "virtual:findings/";

const moduleOf = (document: SpecDocument | undefined) =>
  `export default JSON.parse(${JSON.stringify(JSON.stringify(document))})`;

function importers(modules: Iterable<readonly [path: string, id: string]>): string {
  const entries = [...modules].map(
    ([path, id]) => `[${JSON.stringify(path)}, () => import(${JSON.stringify(id)})]`,
  );
  return `new Map([${entries.join(",")}])`;
}

export function specs(): Plugin {
  let files = new Map<string, SpecText>();
  const findings = new Map<string, SpecDocument>();
  return {
    name: "nlscope-specs",
    resolveId: (id) =>
      id === CATALOG || id === TEXTS || id.startsWith(FINDINGS) ? `\0${id}` : undefined,

    async load(id) {
      if (id === `\0${TEXTS}`)
        return `export const texts = ${importers([...readSpecFolder()].map(([path, { file }]) => [path, `${file}?raw`]))};`;
      if (id.startsWith(`\0${FINDINGS}`)) return moduleOf(findings.get(id.slice(1)));
      if (id !== `\0${CATALOG}`) return undefined;
      files = readSpecFolder();
      for (const { file } of files.values()) this.addWatchFile(file);
      const families = [...(await compileSpecFolder(files))].filter(
        ([path]) => path !== CONTROL_PATH,
      );
      const catalog = families.map(([path, family]) => ({ ...catalogEntry(family), path }));
      const modules = new Map([...files].map(([path, { file }]) => [path, file]));
      for (const [path, family] of families) {
        const document = rulesOfFindings(family);
        if (!document) continue;
        findings.set(FINDINGS + path, document);
        modules.set(findingsPath(path), FINDINGS + path);
      }
      return `export const catalog = ${JSON.stringify(catalog)};
        export const files = ${importers(modules)};`;
    },

    transform(text, id) {
      if (!id.endsWith(".yaml")) return undefined;
      const checked = [...files.values()].find((spec) => spec.text === text);
      return { code: moduleOf(parseOnce(checked ?? { file: id, text }).document), map: null };
    },
  };
}
