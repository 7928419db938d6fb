import { draftSpec } from "../core/spec-draft/draft-spec.ts";
import { parseInteger } from "../core/bytes/literals.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";

export async function draft(file: string, family: string, flags: ReadFlags): Promise<void> {
  const { capture } = await openFile(file, flags);
  const id = parseInteger(family);
  const { name, text, assignTo } = draftSpec(
    capture,
    id === undefined ? { name: family } : { familyId: Number(id) },
  );
  process.stdout.write(text);
  if (assignTo !== undefined)
    console.error(
      `nlscope: the input does not name this family; use the draft with --spec FILE --family ${assignTo}=${name}`,
    );
}
