import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, str, u16, u32, zeros } from "../../testing/build.ts";
import { FAMILY_ID, familyFrom } from "../../testing/open.ts";
import { fromHex, toHex } from "../bytes/hex.ts";
import { ByteView } from "../bytes/view.ts";
import { decodeMessage } from "../decode/message.ts";
import { valueText } from "../decode/value-text.ts";
import { encodeMessage } from "../encode/message.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { DISPLAY_HINTS } from "../spec/format-names.ts";
import { Registry } from "../spec/registry.ts";
import { FORMATS } from "./index.ts";

const bytesOf = (minLength, maxLength = minLength) => fc.uint8Array({ minLength, maxLength });
const ipv6 = fc
  .array(fc.oneof(fc.constant(0), fc.nat(255)), { minLength: 16, maxLength: 16 })
  .map((bytes) => Uint8Array.from(bytes));
const ip = fc.oneof(bytesOf(4), ipv6);
const utf8 = (text) => new TextEncoder().encode(text);
const word = fc.string({ unit: fc.constantFrom(..."az09 /.é|()"), minLength: 1 });
const u32s = fc.nat(2 ** 32 - 1);
const errnos = fc.integer({ min: -34, max: 34 });
const masks = fc.nat(32).map((n) => fromHex((2 ** 32 - 2 ** n).toString(16).padStart(8, "0")));
const topped = (size) => bytesOf(size).map((bytes) => bytes.map((byte) => byte | 1));

/** For each format of one value: a type that it is used with, and payloads or numbers of it. */
const VALUES = {
  hex: ["s32", fc.integer()],
  mac: ["binary", bytesOf(1, 20)],
  fddi: ["binary", bytesOf(6)],
  ipv4: ["u32", bytesOf(4)],
  ipv6: ["binary", ipv6],
  "ipv4-or-v6": ["binary", ip],
  uuid: ["binary", bytesOf(16)],
  "address-mask": ["binary", fc.oneof(masks, ip, bytesOf(6))],
  base64: ["binary", fc.oneof(bytesOf(32), bytesOf(16))],
  bitmap: ["binary", fc.oneof(bytesOf(4), topped(12))],
  "byte-bitmap": ["binary", fc.oneof(fc.constant(Uint8Array.of(0)), topped(2), topped(11))],
  errno: ["s32", errnos],
  ifindex: ["s32", fc.integer({ min: -1, max: 4 })],
  "link-address": ["binary", fc.oneof(ip, bytesOf(6))],
  "message-command": ["u8", fc.constant(1)],
  "message-flags": ["u16", fc.nat(0xffff)],
  "message-type": ["u16", fc.nat(0xffff)],
  "padded-ipv4": ["binary", bytesOf(4).map((bytes) => fromHex(toHex(bytes) + zeros(12)))],
  "tc-handle": ["u32", fc.oneof(u32s, fc.nat(0xffff))],
  "tc-u32-handle": [
    "u32",
    fc.oneof(
      u32s,
      fc.nat(0xfff).map((table) => table * 2 ** 20),
    ),
  ],
  "tc-verdict": ["s32", fc.integer({ min: -1, max: 2 ** 30 })],
  text: ["binary", word.map(utf8)],
  "unix-path": [
    "binary",
    word.chain((path) => fc.constantFrom(`${path}\0`, `\0${path}`)).map(utf8),
  ],
  "wait-status": [
    "u32",
    fc.oneof(
      fc.nat(255).map((status) => status << 8),
      fc.tuple(fc.integer({ min: 1, max: 64 }), fc.constantFrom(0, 0x80)).map(([a, b]) => a | b),
    ),
  ],
};

const STRUCTURES = {
  "audit-rule": "struct: suites",
  "counted-arrays": "struct: suites",
  "high-to-low": "struct: halves",
  "mpls-labels": "doc: a stack",
  "records-or-bytes": "struct: tlv, x-repeat: true",
  "segment-list": "struct: tlv, x-repeat: true",
  sequence: "type: nest, nested-attributes: all",
  "string-list": "doc: strings",
};

const attributes = [
  ...Object.entries(VALUES).map(([name, [type]]) => [name, `type: ${type}`]),
  ...Object.entries(STRUCTURES).map(([name, more]) => [
    name,
    more.startsWith("type") ? more : `type: binary, ${more}`,
  ]),
].map(
  ([name, keys]) =>
    `{ name: ${name}, ${keys}, ${DISPLAY_HINTS.includes(name) ? "display-hint" : "x-format"}: ${name} }`,
);

const family = await familyFrom(`
name: demo
protocol: genetlink-legacy
definitions:
  - { name: halves, type: struct, members: [{ name: high, type: u16 }, { name: low, type: u16 }] }
  - name: tlv
    type: struct
    x-length: len + 2
    members: [{ name: id, type: u8 }, { name: len, type: u8 }, { name: data, type: binary, x-flexible: true }]
  - name: suites
    type: struct
    members:
      - { name: count, type: u16 }
      - { name: suites, type: binary, sub-type: u16, len: 2 }
      - { name: capabilities, type: u16 }
      - { name: more, type: u16 }
attribute-sets:
  - { name: all, attributes: [${attributes.join(", ")}] }
operations:
  list: [{ name: set, attribute-set: all, do: { request: { attributes: [hex] } } }]
`);
const registry = new Registry((await bundledSpecs.registry(() => false)).control, [family]);
const host = {
  registry,
  protocol: family.protocol,
  familyName: () => "demo",
  familyId: () => FAMILY_ID,
  interfaceName: (index) => (index === 2 ? "d0" : undefined),
  interfaceIndex: (name) => (name === "d0" ? 2 : undefined),
};

/** The attribute, as it is decoded again. */
function written(name, value, { byteOrder = "little", size } = {}) {
  const values = { family, operation: "set", toKernel: true, body: [{ name, value, size }] };
  const { bytes } = encodeMessage(values, { ...host, byteOrder });
  return decodeMessage(ByteView.of(bytes, byteOrder), host, values).children[2];
}

test("no format is left out of these tests", () => {
  expect(Object.keys({ ...VALUES, ...STRUCTURES }).sort()).toEqual(Object.keys(FORMATS).sort());
});

test.each(Object.entries(VALUES))("%s writes what it printed", (name, [, values]) => {
  // An errno's summary drops its sign, and a mask's is a bare number.
  const briefs = name === "errno" || name === "address-mask" ? [false] : [false, true];
  fc.assert(
    fc.property(values, fc.constantFrom("little", "big"), (value, byteOrder) => {
      const first = written(name, value, { byteOrder });
      for (const brief of briefs) {
        const again = written(name, valueText(first, brief), { byteOrder });
        expect(toHex(again.payload)).toBe(toHex(first.payload));
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});

describe("writes the bytes of", () => {
  test.each([
    // linux/pkt_sched.h: TC_H_MAKE, TC_H_ROOT, TC_H_INGRESS
    ["tc-handle", "1:10", u32(0x00010010)],
    ["tc-handle", "root", u32(0xffffffff)],
    ["tc-handle", "ffff:fff1 (ingress, clsact)", u32(0xfffffff1)],
    // linux/pkt_cls.h: TC_U32_HTID, TC_U32_HASH, TC_U32_NODE, TC_U32_ROOT, TC_ACT_GOTO_CHAIN, TC_ACT_JUMP
    ["tc-u32-handle", "800::801", u32(0x80000801)],
    ["tc-u32-handle", "1:2:3", u32(0x00102003)],
    ["tc-u32-handle", "root", u32(0xfff00000)],
    ["tc-verdict", "goto chain 5", u32(0x20000005)],
    ["tc-verdict", "TC_ACT_JUMP 2", u32(0x10000002)],
    // asm-generic/errno-base.h
    ["errno", "-ENOENT (No such file or directory)", u32(-2)],
    ["errno", "erange", u32(34)],
    // bits/waitstatus.h: __W_EXITCODE, __WCOREFLAG
    ["wait-status", "status 3", u32(0x300)],
    ["wait-status", "killed by signal 11, core dumped", u32(0x8b)],
    // linux/netlink.h
    ["message-flags", "NLM_F_REQUEST|DUMP", u16(0x301)],
    ["message-type", "NLMSG_DONE", u16(3)],
    // linux/mpls.h: MPLS_LS_LABEL_SHIFT, MPLS_LS_S_SHIFT
    ["mpls-labels", "200/300", "000c80000012c100"],
    ["padded-ipv4", "192.0.2.1", `c0000201${zeros(12)}`],
    ["ipv4", "192.0.2.1", "c0000201"],
    ["ipv6", "fe80::1 (link-local)", `fe80${zeros(13)}01`],
    ["link-address", "02:00:00:00:00:01", "020000000001"],
    ["address-mask", "255.255.240.0 (/20)", "fffff000"],
    ["uuid", "00112233-4455-6677-8899-aabbccddeeff", "00112233445566778899aabbccddeeff"],
    // RFC 4648's test vectors
    ["base64", "Zm9vYg==", "666f6f62"],
    ["bitmap", "0x100000002", u32(2) + u32(1)],
    ["byte-bitmap", "0-9,16", "ff0301"],
    // unix(7): an abstract name has no NUL at its end.
    ["unix-path", "@bus", "00627573"],
    ["unix-path", "/run/a", str("/run/a")],
    ["text", "café", "636166c3a9"],
    ["ifindex", "d0", u32(2)],
    ["ifindex", "if7", u32(7)],
  ])("%s %s", (name, text, payload) => {
    expect(toHex(written(name, text).payload)).toBe(payload);
  });

  test.each([
    ["address-mask", "/20", { size: 4 }, "fffff000"],
    ["base64", "Zm9vYmFy", { size: 6 }, "666f6f626172"],
    ["padded-ipv4", "192.0.2.1", { size: 8 }, "c000020100000000"],
    ["bitmap", "0x100000002", { byteOrder: "big" }, "0000000200000001"],
    ["byte-bitmap", "0-9", { byteOrder: "big", size: 3 }, "ff0300"],
    // A plain number is always that number, and not a bit's position.
    ["byte-bitmap", "5", {}, "05"],
  ])("%s %s with %j", (name, text, options, payload) => {
    expect(toHex(written(name, text, options).payload)).toBe(payload);
  });
});

describe("a structure is written through its parts", () => {
  const parts = (object) => Object.entries(object).map(([name, value]) => ({ name, value }));
  const list = (...values) => values.map((value) => ({ value }));
  const tlv = parts({ id: 4, data: "aabb" });

  test.each([
    ["mpls-labels", list(parts({ label: 16, tc: 5, "bottom-of-stack": 1, ttl: 64 })), "00010b40"],
    ["string-list", list("add@/", "A=b"), str("add@/") + str("A=b")],
    ["high-to-low", parts({ high: 1, low: 2 }), u32(0x00010002)],
    [
      "counted-arrays",
      parts({ count: 2, suites: list(7, 8), capabilities: 9 }),
      "0200070008000900",
    ],
    ["records-or-bytes", list(tlv), "0402aabb"],
    ["segment-list", parts({ segments: list("::1"), tlvs: list(tlv) }), `${zeros(15)}010402aabb`],
    ["sequence", parts({ errno: 1, hex: 2 }), attr(12, u32(1)) + attr(1, u32(2))],
  ])("%s", (name, value, payload) => {
    expect(toHex(written(name, value).payload)).toBe(payload);
  });

  test("high-to-low, as one integer on a big-endian host too", () => {
    const { payload } = written("high-to-low", parts({ high: 1, low: 2 }), { byteOrder: "big" });
    expect(toHex(payload)).toBe("00010002");
  });
});

test.each([
  ["padded-ipv4", "::1", "takes an IPv4 address in this message."],
  ["ipv4", "::1", "holds 4 bytes, and this value has 16."],
  ["ipv6", "02:00:00:00:00:01", "is not an IP address."],
  ["uuid", "0011", "is not a UUID"],
  ["tc-handle", "10000:1", "is not a whole number."],
  ["tc-verdict", "jump 268435456", "is not a whole number."],
  ["wait-status", "status 256", "is not a whole number."],
  ["byte-bitmap", "9-3", "is not a whole number."],
  ["bitmap", "-1", "-1 does not fit"],
  ["unix-path", "a\0b", "A NUL would end"],
  ["mpls-labels", "100/1048576", "takes bytes as pairs of hex digits."],
])("%s does not take %j", (name, text, sentence) => {
  expect(() => written(name, text)).toThrow(sentence);
});
