import { expect, test } from "vitest";
import { read } from "../../../../testing/input.ts";
import { decodeAll } from "../../../../testing/open.ts";
import { marksOn, valuesIn } from "../../../../testing/rebuilt.ts";

const rule = (...expressions) => `ip t c\n${expressions.map((one) => `  [ ${one} ]\n`).join("")}`;
const DADDR = "payload load 4b @ network header + 16 => reg 1";
const operands = async (text) =>
  (await read(text)).hex.flatMap((hex) =>
    Array.from(hex.matchAll(/0c00038008000100(.{8})/g), ([, value]) => value),
  );

test("marks an expression that it cannot rebuild, in its place", async () => {
  const text = rule(
    "counter pkts 0 bytes 0",
    "teleport to reg 1",
    "meta frob 7",
    "immediate reg 0 drop",
  );
  expect(await valuesIn(text, "NFTA_EXPR_NAME")).toEqual([
    "counter",
    "teleport",
    "meta",
    "immediate",
  ]);
  const { warnings, frames } = await read(text);
  expect(warnings).toEqual([expect.stringMatching(/^Line 3/), expect.stringMatching(/^Line 4/)]);
  expect(frames[0].unreliable.map(({ reason }) => reason).join()).toMatch(
    /teleport to reg 1.*meta frob 7/,
  );
});

test("an expression that is cut short is not taken for a shorter one", async () => {
  const text = `${rule(DADDR)}  [ cmp eq reg 1 0x010200c0`;
  expect(await valuesIn(text, "NFTA_DATA_VALUE")).toEqual([]);
  expect(await valuesIn(text, "NFTA_EXPR_NAME")).toEqual(["payload", "cmp"]);
});

test.each([
  ["little-endian words", "0x00000006", "0x010200c0"],
  ["big-endian words", "0x06000000", "0xc0000201"],
  ["bytes", "0x06", "0xc0000201"],
])("tells %s by a short operand", async (_, tcp, address) => {
  const text = rule(
    "meta load l4proto => reg 1",
    `cmp eq reg 1 ${tcp}`,
    DADDR,
    `cmp eq reg 1 ${address}`,
  );
  expect(await operands(text)).toEqual(["c0000201"]);
  expect((await read(text)).frames[0].unreliable.filter(({ offset }) => offset >= 20)).toEqual([]);
});

test("marks an operand whose format nothing shows", async () => {
  const text = rule(DADDR, "cmp eq reg 1 0x010200c0");
  expect(await marksOn(text, "NFTA_DATA_VALUE")).toEqual([expect.stringMatching(/little-endian/)]);
});

test("says that it has left out a chain's line that it cannot read", async () => {
  const { warnings } = await read(`ip t c use 0 type filter hook\n${rule("masq")}`);
  expect(warnings).toEqual([expect.stringMatching(/^Line 1.*left out/)]);
});

test("reads the forms of old versions, and of iptables-nft", async () => {
  const text = rule(
    "ct load state => reg 1",
    "bitwise reg 1 = (reg=1 & 0x00000006 ) ^ 0x00000000",
    "match name comment rev 0",
    "nat dnat ip addr_min reg 1 addr_max reg 0 proto_min reg 2 proto_max reg 0",
  ).replace("ip t c", "ip t c 0 0");
  expect((await read(text)).warnings).toEqual([]);
  expect(await valuesIn(text, "NFTA_BITWISE_SREG")).toEqual([1]);
  expect(await valuesIn(text, "NFTA_MATCH_NAME")).toEqual(["comment"]);
  expect(await valuesIn(text, "NFTA_NAT_REG_ADDR_MAX")).toEqual([]);
  expect(await valuesIn(text, "NFTA_RULE_HANDLE")).toEqual([]);
});

test("reads a listing's tables, chains, elements and handles", async () => {
  const text = `table t ip flags 1 use 2 handle 7
ip t c use 1 type filter hook forward prio -5 policy drop packets 0 bytes 0 flags 1
ip t @hosts
\telement 010200c0  : 0 [end]
${rule("counter pkts 3 bytes 180").replace("ip t c", "ip t c 6 4")}`;
  const expected = {
    NFTA_TABLE_HANDLE: 7,
    NFTA_HOOK_HOOKNUM: 2,
    NFTA_CHAIN_POLICY: 0,
    NFTA_SET_ELEM_LIST_SET: "hosts",
    NFTA_RULE_HANDLE: 6,
    NFTA_RULE_POSITION: 4,
    NFTA_COUNTER_BYTES: 180,
  };
  for (const [name, value] of Object.entries(expected))
    expect(await valuesIn(text, name), name).toEqual([value]);
});

test("passes over remarks, and parts rules that have lost their first lines", async () => {
  const text = `=> reg 1 ]\n[ ${DADDR} ]   <-- the address\n  is this right?\n[ counter pkts 0 bytes 0 ] # 2\n\n[ masq ]\n`;
  expect(
    (await decodeAll(text)).map(({ summary }) => summary.match(/payload|counter|masq/g)),
  ).toEqual([["payload", "counter"], ["masq"]]);
  expect(await marksOn(text, "NFTA_RULE_TABLE")).toContain(
    "the line that names it is not in the text",
  );
  expect((await read(text)).warnings).toEqual([expect.stringMatching(/start is missing/)]);
});

test("reads a rule whose lines were joined, and each side of a diff", async () => {
  const [before, after] = ["0x010200c0", "0x020200c0"].map((address) =>
    rule(DADDR, `cmp eq reg 1 ${address}`),
  );
  expect(await operands((before + after).replaceAll("\n", " "))).toEqual(["c0000201", "c0000202"]);
  const diff = `${rule(DADDR)}-  [ cmp eq reg 1 0x010200c0 ]\n+  [ cmp eq reg 1 0x020200c0 ]\n`;
  expect((await read(diff)).hex).toEqual((await read(before + after)).hex);
});
