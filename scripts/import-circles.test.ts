import { Linter } from "eslint";
import { mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import typescript from "typescript-eslint";
import { expect, onTestFinished, test } from "vitest";
import { importCircles } from "./import-circles.js";

const config = {
  files: ["**/*.ts"],
  languageOptions: { parser: typescript.parser },
  plugins: { own: { rules: { importCircles } } },
  rules: { "own/importCircles": "error" },
};

function folderOf(files) {
  const folder = mkdtempSync(path.join(tmpdir(), "nlscope-circles-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  return folder;
}

/** Lints this code as the folder's a.ts. */
const problems = (folder, code) =>
  new Linter({ cwd: folder })
    .verify(code, config, path.join(folder, "a.ts"))
    .map(({ line, message }) => `${line}: ${message}`);

test.each([
  'import { a } from "./a.ts"',
  'import "./a.ts"',
  'import type { A } from "./a.ts"',
  'export * from "./a.ts"',
  'export type { A } from "./a.ts"',
  'type A = import("./a.ts").A',
  'const view = <p onClick={() => import("./a.ts")}>it\'s here</p>',
])("%s closes a circle", (code) => {
  const folder = folderOf({ "b.ts": 'import "./c.tsx"', "c.tsx": code, "d.ts": "" });
  expect(problems(folder, 'import "./d.ts";\nimport "./b.ts"')).toEqual([
    "2: Imports run in a circle: a.ts -> b.ts -> c.tsx -> a.ts.",
  ]);
});

test("two ways to one file, a circle further on and a comment are not this file's circle", () => {
  const folder = folderOf({
    "b.ts": 'import "./d.ts"; import "./gone.ts"; import "a.ts"',
    "c.ts": 'import "./d.ts"; // import "./a.ts"',
    "d.ts": 'import "./e.ts"',
    "e.ts": 'import "./d.ts"',
  });
  expect(problems(folder, 'import "./b.ts"; import "./c.ts"')).toEqual([]);
});

test("a circle that is broken in another file is no longer reported", () => {
  const folder = folderOf({ "b.ts": 'import "./a.ts"' });
  utimesSync(path.join(folder, "b.ts"), 1, 1);
  expect(problems(folder, 'import "./b.ts"')).toHaveLength(1);
  writeFileSync(path.join(folder, "b.ts"), "");
  expect(problems(folder, 'import "./b.ts"')).toEqual([]);
});
