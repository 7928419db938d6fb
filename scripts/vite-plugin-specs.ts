// Checks specs/ at build time and turns each file into a chunk of JSON, so that the page
// needs no YAML parser and downloads only the families that a capture uses.
import type { Plugin } from "vite";
import { catalogEntry, CONTROL_PATH } from "../src/core/spec/library.ts";
import { parseOnce, type SpecText } from "../src/core/spec/load-text.ts";
import { compileSpecFolder, readSpecFolder } from "./spec-folder.ts";

const CATALOG = "virtual:specs";
/** The files as they are written, for the editor. */
const TEXTS = "virtual:spec-texts";

function importers(files: Map<string, SpecText>, query = ""): string {
  const entries = [...files].map(
    ([path, { file }]) =>
      `[${JSON.stringify(path)}, () => import(${JSON.stringify(file + query)})]`,
  );
  return `new Map([${entries.join(",")}])`;
}

export function specs(): Plugin {
  let files = new Map<string, SpecText>();
  return {
    name: "nlscope-specs",
    resolveId: (id) => (id === CATALOG || id === TEXTS ? `\0${id}` : undefined),

    async load(id) {
      if (id === `\0${TEXTS}`)
        return `export const texts = ${importers(readSpecFolder(), "?raw")};`;
      if (id !== `\0${CATALOG}`) return undefined;
      files = readSpecFolder();
      for (const { file } of files.values()) this.addWatchFile(file);
      const catalog = [...(await compileSpecFolder(files))]
        .filter(([path]) => path !== CONTROL_PATH)
        .map(([path, family]) => ({ ...catalogEntry(family), path }));
      return `export const catalog = ${JSON.stringify(catalog)};
        export const files = ${importers(files)};`;
    },

    transform(text, id) {
      if (!id.endsWith(".yaml")) return undefined;
      const checked = [...files.values()].find((spec) => spec.text === text);
      const json = JSON.stringify(parseOnce(checked ?? { file: id, text }).document);
      return { code: `export default JSON.parse(${JSON.stringify(json)})`, map: null };
    },
  };
}
