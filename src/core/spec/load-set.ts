// Loads texts that came together: families, the parts that they import, and files that are neither.
import { LIMITS } from "../bytes/limits.ts";
import type { SpecLibrary } from "./library.ts";
import { loadSpecText, parseOnce, type LoadedSpec, type SpecText } from "./load-text.ts";
import type { Family } from "./model.ts";
import { atStart } from "./parse.ts";
import type { PlacedProblem } from "./problem.ts";
import { foldName } from "./registry.ts";

/** A family that loaded, with the texts that it came from. */
export interface CustomSpec extends SpecText {
  family: Family;
  placeOf: LoadedSpec["placeOf"];
  /** By the path that `x-import` gives. */
  parts: ReadonlyMap<string, SpecText>;
}

/** What became of one text, as plain data. */
export interface SpecReport {
  file: string;
  /** A `part` is there to be imported. `other` is no spec at all. */
  kind: "family" | "part" | "other";
  name?: string;
  /** Whether it gave a family. */
  loaded: boolean;
  /** Whether a bundled family has its name, and so is a layer behind it or before it. */
  hasBundled: boolean;
  /** The files among the texts that it imports. */
  imports: string[];
  /** A family's include those of its parts, each under its own `origin.file`. */
  problems: PlacedProblem[];
}

export interface SpecSet {
  /** `library.withCustom(specs.map(({ family }) => family))` puts them to use. */
  specs: CustomSpec[];
  /** One for each text, in their order. */
  reports: SpecReport[];
}

/** Whether a file of a folder is worth reading. */
export const isSpecFileName = (name: string): boolean => /\.ya?ml$/i.test(name);

/**
 * Files have `/` between their folders. A text is parsed once, so pass the same objects again for
 * those that have not changed. `findFile` gives files that are imported but are not among the texts.
 */
export async function loadSpecs(
  texts: readonly SpecText[],
  library: SpecLibrary,
  findFile?: (file: string) => Promise<SpecText | undefined>,
): Promise<SpecSet> {
  const bundled = library.withCustom([]);
  const byFile = new Map(texts.map((spec) => [spec.file, spec]));
  async function findImport(importer: SpecText, path: string): Promise<SpecText | undefined> {
    const beside = importer.file.replace(/[^/]*$/, "") + path;
    const exact =
      byFile.get(`${beside}.yaml`) ??
      byFile.get(`${beside}.yml`) ??
      (await findFile?.(`${beside}.yaml`));
    // Files that are picked or pasted one by one have lost their folders.
    const loose = byFile.get(`${path.split("/").at(-1) ?? ""}.yaml`);
    return exact ?? (loose && kindOf(loose) === "part" ? loose : undefined);
  }

  const namesake = async (name: string) => (await bundled.layersNamed(name))[0];
  const load = (spec: SpecText) =>
    loadSpecText(spec, {
      text: (path) => findImport(spec, path),
      bundled: bundled.bundle.load,
      namesake,
    });

  const loaded = new Map<SpecText, LoadedSpec>();
  for (const spec of texts) loaded.set(spec, await load(spec));
  const imported = new Set([...loaded.values()].flatMap(({ parts }) => [...parts.values()]));

  const specs: CustomSpec[] = [];
  const reports: SpecReport[] = [];
  for (const [spec, { family, parts, problems, placeOf }] of loaded) {
    const name = parseOnce(spec).document?.name;
    const hasBundled = name !== undefined && (await namesake(name)) !== undefined;
    // What only adds to a bundled family needs no operations.
    const isLayer = hasBundled && !imported.has(spec) && kindOf(spec) === "part";
    const kind = isLayer ? "family" : kindOf(spec);
    const isLoaded = family !== undefined && kind !== "part";
    const rivalry = isLoaded ? rivalryOf(spec, family, specs) : [];
    if (isLoaded) specs.push({ ...spec, family, parts, placeOf });
    reports.push({
      file: spec.file,
      kind,
      name,
      loaded: isLoaded,
      hasBundled,
      imports: [...parts.values()].map(({ file }) => file),
      problems: [...problems, ...rivalry],
    });
  }
  return { specs, reports: reports.map((report) => settlePart(report, reports)) };
}

function kindOf(spec: SpecText): SpecReport["kind"] {
  const { document } = parseOnce(spec);
  const has = (keys: string) => new RegExp(`(${keys})"?:`).test(spec.text);
  if (has("\\$schema") || !has("operations|attribute-sets|definitions|sub-messages"))
    return "other";
  if (!document) return has("operations") ? "family" : "part";
  return document.operations ? "family" : "part";
}

/** Two specs of one family in one place are mostly a copy that was forgotten. */
function rivalryOf(
  spec: SpecText,
  { name, place }: Family,
  earlier: CustomSpec[],
): PlacedProblem[] {
  const layers = earlier.filter(({ family }) => foldName(family.name) === foldName(name));
  const rival = layers.find(({ family }) => family.place === place);
  const text =
    layers.length >= LIMITS.specLayers
      ? `only the top ${LIMITS.specLayers} of the specs that describe "${name}" are used`
      : rival && `${rival.file} describes "${name}" too, so this file only fills its gaps`;
  const origin = { file: spec.file, keys: ["name"] };
  return text ? [parseOnce(spec).place({ severity: "warning", text, origin })] : [];
}

/** A part is checked with the families that import it, since it may use their names. */
function settlePart(report: SpecReport, reports: readonly SpecReport[]): SpecReport {
  const families = reports.filter(({ kind }) => kind === "family");
  if (report.kind !== "part" || families.length === 0) return report;
  const { file } = report;
  const importer = families.find(({ imports }) => imports.includes(file));
  if (importer)
    return { ...report, problems: importer.problems.filter(({ origin }) => origin.file === file) };
  // What a family that does not parse imports is not known.
  if (families.some(({ name }) => name === undefined)) return { ...report, problems: [] };
  const text = 'this file has no "operations", and no family imports it';
  return {
    ...report,
    problems: [atStart({ severity: "warning", text, origin: { file, keys: [] } })],
  };
}
