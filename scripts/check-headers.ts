// Checks every number and struct layout in specs/ against the compiled kernel headers.
import { program } from "commander";
import { checkHeaders } from "./headers/check.ts";
import { CompilerError } from "./headers/compiler.ts";
import { SpecError } from "./headers/units.ts";
import { readSpecFolder } from "./spec-folder.ts";

const NOTES = `
With the headers of Linux 6.12 or later, a name that they lack is a mismatch, unless
it or what holds it has x-since, or it has "x-c-name: null". In older headers,
a name with x-since may also have another number.

C names:
  flags            a mask, 1 << value; where C numbers the bits, use enum-as-flags
  constant, group  name-prefix (if any) and name, in upper case
  struct           a struct, union or typedef
  member           inside a named union or struct, a path: "x-c-name: id.idiag_sport"
  part of a family without x-headers, looked for in the family's headers`;

program
  .name("check-headers")
  .description("Checks the numbers and struct layouts in specs/ against compiled C headers.")
  .argument(
    "[family...]",
    "files under specs/, without .yaml, with what they import (default: all)",
  )
  .option("--headers <dir>", "the kernel's installed uAPI headers", "/usr/include")
  .option("--complete", "also fail on what the specs leave out of the C enums that they use")
  .addHelpText("after", NOTES)
  .parse();

try {
  const options = program.opts<{ headers: string; complete?: boolean }>();
  const { version, mismatches, checked, absent } = await checkHeaders(readSpecFolder(), {
    ...options,
    families: program.args,
  });
  for (const line of mismatches) console.log(line);
  console.log(
    `Linux ${version}: ${checked} checked, ${absent} not in these headers, ${mismatches.length} mismatched`,
  );
  if (mismatches.length > 0) process.exitCode = 1;
} catch (error) {
  if (!(error instanceof CompilerError || error instanceof SpecError)) throw error;
  program.error(error.message);
}
