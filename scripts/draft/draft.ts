// A C header to the text of a spec. Numbers and offsets are the compiler's; types are guesses.
import { enumsIn, structsIn } from "../headers/c-source.ts";
import { evaluate, type Headers } from "../headers/compiler.ts";
import { draftEnum, type Drafted } from "./enums.ts";
import { indented } from "./lines.ts";
import { draftStruct, structProbes } from "./structs.ts";

/** `source` is the text of one of `headers`. */
export function draftSpec(name: string, source: string, headers: Headers): string {
  const enums = enumsIn(source);
  const declared = structsIn(source);
  const values = evaluate(headers, [
    ...enums.flatMap(({ enumerators }) => enumerators.map(({ name }) => name)),
    ...declared.flatMap(structProbes),
  ]);
  // What an #ifdef hides has no size.
  const structs = declared.filter(({ tag }) => values.has(`sizeof(struct ${tag})`));
  const tags = new Set(structs.map(({ tag }) => tag));
  const drafted = enums.flatMap((each) => draftEnum(each, values, tags));
  const of = (wanted: Drafted["section"]) =>
    drafted.filter(({ section }) => section === wanted).map(({ lines }) => lines);
  const [operations = [], ...moreOperations] = of("operations");
  const sections = {
    definitions: [...of("definitions"), ...structs.map((s) => draftStruct(s, values, tags))].flat(),
    "attribute-sets": of("attribute-sets").flat(),
    // A family has one list, so its author must choose among several.
    operations: [...operations, ...moreOperations.flat().map((line) => `# ${line}`)],
  };
  const body = Object.entries(sections).flatMap(([key, lines]) =>
    lines.length > 0 ? ["", `${key}:`, ...indented(lines)] : [],
  );
  return [`name: ${name}`, `x-headers: [${headers.names.join(", ")}]`, ...body, ""].join("\n");
}
