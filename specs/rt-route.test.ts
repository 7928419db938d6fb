import { describe, expect, test } from "vitest";
import { attr, message, u16, u32, u8 } from "../src/testing/build.ts";
import { sentBy, summariesOf } from "../src/testing/iproute2.ts";
import { allFields, decodeAll, fieldsNamed } from "../src/testing/open.ts";

describe("routes in a capture read as the commands that made them", () => {
  test.each([
    "10.1.0.0/16 via 192.0.2.253 table 1000 mtu 1400 advmss 1359 congctl cubic",
    "10.50.1.0/24 encap mpls 100/200 via 192.0.2.12",
    "2001:db8:a1::/48 encap seg6 mode encap segs 2001:db8::a,2001:db8::b dev d0",
    "2001:db8:b1::/48 via fe80::1 dev d0 expires 600 s pref high",
  ])("%s", async (summary) => {
    expect(await summariesOf("route.pcap", "RTM_NEWROUTE")).toContain(summary);
  });
});

describe("what ip sends for", () => {
  test.each([
    [
      "geneve_opts",
      "ip id 5 dst 192.0.2.9 ttl 9 csum,key geneve_opts class 0x102 type 3 data 00880022",
    ],
    ["vxlan_opts", "encap ip id 5 dst 192.0.2.9 vxlan_opts 456"],
    ["erspan_opts", "erspan_opts ver 1 index 123"],
    ["encap ip6", "encap ip6 id 70000 dst 2001:db8::9 hoplimit 4"],
    ["encap xfrm", "encap xfrm if_id 7 link_dev if1"],
    ["encap ila", "ila 0x20010db800010002 csum-mode neutral-map ident-type luid hook-type input"],
    ["hmac 77", "encap seg6 mode encap segs 2001:db8::a,2001:db8::b dev"],
    ["End.B6.Encaps", "action end-b6-encap srh segs 2001:db8::a,2001:db8::b"],
    ["End.DX4", "action end-dx4 nh4 192.0.2.9"],
    ["flavors", "action end flavors next-csid lblen 32 nflen 16"],
    // ip reverses the list, as it does for SRv6, though RPL visits the first address first.
    ["encap rpl", "encap rpl segs 2001:db8::b, 2001:db8::a"],
    ["encap ioam6", "freq 2/5 mode encap tundst 2001:db8::9 trace type 0x80000000 ns 300 size 12"],
    ["-M route", "100 as to 200/300 via inet 192.0.2.9"],
    ["mtu lock", "mtu 1400 rtt 100 ms rttvar 20 ms features ecn rto_min 300 ms lock mtu"],
  ])("%s", async (words, summary) => {
    const request = await sentBy(words);
    expect(request.summary).toContain(summary);
    expect(request.findings).toEqual([]);
    expect(allFields(request).filter(({ kind }) => kind === "unknown")).toEqual([]);
  });
});

describe("a segment routing header", () => {
  test("has its HMAC read as a TLV, not as more segments", async () => {
    const request = await sentBy("hmac 77");
    const [segments] = fieldsNamed(request, "segments");
    expect(segments.fields.map(({ value }) => value)).toEqual([
      "2001:db8::b",
      "2001:db8::a",
      undefined,
    ]);
    expect(fieldsNamed(request, "hmackeyid")).toMatchObject([{ value: 77 }]);
  });

  test("can end in several TLVs", async () => {
    const srh = `0004040000000000${"20010db8".padEnd(32, "0")}${"0406000000000000".repeat(2)}`;
    const encap = attr(21, u16(7)) + attr(22, attr(2, srh));
    const hex = message({ type: 24, flags: 1 }, "0a".padEnd(24, "0"), encap);
    const [tlvs] = fieldsNamed(await decodeAll(hex, { protocol: 0 }), "tlvs");
    expect(fieldsNamed(tlvs, "type").map(({ text }) => text)).toEqual([
      "SR6_TLV_PADDING",
      "SR6_TLV_PADDING",
    ]);
  });

  test("that promises more segments than it holds shows those that are whole", async () => {
    const srh = `00060402${u8(2)}000000${"20010db8".padEnd(31, "0")}1${"ff".repeat(8)}`;
    const encap = attr(21, u16(5)) + attr(22, attr(1, u32(1), srh));
    const hex = message({ type: 24, flags: 1 }, "0a".padEnd(24, "0"), encap);
    const [segments] = fieldsNamed(await decodeAll(hex, { protocol: 0 }), "segments");
    expect(segments.fields).toMatchObject([
      { value: "2001:db8::1" },
      { kind: "unknown", length: 8 },
    ]);
  });
});

test.each([
  [128, "c0000201", "e0010203", "nocache (192.0.2.1, 224.1.2.3) vif 2"],
  [129, "fd".padEnd(32, "0"), "ff05".padEnd(32, "0"), "nocache (fd00::, ff05::) mif 2"],
])("a multicast cache report of family %i", async (family, source, group, summary) => {
  const attributes = [attr(1, u8(1)), attr(2, u32(2)), attr(3, source), attr(4, group)];
  const hex = message({ type: 96 }, u32(family), ...attributes);
  expect(await decodeAll(hex, { protocol: 0 })).toMatchObject([
    { symbol: "RTM_NEWCACHEREPORT", summary },
  ]);
});
