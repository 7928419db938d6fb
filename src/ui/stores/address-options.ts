import type { ReadOptions } from "../../worker/protocol.ts";

const isFamily = (name: unknown) => name === null || typeof name === "string";

const ACCEPTS = new Map<string, (value: unknown) => boolean>([
  ["format", (value) => typeof value === "string"],
  ["protocol", (value) => typeof value === "number" && value === (value & 0xff)],
  ["byteOrder", (value) => value === "little" || value === "big"],
  ["start", (value) => value === "header" || value === "fragment"],
  ["as", (value) => typeof value === "string"],
  ["families", (value) => value instanceof Object && Object.values(value).every(isFamily)],
]);

/** The `options=` of an address, which may have been typed. What is not an option is named in `ignored`. */
export function parseOptions(json: string): { options: ReadOptions; ignored: string[] } {
  let entries: [string, unknown][];
  try {
    entries = Object.entries(JSON.parse(json) as object);
  } catch {
    return { options: {}, ignored: ["options"] };
  }
  const holds = ([key, value]: [string, unknown]) => ACCEPTS.get(key)?.(value) === true;
  return {
    options: Object.fromEntries(entries.filter(holds)),
    ignored: entries.filter((entry) => !holds(entry)).map(([key]) => key),
  };
}
