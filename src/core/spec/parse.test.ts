import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, u32 } from "../../testing/build.ts";
import { decodeAll } from "../../testing/open.ts";
import { decodeText } from "../bytes/text.ts";
import { loadSpecText, problemLine } from "./load-text.ts";
import { locate, parseSpec } from "./parse.ts";

const LINES = `# A toy.
name: toy
doc: |
  Counts
  2 things.

attribute-sets:
  - name: main
    attributes:
      - name: count
        type: u32
operations:
  list:
    - name: get
      attribute-set: main`.split("\n");
const SPEC = LINES.join("\n");
const numbered = (gutter) => LINES.map((line, i) => gutter(String(i + 1)) + line).join("\n");
const load = (text) => loadSpecText({ file: "t.yaml", text });
const problems = async (text) => (await load(text)).problems.map(problemLine);

describe.each([
  ["a BOM", `\ufeff${SPEC}`],
  ["UTF-16", decodeText(Buffer.from(`\ufeff${SPEC}`, "utf16le"))],
  ["CRLF", SPEC.replaceAll("\n", "\r\n")],
  ["CR", SPEC.replaceAll("\n", "\r")],
  ["non-breaking spaces", SPEC.replaceAll(" ", "\u00a0")],
  ["a fence in prose", `Note: try this\n\`\`\`yaml\n${SPEC}\n\`\`\`\nThanks!`],
  ["a title", `linux/Documentation/netlink/specs/toy.yaml\n\n${SPEC}`],
  [
    "a title and stuck numbers",
    `toy.yaml: source [linux]\n${numbered((n) => n)}\nmade by a browser`,
  ],
  ["numbers and two spaces", numbered((n) => `${n}  `)],
  ["cat -n", numbered((n) => `${n.padStart(6)}\t`)],
  ["grep -n", numbered((n) => `${n}:`)],
  ["a ruled gutter", numbered((n) => `${n.padStart(3)} | `)],
  ["numbers padded on the right", numbered((n) => n.padEnd(4))],
  ["numbers on lines of their own", `${LINES.map((_, i) => i + 1).join("\n")}\n${SPEC}`],
])("text with %s", (_, text) => {
  test("reads as the clean text does", () => {
    const { document, problems } = parseSpec("t.yaml", text);
    expect(problems).toEqual([]);
    expect(document).toEqual({
      name: "toy",
      doc: "Counts\n2 things.\n",
      "attribute-sets": [{ name: "main", attributes: [{ name: "count", type: "u32" }] }],
      operations: { list: [{ name: "get", "attribute-set": "main" }] },
    });
  });

  test("has its problems where the user sees them", async () => {
    const broken = text.replace("u32", "u23");
    const [{ line, column, end, origin }] = (await load(broken)).problems;
    const seen = broken.split(/\r\n?|\n/)[line - 1];
    expect(seen.slice(column - 1, end.column - 1)).toMatch(/^type:\su23$/);
    expect(locate(broken, origin.keys)).toEqual({ line, column, end });
  });
});

test.each([
  [SPEC.replaceAll("\n", " "), /line breaks of this text were lost/],
  [LINES.slice(1).join(" "), /line breaks of this text were lost/],
  [LINES.slice(1).join("\\n"), /line breaks of this text were lost/],
  [LINES.map((line) => line.trim()).join("\n"), /indentation of this text was lost/],
  [SPEC.replaceAll("  ", "\t"), /^t.yaml:4:1: error: this line and 8 more are indented with tabs/],
  ["%YAML 1.2\n---\n$id: x\n$schema: y\ntitle: Protocol", /is the schema of the spec format/],
  [" \n", /is empty/],
  ["\0\x01\x02\0\0", /binary file/],
  [`${SPEC}\n---\n${SPEC}`, /^t.yaml:16:1: .*second YAML document/],
  [`${SPEC}\n      name: set`, /^t.yaml:16:7: .*"name" is given twice/],
  [
    `${SPEC}\n    - { name: set, value: 1 }`,
    /^t.yaml:16:7: error: "set" has number 1, as "get" does/,
  ],
  [
    `${SPEC}\n      do: { request: { attributes: [cont] } }`,
    /no attribute "cont"; did you mean "count"/,
  ],
  [
    `${SPEC}\n      do: { request: { x-initial: { family: 2 } } }`,
    /^t.yaml:16:.*header has no member "family"/,
  ],
  [`${SPEC}\ndefinitions: [{ name: e, type: enum }]`, /the key "entries" is missing/],
])("names the cause: %#", async (text, expected) => {
  expect(await problems(text)).toEqual([expect.stringMatching(expected)]);
});

test("a key of the wrong shape hides no other problem, and causes none", async () => {
  expect(
    await problems(`name: toy
attribute-sets:
  - name: main
    attributes:
      - { type: u8 }
      - { name: b, type: [u8] }
      - { name: c, type: u8, value: many, byte-order: middle }
      - { name: d, type: u8, enum: nothing }
      - 7
operations: { list: [{ name: get, attribute-set: mian }] }`),
  ).toEqual([
    't.yaml:5:9: error: the key "name" is missing',
    't.yaml:6:20: error: "type" must be text',
    't.yaml:7:30: error: "value" must be a number',
    't.yaml:7:43: error: "byte-order" must be one of "little-endian", "big-endian"',
    't.yaml:8:30: error: no enum is named "nothing"',
    't.yaml:9:9: error: each item of "attributes" must be a mapping',
    't.yaml:10:35: error: no attribute set is named "mian"; did you mean "main"?',
  ]);
});

const times = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join("\n");
const withAttributes = (attributes, more = "") =>
  `name: toy\nattribute-sets:\n- { name: main, attributes: [${attributes}] }\n${more}\noperations: { attribute-set: main, list: [{ name: get }] }`;
const withStruct = (members) =>
  withAttributes("", `definitions: [{ name: s, type: struct, members: [${members}] }]`);

test.each([
  ["size", "#".repeat(3e6), /at most 2 MiB/],
  ["flow nesting", "[".repeat(1e6), /nest at most 64 deep/],
  ["block nesting", "- ".repeat(1e5), /nest at most 64 deep/],
  [
    "nesting by alias",
    `a: &a0 []\n${times(99, (i) => `k${i}: &a${i + 1} [*a${i}]`)}`,
    /nest at most 64/,
  ],
  ["aliases", `a: &a 1\nb: [${"*a,".repeat(6000)}]`, /at most 5,000 aliases/],
  [
    "an alias bomb",
    `a: &a0 1\n${times(50, (i) => `k${i}: &a${i + 1} [*a${i}, *a${i}]`)}`,
    /200,000 values/,
  ],
  [
    "a switch that holds itself",
    withAttributes("&a { name: a, type: u8, x-switch: { selector: a, cases: { 1: *a } } }"),
    /"\*a" stands inside what it names/,
  ],
  ["a huge len", withStruct("{ name: a, type: binary, len: 1e15 }"), /at most 1,048,576 bytes/],
  [
    "an endless len",
    withStruct("{ name: a, type: binary, len: .inf }"),
    /"len" must be a finite number/,
  ],
  [
    "bit 2^40",
    withAttributes(
      "",
      "definitions: [{ name: f, type: flags, entries: [{ name: a, value: 0x10000000000 }] }]",
    ),
    /position, not its mask/,
  ],
  [
    "a chain of structs",
    withAttributes(
      "",
      `definitions:\n${times(200, (i) => `- { name: s${i}, type: struct, members: [{ name: m, type: binary, struct: s${i + 1} }] }`)}`,
    ),
    /structs can nest at most 64/,
  ],
  [
    "a chain of subsets",
    withAttributes(
      "",
      times(200, (i) => `- { name: s${i}, subset-of: s${i + 1}, attributes: [] }`),
    ),
    /subsets can nest at most 64/,
  ],
  [
    "many subsets",
    withAttributes(
      times(400, (i) => ` { name: a${i}, type: u8 },`),
      times(400, (i) => `- { name: s${i}, subset-of: main, attributes: [] }`),
    ),
    /100,000 fields/,
  ],
  [
    "a deep template",
    withAttributes(`{ name: a, type: u8, x-note: "${"[".repeat(1e4)}" }`),
    /nest at most 64/,
  ],
  [
    "a protocol that cannot be",
    "name: a\nprotocol: netlink-raw\nprotonum: 4000000000\noperations: { list: [] }",
    /from 0 to 31/,
  ],
])("rejects %s by name", async (_, text, expected) => {
  expect(await problems(text)).toEqual([expect.stringMatching(expected)]);
});

const decodeWith = (spec, ...attributes) =>
  decodeAll(message({ type: 40, flags: 1 }, genl(1), ...attributes), {
    spec,
    protocol: 16,
    families: { 40: "toy" },
  });

test("__proto__ is only a name", async () => {
  const spec = withAttributes(
    "{ name: __proto__, type: u32, enum: constructor, x-note: '{__proto__}' }",
    "definitions: [{ name: constructor, type: enum, entries: [toString, __proto__] }]",
  );
  const [{ summary }] = await decodeWith(spec, attr(1, u32(1)));
  expect(summary).toBe("__proto__ __proto__");
  expect(await problems(`${SPEC}\n__proto__: { polluted: 1 }`)).toEqual([
    expect.stringMatching(/unknown key "__proto__"/),
  ]);
  expect({}.polluted).toBeUndefined();
});

test("summaries that name each other come to an end", async () => {
  const spec = withAttributes("{ name: a, type: nest, multi-attr: true, x-summary: 'x{a}{a}{a}' }");
  const [{ fields }] = await decodeWith(spec, ...Array(9).fill(nest(1)));
  expect(fields.at(-1).text).toMatch(/^xx/);
});

test("any value in any place gives a family or a placed error", async () => {
  const value = fc.oneof(
    fc.constantFrom("null", "[]", "{}", "[[]]", "[null]", "-1", ".nan", "1e300", "*x", "<<", '""'),
    fc.json({ maxDepth: 2 }),
  );
  const keys =
    "name type value len enum struct checks x-switch type-value sub-type do notify entries members list <<";
  const edit = fc.tuple(
    fc.nat(LINES.length - 1),
    fc.constantFrom(...keys.split(" ")),
    value,
    fc.boolean(),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
      const lines = [...LINES];
      for (const [i, key, written, replaces] of edits)
        lines[i] = replaces
          ? lines[i].replace(/:.*/, () => `: ${written}`)
          : `${lines[i]}\n${" ".repeat(/^[ -]*/.exec(lines[i])[0].length)}${key}: ${written}`;
      const { family, problems } = await load(lines.join("\n"));
      expect(problems.some(({ severity }) => severity === "error")).toBe(!family);
      for (const { line, column, end } of problems)
        expect(line >= 1 && column >= 1 && end.column >= column).toBe(true);
    }),
    { seed: 7, numRuns: 400 },
  );
});
