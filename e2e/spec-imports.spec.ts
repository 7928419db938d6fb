// The build lists the bundled files apart from the families, so only a build shows that they are found.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "./page.ts";

const SPEC = `name: kettle
x-import: [common/sockaddr, common/net]
attribute-sets: [{ name: main, attributes: [{ name: family, type: u8, enum: address-family }] }]
operations: { list: [{ name: brew, attribute-set: main }] }
`;

test("a spec of the user's imports bundled files that no open family does", async ({ app, page }, {
  outputDir,
}) => {
  const file = `${outputDir}/kettle.yaml`;
  mkdirSync(outputDir, { recursive: true });
  writeFileSync(file, SPEC);
  expect(String(execFileSync("node", ["dist/cli/nlscope.js", "check", file]))).not.toContain(
    "error",
  );

  await app.upload({ name: "kettle.yaml", mimeType: "text/yaml", buffer: Buffer.from(SPEC) });
  await app.button("kettle.yaml").click();
  await expect(page.getByRole("status", { name: "Problems" })).toHaveText("No problems.");
});
