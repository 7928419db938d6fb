// Checks specs/ at build time and turns each file into a chunk of JSON, so that the page
// needs no YAML parser and downloads only the families that a capture uses.
import type { Plugin } from "vite";
import { catalogEntry, CONTROL_PATH } from "../src/core/spec/library.ts";
import { parseOnce, type SpecText } from "../src/core/spec/load-text.ts";
import { compileSpecFolder, readSpecFolder } from "./spec-folder.ts";

const CATALOG = "virtual:specs";

export function specs(): Plugin {
  let files = new Map<string, SpecText>();
  return {
    name: "nlscope-specs",
    resolveId: (id) => (id === CATALOG ? `\0${id}` : undefined),

    async load(id) {
      if (id !== `\0${CATALOG}`) return undefined;
      files = readSpecFolder();
      for (const { file } of files.values()) this.addWatchFile(file);
      const catalog = [...(await compileSpecFolder(files))]
        .filter(([path]) => path !== CONTROL_PATH)
        .map(([path, family]) => ({ ...catalogEntry(family), path }));
      const loaders = [...files].map(
        ([path, { file }]) => `[${JSON.stringify(path)}, () => import(${JSON.stringify(file)})]`,
      );
      return `export const catalog = ${JSON.stringify(catalog)};
        export const files = new Map([${loaders.join(",")}]);`;
    },

    transform(text, id) {
      if (!id.endsWith(".yaml")) return undefined;
      const checked = [...files.values()].find((spec) => spec.text === text);
      const json = JSON.stringify(parseOnce(checked ?? { file: id, text }).document);
      return { code: `export default JSON.parse(${JSON.stringify(json)})`, map: null };
    },
  };
}
