import fc from "fast-check";
import { expect, test } from "vitest";
import { attr, message, nest, str, u16, u32, u8 } from "../../testing/build.ts";
import { fixture, open } from "../../testing/open.ts";
import { align } from "./align.ts";
import { diffMessages } from "./diff.ts";

const tree = async (hex) => (await open(hex, { protocol: 0 })).capture.decode(0);
const diff = async (a, b, volatile = false) =>
  diffMessages(await tree(a), await tree(b), { volatile });
const brief = async (a, b, volatile = false) =>
  (await diff(a, b, volatile)).map(
    ({ change, path, name }) => `${change} ${[...path, name].join("/")}`,
  );

const link = (attributes, { ifiFlags = 0, ...header } = {}) =>
  message({ type: 16, flags: 5, ...header }, u32(0), u32(3), u32(ifiFlags), u32(0), ...attributes);
const [name, mtu, txqlen, group] = [
  attr(3, str("d0")),
  attr(4, u32(1400)),
  attr(13, u32(9)),
  attr(27, u32(1)),
];
const hop = (last, weight = 0) =>
  u16(16) + u8(0) + u8(weight) + u32(2) + attr(5, `c00002${u8(last)}`);
const route = (...hops) =>
  message({ type: 24, flags: 5 }, "02000000fe030001", u32(0), attr(9, ...hops));

test("gives the text and the bytes of both sides, and not the lengths that follow", async () => {
  expect(await diff(link([name, mtu]), link([attr(3, str("uplink")), txqlen]))).toMatchObject([
    {
      change: "changed",
      name: "IFLA_IFNAME",
      depth: 0,
      a: { text: "d0", offset: 32, length: 7 },
      b: { text: "uplink", offset: 32, length: 11 },
    },
    { change: "removed", name: "IFLA_MTU", a: { offset: 40, length: 8 }, b: undefined },
    { change: "added", name: "IFLA_TXQLEN", a: undefined, b: { offset: 44, length: 8 } },
  ]);
});

test("ignores sequence, port and padding unless asked", async () => {
  const [a, b] = [link([name]), link([name.replace(/00$/, "ff")], { seq: 7, port: 9 })];
  expect(await brief(a, b)).toEqual([]);
  expect(await brief(a, b, true)).toEqual([
    "changed nlmsghdr/nlmsg_seq",
    "changed nlmsghdr/nlmsg_pid",
    "changed padding",
  ]);
});

test("tells flags as the bits set and cleared", async () => {
  const [a, b] = [
    link([], { flags: 0x605, ifiFlags: 0x101 }),
    link([], { flags: 0x505, ifiFlags: 0x81 }),
  ];
  expect(await diff(a, b)).toMatchObject([
    { name: "nlmsg_flags", set: ["NLM_F_REPLACE"], cleared: ["NLM_F_EXCL"] },
    { name: "ifi_flags", set: ["IFF_NOARP"], cleared: ["IFF_PROMISC"] },
  ]);
});

test("sees NLA_F_NESTED, and another size with the same value", async () => {
  const a = link([attr(4, u16(1400)), attr(18, attr(1, "766c616e"))]);
  expect(await diff(a, link([mtu, nest(18, attr(1, str("vlan")))]))).toMatchObject([
    { name: "IFLA_MTU", aspect: "size" },
    {
      name: "IFLA_LINKINFO",
      aspect: "type-flags",
      set: ["NLA_F_NESTED"],
      b: { offset: 42, length: 2 },
    },
    {
      name: "IFLA_INFO_KIND",
      aspect: "size",
      path: ["IFLA_LINKINFO"],
      depth: 1,
      a: { text: "vlan (4 bytes)" },
    },
  ]);
});

test("reports a length that is wrong on one side", async () => {
  const whole = link([name, mtu]);
  expect(await brief(whole, u32(60) + whole.slice(8))).toEqual(["changed nlmsghdr/nlmsg_len"]);
});

test("calls the fewest attributes moved, and still compares them", async () => {
  const a = link([name, mtu, txqlen, group]);
  expect(await brief(a, link([mtu, txqlen, group, attr(3, str("d1"))]))).toEqual([
    "moved IFLA_IFNAME",
    "changed IFLA_IFNAME",
  ]);
});

test("aligns array elements by their content", async () => {
  expect(
    await brief(
      route(hop(1), hop(2), hop(3)),
      route(hop(9, 7), hop(1), hop(8, 5), hop(2, 4), hop(3)),
    ),
  ).toEqual([
    "added RTA_MULTIPATH/[0]",
    "added RTA_MULTIPATH/[2]",
    "changed RTA_MULTIPATH/[3]/rtnh_hops",
  ]);
});

test("compares values across byte orders", async () => {
  // Both recordings ran `ip route add 10.1.0.0/16 via 192.0.2.253 table 1000 mtu 1400`; one added two metrics.
  const [big, little] = await Promise.all(
    ["big-endian.pcap", "route.pcap"].map(async (file) => {
      const { capture } = await open(fixture(file));
      const rows = Array.from({ length: capture.count }, (_, row) => row);
      return capture.decode(rows.find((row) => capture.summary(row).startsWith("10.1.0.0/16")));
    }),
  );
  expect(
    diffMessages(big, little, { volatile: false }).map(({ change, name }) => `${change} ${name}`),
  ).toEqual(["added RTAX_ADVMSS", "added RTAX_CC_ALGO"]);
});

test("finds one insertion among thousands of repeated attributes", async () => {
  const many = Array.from({ length: 5000 }, (_, i) => attr(4, u32(i % 3)));
  expect(await brief(link(many), link(many.toSpliced(2500, 0, mtu)))).toEqual(["added IFLA_MTU"]);
});

test("an alignment has every item once, and keeps a longest common subsequence in place", () => {
  const list = fc.array(fc.nat(5), { maxLength: 12 });
  const items = (values) => values.map((content) => ({ key: String(content), content, parts: [] }));
  fc.assert(
    fc.property(list, list, (a, b) => {
      const aligned = align(items(a), items(b));
      expect(aligned.flatMap((pair) => pair.b ?? [])).toEqual([...b.keys()]);
      expect(aligned.flatMap((pair) => pair.a ?? []).sort((x, y) => x - y)).toEqual([...a.keys()]);
      let common = new Array(b.length + 1).fill(0);
      for (const value of a) {
        const next = [0];
        b.forEach((other, j) =>
          next.push(value === other ? common[j] + 1 : Math.max(next[j], common[j + 1])),
        );
        common = next;
      }
      const kept = aligned.filter(
        (pair) => pair.a !== undefined && pair.b !== undefined && !pair.moved,
      );
      expect(kept).toHaveLength(common.at(-1));
    }),
    { seed: 1, numRuns: 300 },
  );
});
