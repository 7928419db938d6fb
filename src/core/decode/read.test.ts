// Each part of the spec format, on an invented family.
import { expect, test } from "vitest";
import { attr, genl, message, nest, str, u16, u32, u64, u8 } from "../../testing/build.ts";
import { decodeAll, fieldsNamed } from "../../testing/open.ts";

const spec = `
name: toy
protocol: genetlink-legacy
x-import: [common/net]
definitions:
  - { name: tag-len, type: const, value: 4 }
  - { name: colour, type: enum, value-start: 1, entries: [red, green, { name: blue, value: 7 }, black] }
  - { name: mode, type: flags, entries: [on, off, { name: far, value: 63 }] }
  - { name: point, type: struct, members: [{ name: x, type: s16 }, { name: y, type: u16, byte-order: big-endian }] }
  - name: shape
    type: struct
    members:
      - { name: tag, type: string, len: tag-len }
      - { name: at, type: binary, struct: point }
      - { name: low, type: u8, x-bits: 3 }
      - { name: high, type: u8, x-bits: 5 }
      - { name: gap, type: pad, len: 3 }
  - name: tlv
    type: struct
    x-length: size + 2
    members:
      - { name: tlv-colour, type: u8, enum: colour }
      - { name: size, type: u8 }
      - { name: data, type: binary, x-flexible: true, x-switch: { selector: tlv-colour, cases: { red: { x-format: text } } } }
attribute-sets:
  - name: toy
    x-summary: "[{kind}|nameless] [in {colour!=red}] [{?mode&on}lit] [after {wait}]"
    attributes:
      - { name: big, type: u64 }
      - { name: small, type: sint }
      - { name: colour, type: u8, enum: colour }
      - { name: mode, type: u64, enum: mode }
      - { name: colours, type: u32, enum: colour, enum-as-flags: true }
      - { name: bits, type: bitfield32, enum: mode }
      - { name: shape, type: binary, struct: shape }
      - { name: ports, type: binary, sub-type: u16, byte-order: big-endian }
      - { name: list, type: indexed-array, sub-type: u32, display-hint: ipv4 }
      - { name: old-list, type: array-nest, nested-attributes: inner }
      - { name: table, type: nest-type-value, type-value: [row, cell], nested-attributes: inner }
      - { name: kind, type: string }
      - { name: data, type: sub-message, sub-message: data, selector: kind }
      - { name: inner, type: nest, nested-attributes: few, multi-attr: true }
      - { name: id, type: binary, display-hint: uuid }
      - { name: station, type: binary, display-hint: fddi }
      - { name: peer, type: binary, display-hint: ipv4-or-v6 }
      - { name: ready, type: flag, name-prefix: other- }
      - { name: wait, type: u32, x-unit: ms }
      - { name: tlvs, type: binary, struct: tlv, x-repeat: true }
      - { name: proto, type: u16, byte-order: big-endian, enum: ether-type }
  - name: inner
    attributes:
      - { name: count, type: u32, value: 0 }
      - { name: more, type: sub-message, sub-message: data, selector: kind }
  - name: few
    subset-of: inner
    attributes: [{ name: count, display-hint: hex }]
sub-messages:
  - name: data
    formats:
      - { value: both, fixed-header: point, attribute-set: inner }
      - { value: plain, fixed-header: point }
      - { value: empty }
operations:
  list:
    - { name: get, attribute-set: toy, do: { request: {}, reply: {} } }
`;

async function decode(...attributes) {
  const options = { spec, protocol: 16, families: { 40: "toy" } };
  const [decoded] = await decodeAll(
    message({ type: 40, flags: 1 }, genl(1), ...attributes),
    options,
  );
  return {
    ...decoded,
    get: (name) => fieldsNamed(decoded, name)[0],
    values: (name) => fieldsNamed(decoded, name).map(({ value }) => value),
  };
}

test.each([
  ["a u64 past 2^53", attr(1, u64(2n ** 64n - 1n)), "TOY_A_BIG", { value: "18446744073709551615" }],
  ["a u64 below it", attr(1, u64(2 ** 53 - 1)), "TOY_A_BIG", { value: 2 ** 53 - 1 }],
  ["a 4-byte sint", attr(2, u32(-5)), "TOY_A_SMALL", { value: -5 }],
  ["an 8-byte sint", attr(2, u64(-(2n ** 40n))), "TOY_A_SMALL", { value: -(2 ** 40) }],
  [
    "an enum after an explicit value",
    attr(3, u8(8)),
    "TOY_A_COLOUR",
    { value: 8, text: "TOY_COLOUR_BLACK" },
  ],
  ["an unknown enum value", attr(3, u8(5)), "TOY_A_COLOUR", { text: "5" }],
  [
    "flags up to bit 63",
    attr(4, u64(2n ** 63n + 0x12n)),
    "TOY_A_MODE",
    { text: "TOY_MODE_OFF|TOY_MODE_FAR|0x10" },
  ],
  [
    "an enum as flags",
    attr(5, u32(0x82)),
    "TOY_A_COLOURS",
    { text: "TOY_COLOUR_RED|TOY_COLOUR_BLUE" },
  ],
  ["a bitfield32", attr(6, u32(1), u32(3)), "selector", { text: "TOY_MODE_ON|TOY_MODE_OFF" }],
  [
    "a uuid",
    attr(15, "00112233445566778899aabbccddeeff"),
    "id",
    { value: "00112233-4455-6677-8899-aabbccddeeff" },
  ],
  [
    "an FDDI address",
    attr(16, "0200000000AB"),
    "station",
    { kind: "address", value: "02:00:00:00:00:ab" },
  ],
  ["an address of no IP length", attr(17, "010203"), "peer", { kind: "bytes", value: "010203" }],
  ["a flag with its own prefix", attr(18), "OTHER_READY", { kind: "flag", value: true }],
  [
    "NLA_F_NET_BYTEORDER",
    attr(19 | 0x4000, "000005dc"),
    "wait",
    { type: 19, value: 1500, text: "1.5 s" },
  ],
  ["an imported enum", attr(21, "86dd"), "proto", { text: "ETH_P_IPV6" }],
  [
    "a string with controls",
    attr(12, str("a\x1b[2Jb")),
    "kind",
    { value: "a\x1b[2Jb", text: "a\\x1b[2Jb" },
  ],
])("reads %s", async (_, bytes, name, expected) => {
  expect((await decode(bytes)).get(name)).toMatchObject(expected);
});

test("reads a struct with strings, structs, bit-fields and padding", async () => {
  const { get } = await decode(attr(7, "61626364", u16(-2), "0102", u8(0b10001_011), "000000"));
  expect(["tag", "x", "y", "low", "high"].map((name) => get(name).value)).toEqual([
    "abcd",
    -2,
    0x102,
    0b011,
    0b10001,
  ]);
  expect(get("gap").kind).toBe("padding");
});

test("shows what is there of a shorter or a longer struct, without a finding", async () => {
  const shorter = await decode(attr(7, "61000000", u16(9)));
  expect([shorter.get("x").value, shorter.get("y"), shorter.findings]).toEqual([9, undefined, []]);
  const longer = await decode(attr(7, "00".repeat(12), "deadbeef"));
  expect(longer.get("shape").fields.at(-1)).toMatchObject({ kind: "unknown", value: "deadbeef" });
  expect(longer.findings).toEqual([]);
});

test("reads every kind of array", async () => {
  const { get, values } = await decode(
    attr(8, "0050", "01bb"),
    nest(9, attr(1, "c0000201"), attr(2, "c0000202")),
    nest(10, nest(1, attr(0, u32(5)))),
    nest(11, nest(3, nest(4, attr(0, u32(6))), nest(5, attr(0, u32(7))))),
    attr(20, "0102", "6869", "0201", "ff"),
  );
  expect(get("ports").fields.map(({ value }) => value)).toEqual([80, 443]);
  expect(get("list").fields).toMatchObject([
    { type: 1, value: "192.0.2.1" },
    { type: 2, value: "192.0.2.2" },
  ]);
  expect(values("TOY_A_INNER_COUNT")).toEqual([5, 6, 7]);
  expect(get("row 3").fields.map(({ name }) => name)).toEqual(["cell 4", "cell 5"]);
  expect(values("data")).toEqual(["hi", "ff"]);
});

test("a subset keeps its parent's numbers and prefix, and overrides its keys", async () => {
  expect((await decode(nest(14, attr(0, u32(255))))).get("TOY_A_INNER_COUNT").text).toBe("0xff");
});

test("a sub-message finds its selector outward, before or after it", async () => {
  const point = u16(1) + "0002";
  const data = attr(13, point, attr(1, point, attr(0, u32(9))));
  for (const decoded of [
    await decode(attr(12, str("both")), data),
    await decode(data, attr(12, str("both"))),
  ])
    expect([decoded.values("x"), decoded.values("count"), decoded.findings]).toEqual([
      [1, 1],
      [9],
      [],
    ]);
});

test("a sub-message of an unlisted format is unknown, and one with no selector is a finding", async () => {
  const unlisted = await decode(attr(12, str("newer")), attr(13, u32(1)));
  expect([unlisted.get("data").kind, unlisted.findings]).toEqual(["unknown", []]);
  expect((await decode(attr(13, u32(1)))).findings).toMatchObject([{ code: "missing-selector" }]);
});

test("a spec's template gives the summary", async () => {
  expect((await decode(attr(3, u8(1)))).summary).toBe("nameless");
  const all = await decode(
    attr(12, str("ball")),
    attr(3, u8(2)),
    attr(4, u64(1)),
    attr(19, u32(30000)),
  );
  expect(all.summary).toBe("ball in green lit after 30 s");
});
