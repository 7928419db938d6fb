// What tests use to save a capture, and to have Wireshark read the file.
import { execFileSync } from "node:child_process";
import type { Capture } from "../core/capture/capture.ts";
import type { Pause } from "../core/capture/options.ts";
import { saveRows, type SaveFormat } from "../core/export/index.ts";
import { everyRow } from "./share.ts";

export async function saved(
  capture: Capture,
  format: SaveFormat,
  rows = everyRow(capture),
  pause?: Pause,
): Promise<Uint8Array> {
  const chunks = [];
  for await (const chunk of saveRows(capture, rows, format, pause)) chunks.push(chunk);
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

export function tshark(file: Uint8Array, ...fields: string[]): string {
  // tshark takes a pipe, but not the socket that Node gives a child as its input.
  const command = `cat | tshark -r - -T fields ${fields.map((field) => `-e ${field}`).join(" ")}`;
  return execFileSync("sh", ["-c", command], { input: file, encoding: "utf8", stdio: "pipe" });
}
