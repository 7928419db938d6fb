import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { checkHeaders } from "./check.ts";

const HEADER = `
enum { DEMO_A_UNSPEC, DEMO_A_ID, DEMO_A_KEY, __DEMO_A_MAX };
enum { DEMO_A_PORT = 2 };
enum { DEMO_CMD_GET = 1 };
enum { DEMO_RED, DEMO_GREEN };
#define DEMO_F_UP 1
#define DEMO_F_TOP (1 << 31)
#define DEMO_NAME_MAX 16
#define DEMO_GROUP 5
struct demo {
  uint8_t low : 3, high : 5;
  uint16_t port;
  union { uint32_t v4; uint8_t v6[16]; };
  struct { uint16_t major, minor; } version;
  uint32_t last;
};
typedef struct { uint32_t len; uint8_t kind; uint8_t data[]; } demo_record_t;
`;

const SPEC = `name: demo
protocol: netlink-raw
protonum: 30
x-headers: [linux/demo.h]
definitions:
  - { name: demo-name-max, type: const, value: 16 }
  - { name: colour, type: enum, name-prefix: demo-, entries: [red, green] }
  - { name: state, type: flags, name-prefix: demo-f-, entries: [up, { name: top, value: 31 }] }
  - name: demo
    type: struct
    members:
      - { name: low, type: u8, x-bits: 3 }
      - { name: high, type: u8, x-bits: 5 }
      - { name: pad, type: pad, len: 1 }
      - { name: port, type: u16 }
      - { name: v6, type: binary, len: 16 }
      - { name: major, type: u16, x-c-name: version.major }
      - { name: minor, type: u16, x-c-name: version.minor }
      - { name: last, type: u32 }
  - name: record
    type: struct
    x-c-name: demo_record_t
    members: [{ name: len, type: u32 }, { name: kind, type: u8 }, { name: data, type: binary, x-flexible: true }]
attribute-sets:
  - name: demo
    attributes:
      - { name: id, type: u32 }
      - { name: key, type: binary, x-switch: { selector: id, cases: { 1: { x-c-name: DEMO_A_PORT } } } }
operations:
  list: [{ name: get, do: {} }]
mcast-groups:
  list: [{ name: demo-group, value: 5 }]
`;
// A constant, 2 enum entries, 2 flags, structs of 7 and 3 members, 3 attributes, a command, a group.
const CLAIMS = 1 + 2 + 2 + 8 + 4 + 3 + 1 + 1;

const scratch = mkdtempSync(path.join(tmpdir(), "nlscope-test-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function check({ spec = SPEC, header = HEADER, minor = 12, ...options } = {}) {
  const headers = mkdtempSync(path.join(scratch, "include-"));
  mkdirSync(path.join(headers, "linux"));
  writeFileSync(path.join(headers, "linux/demo.h"), header);
  writeFileSync(
    path.join(headers, "linux/version.h"),
    `#define LINUX_VERSION_CODE ${(6 << 16) + (minor << 8)}\n`,
  );
  const files = new Map([["demo", { file: "demo.yaml", text: spec }]]);
  return checkHeaders(files, { headers, ...options });
}

test("a true spec passes, with every name checked", async () => {
  expect(await check()).toEqual({ version: "6.12", mismatches: [], checked: CLAIMS, absent: 0 });
});

describe("a mismatch is reported with its file, line and name", () => {
  test.each([
    ["name: id,", "name: id, value: 0,", "27: DEMO_A_ID is 0 in the spec and 1 in C"],
    ["[red, green]", "[green, red]", "7: DEMO_GREEN is 0 in the spec and 1 in C"],
    ["[up,", "[{ name: up, value: 1 },", "8: DEMO_F_UP is 2 in the spec and 1 in C"],
    ["value: 16", "value: 15", "6: DEMO_NAME_MAX is 15 in the spec and 16 in C"],
    ["name: get,", "name: get, value: 2,", "30: DEMO_CMD_GET is 2 in the spec and 1 in C"],
    ["value: 5", "value: 6", "32: DEMO_GROUP is 6 in the spec and 5 in C"],
    ["DEMO_A_PORT", "DEMO_A_ID", "28: DEMO_A_ID is 2 in the spec and 1 in C"],
    ["pad, len: 1", "pad, len: 0", "15: demo.port is at byte 1 in the spec and 2 in C"],
    ["last, type: u32", "last, type: u16", "19: demo.last has 2 bytes in the spec and 4 in C"],
    ["x-bits: 3", "x-bits: 2", "12: demo.low has 2 bits in the spec and 3 in C"],
    ["x-bits: 3", "x-bits: 2", "13: demo.high is at bit 2 in the spec and 3 in C"],
    ["- { name: last, type: u32 }", "", "9: struct demo has 24 bytes in the spec and 28 in C"],
    ["kind, type: u8", "kind, type: u32", "23: demo_record_t.data is at byte 8 in the spec"],
    ["green]", "grene]", "7: DEMO_GRENE is not in the headers"],
    ["name: port", "name: prot", "15: demo.prot is not in the headers"],
    ["demo_record_t", "demo_record", "20: struct demo_record is not in the headers"],
  ])("%s as %s", async (right, wrong, line) => {
    const { mismatches } = await check({ spec: SPEC.replace(right, wrong) });
    expect(mismatches).toContainEqual(expect.stringContaining(`demo.yaml:${line}`));
  });
});

test("x-since excuses a missing name, also from the enum or struct around it", async () => {
  const spec = SPEC.replace("[red, green]", "[red, green, blue], x-since: later").replace(
    "- { name: last, type: u32 }",
    "$&\n      - { name: extra, type: u32, x-since: later }",
  );
  expect(await check({ spec })).toMatchObject({ mismatches: [], checked: CLAIMS, absent: 2 });
});

test("older headers are checked as far as they go", async () => {
  const header = HEADER.replace(", DEMO_GREEN", "").replace("uint32_t last;", "");
  expect(await check({ header, minor: 1 })).toMatchObject({ mismatches: [], absent: 2 });
  const { mismatches } = await check({ header: header.replace("GROUP 5", "GROUP 4"), minor: 1 });
  expect(mismatches).toEqual(["demo.yaml:32: DEMO_GROUP is 5 in the spec and 4 in C"]);
});

test("older headers do not excuse padding that the struct never had", async () => {
  const spec = SPEC.replace(
    "- { name: last, type: u32 }",
    "$&\n      - { name: p, type: pad, len: 4 }",
  );
  const { mismatches } = await check({ spec, minor: 1 });
  expect(mismatches).toEqual(["demo.yaml:9: struct demo has 32 bytes in the spec and 28 in C"]);
});

test("in newer headers a struct may have grown at its end, and a limit risen", async () => {
  const header = HEADER.replace("uint32_t last;", "$& uint32_t extra;").replace("MAX 16", "MAX 32");
  expect((await check({ header, minor: 18 })).mismatches).toEqual([]);
  expect((await check({ header })).mismatches).toHaveLength(2);
});

test("bit-fields in network order are counted from the top", async () => {
  const spec = (first, second) => `name: rpl
x-headers: [linux/rpl.h]
definitions:
  - name: ipv6-rpl-sr-hdr
    type: struct
    members:
      - { name: before, type: pad, len: 4 }
      - { name: ${first}, type: u32, byte-order: big-endian, x-bits: 4 }
      - { name: ${second}, type: u32, byte-order: big-endian, x-bits: 4 }`;
  // RFC 6554 draws CmprI first.
  expect(await check({ spec: spec("cmpri", "cmpre") })).toMatchObject({
    mismatches: [],
    checked: 3,
  });
  expect((await check({ spec: spec("cmpre", "cmpri") })).mismatches).toHaveLength(2);
});

test("a constant in network order is its unswapped number", async () => {
  const header = `#include <asm/byteorder.h>\n${HEADER.replace("F_UP 1", "F_UP __cpu_to_be16(1)")}`;
  expect(await check({ header })).toMatchObject({ mismatches: [], checked: CLAIMS });
});

test("x-since excuses another number in older headers only", async () => {
  const spec = SPEC.replace("value: 5", 'value: 6, x-since: "6.7"');
  expect(await check({ spec, minor: 1 })).toMatchObject({ mismatches: [], absent: 1 });
  expect((await check({ spec })).mismatches).toHaveLength(1);
});

test("an nfnetlink message is its subsystem and its C name", async () => {
  const spec = (value) => `name: nft
protocol: netlink-raw
protonum: 12
x-headers: [linux/netfilter/nf_tables.h]
operations: { name-prefix: nft-msg-, list: [{ name: gettable, value: ${value}, do: {} }] }`;
  expect(await check({ spec: spec("0xa01") })).toMatchObject({ mismatches: [], checked: 1 });
  expect((await check({ spec: spec("0xb01") })).mismatches).toHaveLength(1);
});

test("--complete names what the spec leaves out", async () => {
  const header = HEADER.replace("DEMO_GREEN", "$&, DEMO_BLUE");
  expect((await check({ header, complete: true })).mismatches).toEqual([
    "demo.yaml:7: the enum of DEMO_RED also has DEMO_BLUE",
  ]);
});

test("headers that do not compile are a failure, with the compiler's reason", async () => {
  const { mismatches } = await check({ header: "#error broken\n", minor: 1 });
  expect(mismatches).toEqual([expect.stringMatching(/demo.yaml:4: .*do not compile[^]*broken/)]);
});

test("a wrong family or folder is refused by name", async () => {
  await expect(check({ families: ["dmeo"] })).rejects.toThrow('no spec is named "dmeo"');
  await expect(check({ headers: scratch })).rejects.toThrow("has no linux/version.h");
});
