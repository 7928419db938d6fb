// The subsystems of NETLINK_NETFILTER other than nftables.
import { describe, expect, test } from "vitest";
import { attr, nest, str, u32, u8 } from "../src/testing/build.ts";
import { be16, be32, be64, decodeNetfilter, NFPROTO } from "../src/testing/netfilter.ts";
import { allFields, decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const NET_BYTEORDER = 0x4000;

describe("a recording of conntrack, nflog, nfqueue and ipset", async () => {
  const messages = (await decodeAll(fixture("netfilter.pcap"))).filter(
    ({ protocol }) => protocol === "netfilter",
  );

  test.each([
    [
      "IPCTNL_MSG_CT_NEW",
      "tcp ESTABLISHED src=192.0.2.1 dst=203.0.113.5 sport=40001 dport=443 packets=0 bytes=0 [UNREPLIED]",
    ],
    [
      "IPCTNL_MSG_CT_NEW",
      "src=2001:db8:ff::1 dst=2001:db8:ff::2 type=128 code=0 id=685 packets=1 bytes=104",
    ],
    ["IPCTNL_MSG_CT_GET_STATS_CPU", "cpu=0 found=0 invalid=0 insert=1"],
    ["NFQNL_MSG_PACKET", "198.51.100.1 > 198.51.100.2 udp 41608 > 9"],
    ["NFULNL_MSG_PACKET", "2001:db8:ff::1 > 2001:db8:ff::2 icmpv6 type 128 code 0"],
    ["IPSET_CMD_ADD", 'nets1 203.0.113.0/25 comment "lab"'],
    ["IPSET_CMD_LIST", "hashsize 1024 maxelem 65536 timeout 600"],
    ["IPSET_CMD_LIST", "203.0.113.0/25 timeout 599"],
  ])("has a %s with %s", (symbol, text) => {
    const summaries = messages.filter((m) => m.symbol === symbol).map(({ summary }) => summary);
    expect(summaries).toContainEqual(expect.stringContaining(text));
  });

  test("keeps a packet's data opaque", () => {
    const queued = messages.filter(({ symbol }) => symbol === "NFQNL_MSG_PACKET");
    expect(fieldsNamed(queued, "rest")).toMatchObject([{ kind: "bytes", value: "68656c6c6f" }]);
  });

  test("leaves nothing unknown and finds no fault", () => {
    expect(messages.flatMap(allFields).filter(({ kind }) => kind === "unknown")).toEqual([]);
    expect(messages.flatMap(({ findings }) => findings)).toEqual([]);
  });
});

describe("conntrack", () => {
  test("an expectation", async () => {
    const tuple = nest(
      2,
      nest(1, attr(1, "c0000201"), attr(2, "c0000202")),
      nest(2, attr(1, u8(6)), attr(2, be16(0)), attr(3, be16(2020))),
    );
    const expected = await decodeNetfilter({ type: 0x200 }, tuple, attr(6, str("ftp")));
    expect(expected).toMatchObject({
      symbol: "IPCTNL_MSG_EXP_NEW",
      summary: "expect tcp src=192.0.2.1 dst=192.0.2.2 sport=0 dport=2020 helper=ftp",
    });
  });

  test("a filter's flags are in host order", async () => {
    const dump = await decodeNetfilter({ type: 0x101 }, nest(25, attr(1, u32(0x28))));
    expect(fieldsNamed(dump, "CTA_FILTER_ORIG_FLAGS")[0]?.text).toBe("proto-num|proto-dst-port");
  });
});

describe("nflog", () => {
  const logged = (family: number, ...attributes: string[]) =>
    decodeNetfilter({ type: 0x400, family, fromKernel: true }, ...attributes);
  const udp = (start: string, fragment: string) =>
    `${start}00001c0000${fragment}40110000c0000201c00002020035003500080000`;

  test("a bridged packet is read by its ether type", async () => {
    const packet = await logged(
      NFPROTO.bridge,
      attr(1, be16(0x800), "0200"),
      attr(8, be16(6), "0000", "0200000000010000"),
      attr(9, udp("45", "0000")),
    );
    expect(packet.summary).toBe("group 0 forward 192.0.2.1 > 192.0.2.2 udp 53 > 53");
    expect(fieldsNamed(packet, "NFULA_HWADDR")[0]?.text).toBe("02:00:00:00:00:01");
  });

  test.each([
    ["a later fragment", udp("45", "00b9")],
    ["a header with options", udp("46", "0000")],
  ])("%s is given no ports", async (_, bytes) => {
    const packet = await logged(NFPROTO.ipv4, attr(9, bytes));
    expect(packet.summary).toBe("group 0 192.0.2.1 > 192.0.2.2 udp");
  });

  test("a packet that the copy range cuts short is no fault", async () => {
    const packet = await logged(NFPROTO.ipv4, attr(9, udp("45", "0000").slice(0, 36)));
    expect(fieldsNamed(packet, "saddr")[0]?.value).toBe("192.0.2.1");
    expect(packet.findings).toEqual([]);
  });
});

describe("ipset", () => {
  test("attribute 3 of a swap is the second set", async () => {
    const swap = await decodeNetfilter({ type: 0x606 }, attr(2, str("a")), attr(3, str("b")));
    expect(fieldsNamed(swap, "IPSET_ATTR_SETNAME2")[0]?.value).toBe("b");
    expect(swap.summary).toBe("a with b");
  });

  test.each([
    [0x602, "IPSET_ATTR_INITVAL", be32(1)],
    [0x609, "IPSET_ATTR_ETHER", "020000000001"],
  ])("data attribute 17 of message %i is %s", async (type, symbol, payload) => {
    const command = await decodeNetfilter({ type }, nest(7, attr(17, payload)));
    expect(fieldsNamed(command, symbol)).toHaveLength(1);
  });

  test("the mark mask is in network order only with the flag", async () => {
    const masks = nest(7, attr(11 | NET_BYTEORDER, be32(0xff)), attr(11, u32(0xff)));
    const create = await decodeNetfilter({ type: 0x602 }, masks);
    expect(fieldsNamed(create, "IPSET_ATTR_MARKMASK").map(({ value }) => value)).toEqual([
      255, 255,
    ]);
  });
});

test.each([
  [
    "NFNL_MSG_ACCT_NEW",
    0x700,
    [attr(1, str("web")), attr(2, be64(3)), attr(3, be64(180))],
    "web pkts 3 bytes 180",
  ],
  [
    "IPCTNL_MSG_TIMEOUT_NEW",
    0x800,
    [attr(1, str("short")), attr(2, be16(2)), attr(3, u8(17)), nest(4, attr(2, be32(20)))],
    "short ipv4 udp replied 20 s",
  ],
  [
    "NFNL_MSG_CTHELPER_NEW",
    0x900,
    [
      attr(1, str("rpc")),
      nest(2, attr(1, be16(2)), attr(2, u8(6))),
      attr(3, be32(5)),
      attr(6, be32(1)),
    ],
    "rpc ipv4 tcp queue 5 enabled",
  ],
  [
    "NFNL_MSG_HOOK_GET",
    0xc00,
    [attr(1, be32(1)), attr(2, be32(-200)), nest(6, attr(2, be32(2)), nest(1, attr(1, be32(77))))],
    "ipv4 hook input priority -200 bpf program 77",
  ],
  ["NFQNL_MSG_VERDICT_BATCH", 0x303, [attr(2, be32(0), be32(9))], "queue 0 up to packet 9 drop"],
])("%s", async (symbol, type, attributes, summary) => {
  expect(await decodeNetfilter({ type }, ...attributes)).toMatchObject({ symbol, summary });
});
