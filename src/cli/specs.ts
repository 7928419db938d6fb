// Specs from files and folders, for `check` and `--spec`.
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { decodeText, printable } from "../core/bytes/text.ts";
import { InputError } from "../core/input/frame.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import {
  loadSpecText,
  problemLine,
  type LoadedSpec,
  type SpecText,
} from "../core/spec/load-text.ts";
import type { Family } from "../core/spec/model.ts";
import { readBytes } from "./files.ts";

const readSpec = async (file: string): Promise<SpecText> => ({
  file,
  text: decodeText(await readBytes(file)),
});

async function loadPath(given: string): Promise<LoadedSpec[]> {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory() === true;
  const root = isFolder ? given : path.dirname(given);
  const names = isFolder
    ? readdirSync(given, { recursive: true, encoding: "utf8" }).filter((name) =>
        /\.ya?ml$/.test(name),
      )
    : [];
  if (isFolder && names.length === 0) throw new InputError(`${given} holds no .yaml files`);
  const text = async (wanted: string) => {
    const file = path.join(root, `${wanted}.yaml`);
    return existsSync(file) ? readSpec(file) : undefined;
  };
  const loaded: LoadedSpec[] = [];
  for (const file of isFolder ? names.sort().map((name) => path.join(given, name)) : [given])
    loaded.push(
      await loadSpecText(await readSpec(file), { text, bundled: bundledSpecs.bundle.load }),
    );
  // A part is checked with the family that imports it.
  return isFolder ? loaded.filter(({ isPart }) => !isPart) : loaded;
}

async function loadPaths(paths: string[]): Promise<LoadedSpec[]> {
  return (await Promise.all(paths.map(loadPath))).flat();
}

export async function check(paths: string[]): Promise<void> {
  const loaded = await loadPaths(paths);
  for (const line of new Set(loaded.flatMap(({ problems }) => problems.map(problemLine))))
    console.log(printable(line));
  if (loaded.some(({ family }) => !family)) process.exitCode = 1;
}

export async function customFamilies(paths: string[]): Promise<Family[]> {
  const loaded = await loadPaths(paths);
  const error = loaded
    .flatMap(({ problems }) => problems)
    .find(({ severity }) => severity === "error");
  if (error) throw new InputError(`${problemLine(error)} (nlscope check lists every problem)`);
  return loaded.flatMap(({ family }) => family ?? []);
}
