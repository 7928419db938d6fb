// Groups claims by the file that makes them. Each is compiled alone, since uAPI headers conflict.
import { compileFamily } from "../../src/core/spec/compile/family.ts";
import type { SpecFile } from "../../src/core/spec/document.ts";
import { loadImports } from "../../src/core/spec/imports.ts";
import { problemLine, type SpecText } from "../../src/core/spec/load-text.ts";
import { parseSpec, type ParsedSpec } from "../../src/core/spec/parse.ts";
import { suggestion } from "../../src/core/spec/problem.ts";
import { foldName } from "../../src/core/spec/registry.ts";
import { claimsOf, type Claim, type Claims } from "./claims.ts";
import { messageHeaders } from "./nfnetlink.ts";

export interface Unit extends Claims {
  file: string;
  headers: string[];
  place: ParsedSpec["place"];
}

export class SpecError extends Error {}

type ParsedFile = SpecFile & Pick<Unit, "file" | "place">;

/** The files of the families named in `wanted`, or all files where it is empty. */
export async function unitsOf(
  texts: ReadonlyMap<string, SpecText>,
  wanted: readonly string[],
): Promise<Unit[]> {
  const parsed = new Map<string, ParsedFile>();
  function parse(path: string): ParsedFile | undefined {
    const text = texts.get(path);
    if (text && !parsed.has(path)) parsed.set(path, parseFile(path, text));
    return parsed.get(path);
  }

  const paths = wanted.length > 0 ? wanted.map((name) => pathOf(name, texts)) : [...texts.keys()];
  const roots = paths.flatMap((path) => parse(path) ?? []);
  const isFamily = ({ document }: SpecFile) => Number(document.operations !== undefined);
  const units = new Map<string, Unit>();
  // Families first: a part leans on its family for headers, and for names that it does not import.
  for (const root of roots.toSorted((a, b) => isFamily(b) - isFamily(a))) {
    if (units.has(root.path)) continue;
    const { imports } = await loadImports(root, (path) => Promise.resolve(parse(path)?.document));
    const { family } = compileFamily(root, imports);
    const files = [root, ...imports.flatMap(({ path }) => parse(path) ?? [])];
    const { numbers, structs } = claimsOf(family, files);
    for (const { path, document, file, place } of files.filter(({ path }) => !units.has(path))) {
      const isHere = ({ origin }: Claim) => origin.file === path;
      const headers = document["x-headers"] ?? root.document["x-headers"] ?? [];
      units.set(path, {
        file,
        place,
        headers: [...headers, ...(path === root.path ? messageHeaders(family.protocol) : [])],
        numbers: numbers.filter(isHere),
        structs: structs.filter(isHere),
      });
    }
  }
  return [...units.values()];
}

function parseFile(path: string, { file, text }: SpecText): ParsedFile {
  const { document, problems, place } = parseSpec(file, text);
  if (!document || problems.some(({ severity }) => severity === "error"))
    throw new SpecError(problems.map(problemLine).join("\n"));
  return { path, document, file, place };
}

function pathOf(name: string, texts: ReadonlyMap<string, SpecText>): string {
  const found = [...texts.keys()].find((path) => foldName(path) === foldName(name));
  if (found) return found;
  throw new SpecError(`no spec is named "${name}"${suggestion(name, texts.keys())}`);
}
