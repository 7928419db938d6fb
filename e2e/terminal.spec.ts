import { expect, test } from "@playwright/test";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { attr, genl, message, pcap, str, u16, u32 } from "../src/testing/build.ts";

const EVIL = "mark\x1b[2J\x07\u009b\u202e\rx";
const QUOTED = JSON.stringify(EVIL).replace("\u009b\u202e", "\\u009b\\u202e");

function nlscope(...args) {
  const options = { encoding: "utf8", timeout: 60_000 };
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    ["dist/cli/nlscope.js", ...args],
    options,
  );
  return { text: stdout + stderr, stdout, status };
}

function file(name, content) {
  mkdirSync(test.info().outputDir, { recursive: true });
  const path = `${test.info().outputDir}/${name}`;
  writeFileSync(path, content);
  return path;
}

/** The text got as far as the output, and its controls did not. */
function expectTamed(...args) {
  const { text } = nlscope(...args);
  const what = JSON.stringify(args);
  expect(text, what).toMatch(/mark/i);
  expect(text.replaceAll("\n", ""), what).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u);
  expect(text, what).not.toContain("    at ");
}

const setLink = message({ type: 16, flags: 5, seq: 1 }, "00".repeat(16));
const routing = pcap(
  0,
  message({ type: 16 }, u32(0), u32(2), u32(0), u32(0), attr(3, str(EVIL))),
  message({ type: 24 }, "02000000fe00000100000000", attr(4, u32(2))),
  setLink,
  message({ type: 2, flags: 0x300, seq: 1 }, u32(-22), setLink.slice(0, 32), attr(1, str(EVIL))),
);
const generic = (name) =>
  pcap(
    16,
    message({ type: 16 }, genl(1), attr(1, u16(30)), attr(2, str(name))),
    message({ type: 30, flags: 1 }, genl(1), attr(1, u32(0)), attr(2, str(name))),
  );
const specNaming = (name) => `
name: ${name}
definitions:
  - { name: ${name}, type: enum, entries: [${name}] }
attribute-sets:
  - name: ${name}
    attributes:
      - { name: ${name}, type: u32, enum: ${name} }
      - { name: other, type: u32, unit: ${name} }
operations:
  list:
    - { name: ${name}, attribute-set: ${name}, do: { request: { attributes: [${name}] } } }
`;
const PRINTERS = [["list"], ["decode"], ["decode", "--json"]];

test("no control gets through from a capture, or from a link to it", () => {
  const capture = file("routing.pcap", routing);
  // So many controls in a string look like a key.
  for (const input of [capture, nlscope("link", capture, "--keep-secrets").stdout.trim()])
    for (const command of [...PRINTERS, ["state", "--changes"], ["state", "--json"]])
      expectTamed(...command, input);
  const named = file("generic.pcap", generic(EVIL));
  for (const command of PRINTERS) expectTamed(...command, named);
  expectTamed("draft", named, "30");
  expectTamed("list", file("text", `zz${EVIL}`));
});

test("no control gets through from a spec", () => {
  const [capture, spec] = [file("in.pcap", generic(EVIL)), file("a.yaml", specNaming(QUOTED))];
  for (const command of PRINTERS) expectTamed(...command, capture, "--spec", spec);
  expectTamed("check", file("b.yaml", `name: a\noperations: {}\n${QUOTED}: 1`));
});

test("no control gets through from a file's name or an argument", () => {
  const capture = file("routing.pcap", routing);
  expectTamed("list", EVIL);
  expectTamed("check", file(`${EVIL}.yaml`, "["));
  expectTamed("check", `${capture}/${EVIL}`);
  expectTamed("list", `--${EVIL}`);
  expectTamed("draft", capture, EVIL);
  expectTamed("link", capture, "--base", `https://example.org/${EVIL}`);
  expectTamed("list", capture, "--filter", `error == "${EVIL}"`);
  for (const flag of ["--protocol", "--format", "--family", "--spec"])
    expectTamed("list", capture, flag, EVIL);
});

for (const name of ["__proto__", "constructor", "toString"])
  test(`${name} is only a name`, () => {
    const own = [file("in.pcap", generic(name)), "--spec", file("a.yaml", specNaming(name))];
    const passing = nlscope("decode", "--json", ...own, "--filter", `${name} == ${name}`);
    const json = JSON.parse(passing.stdout);
    expect(json).toMatchObject({ number: 2, family: name, operation: name });
    expect(json.fields).toContainEqual(expect.objectContaining({ name, value: 0 }));

    const unknown = nlscope("list", "fixtures/xfrm.pcap", "--filter", name);
    expect(unknown).toMatchObject({ status: 2, text: expect.stringContaining(`"${name}"`) });
    for (const flag of ["--protocol", "--format"])
      expect(nlscope("list", "fixtures/xfrm.pcap", flag, name).status).toBe(2);

    const event = file("uevent.pcap", pcap(15, str("add@/x") + str(`${name}=yes`)));
    expect(nlscope("decode", event).stdout).toContain(`${name}: "yes"`);
  });
