import { expect, test } from "vitest";
import { read } from "../../../../testing/input.ts";
import { decodeAll } from "../../../../testing/open.ts";
import { marksOn, printed, sent, valuesIn, wrongBytes } from "../../../../testing/rebuilt.ts";

const log = printed("frr");
const bare = log.replace(/^.*?\[\w{5}-\w{5}\] ?/gm, "");
const route = (length) =>
  `nlmsghdr [len=${length} type=(24) NEWROUTE flags=(0x0000) {} seq=0 pid=0]
  rtmsg [family=(2) AF_INET dstlen=24 srclen=0 tos=0 table=254 protocol=(3) BOOT scope=(0) UNIVERSE type=(1) UNICAST flags=0x0000 {}]\n`;
const oif = (index) => `    rta [len=8 (payload=4) type=(4) OIF]\n      ${index}\n`;

test.each([
  ["no prefix", bare],
  ["only the unique ids", log.replace(/^.*ZEBRA: /gm, "")],
  ["the prefix of FRR 7.5", bare.replace(/^(?=.)/gm, "2020/01/02 03:04:05 debugging: ZEBRA: ")],
  [
    "a container's prefix",
    bare.replace(/^(?=.)/gm, "Jan  2 03:04:05.123456 sw1 DEBUG bgp#zebra[31]: "),
  ],
  ["lines cut at 80 columns", log.replace(/(.{80})(?=.)/g, "$1\n")],
])("reads the same with %s", async (_, text) => {
  expect((await read(text)).hex).toEqual((await read(log)).hex);
});

test("gives an error the text and the request that zebra logs for it", async () => {
  const { error } = (await decodeAll(log)).find((message) => message.error);
  expect(JSON.stringify(error)).toMatch(/EACCES.*IPv6 is disabled on this device/);
  const row = sent("frr").findIndex((hex) => hex.startsWith("0200", 8));
  expect((await read(log)).hex[row]).toBe(sent("frr")[row]);
});

test("an excerpt that starts or ends anywhere has no wrong byte", async () => {
  const text = bare.slice(0, bare.indexOf("ERROR"));
  for (let end = text.indexOf("]") + 1; end < text.length; end += 13) {
    const result = await read(text.slice(0, end));
    result.hex.forEach((_, i) =>
      expect(wrongBytes(result, i, sent("frr")[i]), `${end}`).toEqual([]),
    );
  }
  const { hex, warnings } = await read(text.slice(40));
  expect(hex[0]).toBe(sent("frr")[1]);
  expect(warnings[0]).toMatch(/nlmsghdr is not here/);
});

test("takes no other line of the log for a value", async () => {
  const text = `${route(36)}    rta [len=8 (payload=4) type=(11) FLOW]\nRTM_NEWROUTE ipv4 unicast proto boot NS 0\n`;
  expect(await marksOn(text, "RTA_FLOW")).toEqual(["zebra does not print this"]);
});

test("gives neither message the other's attributes where two threads log at once", async () => {
  const text = route(36) + route(36) + oif(7) + oif(8);
  expect(await valuesIn(text, "RTA_OIF")).toEqual([]);
  expect((await read(text)).warnings.join()).toMatch(/mixed/);
});

test.each([
  [
    " tcm [type=qdisc family=AF_UNSPEC (0) ifindex=3 handle=beef:0001]",
    36,
    44,
    "tcm_handle",
    0xbeef0001,
  ],
  ["  rtgen [family=(17) AF_PACKET]", 18, 17, "ifi_family", 17],
  [
    "  tnlm [family=(7) AF_BRIDGE ifindex=5 \n  vni_start 100, vni_end 0",
    120,
    36,
    "VXLAN_VNIFILTER_ENTRY_START",
    100,
  ],
  [
    "  nhm [family=(2) AF_INET scope=(0) UNIVERSE protocol=(11) ZEBRA flags=0x00000000 {}]\n    rta [len=6 (payload=2) type=(7) ENCAP_TYPE]\n      IPv6",
    104,
    32,
    "NHA_ENCAP_TYPE",
    4,
  ],
])("reads %j", async (lines, type, length, name, value) => {
  const head = `nlmsghdr [len=${length} type=(${type}) X flags=(0x0001) {REQUEST} seq=1 pid=2]`;
  expect(await valuesIn(`${head}\n${lines}\n`, name)).toEqual([value]);
});
