import { Linter } from "eslint";
import typescript from "typescript-eslint";
import { expect, test } from "vitest";
import { importDirection } from "./import-direction.js";

const config = {
  files: ["**/*.ts"],
  languageOptions: { parser: typescript.parser },
  plugins: { own: { rules: { importDirection } } },
  rules: { "own/importDirection": "error" },
};

test.each([
  ["core/decode/x.ts", 'import { a } from "../spec/a.ts"', true],
  ["core/spec/x.ts", 'import { a } from "../decode/a.ts"', false],
  ["core/spec/x.ts", 'type A = import("../decode/a.ts").A', false],
  ["core/spec/x.ts", 'import { a } from "node:fs"', false],
  ["core/spec/x.ts", 'import("../../cli/a.ts")', false],
  ["core/open.ts", 'import { a } from "./share/a.ts"', true],
  ["core/open.ts", 'import { a } from "../worker/a.ts"', false],
  ["core/share/x.ts", 'import type { A } from "../open.ts"', false],
  ["worker/x.ts", 'import { a } from "../ui/a.ts"', false],
  ["worker/x.ts", 'import { a } from "../core/open.ts"', true],
  ["cli/x.ts", 'import { a } from "../core/filter/a.ts"', true],
  ["ui/x.ts", 'import { a } from "../worker/client.ts"', true],
  ["ui/x.ts", 'import { a } from "../worker/session.ts"', false],
  ["ui/x.ts", 'import type { A } from "../worker/tools/a.ts"', true],
  ["ui/x.ts", 'import { a } from "../core/spec/a.ts"', false],
  ["ui/x.ts", 'import type { A } from "../core/open.ts"', true],
  ["ui/x.ts", 'import { type A } from "../core/open.ts"', false],
  ["ui/x.ts", 'import("../core/open.ts")', false],
  ["ui/x.ts", 'import type { A } from "../cli/a.ts"', false],
  ["ui/x.ts", 'import { a } from "../core/export/forms.ts"', true],
  ["worker/protocol.ts", 'export type { A } from "../core/spec/a.ts"', true],
  ["worker/protocol.ts", 'export { a } from "../core/spec/a.ts"', false],
  ["worker/client.ts", 'import { a } from "./session.ts"', false],
  ["standalone/x.ts", 'import type { A } from "../offline/site.ts"', true],
  ["ui/x.ts", 'import { a } from "../standalone/site.ts"', false],
  ["core/export/forms.ts", 'export const A = { a: "b" } as const', true],
  ["core/export/forms.ts", 'import type { A } from "./a.ts"', true],
  ["core/export/forms.ts", 'import { a } from "./a.ts"', false],
  ["core/export/forms.ts", 'import { a } from "yaml"', false],
  ["core/export/forms.ts", "export const a = () => 1", false],
  ["core/export/forms.ts", "export const a = new Map()", false],
])("in %s, %s is allowed: %s", (file, code, allowed) => {
  const problems = new Linter().verify(code, config, `src/${file}`);
  expect(problems.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ["own/importDirection"]);
});
