// The bundled numbers and types are those of linux/if_link.h.
import { expect, test } from "vitest";
import { bundledText } from "../bundled-text.ts";
import { bundledSpecs } from "../bundled.ts";
import { loadSpecs } from "../load-set.ts";
import { disagreementsOf } from "./disagreements.ts";

async function listed(...texts) {
  const { specs } = await loadSpecs(texts, bundledSpecs);
  expect(specs).toHaveLength(texts.length);
  const library = bundledSpecs.withCustom(specs.map(({ family }) => family));
  return (await disagreementsOf(specs, library)).map(({ printed }) => printed);
}

const LINK = `name: rt-link
attribute-sets:
  - name: link-attrs
    name-prefix: ifla-
    attributes:
      - { name: ifname, value: 3, type: string }
      - { name: mtu, type: u16 }
      - { name: txqlen, value: 14, type: u32 }
      - { name: linkinfo, value: 18, type: binary }
  - name: linkinfo-vlan-attrs
    name-prefix: ifla-vlan-
    attributes:
      - { name: protocol, value: 5, type: u16 }
`;

test.each([false, true])(
  "lists numbers, types and byte orders at their lines (fallback: %s)",
  async (isFallback) => {
    expect(await listed({ file: "link.yaml", text: LINK, isFallback })).toEqual([
      "link.yaml:7:9: type: IFLA_MTU is u16 here, and u32 in the bundled spec",
      "link.yaml:8:9: number: IFLA_TXQLEN is 14 here, and 13 in the bundled spec",
      "link.yaml:13:9: byte order: IFLA_VLAN_PROTOCOL is in the host's order here, and big-endian in the bundled spec",
    ]);
  },
);

test("an enum that starts one off is one disagreement", async () => {
  const text = `name: rt-route
definitions:
  - { name: rtm-type, type: enum, name-prefix: rtn-, entries: [unicast, local, broadcast, anycast, multicast, blackhole] }`;
  expect(await listed({ file: "r.yaml", text })).toEqual([
    expect.stringMatching(
      /number: RTN_UNICAST is 0 here, and 1 in the bundled spec; the next 5 differ by as much$/,
    ),
  ]);
});

test("two of the user's specs are held against each other", async () => {
  const toy = (value, padding) => `name: toy
definitions: [{ name: head, type: struct, members: [{ name: a, type: u8 }, ${padding}{ name: b, type: u32 }] }]
operations: { list: [{ name: get, value: ${value}, do: {} }] }`;
  const texts = [
    { file: "a.yaml", text: toy(1, "") },
    { file: "b.yaml", text: toy(2, "{ name: pad, type: pad, len: 3 }, "), isFallback: true },
  ];
  expect(await listed(...texts)).toEqual([
    expect.stringMatching(
      /^a.yaml:2:\d+: type: b in struct head is at byte 1 here, and at byte 4 in b.yaml$/,
    ),
    expect.stringMatching(/^a.yaml:3:\d+: number: TOY_CMD_GET is 1 here, and 2 in b.yaml$/),
  ]);
});

test("a family of another protocol is no layer", async () => {
  const text = "name: rt-link\nprotocol: genetlink\noperations: { list: [] }";
  expect(await listed({ file: "l.yaml", text })).toEqual([
    "l.yaml:2:1: number: rt-link is protocol 16 here, and protocol 0 in the bundled spec",
  ]);
});

test("a reply does not disagree with the event that shares its number", async () => {
  // linux/mptcp_pm.h: MPTCP_PM_CMD_GET_ADDR and MPTCP_EVENT_CLOSED are both 3.
  const text = `name: mptcp_pm
attribute-sets: [{ name: attr, attributes: [{ name: addr, type: nest }] }]
operations: { list: [{ name: get-addr, value: 3, attribute-set: attr, do: { reply: {} } }] }`;
  expect(await listed({ file: "m.yaml", text, isFallback: true })).toEqual([]);
});

test("no bundled family disagrees with a copy of itself", async () => {
  const copies = await Promise.all(
    bundledSpecs.bundle.catalog.map(async ({ path }) => ({
      file: `${path}.yaml`,
      text: await bundledText(path),
    })),
  );
  expect(await listed(...copies)).toEqual([]);
});
