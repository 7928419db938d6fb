// Gathers what a spec can name from the files around it.
import { upperName } from "../compile/context.ts";
import { holdsRules, type Bundle } from "../library.ts";
import type { SpecText } from "../load-text.ts";
import { foldName } from "../registry.ts";
import { Defined, itemsAt, namesOf, textAt } from "./defined.ts";
import { sketch } from "./sketch.ts";
import type { Vocabulary } from "./values.ts";

export interface Surroundings {
  /** The name of the spec that is being written. */
  file: string;
  /** The user's other specs. A text is read once, so pass the same objects again. */
  others: readonly SpecText[];
  bundle: Bundle;
  /** Every bundled file, as `x-import` names it. */
  bundledPaths: readonly string[];
  units: readonly string[];
}

const sketches = new WeakMap<SpecText, unknown>();

function dataOf(spec: SpecText): unknown {
  if (!sketches.has(spec)) sketches.set(spec, sketch(spec.text).data);
  return sketches.get(spec);
}

const importsOf = (document: unknown) =>
  namesOf(itemsAt(document, "x-import")).map(({ text }) => text);

const stem = (file: string) => file.replace(/\.ya?ml$/, "");
const lastName = (path: string) => path.slice(path.lastIndexOf("/") + 1);
const isPart = ({ text }: SpecText) => !/^operations:/m.test(text);
/** Files that were added one by one have lost their folders. */
const isAt = (path: string, file: string) =>
  `/${stem(file)}`.endsWith(`/${path}`) || stem(file) === lastName(path);

async function withImports(first: unknown[], find: (path: string) => Promise<unknown>) {
  const documents = [...first];
  const seen = new Set<string>();
  for (const document of documents) {
    const paths = importsOf(document).filter((path) => !seen.has(path) && seen.add(path));
    documents.push(...(await Promise.all(paths.filter((path) => !holdsRules(path)).map(find))));
  }
  return documents;
}

export async function vocabularyOf(data: unknown, around: Surroundings): Promise<Vocabulary> {
  const { file, others, bundle, units } = around;
  const parts = others.filter(isPart);
  // A part may use the names of the family that imports it.
  const importers = others
    .filter(({ text }) => text.includes(lastName(stem(file))) && text.includes("x-import"))
    .map(dataOf)
    .filter((other) => importsOf(other).some((path) => isAt(path, file)));
  const own = await withImports([data, ...importers], async (path) => {
    if (importers.length > 0 && isAt(path, file)) return data;
    const part = parts.find((other) => isAt(path, other.file));
    return part ? dataOf(part) : await bundle.load(path);
  });

  const family = foldName(textAt(importers[0] ?? data, "name") ?? "");
  const namesake = bundle.catalog.find(({ name }) => foldName(name) === family);
  const bundled = namesake
    ? await withImports([await bundle.load(namesake.path)], bundle.load)
    : [];
  const errnos = new Defined([await bundle.load("common/errno")]).entriesOf("errno");

  const folder = file.slice(0, file.lastIndexOf("/") + 1);
  const isCommon = (path: string) => Number(path.startsWith("common/"));
  return {
    defined: new Defined([...own, ...bundled]),
    own: new Defined(own),
    bundled: new Defined(bundled),
    families: bundle.catalog.map(({ name }) => name),
    importPaths: [
      ...parts.map((part) =>
        stem(part.file.slice(part.file.startsWith(folder) ? folder.length : 0)),
      ),
      ...around.bundledPaths
        .filter((path) => path.includes("/") && !holdsRules(path))
        .sort((a, b) => isCommon(b) - isCommon(a)),
    ],
    errnos: namesOf(errnos).map(({ text, detail }) => ({ text: upperName(text), detail })),
    units,
  };
}
