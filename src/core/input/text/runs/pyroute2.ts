// pyroute2's test dumps: hex or \x escapes with comments, then what they should parse to.
import type { Reading } from "../reading.ts";
import type { SourceText } from "../source-text.ts";
import { readHex } from "./hex.ts";

const END_OF_DATA = /^(?:#[:!]|\.[ \t]*$)/m;

export function readPyroute2(source: SourceText): Reading[] {
  const end = source.text.search(END_OF_DATA);
  if (end <= 0) return [];
  const data = source
    .replace(new RegExp(`${END_OF_DATA.source}[^]*`, "gm"), "")
    .replace(/\\x/g, "  ");
  const [reading] = readHex(data);
  if (!reading || reading.remarks) return [];
  return [{ ...reading, spans: [[0, source.text.length]], seen: "hex before pyroute2's end mark" }];
}
