import { describe, expect, test } from "vitest";
import { attr, nest, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { be16, be32, be64, decodeNetfilter, NFPROTO } from "../src/testing/netfilter.ts";
import { allFields, decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const [NEWCHAIN, NEWRULE, NEWSET, TRACE, NEWOBJ] = [0xa03, 0xa06, 0xa09, 0xa11, 0xa12];
const expression = (name: string, ...data: string[]) =>
  nest(1, attr(1, str(name)), nest(2, ...data));
const rule = (family: number, ...rest: string[]) =>
  decodeNetfilter({ type: NEWRULE, family }, attr(1, str("t")), attr(2, str("c")), ...rest);

describe("a ruleset loaded by nft and iptables-nft", async () => {
  const messages = await decodeAll(fixture("nftables.pcap"));
  const summaries = messages.map(({ summary }) => summary);

  test.each([
    "chain inet filter1 input type filter hook input priority -1 policy accept",
    "set inet filter1 blocked type ipv4_addr flags interval",
    "elements of inet filter1 ports: 0x0016 : accept, 0x1f90 : drop",
    'objref counter web, limit rate 10/second burst 5, immediate accept comment "web traffic"',
    'payload load 2b @ transport + 2 => reg-1, cmp eq reg-1 0x0019, match comment "legacy"',
    "target REJECT with icmp-port-unreachable",
    "ipv4 target REJECT revision 0",
  ])("says %s", (text) => {
    expect(summaries).toContainEqual(expect.stringContaining(text));
  });

  test("leaves nothing unknown and finds no fault", () => {
    expect(messages.flatMap(allFields).filter(({ kind }) => kind === "unknown")).toEqual([]);
    expect(messages.flatMap(({ findings }) => findings)).toEqual([]);
  });

  test("ties the refusal inside a batch to its rule", () => {
    const refusal = messages.find(({ role }) => role === "error");
    expect(refusal?.error?.errno).toBe("ENOENT");
    expect(messages[(refusal?.request ?? 0) - 1]?.summary).toContain("jump nosuchchain");
  });

  test("takes what follows a commit as notifications", () => {
    const deleted = messages.filter(({ symbol }) => symbol === "NFT_MSG_DELTABLE");
    expect(deleted.map(({ role }) => role)).toEqual(["request", "notification"]);
  });
});

test("a big-endian host's rule reads the same", async () => {
  const messages = await decodeAll(fixture("big-endian.pcap"));
  expect(messages.find(({ symbol }) => symbol === "NFT_MSG_NEWRULE")?.summary).toContain(
    "cmp eq reg-1 0x0016, counter, immediate accept",
  );
});

test.each([
  [NFPROTO.inet, "NF_INET_LOCAL_IN"],
  [NFPROTO.arp, "NF_ARP_OUT"],
  [NFPROTO.netdev, "NF_NETDEV_EGRESS"],
])("hook 1 of family %i is %s", async (family, name) => {
  const chain = await decodeNetfilter({ type: NEWCHAIN, family }, nest(4, attr(1, be32(1))));
  expect(fieldsNamed(chain, "NFTA_HOOK_HOOKNUM")[0]?.text).toBe(name);
});

test.each([
  [
    "bitwise",
    [attr(1, be32(8)), attr(2, be32(9)), attr(6, be32(1)), nest(7, attr(1, "02000000"))],
    "reg32-01 = reg32-00 lshift 0x02000000",
  ],
  [
    "dynset",
    [attr(1, str("seen")), attr(3, be32(1)), attr(4, be32(1)), nest(7, attr(1, str("counter")))],
    "update reg-1 set seen (counter)",
  ],
  [
    "exthdr",
    [attr(7, be32(1)), attr(2, u8(2)), attr(3, be32(2)), attr(4, be32(2)), attr(6, be32(1))],
    "write reg-1 => tcpopt 2b @ 2 + 2",
  ],
  ["fib", [attr(1, be32(1)), attr(2, be32(1)), attr(3, be32(9))], "saddr,iif oif => reg-1"],
  ["queue", [attr(1, be16(3)), attr(2, be16(4)), attr(3, be16(1))], "num 3 total 4 bypass"],
  [
    "limit",
    [attr(1, be64(500)), attr(2, be64(60)), attr(4, be32(1)), attr(5, be32(1))],
    "rate over 500 bytes/minute",
  ],
  ["flow_offload", [attr(1, str("fast"))], "fast"],
  [
    "inner",
    [attr(2, be32(1)), nest(5, attr(1, str("meta")), nest(2, attr(1, be32(1)), attr(2, be32(16))))],
    "vxlan (meta load l4proto => reg-1)",
  ],
])("the %s expression", async (name, data, text) => {
  const { summary } = await rule(NFPROTO.inet, nest(4, expression(name, ...data)));
  expect(summary).toBe(`rule inet t c: ${name} ${text}`);
});

describe("iptables extensions", () => {
  const extension = (family: number, kind: string, name: string, revision: number, info: string) =>
    rule(
      family,
      nest(4, expression(kind, attr(1, str(name)), attr(2, be32(revision)), attr(3, info))),
    );
  const ipv4 = "c0000201".padEnd(32, "0");
  const ipv6 = "20010db8".padEnd(31, "0") + "1";

  test("the tcp match has its ports in host order, and its rounding is padding", async () => {
    const info = u16(0) + u16(65535) + u16(22) + u16(22) + "00170200" + u32(0);
    const decoded = await extension(NFPROTO.ipv4, "match", "tcp", 0, info);
    expect(decoded.summary).toContain("match tcp dport 22:22 flags syn of fin,syn,rst,ack");
    expect(allFields(decoded).at(-1)).toMatchObject({ kind: "padding", length: 4 });
  });

  test.each([
    [NFPROTO.ipv4, ipv4, "192.0.2.1"],
    [NFPROTO.ipv6, ipv6, "2001:db8::1"],
  ])("DNAT in family %i reads its address union", async (family, address, text) => {
    const info = u32(3) + address + address + be16(80) + be16(81) + u64(0);
    const { summary } = await extension(family, "target", "DNAT", 2, info);
    expect(summary).toContain(`to ${text}-${text} ports 80-81`);
  });

  test("the statistic match gives a probability", async () => {
    const info = u32(0) + u32(0x40000000) + u64(0) + u64(0);
    const { summary } = await extension(NFPROTO.ipv4, "match", "statistic", 0, info);
    expect(summary).toMatch(/probability 50 ?%/);
  });

  test("a revision that we do not know stays bytes", async () => {
    const decoded = await extension(NFPROTO.ipv4, "target", "MARK", 9, u32(1) + u32(2));
    expect(fieldsNamed(decoded, "NFTA_TARGET_INFO")[0]?.kind).toBe("bytes");
  });
});

test("an anonymous chain and its rules go by its id", async () => {
  const table = attr(1, str("t"));
  const chain = await decodeNetfilter({ type: NEWCHAIN }, table, attr(11, be32(4)));
  const own = await decodeNetfilter(
    { type: NEWRULE },
    table,
    attr(11, be32(4)),
    nest(4, expression("log")),
  );
  expect([chain.summary, own.summary]).toEqual([
    "chain ipv4 t id 4",
    "rule ipv4 t chain id 4: log",
  ]);
});

describe("user data", () => {
  test("that is not libnftnl's is opaque, and no fault", async () => {
    const decoded = await rule(NFPROTO.inet, attr(7, str("my own tag")));
    expect(fieldsNamed(decoded, "NFTA_RULE_USERDATA")[0]).toMatchObject({
      kind: "bytes",
      value: str("my own tag"),
    });
    // Those before the body are about the header, which the test does not fill in.
    expect(decoded.findings.filter(({ offset }) => offset >= 16)).toEqual([]);
  });

  test("of a set nests records, and numbers its comment 7", async () => {
    const typeOf = "0004" + u32(7) + "0106" + "0004" + u32(12);
    const set = await decodeNetfilter(
      { type: NEWSET },
      attr(13, "030e", typeOf, "0703", str("hi")),
    );
    expect(fieldsNamed(set, "value").flatMap(({ value }) => value ?? [])).toEqual([7, 12, "hi"]);
  });
});

test("a ct expectation object has its timeout alone in host order", async () => {
  const data = nest(4, attr(2, u8(6)), attr(3, be16(21)), attr(4, u32(5000)), attr(5, u8(8)));
  const object = await decodeNetfilter({ type: NEWOBJ }, attr(3, be32(9)), data);
  expect(fieldsNamed(object, "NFTA_CT_EXPECT_DPORT")[0]?.value).toBe(21);
  expect(fieldsNamed(object, "NFTA_CT_EXPECT_TIMEOUT")[0]?.value).toBe(5000);
});

test("a trace shows the packet's headers", async () => {
  const trace = await decodeNetfilter(
    { type: TRACE, family: NFPROTO.inet, fromKernel: true },
    attr(15, be32(NFPROTO.ipv4)),
    attr(4, be32(3)),
    attr(6, "0a0b0c0d"),
    attr(1, str("t")),
    attr(2, str("c")),
    attr(3, be64(4)),
    nest(5, attr(1, be32(-3)), attr(2, str("next"))),
    attr(8, "4500003c0000400040060000c0000201c0000202"),
    attr(9, "9c4101bb0000000100000000a002ffff00000000"),
  );
  expect(trace.summary).toBe(
    "trace id 0xa0b0c0d inet t c rule handle 4 verdict jump next 192.0.2.1 > 192.0.2.2 tcp 40001 > 443 syn",
  );
});
