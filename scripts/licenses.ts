// The notices of bundled packages, for the bundles that Vite's `build.license` passes over.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Plugin, Rolldown } from "vite";

const PACKAGE_FOLDER = /^[^\0]*\/node_modules\/((?:@[^/]+\/)?[^/]+)/;

type Output = Rolldown.OutputChunk | Rolldown.OutputAsset;

/** Packages with the same notice share it. */
export function noticesOf(outputs: Output[]): string {
  const folders = new Map<string, string>();
  for (const output of outputs)
    for (const id of output.type === "chunk" ? output.moduleIds : []) {
      const [folder, name] = PACKAGE_FOLDER.exec(id.replaceAll(path.sep, "/")) ?? [];
      if (folder && name) folders.set(name, folder);
    }
  const packages = new Map<string, string[]>();
  for (const [name, folder] of [...folders].sort()) {
    const notice = noticeIn(folder, name);
    packages.set(notice, [...(packages.get(notice) ?? []), name]);
  }
  return [...packages]
    .map(([notice, names]) => `## ${names.join(",\n")}\n\n${notice}\n`)
    .join("\n");
}

function noticeIn(folder: string, name: string): string {
  const read = (file: string) => readFileSync(path.join(folder, file), "utf8");
  const file = readdirSync(folder).find((file) => /^(licen[cs]e|copying)/i.test(file));
  if (file) return read(file).replaceAll("\r\n", "\n").trim();
  throw new Error(`${name} is bundled, but has no licence file`);
}

export function workerLicenses(fileName: string): Plugin {
  return {
    name: "nlscope-worker-licenses",
    generateBundle(_, bundle) {
      const source = `# Licenses of the packages in the worker\n\n${noticesOf(Object.values(bundle))}`;
      this.emitFile({ type: "asset", fileName, source });
    },
  };
}
