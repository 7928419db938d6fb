import fc from "fast-check";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { attr, message, pcap, u16, u32 } from "../../testing/build.ts";
import { after, fieldNamed } from "../../testing/edit.ts";
import { fixture, open } from "../../testing/open.ts";
import { toHex } from "../bytes/hex.ts";
import { forEachField } from "../decode/field.ts";
import { encode } from "./encode.ts";
import { valueTreeOf } from "./from-fields.ts";

const recordings = readdirSync(new URL("../../../fixtures", import.meta.url)).filter((name) =>
  /\.(pcap|hex)$/.test(name),
);

async function treesOf(content) {
  const { capture } = await open(content);
  return Array.from({ length: capture.count }, (_, row) => capture.decode(row));
}

const encoded = (root) => toHex(encode(valueTreeOf(root).root, root.view.order).bytes);

test.each(recordings)("%s comes back byte for byte, from its values", async (name) => {
  const copied = [];
  for (const root of await treesOf(fixture(name))) {
    const tree = valueTreeOf(root);
    expect(toHex(encode(tree.root, root.view.order).bytes)).toBe(toHex(root.view.bytes()));
    forEachField(root, (field) => {
      const kind = tree.nodes.get(field)?.kind ?? "raw";
      if (field.value !== undefined && kind === "raw") copied.push(field.title);
    });
  }
  expect(copied).toEqual([]);
});

const link = (...attributes) => message({ type: 16, flags: 1 }, "00".repeat(16), ...attributes);

test("the same tree is written in the other byte order", async () => {
  const [root] = await treesOf(pcap(0, link(attr(4, u32(1500)))));
  expect(toHex(encode(valueTreeOf(root).root, "big").bytes)).toBe(
    `00000028001000010000000000000000${"00".repeat(16)}00080004000005dc`,
  );
});

test.each([
  ["padding that is not zeros", link(`${u16(5)}${u16(16)}06aabbcc`, attr(4, u32(1)))],
  ["a nest that leaves out its last padding", link(attr(18, `${u16(7)}${u16(1)}616200`))],
  ["bytes after a string's NUL", link(attr(3, "6c6f00ff"))],
  ["a string that is not UTF-8", link(attr(3, "c328ff00"))],
  ["an unknown nest", link(attr(0x83e7, attr(1, "01"), attr(2)))],
  ["an attribute that overruns", link(`${u16(200)}${u16(4)}${u32(1)}`)],
  ["a length below the header's", link(`${u16(2)}${u16(4)}${u32(1)}`)],
  ["a value marked as in network order", link(attr(0x4004, "000005dc"))],
  ["a message that is cut short", link(attr(4, u32(1))).slice(0, -6)],
])("%s is kept", async (_, hex) => {
  const [root] = await treesOf(pcap(0, hex));
  expect(encoded(root)).toBe(hex);
});

test("a tree holds no lengths and no regular padding", async () => {
  const [root] = await treesOf(pcap(0, link(attr(18, attr(1, "616200")))));
  const { nodes } = valueTreeOf(root);
  const [kind, length] = ["IFLA_INFO_KIND", "nlmsg_len"].map((name) => fieldNamed(root, name));
  expect(nodes.get(kind.parent).children).toEqual([
    { kind: "value", spec: kind.spec, type: 1, value: "ab" },
  ]);
  expect(nodes.get(length)).toEqual({ kind: "length", spec: length.spec, of: "message", size: 4 });
});

test("damaged messages come back as they are", async () => {
  const roots = [];
  for (const name of recordings)
    roots.push(...(await treesOf(fixture(name))).filter(({ length }) => length < 600));
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 4 });
  fc.assert(
    fc.property(fc.nat(), damage, fc.nat(12), (pick, changes, cut) => {
      const root = roots[pick % roots.length];
      const bytes = root.view.bytes().slice(0, Math.max(1, root.length - cut));
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      expect(encoded(after(root, { bytes }))).toBe(toHex(bytes));
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 2000) },
  );
});
