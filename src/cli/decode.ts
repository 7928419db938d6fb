import { findCauses } from "../core/diagnosis/causes/cause.ts";
import { jsonText } from "../core/export/json-text.ts";
import { messageJson } from "../core/export/message-json.ts";
import { messageText } from "../core/export/tree-text.ts";
import type { FollowFlags } from "./arguments.ts";
import { selectionsOf } from "./selections.ts";
import { paint, printLines } from "./output.ts";

export async function decode(file: string, flags: FollowFlags & { json?: boolean }): Promise<void> {
  for await (const selection of selectionsOf(file, flags)) {
    const { capture, rows } = selection;
    await findCauses(selection, rows);
    await printLines(rows, (row) =>
      flags.json ? jsonText(messageJson(capture, row)) : messageText(capture, row, paint),
    );
  }
}
