// Specs from files and folders, for `check` and `--spec`.
import { existsSync, readdirSync, statSync } from "node:fs";
import path from "node:path";
import { LIMITS, sizeText } from "../core/bytes/limits.ts";
import { counted, decodeText, printable } from "../core/bytes/text.ts";
import { InputError } from "../core/input/frame.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { disagreementsOf } from "../core/spec/layers/disagreements.ts";
import { isSpecFileName, loadSpecs, type CustomSpec } from "../core/spec/load-set.ts";
import { problemLine, type SpecText } from "../core/spec/load-text.ts";
import type { PlacedProblem } from "../core/spec/problem.ts";
import type { ReadFlags } from "./arguments.ts";
import { readBytes } from "./files.ts";
import { tell } from "./output.ts";

/** Why a path cannot be used is told when it is read. */
const statOf = (file: string) => (existsSync(file) ? statSync(file) : undefined);

/** The loader counts characters, and one takes at most three bytes. */
function checkSpecSize(bytes: number): void {
  if (bytes > 3 * LIMITS.specSize)
    throw new InputError(`a spec can have at most ${sizeText(LIMITS.specSize)}`);
}

const readSpec = async (file: string): Promise<SpecText> => ({
  file: file.replaceAll(path.sep, "/"),
  text: decodeText(await readBytes(file, checkSpecSize)),
});

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { recursive: true, encoding: "utf8" });
  } catch (error) {
    throw new InputError(`cannot read ${folder}: ${(error as Error).message}`);
  }
}

function filesIn(folder: string): string[] {
  const files = namesIn(folder)
    .filter(isSpecFileName)
    .sort()
    .map((name) => path.join(folder, name))
    .filter((file) => statOf(file)?.isFile());
  if (files.length === 0) throw new InputError(`${folder} holds no .yaml files`);
  return files;
}

async function loadPaths(paths: string[], isFallback = false) {
  const files = paths.flatMap((given) => (statOf(given)?.isDirectory() ? filesIn(given) : given));
  const texts: SpecText[] = [];
  for (const file of new Set(files)) texts.push({ ...(await readSpec(file)), isFallback });
  const { specs, reports } = await loadSpecs(texts, bundledSpecs, async (file) =>
    statOf(file)?.isFile() ? readSpec(file) : undefined,
  );
  // A folder may hold other YAML, such as the format's schemas beside the kernel's specs.
  const hasFamilies = reports.some(({ kind }) => kind === "family");
  const problems: PlacedProblem[] = reports
    .filter(({ kind, file }) => kind !== "other" || !hasFamilies || paths.includes(file))
    .flatMap((report) => report.problems);
  const error = problems.find(({ severity }) => severity === "error");
  return { specs, reports, problems, error };
}

export interface CheckFlags {
  disagreements?: boolean;
}

export async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const { specs, problems, error } = await loadPaths(paths);
  for (const line of new Set(problems.map(problemLine))) console.log(printable(line));
  if (error) process.exitCode = 1;
  const library = bundledSpecs.withCustom(specs.map(({ family }) => family));
  const found = await disagreementsOf(specs, library);
  if (flags.disagreements) for (const { printed } of found) console.log(printable(printed));
  else if (found.length > 0)
    tell(
      `other specs of these families disagree in ${counted(found.length, "place")}; --disagreements lists them`,
    );
}

export async function customSpecs({
  spec = [],
  fallbackSpec = [],
}: ReadFlags): Promise<CustomSpec[]> {
  const [before, behind] = [await loadPaths(spec), await loadPaths(fallbackSpec, true)];
  const error = before.error ?? behind.error;
  if (error) throw new InputError(`${problemLine(error)} (nlscope check lists every problem)`);
  const covered = before.reports.filter(({ loaded, hasBundled }) => loaded && hasBundled);
  if (covered.length > 0) tell(coverRemark([...new Set(covered.map(({ name = "" }) => name))]));
  return [...before.specs, ...behind.specs];
}

const MOST_NAMED = 4;

function coverRemark(names: readonly string[]): string {
  const rest = names.length > MOST_NAMED + 1 ? names.slice(MOST_NAMED) : [];
  const named = rest.length > 0 ? [...names.slice(0, MOST_NAMED), `${rest.length} more`] : names;
  const list = new Intl.ListFormat("en-GB").format(named);
  return `--spec stands before the bundled ${list}, and wins where they differ; --fallback-spec only fills gaps`;
}
