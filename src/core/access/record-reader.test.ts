// The numbers are those of linux/rtnetlink.h, linux/if_link.h and linux/neighbour.h.
import { expect, test } from "vitest";
import { attr, nest, str, u16, u32, u64, u8, zeros } from "../../testing/build.ts";
import { fromHex } from "../bytes/hex.ts";
import { ByteView } from "../bytes/view.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { CNames } from "./c-names.ts";
import { recordIn, RecordReader } from "./record-reader.ts";

const names = new CNames(
  await Promise.all(["rt-route", "rt-neigh"].map((name) => bundledSpecs.bundled(name))),
);
const route = new RecordReader(names.layout("RTM_NEWROUTE"), [
  ...["rtm_dst_len", "rtm_flags", "RTA_DST", "RTA_OIF", "RTA_METRICS", "RTA_MULTIPATH"],
  ...["RTA_VIA", "RTA_PREF", "RTA_DPORT"],
]);
const { fields } = route;
const RTMSG = "0218000000000000" + u32(0x200);
const read = (...hex) => route.read(ByteView.of(fromHex(hex.join(""))), 0);

test("a name gives a message's type, an enum's value or a flag's mask", () => {
  expect(
    names.constants(["RTM_NEWROUTE", "RTM_GETROUTE", "RT_TABLE_MAIN", "RTM_F_CLONED"]),
  ).toEqual({
    RTM_NEWROUTE: 24,
    RTM_GETROUTE: 26,
    RT_TABLE_MAIN: 254,
    RTM_F_CLONED: 0x200,
  });
  expect(names.mask(["NUD_STALE", "NUD_PERMANENT"])).toBe(0x84);
});

test("a name that the specs lack throws when it is compiled", () => {
  expect(() => names.value("RTM_NEWLINK")).toThrow("rt-route or rt-neigh has no RTM_NEWLINK");
  expect(() => new RecordReader(names.layout("RTM_NEWROUTE"), ["NDA_DST"])).toThrow(
    "has no NDA_DST",
  );
  expect(() => recordIn(fields.RTA_OIF.spec)).toThrow("RTA_OIF has no fields");
});

test("members and attributes have the offsets, widths and byte orders of the spec", () => {
  expect(read(RTMSG, attr(1, "0a010200"), attr(20, u8(3)), attr(29, "0050"))).toBe(true);
  const { rtm_dst_len, rtm_flags, RTA_PREF, RTA_DPORT, RTA_DST } = fields;
  expect([rtm_dst_len, rtm_flags, RTA_PREF, RTA_DPORT].map((field) => field.integer())).toEqual([
    24, 0x200, 3, 80,
  ]);
  expect([RTA_DST.octets(), RTA_DST.octets(2)]).toEqual(["\x0a\x01\x02\0", "\x0a\x01"]);
});

test("a big-endian host's message reads the same", () => {
  route.read(ByteView.of(fromHex("021800000000000000000200" + "0008000400000007"), "big"), 0);
  expect([fields.rtm_flags.integer(), fields.RTA_OIF.integer()]).toEqual([0x200, 7]);
});

test.each([
  ["the last of a type holds", attr(4, u32(1)) + attr(4, u32(2)), 2],
  ["a payload that is too long gives its start", attr(4, u64(5)), 5],
  ["a payload that is too short gives nothing", attr(4, u16(5)), undefined],
  ["flags in the type do not matter", attr(0xc004, u32(5)), 5],
  ["an unknown type is stepped over", attr(900, u8(1)) + attr(4, u32(5)), 5],
  ["a bad length ends the run", attr(4, u32(1)) + u32(0) + attr(4, u32(2)), 1],
  ["an attribute that overruns is not there", u16(12) + u16(4) + u32(5), undefined],
])("as in the kernel, %s", (_, attributes, value) => {
  read(RTMSG, attributes);
  expect(fields.RTA_OIF.integer()).toBe(value);
});

test("nothing is left of the record before", () => {
  const given = () => [
    fields.rtm_dst_len.integer(),
    fields.RTA_DST.isPresent,
    fields.RTA_DST.octets(),
  ];
  read(RTMSG, attr(1, "0a010200"));
  read(RTMSG);
  expect(given()).toEqual([24, false, ""]);
  read(RTMSG, attr(1, "0a010200"));
  expect(read(RTMSG.slice(0, -2))).toBe(false);
  expect(given()).toEqual([undefined, false, ""]);
});

test("a flexible member takes the rest of its attribute", () => {
  const via = new RecordReader(recordIn(fields.RTA_VIA.spec), ["rtvia_addr"]);
  read(RTMSG, attr(18, u16(10), "fe80", zeros(13), "01"), attr(4, u32(1)));
  expect(via.readFrom(fields.RTA_VIA)).toBe(true);
  expect(via.fields.rtvia_addr.octets()).toBe(`\xfe\x80${"\0".repeat(13)}\x01`);
  read(RTMSG);
  expect([via.readFrom(fields.RTA_VIA), via.fields.rtvia_addr.isPresent]).toEqual([false, false]);
});

test.each([
  ["all", ""],
  ["up to one that is shorter than its struct", u16(4) + zeros(6)],
  ["up to one that overruns", u16(12) + zeros(6)],
  ["up to one that is cut short", u8(8)],
])("the elements of an array are read: %s", (_, rest) => {
  const hop = new RecordReader(recordIn(fields.RTA_MULTIPATH.spec), ["rtnh_ifindex", "RTA_PREF"]);
  const unpadded = u16(13) + u16(0) + u32(2) + attr(20, u8(1));
  read(RTMSG, attr(9, unpadded, u16(8) + u16(0) + u32(-3), rest));
  const { rtnh_ifindex, RTA_PREF } = hop.fields;
  expect(
    hop.mapElements(fields.RTA_MULTIPATH, () => [rtnh_ifindex.integer(), RTA_PREF.integer()]),
  ).toEqual([
    [2, 1],
    [-3, undefined],
  ]);
});

test("a nest gives its values by type, also those that its spec lacks", () => {
  read(RTMSG, nest(8, attr(16, str("bbr")), attr(2, u32(1400)), attr(40, u32(9))));
  const values = fields.RTA_METRICS.valuesByType(fields.RTA_OIF.spec);
  expect(Object.entries(values)).toEqual([
    ["2", 1400],
    ["16", "bbr"],
    ["40", 9],
  ]);
});
