import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isCollection, isScalar, parseDocument, visit } from "yaml";
import { loadSpecText } from "./load-text.ts";
import { parseSpec } from "./parse.ts";

const SPEC = `name: toy
doc: |
  A [ and a " are only text here.
attribute-sets:
  - name: main # as is this {
    x-summary: "{heat} [of {leaf}]"
    attributes:
      - { name: heat, type: u32, x-note: "hot", doc: 'Of the pot' }
      - name: leaf
        type: string
operations:
  list:
    - name: brew
      attribute-set: main
      do: {
        request: { attributes: [heat,
          leaf] },
        reply: { attributes: [heat] },
      }
    - { name: pour, attribute-set: main }
`;

const problems = async (text) =>
  (await loadSpecText({ file: "t.yaml", text })).problems.map(
    ({ line, column, text }) => `${line}:${column} ${text.replace(/^bad YAML: /, "")}`,
  );
const STRAY = "closes nothing; remove it, or add the one that opens";

test.each([
  ["pot' }", "pot'", '8:9 this "{" is never closed'],
  ["main }", "main", '20:7 this "{" is never closed'],
  ["leaf] },", "leaf] ,", '16:18 this "{" is never closed'],
  ["      }\n", "", '15:11 this "{" is never closed'],
  ["leaf] }", "leaf }", '16:32 this "[" is never closed'],
  ["[heat] }", "[heat }", '18:30 this "[" is never closed'],
  ["type: string", "type: [string", '10:15 this "[" is never closed'],
  ['{leaf}]"', "{leaf}]", '6:16 this quote (") is never closed'],
  ['"hot"', '"hot', '8:42 this quote (") is never closed'],
  ["pot'", "pot", "8:54 this quote (') is never closed"],
  [`"hot", doc: 'Of the pot'`, '"hot, doc: "Of the pot"', '8:42 this quote (") is never closed'],
  ["pot' }", "pot' }}", `8:67 this "}" ${STRAY}`],
  ["[heat] }", "[heat]] }", `18:36 this "]" ${STRAY}`],
  ["[heat] },", "[heat] }},", `18:38 this "}" ${STRAY}`],
  ["- name: main", "- name: main }", `5:16 this "}" ${STRAY}`],
  ["- name: leaf", '- name: leaf"', `9:19 this quote (") ${STRAY}`],
  ["{ name: pour", "name: pour", `20:39 this "}" ${STRAY}`],
  ['"{heat} [', "{heat} [", `6:34 this quote (") ${STRAY}`],
  ["operations:", "}\noperations:", `11:1 this "}" ${STRAY}`],
  [
    '"{heat} [of {leaf}]"',
    "{heat} of {leaf}",
    '6:16 text that starts with "{" must stand in quotes',
  ],
])("%j written as %j is one error", async (right, wrong, expected) => {
  expect(await problems(SPEC.replace(right, wrong))).toEqual([expected]);
});

test("signs in prose need no partner", async () => {
  expect(await problems(SPEC.replace("type: string", "type: string\n        doc: 0, 1]"))).toEqual(
    [],
  );
});

test("each of two slips is told, as is an error above them", async () => {
  const text = SPEC.replace("pot' }", "pot'").replace("main }", "main");
  expect(await problems(text.replace("toy", "toy: pot"))).toEqual([
    expect.stringMatching(/^1:7 a second key/),
    '8:9 this "{" is never closed',
    '20:7 this "{" is never closed',
  ]);
});

test("an error further down shows once the brace is mended", async () => {
  const text = SPEC.replace("type: string", "type: strnig");
  expect(await problems(text.replace("pot' }", "pot'"))).toEqual(['8:9 this "{" is never closed']);
  expect(await problems(text)).toEqual([expect.stringMatching(/^10:9 unknown type "strnig"/)]);
});

test("a slip in an imported file is no error in what uses its names", async () => {
  const family = SPEC.replace("type: string", "type: u8\n        enum: tea");
  const part = { file: "tea.yaml", text: "name: tea\ndefinitions: [{ name: tea, type: enum ]" };
  const { problems } = await loadSpecText(
    { file: "t.yaml", text: `${family}x-import: [tea]` },
    { text: async () => part },
  );
  expect(problems).toMatchObject([{ origin: { file: "tea.yaml" }, line: 2, column: 15 }]);
});

/** Where the brackets and quotes of a sound text open and close, as the library's parser has it. */
function pairsIn(text) {
  const pairs = [];
  visit(parseDocument(text), (_, node) => {
    if ((isCollection(node) && node.flow) || (isScalar(node) && node.type.startsWith("QUOTE")))
      pairs.push([node.range[0], node.range[1] - 1]);
  });
  return pairs;
}

test.each(["rt-route", "nl80211/ieee80211-frames", "wireguard/refusals", "conntrack"])(
  "a closing sign lost or added anywhere in %s is one error, at its line",
  (path) => {
    const text = readFileSync(new URL(`../../../specs/${path}.yaml`, import.meta.url), "utf8");
    const lineAt = (offset) => text.slice(0, offset).split("\n").length;
    const slip = fc.tuple(fc.constantFrom(...pairsIn(text)), fc.constantFrom("", "}", "]"));
    fc.assert(
      fc.property(slip, ([[opens, closes], added]) => {
        const damaged = text.slice(0, added ? closes + 1 : closes) + added + text.slice(closes + 1);
        expect(parseSpec(path, damaged).problems).toMatchObject([
          added
            ? { line: lineAt(closes), text: expect.stringContaining("closes nothing") }
            : { line: lineAt(opens), text: expect.stringContaining("never closed") },
        ]);
      }),
      { seed: 15, numRuns: 30 },
    );
  },
);
