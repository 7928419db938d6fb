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
  ["core/decode", 'import { a } from "../spec/a.ts"', true],
  ["core/spec", 'import { a } from "../decode/a.ts"', false],
  ["core/spec", 'import { a } from "node:fs"', false],
  ["core/spec", 'import("../../cli/a.ts")', false],
  ["worker", 'import { a } from "../ui/a.ts"', false],
  ["cli", 'import { a } from "../core/filter/a.ts"', true],
  ["ui", 'import { a } from "../worker/a.ts"', true],
  ["ui", 'import { a } from "../core/spec/a.ts"', false],
])("in %s, %s is allowed: %s", (folder, code, allowed) => {
  const problems = new Linter().verify(code, config, `src/${folder}/file.ts`);
  expect(problems.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ["own/importDirection"]);
});
