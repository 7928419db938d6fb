import { compileFamily } from "./compile/family.ts";
import type { SpecDocument } from "./document.ts";
import { loadImports, type FileLoader } from "./imports.ts";
import type { Family } from "./model.ts";
import { parseSpec, type ParsedSpec, type PlacedProblem } from "./parse.ts";

export interface SpecText {
  /** What problems cite. */
  file: string;
  text: string;
}

export interface LoadedSpec {
  /** Absent where there are errors. */
  family?: Family;
  /** A file with definitions but no operations, which is there to be imported. */
  isPart: boolean;
  problems: PlacedProblem[];
}

/** Where to look for what a spec imports: first among texts, then among the bundled files. */
export interface ImportSources {
  text?: (path: string) => Promise<SpecText | undefined>;
  bundled?: FileLoader;
}

const parsedTexts = new WeakMap<SpecText, ParsedSpec>();

/** Parsing is the slow step, and many families import the same files. */
export function parseOnce(path: string, spec: SpecText): ParsedSpec {
  const parsed = parsedTexts.get(spec) ?? parseSpec(path, spec.text);
  parsedTexts.set(spec, parsed);
  return parsed;
}

/** YAML text to a family, with every problem placed at its line and column. */
export async function loadSpecText(
  spec: SpecText,
  sources: ImportSources = {},
): Promise<LoadedSpec> {
  const { file } = spec;
  const main = parseOnce(file, spec);
  const { document } = main;
  if (!document) return { isPart: false, problems: main.problems };

  const parsed = new Map<string, ParsedSpec & { file: string }>([[file, { ...main, file }]]);
  async function load(path: string): Promise<SpecDocument | undefined> {
    const found = await sources.text?.(path);
    if (!found) return sources.bundled?.(path);
    const part = parseOnce(path, found);
    parsed.set(path, { ...part, file: found.file });
    return part.document ?? { name: path };
  }
  const { imports, problems: missing } = await loadImports({ path: file, document }, load);
  const compiled = compileFamily({ path: file, document }, imports);

  const problems = [
    ...[...parsed.values()].flatMap((part) => part.problems),
    ...[...missing, ...compiled.problems].map(
      (problem) =>
        parsed.get(problem.origin.file)?.place(problem) ?? { ...problem, line: 1, column: 1 },
    ),
  ]
    .map((problem) => {
      const { origin } = problem;
      return {
        ...problem,
        origin: { ...origin, file: parsed.get(origin.file)?.file ?? origin.file },
      };
    })
    .sort(
      (a, b) =>
        a.origin.file.localeCompare(b.origin.file) || a.line - b.line || a.column - b.column,
    );
  const usable = problems.every(({ severity }) => severity !== "error");
  return { family: usable ? compiled.family : undefined, isPart: !document.operations, problems };
}

export function problemLine({ origin, line, column, severity, text }: PlacedProblem): string {
  return `${origin.file}:${line}:${column}: ${severity}: ${text}`;
}
