// What gets mutated: the project's own fixtures. Paths count from the project's root.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { Capture } from "../src/core/capture/capture.ts";
import { open } from "../src/testing/open.ts";

export function filesIn(folder: string, pattern: RegExp): Uint8Array[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => new Uint8Array(readFileSync(path.join(folder, name))));
}

export async function fixtureCaptures(): Promise<Capture[]> {
  const files = filesIn("fixtures", /^[\w-]+\.(pcap|hex)$/);
  return Promise.all(files.map(async (file) => (await open(file)).capture));
}
