// Checks spec files against one folder of headers.
import { existsSync } from "node:fs";
import path from "node:path";
import type { SpecText } from "../../src/core/spec/load-text.ts";
import { CompilerError, evaluate } from "./compiler.ts";
import { checkNumbers } from "./numbers.ts";
import { findOmissions } from "./omissions.ts";
import { checkStructs } from "./structs.ts";
import { unitsOf, type Unit } from "./units.ts";
import { mismatch, REFERENCE, type Age, type Verdict } from "./verdict.ts";

export interface CheckOptions {
  /** The folder that holds linux/version.h. */
  headers: string;
  families?: readonly string[];
  /** Whether a name that the headers have and the specs lack is a mismatch too. */
  complete?: boolean;
}

export interface Report {
  version: string;
  /** Each as `file:line: text`. */
  mismatches: string[];
  checked: number;
  absent: number;
}

export async function checkHeaders(
  texts: ReadonlyMap<string, SpecText>,
  { headers: folder, families = [], complete = false }: CheckOptions,
): Promise<Report> {
  const { version, age } = kernelOf(folder);
  const units = await unitsOf(texts, families);
  const everyUnit = complete && families.length > 0 ? await unitsOf(texts, []) : units;
  const named = new Set(everyUnit.flatMap(({ numbers }) => numbers.map(({ symbol }) => symbol)));

  function verdictsOn({ file, headers: names, numbers, structs }: Unit): Verdict[] {
    const headers = { folder, names };
    try {
      return [
        ...checkNumbers(numbers, headers, age),
        ...checkStructs(structs, headers, age),
        ...(complete ? findOmissions(numbers, named, headers) : []),
      ];
    } catch (error) {
      if (!(error instanceof CompilerError)) throw error;
      return [mismatch({ origin: { file, keys: ["x-headers"] } }, error.message)];
    }
  }

  const report: Report = { version, mismatches: [], checked: 0, absent: 0 };
  for (const unit of units)
    for (const verdict of verdictsOn(unit))
      if (verdict.outcome === "mismatch") {
        const { line, text } = unit.place({ ...verdict, severity: "error" });
        report.mismatches.push(`${unit.file}:${line}: ${text}`);
      } else report[verdict.outcome]++;
  return report;
}

function kernelOf(folder: string): { version: string; age: Age } {
  // The compiler would quietly fall back on the system's headers.
  if (!existsSync(path.join(folder, "linux/version.h")))
    throw new CompilerError(`${folder} has no linux/version.h, so it holds no kernel headers`);
  const values = evaluate({ folder, names: ["linux/version.h"] }, ["LINUX_VERSION_CODE"]);
  const code = Number(values.get("LINUX_VERSION_CODE"));
  const [major, minor] = [code >> 16, (code >> 8) & 0xff];
  const ahead = major - REFERENCE.major || minor - REFERENCE.minor;
  return { version: `${major}.${minor}`, age: ahead < 0 ? "older" : ahead > 0 ? "newer" : "same" };
}
