import { messageJson } from "../core/export/message-json.ts";
import { jsonText } from "../core/export/json-text.ts";
import { messageText } from "../core/export/tree-text.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";
import { paint, printLines } from "./output.ts";

export async function decode(file: string, flags: ReadFlags & { json?: boolean }): Promise<void> {
  const { capture, rows } = await openFile(file, flags);
  await printLines(rows, (row) =>
    flags.json ? jsonText(messageJson(capture, row)) : messageText(capture, row, paint),
  );
}
