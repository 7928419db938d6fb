// Vite's `build.license` passes over a worker's bundle, so this keeps the notices of its packages.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin } from "vite";

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

export function workerLicenses(fileName: string): Plugin {
  return {
    name: "nlscope-worker-licenses",
    generateBundle(_, bundle) {
      const folders = new Map<string, string>();
      for (const output of Object.values(bundle))
        for (const id of output.type === "chunk" ? output.moduleIds : []) {
          const [folder, name] = PACKAGE_FOLDER.exec(id.replaceAll(path.sep, "/")) ?? [];
          if (folder && name) folders.set(name, folder);
        }
      const notices = [...folders].sort().map(([name, folder]) => {
        const file = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
        if (!file) this.error(`${name} is bundled, but has no licence file`);
        return `## ${name}\n\n${readFileSync(path.join(folder, file), "utf8").trim()}\n`;
      });
      const source = ["# Licenses of the packages in the worker\n", ...notices].join("\n");
      this.emitFile({ type: "asset", fileName, source });
    },
  };
}
