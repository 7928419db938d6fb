import { describe, expect, test } from "vitest";
import { familyFrom } from "../../testing/open.ts";
import { loadSpecText, problemLine } from "./load-text.ts";

const table = (messages) =>
  messages.flatMap((candidates, value) => [`${value} ${candidates[0].symbol}`]);

describe("operation numbers", () => {
  test("unified: one counter, notifications included", async () => {
    const family = await familyFrom(`
name: my-toy
operations:
  async-prefix: toy-event-
  list:
    - { name: get, do: { request: {}, reply: {} } }
    - { name: changed, notify: get }
    - { name: set, value: 7, do: {} }
    - { name: del, do: {} }`);
    expect(table(family.toKernel)).toEqual([
      "1 MY_TOY_CMD_GET",
      "7 MY_TOY_CMD_SET",
      "8 MY_TOY_CMD_DEL",
    ]);
    expect(family.fromKernel[2][0].symbol).toBe("TOY_EVENT_CHANGED");
  });

  test("directional: only operations with a reply advance the kernel's counter", async () => {
    const family = await familyFrom(`
name: toy
operations:
  enum-model: directional
  list:
    - { name: a-get, do: { reply: {} } }
    - { name: a-set, do: { request: {} } }
    - { name: a-ntf, notify: a-get }
    - { name: b-get, dump: { reply: {} } }`);
    expect(table(family.toKernel)).toEqual([
      "1 TOY_CMD_A_GET",
      "2 TOY_CMD_A_SET",
      "3 TOY_CMD_B_GET",
    ]);
    expect(table(family.fromKernel)).toEqual([
      "1 TOY_CMD_A_GET_REPLY",
      "2 TOY_CMD_A_NTF",
      "3 TOY_CMD_B_GET_REPLY",
    ]);
  });

  test("explicit values: a reply bears its number's name, and do and dump may differ", async () => {
    const family = await familyFrom(`
name: toy
operations:
  enum-model: directional
  list:
    - { name: get, do: { request: { value: 5 }, reply: { value: 7 } }, dump: { reply: { value: 3 } } }
    - { name: new, do: { request: { value: 7 } } }
    - { name: del, do: { request: {} } }`);
    expect(table(family.fromKernel)).toEqual([
      "3 TOY_CMD_GET",
      "5 TOY_CMD_GET",
      "7 TOY_CMD_NEW",
      "8 TOY_CMD_DEL",
    ]);
  });
});

test("resolves limits and multicast groups", async () => {
  const family = await familyFrom(`
name: toy
definitions: [{ name: size, type: const, value: 0x10 }]
attribute-sets:
  - name: main
    attributes: [{ name: a, type: u32, checks: { min: s16-min, max: u32-max, max-len: size - 1 } }]
operations: { list: [] }
mcast-groups: { list: [{ name: events, value: 3 }] }`);
  expect(family.attributeSets.get("main").byType[1].checks).toMatchObject({
    min: -32768n,
    max: 4294967295n,
    maxLength: 15,
  });
  expect(family.multicastGroups).toMatchObject([{ name: "events", value: 3 }]);
});

describe("problems", () => {
  const problems = async (text) =>
    (await loadSpecText({ file: "t.yaml", text })).problems.map(problemLine);

  test("come all at once, each at its place", async () => {
    expect(
      await problems(`name: toy
definitions:
  - { name: colour, type: enum, entries: [red] }
  - name: loop
    type: struct
    members: [{ name: again, type: binary, struct: loop }]
attribute-sets:
  - name: main
    attributes:
      - { name: a, type: u23 }
      - { name: b, type: u8, enum: color }
      - { name: c, type: u8, value: 1 }
      - { name: d, type: u8, value: 9, display-hint: octal, dok: x }
operations: { list: [] }`),
    ).toEqual(
      expect.arrayContaining([
        expect.stringMatching(/^t.yaml:6:44: error: struct "loop" contains itself/),
        expect.stringMatching(/^t.yaml:10:20: error: unknown type "u23"; did you mean "u\d+"/),
        't.yaml:11:30: error: no enum is named "color"; did you mean "colour"?',
        't.yaml:12:9: error: "c" has number 1, as "a" does',
        't.yaml:13:40: warning: unknown display-hint "octal" is ignored',
        't.yaml:13:61: warning: unknown key "dok" is ignored; did you mean "doc"?',
      ]),
    );
  });

  test.each([
    ["name: [", /^t.yaml:1:\d+: error: bad YAML/],
    ["name: toy\nlist:\n  - ]name: a\n    type: u8\ndoc: more", /^t.yaml:3:5: error: bad YAML/],
    ["doc: nameless", /the key "name" is missing/],
    ["name: toy\noperations: { list: 3 }", /^t.yaml:2:15: error: "list" must be a list/],
    ["name: toy\nprotocol: netlink-raw\noperations: { list: [] }", /needs a "protonum"/],
    ["name: toy\nx-import: [nowhere]\noperations: { list: [] }", /no "nowhere" to import/],
    ['name: toy\noperations: { list: [{ name: a, x-summary: "[oops" }] }', /"\[" is never closed/],
    [
      "name: t\nattribute-sets: [{ name: a, subset-of: a, attributes: [] }]\noperations: { list: [] }",
      /subset of itself/,
    ],
  ])("%s", async (text, expected) => {
    expect(await problems(text)).toEqual([expect.stringMatching(expected)]);
  });
});
