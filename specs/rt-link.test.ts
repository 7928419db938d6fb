import { describe, expect, test } from "vitest";
import { attr, message, nest, pcap, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { allFields, decodeAll, fixture, texts, values } from "../src/testing/open.ts";

const [NEWLINK, GETLINK, SETLINK] = [16, 18, 19];
const [AF_INET, AF_BRIDGE, AF_INET6] = [2, 7, 10];

const ifinfomsg = ({ family = 0, type = 0, index = 0, flags = 0, change = 0 } = {}) =>
  u8(family) + "00" + u16(type) + u32(index) + u32(flags) + u32(change);
const request = (type: number, ...payload: string[]) => message({ type, flags: 1 }, ...payload);
const fromKernel = (...payload: string[]) => message({ type: NEWLINK }, ...payload);
const linkinfo = (kind: string, ...data: string[]) =>
  nest(18, attr(1, str(kind)), nest(2, ...data));

type Message = Awaited<ReturnType<typeof decodeAll>>[number];

/** The last of these messages, which must have no findings. */
async function decode(...frames: string[]) {
  const last = (await decodeAll(pcap(0, ...frames))).at(-1) as Message;
  expect(last.findings).toEqual([]);
  return last;
}

describe("recorded captures", async () => {
  const messages = await decodeAll(fixture("link.pcap"));
  const shown = (name: string) =>
    messages.findLast(
      (m) => m.role === "reply" && values(m, "IFLA_IFNAME").includes(name),
    ) as Message;

  // What `ip -j -d -s link show` printed.
  test.each([
    ["d0", "IFLA_ALT_IFNAME", "a-rather-long-alternative-name-1"],
    ["d0", "IFLA_ADDRESS", "02:00:00:00:01:01"],
    ["br0", "IFLA_BR_FORWARD_DELAY", "15 s"],
    ["br0", "IFLA_BR_BRIDGE_ID", "0x1000.5a:ce:68:da:97:4d"],
    ["v0", "IFLA_MASTER", "br0 (6)"],
    ["v0", "IFLA_BRPORT_ID", "0x8001"],
    ["v0", "IFLA_BRPORT_LEARNING", "on"],
    ["v1", "IFLA_BOND_SLAVE_STATE", "BOND_STATE_BACKUP"],
    ["v1", "IFLA_BOND_SLAVE_PERM_HWADDR", "52:af:da:3c:b1:b6"],
    ["bond0", "IFLA_BOND_AD_LACP_RATE", "fast"],
    ["d0.10", "IFLA_LINK", "d0 (3)"],
    ["d0.10", "IFLA_VLAN_PROTOCOL", "ETH_P_8021AD"],
    ["d0.10", "IFLA_VLAN_QOS_MAPPING", "1:1"],
    ["vx0", "IFLA_VXLAN_PORT", "4789"],
    ["gre1", "IFLA_GRE_OKEY", "77"],
    ["gre1", "IFLA_GRE_OFLAGS", "key"],
    ["gre1", "IFLA_BROADCAST", "203.0.113.9"],
    ["tnl1", "IFLA_IPTUN_ENCAP_LIMIT", "4"],
  ])("%s has %s %s", (name, symbol, text) => {
    expect(texts(shown(name), symbol)).toEqual([text]);
  });

  test("requests read like the commands that sent them", () => {
    expect(messages.filter((m) => m.role === "request").map((m) => m.summary)).toEqual(
      expect.arrayContaining([
        "d0 address 02:00:00:00:01:01 mtu 1401 type dummy",
        "d0 up alias uplink no. 1",
        "d0 altname a-rather-long-alternative-name-1",
        "v0 type veth peer v1 mtu 8999",
        "v0 master br0",
        "mv0 link d0 type macvlan mode bridge",
        "red type vrf table 1001",
        "mv0 name renamed1",
      ]),
    );
  });

  test("RTM_NEWSTATS answers RTM_GETSTATS with the counters that ip printed", () => {
    const reply = messages.find((m) => m.symbol === "RTM_NEWSTATS") as Message;
    expect(messages[Number(reply.request) - 1]?.symbol).toBe("RTM_GETSTATS");
    expect(reply.summary).toBe("d0 rx 0 packets 0 bytes, tx 1 packets 70 bytes");
  });

  test.each(["link.pcap", "bridge.pcap", "big-endian.pcap"])(
    "%s leaves nothing of a link message unread",
    async (name) => {
      const links = (await decodeAll(fixture(name))).filter((m) => m.family === "rt-link");
      expect(links.length).toBeGreaterThan(20);
      expect(links.flatMap((m) => m.findings).filter((f) => f.severity !== "note")).toEqual([]);
      const unread = links.flatMap(allFields).filter((f) => ["unknown", "bytes"].includes(f.kind));
      expect(unread).toEqual([]);
    },
  );
});

describe("dump requests", () => {
  test("iproute2's, with AF_PACKET and an extension mask", async () => {
    const got = await decode(
      "28000000 12000103 340ef95a 00000000 11000000 00000000 00000000 00000000 08001d00 01000000".replaceAll(
        " ",
        "",
      ),
    );
    expect(got.symbol).toBe("RTM_GETLINK");
    expect(texts(got, "ifi_family")).toEqual(["AF_PACKET"]);
    expect(values(got, "IFLA_EXT_MASK")).toEqual([1]);
  });

  test("one with a struct rtgenmsg names no interface", async () => {
    const old = message({ type: GETLINK, flags: 0x301 }, u32(0), attr(29, u32(1)));
    expect((await decodeAll(pcap(0, old)))[0]?.summary).toBe("all links");
  });
});

describe("IFLA_LINK", () => {
  const eth0 = fromKernel(ifinfomsg({ index: 2 }), attr(3, str("eth0")));
  const veth = [ifinfomsg({ index: 9 }), attr(3, str("v0")), attr(5, u32(2))];

  test("is named in the capture's own namespace", async () => {
    expect((await decode(eth0, fromKernel(...veth))).summary).toBe("v0@eth0");
  });

  test("is only a number in another", async () => {
    const got = await decode(eth0, fromKernel(...veth, attr(37, u32(0))));
    expect([got.summary, ...texts(got, "IFLA_LINK")]).toEqual(["v0@if2", "2"]);
  });
});

describe("IFLA_AF_SPEC", () => {
  const afSpec = (family: number, ...inside: string[]) => nest(26, nest(family, ...inside));

  test("the kernel's IPv4 settings are an array that starts at forwarding", async () => {
    const got = await decode(fromKernel(ifinfomsg(), afSpec(AF_INET, attr(1, u32(1), u32(0)))));
    expect(values(got, "IPV4_DEVCONF_FORWARDING")).toEqual([1]);
    expect(values(got, "IPV4_DEVCONF_MC_FORWARDING")).toEqual([0]);
  });

  test("a request's are attributes", async () => {
    const settings = afSpec(AF_INET, nest(1, attr(8, u32(2))));
    const got = await decode(request(SETLINK, ifinfomsg({ index: 2 }), settings));
    expect(values(got, "IPV4_DEVCONF_RP_FILTER")).toEqual([2]);
  });

  test("IPv6 settings start at 0, and are signed", async () => {
    const conf = attr(2, ...[0, 64, 1500, 1, 1, 1, 1, -1].map(u32));
    const got = await decode(fromKernel(ifinfomsg(), afSpec(AF_INET6, conf)));
    expect(values(got, "DEVCONF_HOPLIMIT")).toEqual([64]);
    expect(values(got, "DEVCONF_RTR_SOLICITS")).toEqual([-1]);
  });

  test.each([
    ["before Linux 6.15", "", 6],
    ["since Linux 6.15", attr(67, u8(0)), 10],
  ])("IPv6 counters %s", async (_, netnsImmutable, position) => {
    const counters = attr(3, ...Array.from({ length: 38 }, (_, i) => u64(i)));
    const got = await decode(fromKernel(ifinfomsg(), netnsImmutable, afSpec(AF_INET6, counters)));
    expect(values(got, "outoctets")).toEqual([position]);
  });

  test("with AF_BRIDGE, type 2 is a VLAN and not AF_INET", async () => {
    const vlans = nest(26, attr(0, u16(2)), attr(2, u16(6), u16(10)));
    const got = await decode(request(SETLINK, ifinfomsg({ family: AF_BRIDGE, index: 4 }), vlans));
    expect(got.summary).toBe("if4 vid 10 pvid,untagged self");
  });
});

describe("IFLA_PROTINFO", () => {
  test.each([
    ["a bridge port's settings", AF_BRIDGE, nest(12, attr(3, u32(7))), "IFLA_BRPORT_COST", "7"],
    ["a bare port state", AF_BRIDGE, attr(12, u8(3)), "IFLA_PROTINFO", "BR_STATE_FORWARDING"],
    [
      "IPv6 state",
      AF_INET6,
      nest(12, attr(1, u32(0x80000010))),
      "IFLA_INET6_FLAGS",
      "IF_RS_SENT|IF_READY",
    ],
  ])("holds %s", async (_, family, protinfo, symbol, text) => {
    const got = await decode(fromKernel(ifinfomsg({ family }), protinfo));
    expect(texts(got, symbol)).toEqual([text]);
  });
});

describe("kinds", () => {
  test.each([
    ["vxlan", "IFLA_VXLAN_TTL_INHERIT", attr(28), "set"],
    ["vxlan", "IFLA_VXLAN_PORT_RANGE", attr(10, "0064", "00c8"), "100-200"],
    ["ovs_geneve", "IFLA_GENEVE_PORT", attr(5, "17c1"), "6081"],
    ["ip6erspan", "IFLA_GRE_IFLAGS", attr(2, "3000"), "seq|key"],
    ["sit", "IFLA_IPTUN_FLAGS", attr(8, u16(1)), "SIT_ISATAP"],
    ["ip6tnl", "IFLA_IPTUN_FLAGS", attr(8, u32(2)), "IP6_TNL_F_USE_ORIG_TCLASS"],
    ["vti6", "IFLA_VTI_IKEY", attr(2, "00000004"), "4"],
    [
      "bond",
      "IFLA_BOND_ARP_IP_TARGET",
      nest(8, attr(0, "c0000201"), attr(1, "c0000202")),
      "192.0.2.1 192.0.2.2",
    ],
    [
      "macsec",
      "IFLA_MACSEC_CIPHER_SUITE",
      attr(4, u64(0x0080c20001000002n)),
      "0x80c20001000002 (GCM-AES-256)",
    ],
    ["macvtap", "IFLA_MACVLAN_MODE", attr(1, u32(8)), "MACVLAN_MODE_PASSTHRU"],
    ["netkit", "IFLA_IFNAME", attr(1, ifinfomsg(), attr(3, str("nk1"))), "nk1"],
    ["bareudp", "IFLA_BAREUDP_ETHERTYPE", attr(2, "8847"), "ETH_P_MPLS_UC"],
    [
      "can",
      "IFLA_CAN_BITTIMING",
      attr(1, u32(500_000), u32(875), u64(0), u64(0), u64(0)),
      "500 kbit/s sample-point 87.5 %",
    ],
  ])("%s: %s", async (kind, symbol, data, text) => {
    const got = await decode(request(NEWLINK, ifinfomsg({ index: 4 }), linkinfo(kind, data)));
    expect(texts(got, symbol)).toEqual([text]);
  });

  test("the kernel gives IFLA_VXLAN_TTL_INHERIT a byte", async () => {
    const got = await decode(fromKernel(ifinfomsg(), linkinfo("vxlan", attr(28, u8(0)))));
    expect(values(got, "IFLA_VXLAN_TTL_INHERIT")).toEqual([0]);
  });

  test.each([
    ["IFLA_INFO_SLAVE_KIND", attr(4, str("bridge"))],
    ["IFLA_INFO_KIND, as iproute2 does", attr(1, str("bridge_slave").slice(0, -2))],
  ])("a request names its port data in %s", async (_, kind) => {
    const info = nest(18, kind, nest(5, attr(3, u32(9)), attr(4, u8(1))));
    const got = await decode(request(NEWLINK, ifinfomsg({ index: 4 }), info));
    expect(got.summary).toBe("if4 type bridge_slave cost 9 hairpin on");
  });

  test("a CAN controller's IFLA_INFO_XSTATS count its faults", async () => {
    const info = nest(18, attr(1, str("can")), attr(3, ...[1, 2, 3, 4, 5, 6].map(u32)));
    expect(values(await decode(fromKernel(ifinfomsg(), info)), "bus_off")).toEqual([4]);
  });
});

test("a virtual function's structs keep the compiler's padding", async () => {
  const vf = nest(
    1,
    attr(1, u32(2), "020000000009".padEnd(64, "0")),
    attr(4, u32(2), u32(-1)),
    attr(10, u32(2), u32(0), u64(0x1122)),
    nest(12, attr(1, u32(2), u32(5), u32(0), "88a8", "0000")),
    nest(8, attr(0, u64(11))),
  );
  const got = await decode(fromKernel(ifinfomsg({ type: 1 }), nest(22, vf)));
  expect(texts(got, "IFLA_VF_MAC")).toEqual(["vf 2 mac 02:00:00:00:00:09"]);
  expect(texts(got, "setting")).toEqual(["unsupported"]);
  expect(values(got, "guid")).toEqual([0x1122]);
  expect(values(got, "vlan_proto")).toEqual([0x88a8]);
  expect(values(got, "IFLA_VF_STATS_RX_PACKETS")).toEqual([11]);
});

test.each([
  ["32", u16(20) + u16(0x8b15)],
  ["64", u16(24) + u16(0x8b15) + u32(0)],
])("a %s-bit kernel's wireless event names the access point", async (_, header) => {
  const event = attr(11, header, u16(1), "020000000100", u64(0));
  const got = await decode(fromKernel(ifinfomsg(), event));
  expect(values(got, "sa_data")).toEqual(["02:00:00:00:01:00"]);
});

describe("statistics messages", () => {
  const header = (mask: number) => u32(0) + u32(4) + u32(mask);

  test("attribute 1 of a request is its filters", async () => {
    const got = await decode(request(94, header(8), nest(1, attr(4, u32(6)))));
    expect(texts(got, "IFLA_STATS_LINK_OFFLOAD_XSTATS")).toEqual(["hw-s-info|l3-stats"]);
  });

  test("a reply holds the counters of bridges, bonds and MPLS", async () => {
    const counting = (count: number) => Array.from({ length: count }, (_, i) => u64(i)).join("");
    const got = await decode(
      message(
        { type: 92 },
        header(0x16),
        nest(2, nest(1, attr(2, counting(30)))),
        nest(3, nest(2, nest(1, attr(0, u64(5))))),
        nest(5, nest(28, attr(1, counting(9)))),
      ),
    );
    expect(values(got, "mld_parse_errors")).toEqual([25]);
    expect(values(got, "BOND_3AD_STAT_LACPDU_RX")).toEqual([5]);
    expect(values(got, "rx_noroute")).toEqual([8]);
  });
});
