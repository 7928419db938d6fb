import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, pcap, str, u16, u32, u8, zeros } from "../../testing/build.ts";
import { messagesOf, openAny, shareAll } from "../../testing/share.ts";

const V4 = "c633644d";
const V6 = "20010db8a1b2c3d4e5f60718293a4b5c";
const MAC = "3cfdfea1b2c4";
const be32 = (value) => value.toString(16).padStart(8, "0");
const words = (hex) => hex.match(/.{8}/g);

/** A neighbour entry shows what an address is replaced with. */
const neighbour = (address) =>
  message({ type: 28 }, u8(2), zeros(11), attr(address.length === 12 ? 2 : 1, address));

/** Shares the messages that `build` makes of an address, and gives them with its replacement. */
async function replaced(protocol, address, build, { isAlone = false } = {}) {
  const own = [build(address)].flat();
  const known = pcap(0, neighbour(address));
  const content = Buffer.concat([
    pcap(protocol, ...own),
    isAlone ? Buffer.alloc(0) : known.subarray(24),
  ]);
  const { file } = await shareAll(new Uint8Array(content), { replaceAddresses: true });
  const received = messagesOf((await openAny(file)).capture).map(({ hex }) => hex);
  return {
    hex: received.slice(0, own.length),
    replacement: received.at(-1).substr(64, address.length),
  };
}

/** It goes where the same address goes elsewhere, and it goes also where it stands nowhere else. */
async function expectReplaced(protocol, address, build) {
  const { hex, replacement } = await replaced(protocol, address, build);
  expect(replacement).not.toBe(address);
  expect(hex).toEqual([build(replacement)].flat());
  const alone = await replaced(protocol, address, build, { isAlone: true });
  expect(alone.hex).not.toEqual([build(address)].flat());
}

describe("tc", () => {
  const filter = (ethertype, kind, ...options) =>
    message(
      { type: 44, flags: 1 },
      zeros(16),
      ethertype,
      u16(1),
      attr(1, str(kind)),
      nest(2, ...options),
    );
  const key = (value, offset, mask = "ffffffff", offmask = 0) =>
    mask + value + u32(offset) + u32(offmask);
  const u32Filter = (ethertype, ...keys) =>
    filter(ethertype, "u32", attr(5, "0100", u8(keys.length), zeros(13), ...keys));
  const ematch = (kind, data) =>
    filter(
      "0800",
      "basic",
      nest(2, attr(1, u16(1), u16(2)), nest(2, attr(1, u16(0), u16(kind), u32(0), data))),
    );
  const pedit = (type, ...keys) => {
    const extensions = keys.map(() => nest(6, attr(1, u16(type)), attr(2, u16(0))));
    const selector = attr(4, zeros(20), u8(keys.length), zeros(3), ...keys);
    const action = nest(1, attr(1, str("pedit")), nest(2, selector, nest(5, ...extensions)));
    return filter("0003", "matchall", nest(2, action));
  };
  const edit = (value, offset, kept = "00000000") => kept + value + u32(offset) + zeros(12);
  const reversed = (hex) => Buffer.from(hex, "hex").reverse().toString("hex");

  test.each([
    ["match ip dst", V4, (address) => u32Filter("0800", key(address, 16))],
    ["match ip src, for all protocols", V4, (address) => u32Filter("0003", key(address, 12))],
    [
      "match ip6 dst",
      V6,
      (address) => u32Filter("86dd", ...words(address).map((word, i) => key(word, 24 + 4 * i))),
    ],
    [
      "match ip6 src, for all protocols",
      V6,
      (address) => u32Filter("0003", ...words(address).map((word, i) => key(word, 8 + 4 * i))),
    ],
    [
      "match ether dst",
      MAC,
      (address) =>
        u32Filter(
          "0800",
          key(`0000${address.slice(0, 4)}`, -16, "0000ffff"),
          key(address.slice(4), -12),
        ),
    ],
    ["an ARP target", V4, (address) => u32Filter("0806", key(address, 24))],
    ["the u32 ematch", V4, (address) => ematch(3, key(address, 12))],
    ["the cmp ematch", V4, (address) => ematch(1, reversed(address) + u32(0) + u16(16) + "0401")],
    ["the nbyte ematch", V4, (address) => ematch(2, u16(12) + u16(0x1004) + address)],
    ["pedit's ip dst", V4, (address) => pedit(2, edit(address, 16))],
    [
      "pedit's eth src",
      MAC,
      (address) =>
        pedit(1, edit(`0000${address.slice(0, 4)}`, 4, "ffff0000"), edit(address.slice(4), 8)),
    ],
  ])("replaces the address in %s", (_, address, build) => expectReplaced(0, address, build));

  test("a prefix still covers its host, and has no bits outside its mask", async () => {
    const network = (address) => be32((parseInt(address, 16) & 0xfffff000) >>> 0);
    await expectReplaced(0, V4, (address) =>
      u32Filter("0800", key(network(address), 16, "fffff000")),
    );
  });

  test.each([
    ["ports", u32Filter("0800", key(V4, 20))],
    ["what counts from the next header", u32Filter("0800", key(V4, 12, "ffffffff", -1))],
    ["a TCP header that pedit writes", pedit(4, edit(V4, 12))],
  ])("leaves %s", async (_, hex) => {
    expect((await replaced(0, V4, () => hex)).hex).toEqual([hex]);
  });
});

describe("nftables", () => {
  const [INET, IPV4] = [1, 2];
  const nft = (type, family, ...attributes) =>
    message(
      { type: 0xa00 | type, flags: 1 },
      u8(family),
      zeros(3),
      attr(1, str("t")),
      ...attributes,
    );
  const number = (type, value) => attr(type, be32(value));
  const constant = (type, value) => nest(type, attr(1, value));
  const expression = (name, ...data) => nest(1, attr(1, str(name)), nest(2, ...data));
  const rule = (family, ...expressions) => nft(6, family, nest(4, ...expressions));
  const load = (base, offset, size) =>
    expression("payload", number(1, 1), number(2, base), number(3, offset), number(4, size));
  const equals = (value) => expression("cmp", number(1, 1), number(2, 0), constant(3, value));
  const set = (type, key) => [
    nft(9, INET, attr(2, str("s")), number(4, type)),
    nft(12, INET, attr(2, str("s")), nest(3, nest(1, constant(1, key)))),
  ];

  test.each([
    ["ip daddr", V4, (address) => rule(INET, load(1, 16, 4), equals(address))],
    [
      "a prefix of whole bytes",
      V4,
      (address) => rule(IPV4, load(1, 12, 3), equals(address.slice(0, 6))),
    ],
    ["ip6 saddr", V6, (address) => rule(INET, load(1, 8, 8), equals(address.slice(0, 16)))],
    ["ether saddr", MAC, (address) => rule(INET, load(0, 6, 6), equals(address))],
    [
      "ct original ip saddr",
      V4,
      (address) => rule(INET, expression("ct", number(1, 1), number(2, 19)), equals(address)),
    ],
    [
      "dnat",
      V4,
      (address) =>
        rule(
          IPV4,
          expression("immediate", number(1, 1), constant(2, address)),
          expression("nat", number(1, 1), number(2, 2), number(3, 1)),
        ),
    ],
    ["a set of ipv4_addr", V4, (address) => set(7, address)],
    [
      "a set of inet_service . ipv4_addr",
      V4,
      (address) => set((13 << 6) | 7, `01bb0000${address}`),
    ],
  ])("replaces the address in %s", (_, address, build) => expectReplaced(12, address, build));

  test("knows a set's type from a message that is not shared", async () => {
    const { hex } = await shareAll(pcap(12, ...set(7, V4)), { rows: [1], replaceAddresses: true });
    expect(hex).not.toContain(V4);
  });

  test.each([
    ["a TCP sequence number", [rule(INET, load(2, 4, 4), equals(V4))]],
    [
      "a mark",
      [rule(INET, load(1, 12, 4), expression("meta", number(1, 1), number(2, 3)), equals(V4))],
    ],
    ["a set of marks", set(19, V4)],
  ])("leaves %s", async (_, hex) => {
    expect((await replaced(12, V4, () => hex, { isAlone: true })).hex).toEqual(hex);
  });
});

test.each([
  ["an IPv6 address", V6, (address) => address],
  ["a packet's header", V4, (address) => `450000140001000040010000${address}e0000001`],
])("%s is replaced in an unknown attribute", (_, address, value) =>
  expectReplaced(16, address, (each) => message({ type: 40 }, genl(200), attr(99, value(each)))),
);

test("a cause does not name an address from a message that stays behind", async () => {
  const asked = message(
    { type: 24, flags: 0x405, seq: 1 },
    "02180000fe030001",
    zeros(4),
    attr(1, V4),
  );
  const refusal = message({ type: 2, flags: 0x100, seq: 1 }, u32(-22), asked.slice(0, 32));
  const causeWith = async (replaceAddresses) => {
    const { file } = await shareAll(pcap(0, asked, refusal), { rows: [1], replaceAddresses });
    const { text, fix } = messagesOf((await openAny(file)).capture)[0].error.cause;
    return `${text} ${fix}`;
  };
  expect(await causeWith(false)).toMatch(/198\.51\.100\.77\/24 .* 198\.51\.100\.0\b/);
  const [, host, network] = /([\d.]+)\.\d+\/24 .* ([\d.]+)\.0\b/.exec(await causeWith(true));
  expect(host).not.toBe("198.51.100");
  expect(network).toBe(host);
});
