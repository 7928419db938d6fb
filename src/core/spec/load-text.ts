import { compileFamily, type Standing } from "./compile/family.ts";
import type { SpecDocument, SpecFile } from "./document.ts";
import { loadImports, type FileLoader } from "./imports.ts";
import type { Family } from "./model.ts";
import { oversights } from "./oversights.ts";
import { atStart, parseSpec, worthPlacing, type ParsedSpec } from "./parse.ts";
import { SpecLimitError, type PlacedProblem, type Problem } from "./problem.ts";
import { refusalProblems } from "./refusals/check.ts";
import { STAND_IN } from "./shape.ts";

export interface SpecText {
  /** What problems and origins cite. */
  file: string;
  text: string;
  /** It stands behind the bundled specs, and only fills their gaps. Otherwise it stands before them. */
  isFallback?: boolean;
}

export interface LoadedSpec {
  /** Absent where there are errors. */
  family?: Family;
  /** The texts that it imports, by the path that `x-import` gives. */
  parts: Map<string, SpecText>;
  problems: PlacedProblem[];
  /** Finds the line of something that is said about its text or a part's. */
  placeOf: (problem: Problem) => PlacedProblem;
}

/** Where to look for what a spec imports: first among texts, then among the bundled files. */
export interface ImportSources {
  text?: (path: string) => Promise<SpecText | undefined>;
  bundled?: FileLoader;
  /** The bundled family with this name, whose definitions need no import. */
  namesake?: (name: string) => Promise<Family | undefined>;
}

const parsedTexts = new WeakMap<SpecText, ParsedSpec>();

/** Parsing is the slow step, and many families import the same files. */
export function parseOnce(spec: SpecText): ParsedSpec {
  const parsed = parsedTexts.get(spec) ?? parseSpec(spec.file, spec.text);
  parsedTexts.set(spec, parsed);
  return parsed;
}

/** YAML text to a family, with every problem placed at its line and column. */
export async function loadSpecText(
  spec: SpecText,
  sources: ImportSources = {},
): Promise<LoadedSpec> {
  const parts = new Map<string, SpecText>();
  const { document } = parseOnce(spec);
  if (!document) return { parts, problems: parseOnce(spec).problems, placeOf: atStart };

  async function load(path: string): Promise<SpecDocument | undefined> {
    const found = await sources.text?.(path);
    if (!found || found === spec) return sources.bundled?.(path);
    parts.set(path, found);
    return parseOnce(found).document ?? { name: path };
  }
  const fileOf = (path: string) => parts.get(path)?.file ?? path;
  const main = { path: spec.file, document };
  const { imports, problems: missing } = await loadImports(main, load);
  const compiled = compile(
    main,
    imports.map(({ path, document }) => ({ path: fileOf(path), document })),
    {
      place: spec.isFallback ? "behind" : "before",
      bundled: await sources.namesake?.(document.name),
    },
  );

  const parsed = new Map([spec, ...parts.values()].map((text) => [text.file, parseOnce(text)]));
  const placeOf = (problem: Problem) =>
    (parsed.get(problem.origin.file)?.place ?? atStart)(problem);
  const ofShape = [...parsed.values()].flatMap((part) => part.problems);
  // Whatever names a part's definitions would be at fault too, for as long as that cannot be read.
  if ([...parsed.values()].some((part) => !part.document))
    return { parts, problems: ofShape, placeOf };
  const ofMeaning = [
    ...missing.map((problem) => ({
      ...problem,
      origin: { ...problem.origin, file: fileOf(problem.origin.file) },
    })),
    ...compiled.problems,
  ];
  const problems = [
    ...ofShape,
    ...worthPlacing(withoutEchoes(ofMeaning, ofShape)).map(placeOf),
  ].sort(
    (a, b) => a.origin.file.localeCompare(b.origin.file) || a.line - b.line || a.column - b.column,
  );
  const usable = problems.every(({ severity }) => severity !== "error");
  return { family: usable ? compiled.family : undefined, parts, problems, placeOf };
}

function compile(
  main: SpecFile,
  imports: SpecFile[],
  standing: Standing,
): { family?: Family; problems: Problem[] } {
  try {
    const { family, problems } = compileFamily(main, imports, standing);
    const ofRules = refusalProblems(family, standing.bundled);
    return {
      family,
      problems: [...problems, ...oversights(main, family, standing.bundled), ...ofRules],
    };
  } catch (error) {
    if (!(error instanceof SpecLimitError)) throw error;
    return { problems: [{ severity: "error", text: error.message, origin: error.origin }] };
  }
}

/** Leaves out what only follows from mending a key of the wrong shape. */
function withoutEchoes(problems: Problem[], ofShape: Problem[]): Problem[] {
  const address = (file: string, keys: readonly unknown[]) => JSON.stringify([file, keys]);
  const mended = new Set(
    ofShape
      .filter(({ severity }) => severity === "error")
      .flatMap(({ origin: { file, keys } }) =>
        [keys, keys.slice(0, -1)].map((at) => address(file, at)),
      ),
  );
  return problems.filter(
    ({ text, origin }) =>
      !mended.has(address(origin.file, origin.keys)) && !text.includes(`"${STAND_IN}"`),
  );
}

export function problemLine({ origin, line, column, severity, text }: PlacedProblem): string {
  return `${origin.file}:${line}:${column}: ${severity}: ${text}`;
}
