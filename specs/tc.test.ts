import { Buffer } from "node:buffer";
import { describe, expect, test } from "vitest";
import { attr, message, nest, pcap, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { decodeAll, faults, fieldsNamed, fixture, texts, values } from "../src/testing/open.ts";

const decode = async (hex) => (await decodeAll(pcap(0, hex)))[0];

describe("a recorded session", async () => {
  const messages = (await decodeAll(fixture("tc.pcap"))).filter(({ family }) => family === "tc");
  const replies = messages.filter(({ role }) => role === "reply");

  test("has nothing unknown or alarming", () => {
    expect(replies.length).toBeGreaterThan(10);
    expect(faults(messages)).toEqual([]);
  });

  test.each([
    "class htb 1:10 dev d0 root leaf 10: prio 0 rate 10 Mbit/s ceil 100 Mbit/s",
    "qdisc netem 20: dev d0 parent 1:20 limit 1000 packets delay 100 ms jitter 10 ms loss 1 %",
    "dev d1 root bandwidth 10 Mbit/s diffserv3",
    "ingress protocol ip pref 1 flower handle 0x1 ip_proto tcp dst_ip 192.0.2.0/24 dst_port 8080",
    "mirred egress-redir dev d1 stolen",
    "egress protocol all pref 9 matchall",
    "police rate 1 Mbit/s drop",
    "protocol ip pref 5 u32 handle 800: divisor 1",
    "handle 800::800 match 0x16/0xffff at 20 flowid 1:10 not-in-hw",
  ])("the kernel reports %s", (line) => {
    expect(replies.map(({ summary }) => summary)).toContainEqual(expect.stringContaining(line));
  });

  test("htb's tokens are ticks of 64 ns", () => {
    const [tokens] = fieldsNamed(replies, "tokens");
    // tc printed 20000 tokens, and a burst of 1600 bytes, which takes 1.28 ms at 10 Mbit/s.
    expect(tokens).toMatchObject({ value: 20000, text: "1.28 ms" });
  });

  test("a rate table gives the time to send each size", () => {
    const [table] = fieldsNamed(messages, "TCA_HTB_RTAB");
    expect(table.fields).toHaveLength(256);
    // The last step is 2048 bytes, which take 1638.4 µs at 10 Mbit/s.
    expect(table.fields[255].text).toBe("1.638 ms");
  });
});

describe("what tc sends", async () => {
  const lines = Buffer.from(fixture("tc-requests.tsv")).toString().trim().split("\n");
  const rows = lines.map((line) => line.split("\t"));
  const messages = await decodeAll(pcap(0, ...rows.map(([, hex]) => hex)));
  const sentBy = (words) => messages[rows.findIndex(([command]) => command.includes(words))];

  test("has nothing unknown or alarming", () => {
    expect(messages).toHaveLength(rows.length);
    expect(faults(messages)).toEqual([]);
  });

  test.each([
    ["pfifo limit 100", "limit 100 packets"],
    ["prio bands 4", "bands 4 priomap 3 3 2 2 1 1 0 … 8 more … 1"],
    ["tbf rate 1mbit", "rate 1 Mbit/s burst 10000 peakrate 2 Mbit/s limit 30000"],
    ["tbf rate 100gbit", "rate 100 Gbit/s"],
    ["sfq perturb", "limit 100 packets depth 20 packets perturb 10 s ecn"],
    ["red limit 400000", "limit 400000 min 30000 max 90000 probability 2 %"],
    ["gred setup", "vqs 4 default 1 grio"],
    ["gred limit", "vq 2 limit 60000 min 15000 max 25000"],
    ["choke", "limit 1000 packets min 100 packets max 300 packets ecn"],
    ["sfb", "max 25 packets target 20 packets"],
    ["codel", "target 4 ms interval 80 ms ecn"],
    ["fq limit", "flow_limit 50 packets maxrate 1 Gbit/s nopacing horizon 2 s"],
    [" pie ", "target 15 ms tupdate 20 ms alpha 2 beta 20 ecn"],
    ["fq_pie", "flows 512 target 15 ms"],
    ["cake", "50 Mbit/s diffserv4 flows dual-src nat ack-filter rtt 50 ms ptm overhead 22"],
    ["netem delay", "50 ms jitter 5 ms duplicate 2 % reorder 10 % corrupt 0.1 % rate 5 Mbit/s"],
    ["loss state", "p13 1 % p31 2 % p32 3 % p23 4 % p14 5 %"],
    ["hfsc default", "default 0x12"],
    ["hfsc rt", "rt m1 2 Mbit/s d 10 ms m2 1 Mbit/s ls m2 5 Mbit/s ul m2 8 Mbit/s"],
    ["ets bands", "bands 4 strict 1 quanta 3000 2000 1000 priomap 0 1 2 3"],
    ["cbs", "hicredit 30 locredit -1470 sendslope -980 Mbit/s idleslope 20 Mbit/s"],
    ["etf", "clockid tai delta 300 µs deadline-mode-on"],
    ["taprio", "set-gates 0x1 300 µs, set-gates 0x2 700 µs"],
    ["qfq", "weight 10 maxpkt 1514"],
    ["htb rate 40gbit", "prio 2 rate 40 Gbit/s ceil 100 Gbit/s"],
    ["handle 1:2:3", "handle 1:2:3 match 0xc0000200/0xffffff00 at 12 mark 0x5/0xff flowid 1:10"],
    [" fw ", "handle 0x6 classid 1:10 police rate 1 Mbit/s drop"],
    ["route from", "from 2 to 3 flowid 1:10"],
    ["flow hash", "hash keys src,dst divisor 1024 baseclass 1:1 perturb 10 s"],
    ["cmp(", "cmp(u16 at 2 layer transport mask 0xff00 gt 1024) and, not nbyte(3 bytes at 12"],
    ["meta(", "meta(nfmark gt 24) or"],
    ["meta(", "u32(match 0x11220000/0xffff0000 at 4) and, meta(dev eq d0)"],
    ["goto chain", "ip_proto udp src_ip 192.0.2.1 dst_port 100-200"],
    ["goto chain", "gact goto chain 5"],
    ["enc_key_id", "syn/0x12 enc_dst_ip 2001:db8::1/128 enc_key_id 42 enc_dst_port 6081"],
    ["add block 7", "block 7 protocol 8021q pref 2 flower vlan_id 10 dst_ip 2001:db8::/32"],
    ["mpls lse", "mpls_label 100"],
    ["chain add", "chain 4 dev if2 ingress flower dst_ip 0.0.0.0/16"],
    ["random determ", "gact drop index 7 random determ pass val 10"],
    ["ingress mirror", "mirred ingress-mirror dev if3 jump 2"],
    ["conform-exceed", "police rate 100 Gbit/s drop/pipe"],
    ["action sample", "rate 1/100 group 5 trunc_size 128"],
    ["action gate", "open 200 µs, close 100 µs"],
    ["action csum", "ipv4hdr,tcp"],
    ["action mpls", "push protocol mpls-uc label 100 tc 3 ttl 64"],
    ["action nat", "egress 192.0.2.0/24 198.51.100.0"],
    ["pedit munge", "at 12 val 0xc0000201"],
    ["skbmod set", "dmac 02:00:00:00:00:02 etype ipv6"],
    ["skbmod swap", "swap mac"],
    ["action vlan", "push id 100 protocol 8021ad priority 3"],
    ["connmark", "zone 4"],
    ["ct commit", "zone 2 addr 192.0.2.1-192.0.2.9 port 1000-2000"],
    ["skbedit", "priority 1:10 mark 0x7 ptype host"],
    ["tunnel_key", "set src_ip 192.0.2.1 dst_ip 192.0.2.2 key_id 42 dst_port 6081"],
    ["actions list", "action mirred"],
  ])("%s reads %s", (words, line) => {
    expect(sentBy(words).summary).toContain(line);
  });

  test("the tree has all of a priomap that the summary shortens", () => {
    const [priomap] = fieldsNamed(sentBy("prio bands 4"), "priomap");
    // tc sends its defaults for the eight priorities that the command leaves out.
    expect(priomap.fields.map(({ value }) => value).join("")).toBe("3322110011111111");
  });

  test.each([
    ["bfifo", "limit", ["3000 bytes"]],
    ["stab", "linklayer", ["TC_LINKLAYER_ATM"]],
    ["goto chain", "action", ["TC_ACT_GOTO_CHAIN 5"]],
    ["action ife", "IFE_META_SKBMARK", ["set"]],
    ["action ife", "IFE_META_PRIO", ["3"]],
    ["action bpf", "k", ["0xffff"]],
  ])("%s has %s", (words, name, wanted) => {
    expect(texts(sentBy(words), name)).toEqual(wanted);
  });

  test("mqprio's rates have the type of the nest around them", () => {
    const [rates] = fieldsNamed(sentBy("mqprio"), "TCA_MQPRIO_MAX_RATE64");
    expect(rates.fields.slice(0, 2).map(({ text }) => text)).toEqual(["4 Gbit/s", "5 Gbit/s"]);
  });
});

describe("what only the kernel sends", () => {
  const [NEWQDISC, NEWTCLASS, NEWTFILTER] = [36, 40, 44];
  const [OPTIONS, XSTATS, STATS2, STATS_APP] = [2, 4, 7, 4];
  const object = (type, kind, ...attributes) =>
    decode(
      message({ type }, u32(0), u32(2), u32(0x10001), u64(0), attr(1, str(kind)), ...attributes),
    );

  test("fq_codel's union holds a class's counters in a class", async () => {
    const counters = u32(1) + u32(-300) + u32(1500) + "00".repeat(28);
    const found = await object(
      NEWTCLASS,
      "fq_codel",
      attr(STATS2, attr(STATS_APP, counters)),
      attr(XSTATS, counters),
    );
    expect(values(found, "deficit")).toEqual([-300, -300]);
    expect(texts(found, "ldelay")).toEqual(["1.5 ms", "1.5 ms"]);
    expect(faults(found)).toEqual([]);
  });

  test("gred lists a probability for each of its 16 queues", async () => {
    const quarter = u32(2 ** 30);
    const found = await object(NEWQDISC, "gred", attr(OPTIONS, attr(4, quarter.repeat(16))));
    const [list] = fieldsNamed(found, "TCA_GRED_MAX_P");
    expect(list.fields.map(({ text }) => text)).toEqual(Array(16).fill("25 %"));
  });

  test("an older sfq stops after the first struct", async () => {
    const options = attr(OPTIONS, u32(1514), u32(10), u32(127), u32(1024), u32(128));
    const found = await object(NEWQDISC, "sfq", options);
    expect(found.summary).toContain("limit 127 packets quantum 1514 divisor 1024 perturb 10 s");
    expect(faults(found)).toEqual([]);
  });

  test("u32 counts the matches of each key", async () => {
    const counters = attr(9, u64(9), u64(4), u64(7), u64(5));
    const found = await object(NEWTFILTER, "u32", attr(OPTIONS, counters));
    expect(fieldsNamed(found, "kcnts")[0].fields.map(({ value }) => value)).toEqual([7, 5]);
  });

  test("an action's times count hundredths of a second", async () => {
    const times = attr(1, u64(250), u64(30), u64(0), u64(200));
    const actions = attr(2, attr(1, attr(1, str("gact")), nest(2, times)));
    const found = await object(NEWTFILTER, "matchall", attr(OPTIONS, actions));
    expect(texts(found, "TCA_GACT_TM")).toEqual(["installed 2.5 s ago used 300 ms ago"]);
  });

  test("a text ematch names its algorithm and pattern", async () => {
    const header = u16(0) + u16(5) + u32(0);
    const text = str("kmp").padEnd(32, "0") + u16(0) + u16(64) + u16(3) + u8(0x21) + u8(0);
    const tree = attr(2, attr(1, u16(1), u16(0)), attr(2, attr(1, header, text, str("GET"))));
    const found = await object(NEWTFILTER, "basic", attr(OPTIONS, tree));
    expect(found.summary).toContain("text(kmp GET from 0 to 64)");
    expect(texts(found, "to_layer")).toEqual(["TCF_LAYER_TRANSPORT"]);
  });
});

test("a big-endian host's packed integers have their high parts first", async () => {
  const found = await decode(
    [
      "0000005c 002c 0001 00000000 00000000",
      "00000000 00000002 00000000 00010000 000586dd",
      "000a 0001 6261736963000000",
      "002c 0002 0028 0002 0024 0002 0020 0001 0000 0004 0000 0000",
      // The integer nfmark (0x100c) is greater than (1) the constant (0x1000) 24.
      "000c 0001 100c0001 10000000 0008 0003 00000018",
    ]
      .join("")
      .replaceAll(" ", ""),
  );
  expect(found.byteOrder).toBe("big");
  expect(found.summary).toContain("protocol ipv6 pref 5 basic meta(nfmark gt 24)");
  expect(fieldsNamed(found, "priority")).toMatchObject([{ offset: 32, length: 2, value: 5 }]);
});
