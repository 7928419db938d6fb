import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { FINDINGS } from "../decode/finding.ts";
import { ACK_CODES, RULE_CODES } from "./cause-codes.ts";
import { NAMED_FORMATS } from "./format-names.ts";

const textOf = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const manual = textOf("../../../docs/families.md");
const found = (text, pattern) =>
  [...new Set(Array.from(text.matchAll(pattern), ([, name]) => name))].sort();

test("the manual has a row for each x- key, and for no other", () => {
  const keys = found(textOf("document.ts"), /"(x-[a-z-]+)":/g);
  expect(keys).toContain("x-switch");
  expect(found(manual, /^\| `(x-[a-z-]+)/gm)).toEqual(keys);
});

test("the manual has a row for each named format, and for no other", () => {
  const [, table] = /^#### Named formats$(.*?)^### /ms.exec(manual);
  const firstColumn = table.match(/^\|[^|]*/gm).join("");
  expect(found(firstColumn, /`([^`]+)`/g)).toEqual([...NAMED_FORMATS].sort());
});

test("the manual has a row for each code of a finding or a cause", () => {
  const firstColumn = textOf("../../../docs/findings.md")
    .match(/^\|[^|]*/gm)
    .join("");
  const codes = [...RULE_CODES, ...ACK_CODES, ...Object.keys(FINDINGS)];
  expect(found(firstColumn, /`([^`]+)`/g)).toEqual([...new Set(codes)].sort());
});
