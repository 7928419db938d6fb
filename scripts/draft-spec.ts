// Prints a first draft of a family's spec from its C header.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { program } from "commander";
import { draftSpec } from "./draft/draft.ts";
import { specName } from "./draft/lines.ts";
import { CompilerError } from "./headers/compiler.ts";

program
  .name("draft-spec")
  .description(
    "Prints a draft spec of a header's enums and structs. Numbers and offsets are compiled; " +
      "attribute types are guessed from comments, so check them against the kernel's nla_policy.",
  )
  .argument("<header>", "as #include names it: linux/nexthop.h")
  .option("--headers <dir>", "the folder to look in", "/usr/include")
  .option("--after <header...>", "headers that it needs included first", [])
  .parse();

const { headers: folder, after } = program.opts<{ headers: string; after: string[] }>();
const [header = ""] = program.args;
const file = path.resolve(folder, header);
if (!existsSync(file)) program.error(`there is no ${file}; --headers names the folder to look in`);
try {
  const name = specName(path.basename(header, ".h"));
  const names = [...after, header];
  process.stdout.write(draftSpec(name, readFileSync(file, "utf8"), { folder, names }));
} catch (error) {
  if (!(error instanceof CompilerError)) throw error;
  program.error(error.message);
}
