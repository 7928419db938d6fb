import { expect, test } from "vitest";
import { readSpecFolder } from "../../scripts/spec-folder.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { parseOnce } from "../core/spec/load-text.ts";
import { bundledText } from "./bundled-text.ts";

test("each spec is written out as YAML that means what the original does", async () => {
  for (const path of readSpecFolder().keys()) {
    const { document, problems } = parseOnce({ file: path, text: await bundledText(path) });
    expect({ document, problems }, path).toEqual({
      document: await bundledSpecs.bundle.load(path),
      problems: [],
    });
  }
  expect(await bundledText("no/such/spec")).toBeUndefined();
});

test("an attribute takes one line, which starts with its name", async () => {
  expect(await bundledText("rt-route")).toMatch(/^ +- \{ name: oif, type: u32, .*\}$/m);
});
