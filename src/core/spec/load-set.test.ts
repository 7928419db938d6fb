import { existsSync, readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { allFields, fieldsNamed, fixture } from "../../testing/open.ts";
import { messageJson } from "../export/message-json.ts";
import { buildCapture } from "../capture/builder.ts";
import { readInput } from "../input/read.ts";
import { bundledSpecs } from "./bundled.ts";
import { loadSpecs } from "./load-set.ts";

const FAMILY =
  "name: toy\nx-import: [parts/sets, common/net]\noperations: { attribute-set: main, list: [{ name: get }] }";
const PART =
  "name: sets\nattribute-sets: [{ name: main, attributes: [{ name: af, type: u8, enum: address-family }] }]";
const load = (files) =>
  loadSpecs(
    Object.entries(files).map(([file, text]) => ({ file, text })),
    bundledSpecs,
  );

test("tells families, parts and other files apart", async () => {
  const { specs, reports } = await load({
    "dir/README": "Some specs.",
    "dir/parts/sets.yaml": PART,
    "dir/toy.yaml": FAMILY,
    "dir/toy2.yaml": FAMILY,
    "dir/ci.yaml": "name: build\njobs: {}",
    "dir/stray.yaml": PART,
  });
  expect(reports.map(({ kind, loaded }) => `${kind} ${loaded}`)).toEqual([
    "other false",
    "part false",
    "family true",
    "family true",
    "other false",
    "part false",
  ]);
  expect(reports[1].problems).toEqual([]);
  expect(reports[3].problems[0].text).toMatch(/dir\/toy.yaml describes "toy" too/);
  expect(reports[5].problems[0].text).toMatch(/no family imports it/);
  expect(specs[0].family.attributeSets.get("main").origin.file).toBe("dir/parts/sets.yaml");
  expect(structuredClone(reports)[2].imports).toEqual(["dir/parts/sets.yaml"]);
});

test("finds a part that has lost its folder, and gives it its own problems", async () => {
  const { specs, reports } = await load({
    "toy.yaml": FAMILY,
    "sets.yaml": PART.replace("u8", "u9"),
  });
  expect(specs).toEqual([]);
  expect(reports[1].problems).toMatchObject([{ line: 2, origin: { file: "sets.yaml" } }]);
});

test("a family that does not parse brings no warning on its parts", async () => {
  const { reports } = await load({ "toy.yaml": FAMILY.slice(0, -1), "parts/sets.yaml": PART });
  expect(reports.map(({ problems }) => problems.length)).toEqual([1, 0]);
});

test("only what adds to a bundled family can do without operations", async () => {
  const adding = (name) => load({ "more.yaml": `name: ${name}\nattribute-sets: []` });
  expect((await adding("rt_link")).reports).toMatchObject([{ kind: "family", problems: [] }]);
  expect((await adding("rt-lnk")).reports[0].problems[0].text).toMatch(/bundled family's name/);
});

async function decodeWith(specs, bytes) {
  const library = bundledSpecs.withCustom(specs.map(({ family }) => family));
  const { capture } = await buildCapture(await readInput(bytes, library), library);
  return Array.from({ length: capture.count }, (_, row) => messageJson(capture, row));
}

test("a spec in a bundled one's place still names interfaces", async () => {
  const { specs, reports } = await load({
    "link.yaml": `name: rt_link
protocol: netlink-raw
protonum: 0
definitions:
  - name: head
    type: struct
    members: [{ name: a, type: u32 }, { name: number, type: s32 }, { name: b, type: u64 }]
attribute-sets: [{ name: main, attributes: [{ name: called, type: string, value: 3 }] }]
operations: { fixed-header: head, attribute-set: main, list: [{ name: new, value: 16, do: {} }] }`,
  });
  expect(reports[0].hasBundled).toBe(true);
  const messages = await decodeWith(specs, fixture("route.pcap"));
  expect(fieldsNamed(messages, "RTA_OIF").some(({ text }) => text.includes("d0"))).toBe(true);
  expect(fieldsNamed(messages, "number").some(({ text }) => text.includes("d0"))).toBe(true);
});

const SHARED = new URL("../../../../shared/", import.meta.url);

describe.each(["linux-7.2-rc3", "linux-6.9.3"])("the kernel's specs of %s", (release) => {
  test("decode the whole corpus", async ({ skip }) => {
    const folder = new URL(`public/specs/${release}/`, SHARED);
    skip(!existsSync(folder), "the kernel's specs are not ours to ship, and ../shared is absent");
    const names = readdirSync(folder).filter((name) => name.endsWith(".yaml"));
    const { specs } = await load(
      Object.fromEntries(names.map((name) => [name, readFileSync(new URL(name, folder), "utf8")])),
    );
    expect(specs).toHaveLength(names.length);

    const corpus = new URL("corpus/", SHARED);
    for (const name of readdirSync(corpus).filter((name) => name.endsWith(".pcap"))) {
      const messages = await decodeWith(specs, new Uint8Array(readFileSync(new URL(name, corpus))));
      const faulty = messages.filter(({ findings }) =>
        findings.some(({ code }) => /overrun|truncated/.test(code)),
      );
      // errors.pcap has mistakes on purpose, and the kernel's rt-link misreads a few link kinds.
      if (name !== "errors.pcap")
        expect(faulty.filter(({ family }) => !/^rt.link$/.test(family))).toEqual([]);
      if (name !== "route.pcap") continue;
      // From route.log: ip route add ... via 192.0.2.253 dev d0.
      const route = messages.find((each) =>
        allFields(each).some(({ value }) => value === "192.0.2.253" || value === "c00002fd"),
      );
      expect(route.family).toBe("rt-route");
      const outgoing = messages
        .flatMap(allFields)
        .filter((field) => /^(rta-)?oif$/.test(field.name));
      expect(outgoing.some(({ text }) => text.includes("d0"))).toBe(true);
    }
  });
});
