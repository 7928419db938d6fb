import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isPair, parseDocument, visit } from "yaml";
import { bundledSpecs } from "../bundled.ts";
import { documentSchema } from "../document.ts";
import { completeSpec } from "./complete.ts";
import { KEY_MEANINGS } from "./key-meanings.ts";
import { isIgnored } from "./keys.ts";
import { unwrap } from "./site.ts";

const around = (others = [], file = "mine.yaml") => ({
  file,
  others,
  bundle: bundledSpecs.bundle,
  bundledPaths: ["rt-route", "rt-route/refusals", "tc/red", "common/net"],
  units: ["ms"],
});

/** The cursor is at the "¦". */
const complete = (marked, ...more) =>
  completeSpec(marked.replace("¦", ""), marked.indexOf("¦"), around(...more));
const offered = async (...given) =>
  (await complete(...given))?.suggestions.map(({ text }) => text) ?? [];

const KETTLE = `name: kettle
definitions:
  - { name: most, type: const, value: 8 }
  - { name: tea, type: enum, entries: [green, { name: black }] }
  - name: header
    type: struct
    members:
      - { name: sort, type: u8, enum: tea }
      - { name: gap, type: pad, len: 3 }
      #member
sub-messages:
  - name: by-sort
    formats:
      #format
attribute-sets:
  - name: main
    #set
    attributes:
      - { name: heat, type: u32, x-unit: °C, doc: Of the water }
      #attribute
      - { name: cup, type: nest, nested-attributes: cup }
      - { name: more, type: sub-message, sub-message: by-sort, selector: sort }
  - name: cup
    attributes:
    - name: size
      type: u8
  #sets
operations:
  fixed-header: header
  list:
    - name: brew
      attribute-set: main
      #operation
    - { name: pour, attribute-set: cup }
    #operations
mcast-groups: { list: [{ name: whistle }] }
#top
`;

/** Further lines of `text` are indented as the mark is. */
const kettle = (mark, text) =>
  KETTLE.replace(new RegExp(`^( *)#${mark}$`, "m"), (_, indent) => text.replace(/^/gm, indent));

describe("keys", () => {
  test.each([
    ["an open brace", "- { name: x, ty¦"],
    ["closed braces", "- { name: x, ¦ }"],
    ["braces over two lines", "- {\n    name: x,\n    ty¦\n  }"],
    ["a block", "- name: x\n  ty¦"],
    ["a block, with nothing typed", "- name: x\n  ¦"],
    ["a block, above another key", "- ty¦\n  name: x"],
  ])("of an attribute in %s", async (_, text) => {
    const keys = await offered(kettle("attribute", text));
    expect(keys).toEqual(expect.arrayContaining(["type", "multi-attr", "x-unit"]));
    for (const key of ["name", "members", "attributes"]) expect(keys).not.toContain(key);
  });

  test("the required ones come first, and each takes a colon unless it has one", async () => {
    const first = async (text) => (await complete(text)).suggestions[0];
    expect(await first("¦")).toMatchObject({ text: "name", insert: "name: " });
    expect(await first("n¦me: x")).toMatchObject({ text: "name", insert: "name" });
    expect(await complete("n¦me: x")).toMatchObject({ start: 0, end: 3 });
    expect(await first(kettle("attribute", "¦"))).toMatchObject({ insert: "- name: " });
  });

  test.each([
    ["operation", "do:\n  request: {}\n  ¦", ["reply", "pre", "post"]],
    ["operation", "x-match: { ¦", ["sort", "gap"]],
    ["attribute", "- { name: x, x-switch: { ¦", ["selector", "cases"]],
    [
      "attribute",
      "- { name: x, x-switch: { selector: sort, cases: { green: {}, ¦",
      ["black", "$absent"],
    ],
    ["attribute", "- { name: x, x-switch: { selector: $operation, cases: { ¦", ["brew", "pour"]],
  ])("in %s: %j", async (mark, text, expected) => {
    expect(await offered(kettle(mark, text))).toEqual(expected);
  });

  test("each that decoding reads has a meaning, and no other has", () => {
    const keys = new Set();
    const schemas = new Set([documentSchema]);
    for (const schema of schemas) {
      const { entries = {}, item, value } = unwrap(schema, {});
      for (const [key, inner] of Object.entries(entries)) if (!isIgnored(inner)) keys.add(key);
      for (const inner of [...Object.values(entries), item, value]) if (inner) schemas.add(inner);
    }
    expect(Object.keys(KEY_MEANINGS).sort()).toEqual([...keys].sort());
  });
});

test.each([
  ["attribute", "- { name: x, byte-order: ¦", ["little-endian", "big-endian"]],
  ["attribute", "- name: x\n  multi-attr: t¦", ["true", "false"]],
  ["attribute", "- name: x\n  enum:\n    ¦", ["tea"]],
  ["attribute", '- { name: x, enum: "¦" }', ["tea"]],
  ["attribute", "- { name: x, struct: ¦", ["header"]],
  ["attribute", "- { name: x, nested-attributes: ¦", ["main", "cup"]],
  ["attribute", "- { name: x, sub-message: ¦", ["by-sort"]],
  ["attribute", "- { name: x, x-unit: ¦", ["ms", "°C"]],
  ["attribute", "- { name: x, checks: { max-len: ¦", ["most"]],
  ["attribute", "- { name: x, selector: cup.¦", ["size"]],
  ["attribute", "- { name: x, selector: ¦", ["heat", "cup", "more", "x", "sort", "size"]],
  ["member", "- { name: x, type: binary, len: ¦", ["most"]],
  ["format", "- { value: ¦", ["green", "black"]],
  ["set", "x-strict: ¦", ["heat", "cup", "more"]],
  [
    "sets",
    "- name: few\n  subset-of: main\n  attributes:\n    - name: cup\n    - name: ¦",
    ["heat", "more"],
  ],
  ["operation", "do: { request: { attributes: [cup, ¦", ["heat", "more", "sort", "gap"]],
  [
    "operation",
    "do:\n  reply:\n    attribute-set: cup\n    fixed-header: tea\n    attributes:\n      - s¦",
    ["size"],
  ],
  ["operation", 'x-summary: "at {¦', ["sort", "heat", "cup", "more"]],
  ["operation", 'x-summary: "[{?heat} {cup.¦}]"', ["size"]],
  ["operation", 'x-summary: "{sort!=green,¦}"', ["green", "black"]],
  ["operation", "x-initial: { sort: ¦", ["green", "black"]],
  ["operations", "- { name: boiled, notify: ¦", ["brew", "pour", "boiled"]],
  ["operations", "- { name: boiled, mcgrp: ¦", ["whistle"]],
  ["top", "x-import: [¦", ["common/net", "tc/red"]],
  ["top", "x-refusals:\n  - operations: pour\n    field: ¦", ["sort", "size"]],
  ["top", "x-refusals:\n  - when: heat > 3 and sort == ¦", ["green", "black"]],
])("values in %s: %j", async (mark, text, expected) => {
  expect(await offered(kettle(mark, text))).toEqual(expected);
});

test("closed lists have the kernel's words and numbers", async () => {
  const at = async (mark, text) => (await complete(kettle(mark, text))).suggestions;
  expect(await at("attribute", "- { type: ¦")).toContainEqual({ text: "bitfield32" });
  expect(await at("attribute", "- { display-hint: ¦")).toContainEqual({ text: "ipv6" });
  expect(await at("attribute", "- { x-format: ¦")).toContainEqual({ text: "ifindex" });
  expect(await at("top", "protocol: ¦")).toContainEqual({ text: "netlink-raw" });
  expect(await at("top", "protonum: ¦")).toContainEqual({ text: "xfrm", insert: "6", detail: "6" });
  expect(await at("top", "x-refusals: [{ errno: [¦")).toContainEqual({
    text: "EINVAL",
    detail: "Invalid argument",
  });
});

test.each([
  ["a comment", "# ty¦"],
  ["a doc", "- { name: x, doc: Of ty¦"],
  ["a doc of several lines", "- name: x\n  doc: |\n    ty¦"],
  ["a new name", "- name: ¦"],
  ["a template's own text", '- { x-note: "{heat} of ¦" }'],
  ["an unknown key", "- { name: x, constructor: { ¦"],
])("nothing is offered in %s", async (_, text) => {
  expect(await offered(kettle("attribute", text))).toEqual([]);
});

describe("names from other files", () => {
  const field = (top, keys) =>
    `${top}\nattribute-sets:\n  - name: a\n    attributes:\n      - { ${keys}`;
  const part = {
    file: "parts/tea.yaml",
    text: "name: tea\ndefinitions: [{ name: leaf, type: enum }",
  };

  test("a bundled import's", async () => {
    expect(await offered(field("name: x\nx-import: [common/net]", "enum: ¦"))).toContain(
      "address-family",
    );
    expect(await offered(field("name: x", "enum: ¦"))).toEqual([]);
  });

  test("an own part's, though it does not parse", async () => {
    expect(await offered("x-import: [¦", [part])).toContain("parts/tea");
    expect(await offered(field("x-import: [parts/tea]", "enum: ¦"), [part])).toEqual(["leaf"]);
  });

  test("in a part, those of the family that imports it", async () => {
    const family = { file: "kettle.yaml", text: kettle("top", "x-import: [mine]") };
    expect(await offered(field("name: mine", "enum: ¦"), [family])).toEqual(["tea"]);
  });

  test("those of the bundled family with the spec's name", async () => {
    expect(await offered("name: ¦")).toContain("nl80211");
    expect(await offered(field("name: rt_route", "struct: ¦"))).toContain("rtmsg");
    expect(await offered("name: rt-route\noperations:\n  list:\n    - name: ¦")).toContain(
      "newroute",
    );
    expect(
      await offered(
        'name: rt-route\noperations:\n  list:\n    - name: newroute\n      x-summary: "{¦',
      ),
    ).toEqual(expect.arrayContaining(["rtm-dst-len", "gateway"]));
  });
});

const NAMING =
  /^(type|enum|struct|nested-attributes|attribute-set|fixed-header|selector|sub-message|x-format|x-unit|display-hint|attributes|notify|mcgrp)$/;

test.each(["rt-route", "wireguard", "nftables"])(
  "any key or name of %s is offered when the rest of its line is not yet typed",
  async (path) => {
    const text = readFileSync(new URL(`../../../../specs/${path}.yaml`, import.meta.url), "utf8");
    const words = [];
    visit(parseDocument(text), {
      Scalar(role, { source, range }, parents) {
        const keys = parents.filter(isPair).map(({ key }) => key.value);
        const isWanted = role === "key" ? !keys.includes("cases") : NAMING.test(keys.at(-1));
        if (isWanted && /^[\w/-]+$/.test(source) && source !== "null")
          words.push([source, range[0]]);
      },
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...words), async ([word, at]) => {
        // An item of a list loses nothing that other lines refer to, but a section's own key would.
        const isItem = /^ *(- )?[{[]/.test(text.slice(text.lastIndexOf("\n", at) + 1, at));
        const rest = isItem ? text.indexOf("\n", at) : at + word.length;
        const cut = `${text.slice(0, at + 1)}¦${text.slice(rest)}`;
        expect(await offered(cut, [], `${path}.yaml`)).toContain(word);
      }),
      { seed: 15, numRuns: 60 },
    );
  },
);

test("no text makes it throw", async () => {
  const signs = fc.constantFrom(..."{}[]\"',:-#|&*?\n ", "name", "list", "operations", "__proto__");
  await fc.assert(
    fc.asyncProperty(
      fc.array(signs, { maxLength: 12 }),
      fc.nat(KETTLE.length),
      async (typed, at) => {
        const text = `${KETTLE.slice(0, at)}${typed.join("")}¦${KETTLE.slice(at)}`;
        const { start = 0, end = text.length } = (await complete(text)) ?? {};
        expect([start <= text.indexOf("¦"), end >= text.indexOf("¦")]).toEqual([true, true]);
      },
    ),
    { seed: 15, numRuns: 300 },
  );
});
