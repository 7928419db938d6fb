// The numbers that these tests expect are those of the kernel's headers.
import { describe, expect, test } from "vitest";
import {
  attr,
  genl,
  message,
  nest,
  str,
  u16,
  u32,
  u64,
  u8,
  zeros,
} from "../../../../testing/build.ts";
import { escaped, inputErrorOf, read } from "../../../../testing/input.ts";
import { decodeAll, fixture, texts } from "../../../../testing/open.ts";
import { compareWithDumps, marksOf } from "../../../../testing/strace.ts";

const [RTM_NEWLINK, RTM_NEWROUTE] = [16, 24];
const header = (length, type, flags = "NLM_F_REQUEST") =>
  `{nlmsg_len=${length}, nlmsg_type=${type}, nlmsg_flags=${flags}, nlmsg_seq=7, nlmsg_pid=0}`;
const nla = (length, type, value) => `[{nla_len=${length}, nla_type=${type}}, ${value}]`;
const sent = (buffer, size) => `sendto(3, ${buffer}, ${size}, 0, NULL, 0) = ${size}\n`;
const request = (type, ...body) => message({ type, flags: 1, seq: 7 }, ...body);

const IFINFOMSG =
  "{ifi_family=AF_UNSPEC, ifi_type=ARPHRD_NETROM, ifi_index=0, ifi_flags=0, ifi_change=0}";
const RTMSG =
  "{rtm_family=AF_INET, rtm_dst_len=8, rtm_src_len=0, rtm_tos=0, rtm_table=RT_TABLE_MAIN, rtm_protocol=RTPROT_BOOT, rtm_scope=RT_SCOPE_UNIVERSE, rtm_type=RTN_UNICAST, rtm_flags=0}";
const rtmsg = `02080000fe030001${u32(0)}`;

/** The one message of a request with `size` bytes of attributes. */
async function link(size, attributes, ifinfomsg = IFINFOMSG) {
  const text = `[${header(32 + size, "RTM_NEWLINK")}, ${ifinfomsg}, ${attributes}]`;
  const [only, ...others] = await decodeAll(sent(text, 32 + size));
  expect(others).toEqual([]);
  return only;
}

async function route(size, attributes) {
  const text = `[${header(28 + size, "RTM_NEWROUTE")}, ${RTMSG}, ${attributes}]`;
  return (await decodeAll(sent(text, 28 + size)))[0];
}

test.each(["5.10", "7.2"])("rebuilds what strace %s dumps", async (version) => {
  const trace = new TextDecoder().decode(fixture(`inputs/strace-${version}.txt`));
  const { rebuilt, dumped, wrong, marked } = await compareWithDumps(trace);
  expect(rebuilt.map(({ symbol }) => symbol)).toEqual(dumped.map(({ symbol }) => symbol));
  expect(rebuilt.length).toBeGreaterThan(20);
  expect(wrong).toEqual([]);
  expect(marked).toBeLessThan(0.15);
});

describe("a value", () => {
  test.each([
    ["a number", nla(8, "IFLA_MTU", "1420"), attr(4, u32(1420))],
    ["a byte", nla(5, "IFLA_OPERSTATE", "6"), attr(16, u8(6))],
    ["a negative number", nla(8, "IFLA_LINK_NETNSID", "-1"), attr(37, u32(-1))],
    [
      "flags",
      nla(8, "IFLA_EXT_MASK", "RTEXT_FILTER_VF|RTEXT_FILTER_SKIP_STATS|0x4000"),
      attr(29, u32(0x4009)),
    ],
    [
      "numbers with comments",
      nla(8, "0x1d /* IFLA_EXT_MASK */", "0x1 /* RTEXT_FILTER_VF */"),
      attr(29, u32(1)),
    ],
    [
      "a descriptor with its file",
      nla(8, "IFLA_NET_NS_FD", "4</run/netns/a, b]>"),
      attr(28, u32(4)),
    ],
    ["a name that only strace uses", nla(8, "IFLA_IF_NETNSID", "2"), attr(46, u32(2))],
    ["a hardware address", nla(10, "IFLA_ADDRESS", "02:00:5e:10:00:0a"), attr(1, "02005e10000a")],
    ["text, which has lost its NUL", nla(9, "IFLA_IFNAME", '"eth7"'), attr(3, str("eth7"))],
    ["text in hex", nla(7, "IFLA_IFNAME", '"\\x6c\\x6f"'), attr(3, str("lo"))],
    [
      "text with no NUL",
      nla(12, "IFLA_LINKINFO", nla(8, "IFLA_INFO_KIND", '"bond"...')),
      attr(18, attr(1, "626f6e64")),
    ],
    [
      "an unknown attribute",
      nla(6, "NLA_F_NESTED|0x3e8 /* IFLA_??? */", '"\\1\\2"'),
      nest(1000, "0102"),
    ],
    [
      "a struct with padding",
      nla(36, "IFLA_MAP", "{mem_start=0x10, mem_end=0x20, base_addr=0, irq=5, dma=1, port=2}"),
      attr(14, u64(16), u64(32), u64(0), u16(5), "0102", zeros(4)),
    ],
    [
      "an indexed array",
      nla(
        20,
        "IFLA_AF_SPEC",
        nla(
          16,
          "AF_INET",
          nla(
            12,
            "IFLA_INET_CONF",
            "[[IPV4_DEVCONF_FORWARDING-1] = 1, [IPV4_DEVCONF_MC_FORWARDING-1]=-2]",
          ),
        ),
      ),
      attr(26, attr(2, attr(1, u32(1), u32(-2)))),
    ],
    [
      "a nest that its kind selects",
      nla(
        36,
        "IFLA_LINKINFO",
        `[${nla(11, "IFLA_INFO_KIND", '"bridge"')}, ${nla(20, "IFLA_INFO_DATA", `[${nla(6, "IFLA_BR_VLAN_PROTOCOL", "htons(ETH_P_8021Q)")}, ${nla(8, "IFLA_BR_MAX_AGE", "2000 /* 20.00 s */")}]`)}]`,
      ),
      attr(18, attr(1, str("bridge")), attr(2, attr(8, "8100"), attr(3, u32(2000)))),
    ],
  ])("is rebuilt from %s", async (_, printed, bytes) => {
    const got = await link(bytes.length / 2, printed);
    expect(got.hex).toBe(request(RTM_NEWLINK, zeros(16), bytes));
    expect(marksOf(got)).toEqual([]);
  });

  test.each([
    ["inet_addr", nla(8, "RTA_DST", 'inet_addr("10.0.0.0")'), attr(1, "0a000000")],
    ["a bare address, as old versions have it", nla(8, "RTA_DST", "10.0.0.0"), attr(1, "0a000000")],
    [
      "inet_pton, which names its member",
      nla(
        22,
        "RTA_VIA",
        '{rtvia_family=AF_INET6, inet_pton(AF_INET6, "20:1:2:3:4:5:6:7", &rtvia_addr)}',
      ),
      attr(18, u16(10), "00200001000200030004000500060007"),
    ],
    // strace reads this one in the host's order, though the kernel has it in the network's.
    ["a port with no htons", nla(6, "RTA_DPORT", "5632"), attr(29, "0016")],
    [
      "records with attributes",
      nla(
        28,
        "RTA_MULTIPATH",
        `[{rtnh_len=8, rtnh_flags=0, rtnh_hops=1, rtnh_ifindex=9}, [{rtnh_len=16, rtnh_flags=RTNH_F_ONLINK, rtnh_hops=0, rtnh_ifindex=0}, ${nla(8, "RTA_GATEWAY", 'inet_addr("192.0.2.3")')}]]`,
      ),
      attr(9, u16(8), "0001", u32(9), u16(16), "0400", u32(0), attr(5, "c0000203")),
    ],
  ])("is rebuilt from %s", async (_, printed, bytes) => {
    const got = await route(bytes.length / 2, printed);
    expect(got.hex).toBe(request(RTM_NEWROUTE, rtmsg, bytes));
    expect(marksOf(got)).toEqual([]);
  });
});

describe("what the text does not give", () => {
  const mtu = nla(8, "IFLA_MTU", "1420");

  test.each([
    ["the end of a list", 24, `[${mtu}, ...]`, [[40, 16]]],
    ["the end of a string", 20, `[${nla(12, "IFLA_IFALIAS", '"abc"...')}, ${mtu}]`, [[39, 5]]],
    ["a struct", 44, `[${nla(36, "IFLA_MAP", "{...}")}, ${mtu}]`, [[36, 32]]],
    ["a struct's last members", 36, nla(36, "IFLA_MAP", "{mem_start=1, ...}"), [[44, 24]]],
    ["what a payload has past its type", 12, nla(12, "IFLA_MTU", "1420"), [[40, 4]]],
    [
      "an address that was blacked out",
      12,
      nla(10, "IFLA_ADDRESS", "xx:xx:xx:xx:xx:xx"),
      [[36, 6]],
    ],
    ["a name that no spec has", 8, nla(8, "IFLA_OF_A_LATER_KERNEL", "5"), [[34, 2]]],
    ["bytes behind a pointer", 12, nla(12, "IFLA_PHYS_PORT_ID", "0x7ffd5e1c0a10"), [[36, 8]]],
  ])("is marked for %s, and raises nothing else", async (_, size, printed, marks) => {
    const got = await link(size, printed, IFINFOMSG.replace("ifi_index=0", "ifi_index=2"));
    expect(got.hex).toHaveLength(2 * (32 + size));
    expect(marksOf(got)).toEqual(marks);
    expect(got.findings).toHaveLength(marks.length);
  });

  test("leaves the attributes after it in their place", async () => {
    const got = await link(48, `[${mtu}, ..., ${nla(8, "IFLA_TXQLEN", "50")}]`);
    expect(got.hex.slice(-16)).toBe(attr(13, u32(50)));
    expect(texts(got, "IFLA_TXQLEN")).toEqual(["50"]);
    expect(marksOf(got)).toEqual([
      [40, 4],
      [44, 28],
    ]);
  });

  test("is all that follows where the paste ends, even inside a number", async () => {
    const text = `sendto(3, [${header(60, "RTM_NEWLINK")}, ${IFINFOMSG}, [${mtu}, [{nla_len=8, nla_type=IFLA_TXQLEN}, 10`;
    const [got] = await decodeAll(text);
    expect(marksOf(got)).toEqual([[44, 16]]);
  });

  test("is an interface's index, though the interface keeps its name", async () => {
    const oif = (name) => nla(8, "RTA_OIF", `if_nametoindex("${name}")`);
    const got = await route(16, `[${oif("wan0")}, ${nla(8, "RTA_IIF", 'if_nametoindex("lan0")')}]`);
    expect(marksOf(got)).toEqual([
      [32, 4],
      [40, 4],
    ]);
    expect(got.summary).toContain("dev wan0");
    expect(texts(got, "RTA_IIF")[0]).toContain("lan0");
    const verbose = await route(8, nla(8, "RTA_OIF", '4 /* if_nametoindex("wan0") */'));
    expect([texts(verbose, "RTA_OIF"), marksOf(verbose)]).toEqual([["wan0 (4)"], []]);
  });

  test("is a family's id, unless the trace has its lookup", async () => {
    const use = sent(`[${header(20, "ethtool")}, {cmd=0x2, version=1}]`, 20);
    const [alone] = await decodeAll(use);
    expect([alone.symbol, marksOf(alone)]).toEqual(["ETHTOOL_MSG_LINKINFO_GET", [[4, 2]]]);
    const reply = `[${header(40, "nlctrl", "0")}, {cmd=CTRL_CMD_NEWFAMILY, version=2}, [${nla(12, "CTRL_ATTR_FAMILY_NAME", '"ethtool"')}, ${nla(6, "CTRL_ATTR_FAMILY_ID", "0x15")}]]`;
    const [, known] = await decodeAll(`recvfrom(3, ${reply}, 4096, 0, NULL, NULL) = 40\n${use}`);
    expect([known.hex, marksOf(known)]).toEqual([request(21, genl(2)), []]);
  });

  test("is said where whole messages are left out", async () => {
    const { hex, warnings } = await read(sent(`[${header(16, "RTM_GETLINK")}, ...]`, 80));
    expect(hex).toEqual([request(18)]);
    expect(warnings).toEqual([expect.stringMatching(/last messages.*64 bytes.*-e write=all/)]);
  });

  test("is not held against a dump, whose end may be among the messages left out", async () => {
    const ask = sent(`[${header(28, "RTM_GETROUTE", "NLM_F_REQUEST|NLM_F_DUMP")}, ${RTMSG}]`, 28);
    const reply = (rest) =>
      `recvfrom(3, [[${header(28, "RTM_NEWROUTE", "NLM_F_MULTI")}, ${RTMSG}]${rest}], 999, 0, NULL, NULL) = ${rest ? 76 : 28}`;
    const codes = async (rest) =>
      (await decodeAll(ask + reply(rest)))[0].findings.map(({ code }) => code);
    expect([await codes(""), await codes(", ...")]).toEqual([["unfinished-dump"], []]);
  });

  test("cannot be made to fill the memory", async () => {
    const claim = `[${header(4_000_000, "RTM_GETLINK")}, ...], `;
    expect((await inputErrorOf(`sendto(3, [${claim.repeat(40)}`)).message).toMatch(
      /limit of 64 MiB/,
    );
  });
});

describe("a sender's mistake", () => {
  test("stays in an attribute that claims more than is left", async () => {
    const got = await link(8, nla(40, "IFLA_MTU", "1420"));
    expect(got.hex.slice(64)).toBe(u16(40) + u16(4) + u32(1420));
    expect(got.findings.map(({ code }) => code)).toContain("attribute-overrun");
  });

  test("stays in an attribute that is shorter than its header", async () => {
    const got = await link(12, "{nla_len=2, nla_type=IFLA_MTU}");
    expect([got.hex.slice(64, 72), marksOf(got)]).toEqual([u16(2) + u16(4), [[36, 8]]]);
  });

  test("stays in an empty attribute at the head of a list", async () => {
    const got = await route(12, `[{nla_len=4, nla_type=RTA_DST}, ${nla(8, "RTA_PRIORITY", "9")}]`);
    expect(got.hex).toBe(request(RTM_NEWROUTE, rtmsg, attr(1), attr(6, u32(9))));
  });

  test("stays in a message that is longer than its buffer", async () => {
    const [got] = await decodeAll(sent(`[${header(99, "RTM_NEWROUTE")}, ${RTMSG}]`, 28));
    expect(got.hex).toBe(u32(99) + request(RTM_NEWROUTE, rtmsg).slice(8));
    expect(got.findings.map(({ code }) => code)).toContain("truncated-message");
  });
});

describe("a datagram", () => {
  test("has no message for the zeros after a request", async () => {
    const padding =
      "{nlmsg_len=0, nlmsg_type=0 /* NLMSG_??? */, nlmsg_flags=0, nlmsg_seq=0, nlmsg_pid=0}";
    const text = sent(`[[${header(28, "RTM_GETROUTE")}, ${RTMSG}], ${padding}]`, 156);
    expect((await read(text)).hex).toEqual([request(26, rtmsg)]);
  });

  test("is one message where strace takes its second buffer for another", async () => {
    const second =
      "[{nlmsg_len=262152, nlmsg_type=0x58c /* RTM_??? */, nlmsg_flags=0, nlmsg_seq=851976, nlmsg_pid=50}]";
    const vector = `[{iov_base=[${header(48, "RTM_NEWLINK")}, ${IFINFOMSG}], iov_len=32}, {iov_base=${second}, iov_len=16}]`;
    expect((await read(`sendmsg(3, {msg_iov=${vector}, msg_iovlen=2}, 0) = 48`)).hex).toEqual([
      request(RTM_NEWLINK, zeros(16), attr(4, u32(1420)), attr(13, u32(50))),
    ]);
  });

  test("ends where the receive did, though old versions print the rest of the buffer", async () => {
    const stale = "{{len=1, type=0x14 /* NLMSG_??? */, flags=NLM_F_REQUEST, seq=0, pid=0}}";
    const done = "{{len=20, type=NLMSG_DONE, flags=NLM_F_MULTI, seq=7, pid=0}, 0}";
    const { hex } = await read(`recvfrom(3, [${done}, ${stale}], 4096, 0, NULL, NULL) = 20`);
    expect(hex).toEqual([message({ type: 3, flags: 2, seq: 7 }, u32(0))]);
  });

  test("is each of those that sendmmsg takes", async () => {
    const one = (type) =>
      `{msg_hdr={msg_name=NULL, msg_iov=[{iov_base=${header(16, type)}, iov_len=16}]}, msg_len=16}`;
    const text = `sendmmsg(3, [${one("RTM_GETLINK")}, ${one("RTM_GETADDR")}], 2, 0) = 2`;
    expect((await read(text)).hex).toEqual([request(18), request(22)]);
  });

  test("gets its protocol from its structs where -X raw leaves no names", async () => {
    const text = `[${header(20, "0xa<<8|0x10", "0x1")}, {nfgen_family=0, version=0, res_id=htons(0)}]`;
    expect(await decodeAll(sent(text, 20))).toMatchObject([{ symbol: "NFT_MSG_GETGEN" }]);
  });

  test("is udev's, whose header strace decodes", async () => {
    const udev = `{prefix="libudev", magic=htonl(0xfeedcafe), header_size=40, properties_off=40, properties_len=11, filter_subsystem_hash=htonl(0x1), filter_devtype_hash=htonl(0), filter_tag_bloom_hi=htonl(0), filter_tag_bloom_lo=htonl(0)}`;
    const text = `recvmsg(4, {msg_iov=[{iov_base=[${udev}, "ACTION=add\\0"], iov_len=8192}]}, 0) = 51`;
    expect((await read(text)).hex).toEqual([
      `${str("libudev")}feedcafe${u32(40)}${u32(40)}${u32(11)}00000001${zeros(12)}${str("ACTION=add")}`,
    ]);
  });

  test("is built through a user's spec, by its C names and its names for strace", async () => {
    const spec = `name: gadget
protocol: netlink-raw
protonum: 31
definitions:
  - { name: mode, type: enum, entries: [slow, { name: fast, x-strace-name: GADGET_QUICK }] }
  - { name: gadgetmsg, type: struct, members: [{ name: g-unit, type: u16 }, { name: g-mode, type: u16, enum: mode, x-strace-name: mode }] }
attribute-sets: [{ name: gadget, attributes: [{ name: level, type: u8 }] }]
operations: { name-prefix: gadget-msg-, fixed-header: gadgetmsg, list: [{ name: set, value: 77, attribute-set: gadget, do: { request: {} } }] }`;
    const text = `[${header(28, "GADGET_MSG_SET")}, {g_unit=3, mode=GADGET_QUICK}, ${nla(5, "GADGET_A_LEVEL", "9")}]`;
    expect(await decodeAll(sent(text, 28), { spec })).toMatchObject([
      { hex: request(77, u16(3), u16(1), attr(1, u8(9))), protocol: "31", findings: [] },
    ]);
  });
});

describe("an excerpt", () => {
  const done = `[${header(20, "NLMSG_DONE", "NLM_F_MULTI")}, 0]`;

  test("that starts after a message's header gives its body as a fragment", async () => {
    const text = `seq=7, nlmsg_pid=0}, ${RTMSG}, ${nla(8, "RTA_DST", 'inet_addr("10.0.0.0")')}], ${done}]`;
    const { hex, frames } = await read(text);
    expect(hex[0]).toBe(rtmsg + attr(1, "0a000000"));
    expect(frames).toMatchObject([
      { isFragment: true, protocol: 0 },
      { start: 20, end: 40 },
    ]);
  });

  test("that starts inside a nest gives a fragment for each set, by the attributes' names", async () => {
    const text = `${nla(8, "RTAX_MTU", "1400")}]], ${nla(8, "RTA_PRIORITY", "9")}, ${nla(8, "RTA_MARK", "1")}]], ${done}]`;
    const { hex, frames } = await read(text);
    expect(hex.slice(0, 2)).toEqual([attr(2, u32(1400)), attr(6, u32(9)) + attr(16, u32(1))]);
    expect(frames.map(({ attributeSet }) => attributeSet?.name)).toEqual([
      "metrics",
      "route-attrs",
      undefined,
    ]);
  });

  test("of one attribute is read", async () => {
    expect(await decodeAll(nla(8, "IFLA_MTU", "1400"))).toMatchObject([
      { hex: attr(4, u32(1400)), family: "rt-link", fields: [{ symbol: "IFLA_MTU", value: 1400 }] },
    ]);
  });

  test("that starts at a body which is a string keeps it, and no old content after it", async () => {
    const body = rtmsg + attr(1, "0a000000");
    const stale = `{{len=393236, type=0xffff, flags=0, seq=1, pid=2}, "abc"...}`;
    const text = `seq=7, pid=0}, "${escaped(body)}"}, ${stale}], iov_len=4096}], msg_flags=0}, 0) = 36`;
    expect((await read(text)).hex).toEqual([body]);
  });

  test("that ends inside a read keeps what was peeked at, and says where nothing is left", async () => {
    const peek = `recvfrom(3, ${done}, 99, MSG_PEEK, NULL, NULL) = 20\n`;
    const { frames } = await read(`${peek}recvfrom(3, ${done.slice(0, 50)}`);
    expect(frames).toEqual([expect.not.objectContaining({ unreliable: expect.anything() })]);
    expect((await read(`${peek}recvfrom(3, [{nlmsg_len=2`)).warnings).toEqual([
      expect.stringMatching(/^Line 2.*cut off/),
    ]);
  });

  test("without its socket calls takes no other traffic on a reused descriptor for netlink", async () => {
    const dns = `sendto(3, "${escaped("abcd01000001000000000000076578616d706c650000010001")}", 25, 0, NULL, 0) = 25`;
    expect((await read(sent(header(16, "RTM_GETLINK"), 16) + dns)).hex).toEqual([request(18)]);
  });

  test("keeps an error's number and text, whatever else was taken out by hand", async () => {
    const error = `{error=-EINVAL, msg=[...]}, [{nla_type=NLMSGERR_ATTR_MSG}, "Bad things"]`;
    const [got] = await decodeAll(
      `recvmsg(3, {msg_iov=[{iov_base=[..., ${error}], iov_len=999}]}, 0) = 96`,
    );
    expect(got.error).toMatchObject({ errno: "EINVAL", message: "Bad things" });
    expect(got.hex).toHaveLength(2 * 96);
    expect(marksOf(got).slice(0, 3)).toEqual([
      [0, 4],
      [6, 2],
      [8, 8],
    ]);
  });
});

describe("a call", () => {
  const ask = header(16, "RTM_GETLINK");
  const opened = "socket(AF_NETLINK, SOCK_RAW, NETLINK_ROUTE) = 3\n";
  const factsIn = async (text) => (await read(text)).frames.map(({ call }) => call);

  test("keeps the error of a send", async () => {
    const text = `sendto(3, ${ask}, 16, 0, NULL, 0) = -1 EPERM (Operation not permitted)`;
    expect(await factsIn(text)).toEqual([{ sendError: "EPERM" }]);
  });

  test("gives the error of a receive to the socket's next datagram, and says it", async () => {
    const failed = (error) => `recvmsg(3, {msg_namelen=12}, 0) = -1 ${error} (Text)\n`;
    const text =
      opened + failed("EAGAIN") + sent(ask, 16) + failed("ENOBUFS") + sent(ask, 16).repeat(2);
    expect(await factsIn(text)).toEqual([undefined, { earlierReceiveError: "ENOBUFS" }, undefined]);
    expect((await read(text)).warnings).toEqual([
      expect.stringMatching(/^Line 4.*recvmsg failed with ENOBUFS/),
    ]);
    expect((await inputErrorOf(opened + failed("ENOBUFS"))).message).toContain("ENOBUFS");
  });

  test.each([
    [
      "its flags",
      "recvmsg(3, {msg_iov=[{iov_base=%, iov_len=16}], msg_flags=MSG_TRUNC}, 0) = 16",
      { kept: 16 },
    ],
    ["its result", "recvfrom(3, %, 16, MSG_TRUNC, NULL, NULL) = 900", { kept: 16, size: 900 }],
    ["a buffer that ends inside a message", "read(3, %, 16) = 16", { kept: 16 }],
  ])("shows by %s that its buffer was too small", async (_, call, truncated) => {
    const printed = header(900, "RTM_NEWLINK", "0");
    const raw = `"${escaped(u32(900) + message({ type: 16 }).slice(8))}"`;
    for (const buffer of [printed, raw]) {
      const { frames, hex } = await read(opened + call.replace("%", buffer));
      expect([frames[0].call, hex[0].length / 2]).toEqual([{ truncated }, 16]);
    }
  });

  test("has the options that its socket had then, and none that the trace does not show", async () => {
    const set = (option, result = "0") =>
      `setsockopt(3, SOL_NETLINK, ${option}, [1], 4) = ${result}\n`;
    const text = [
      set("NETLINK_CAP_ACK") + sent(ask, 16),
      opened + sent(ask, 16),
      set("NETLINK_EXT_ACK") +
        set("NETLINK_GET_STRICT_CHK", "-1 ENOPROTOOPT (Text)") +
        sent(ask, 16),
      `setsockopt(3, 0x10e, 0xc, [1], 4) = 0\n${sent(ask, 16)}`,
    ].join("");
    const extAck = { NETLINK_CAP_ACK: false, NETLINK_EXT_ACK: true };
    expect((await factsIn(text)).map((facts) => facts?.options)).toEqual([
      { NETLINK_CAP_ACK: true },
      undefined,
      { ...extAck, NETLINK_GET_STRICT_CHK: false },
      { ...extAck, NETLINK_GET_STRICT_CHK: true },
    ]);
  });
});
