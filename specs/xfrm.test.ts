import { describe, expect, it } from "vitest";
import { attr, message, pcap, u16, u32, u64, u8, zeros } from "../src/testing/build.ts";
import { decodeAll, faults, fieldsNamed, fixture } from "../src/testing/open.ts";

const [XFRM, AF_INET, AF_INET6, ESP] = [6, 2, 10, 50];
const v4 = (hex) => hex + zeros(12);
const v6 = (last) => `20010db8${zeros(11)}${u8(last)}`;
const selector = (family, dst, src, length) =>
  dst + src + zeros(8) + u16(family) + u8(length) + u8(length) + zeros(12);
const template = (family, dst, src) =>
  dst + zeros(4) + u32(ESP) + u32(family) + src + u32(7) + u32(1) + "ff".repeat(12);
const policy = (sel) => sel + zeros(96) + u32(5) + u32(0) + u8(1) + zeros(7);
const one = async (header, ...payload) =>
  (await decodeAll(pcap(XFRM, message(header, ...payload))))[0];

describe("what ip xfrm sent and printed", async () => {
  const messages = await decodeAll(fixture("xfrm.pcap"));
  const summaries = (role) => messages.filter((m) => m.role === role).map((m) => m.summary);

  it("sums up states and policies", () => {
    expect(summaries("reply")).toEqual([
      "src 2001:db8::1 dst 2001:db8::2 proto esp spi 0x2001 mode transport flag esn auth hmac(sha256) enc cbc(aes)",
      "src 192.0.2.1 dst 203.0.113.9 proto esp spi 0x1001 reqid 1 mode tunnel mark 0x1/0xffffffff aead rfc4106(gcm(aes)) encap espinudp sport 4500 dport 4500",
      "src 10.1.0.0/16 dst 10.9.0.0/16 dir out priority 100 tmpl src 192.0.2.1 dst 203.0.113.9 proto esp reqid 1 mode tunnel",
      expect.stringMatching(/^2 states/),
    ]);
  });

  it("keeps keys as bytes, and out of summaries", () => {
    const key = "000102030405060708090a0b0c0d0e0f10111213";
    expect(fieldsNamed(messages[0], "alg_key")).toMatchObject([{ kind: "bytes", value: key }]);
    for (const { text } of fieldsNamed(messages, "XFRMA_ALG_AEAD"))
      expect(text).not.toContain("0001");
  });

  it("reads a dump's filter, which no header precedes", () => {
    const dump = messages.find((m) => m.symbol === "XFRM_MSG_GETSA");
    expect(dump.fields.map((f) => f.symbol)).toEqual(["nlmsghdr", "XFRMA_ADDRESS_FILTER"]);
  });

  it("names no limit where there is none", () => {
    expect(fieldsNamed(messages[0], "hard_byte_limit")[0].text).toBe("unlimited");
    expect(fieldsNamed(messages[0], "lft")[0].text).toBe("no limits");
  });

  it("leaves nothing unknown, and finds no fault", () => {
    expect(faults(messages)).toEqual([]);
  });
});

describe("layouts from linux/xfrm.h", () => {
  const stateId = v4("c0000209") + "00001001" + u16(AF_INET) + u16(ESP);

  it("reads a get of one state by its id, also after a dump", async () => {
    const dump = message({ type: 18, flags: 0x301, seq: 1 }, attr(25, u8(ESP)));
    const get = message({ type: 18, flags: 1, seq: 2 }, stateId, attr(13, v4("c0000201")));
    expect((await decodeAll(pcap(XFRM, dump, get))).map((m) => m.summary)).toEqual([
      "all states proto esp",
      "src 192.0.2.1 dst 192.0.2.9 proto esp spi 0x1001",
    ]);
  });

  it("gives a template without a family its policy's", async () => {
    const sel = selector(AF_INET, v4("0a020000"), v4("0a010000"), 16);
    const tmpl = attr(5, template(0, v4("c0000209"), v4("c0000201")));
    const { summary } = await one({ type: 19, flags: 1 }, policy(sel), tmpl);
    expect(summary).toContain("tmpl src 192.0.2.1 dst 192.0.2.9 proto esp reqid 7 mode tunnel");
  });

  it("reads an acquire for IPv4 inside IPv6", async () => {
    const sel = selector(AF_INET, v4("0a020001"), v4("0a010001"), 32);
    const acquire = v6(2) + zeros(4) + u32(ESP) + v6(1) + sel + policy(sel) + zeros(12) + u32(9);
    expect(
      await one({ type: 23 }, acquire, attr(5, template(AF_INET6, v6(2), v6(1)))),
    ).toMatchObject({
      symbol: "XFRM_MSG_ACQUIRE",
      role: "notification",
      summary:
        "src 2001:db8::1 dst 2001:db8::2 proto esp sel src 10.1.0.1/32 dst 10.2.0.1/32 seq 9",
    });
  });

  it("reads a migration from one family to the other", async () => {
    const id = selector(AF_INET, v4("0a020000"), v4("0a010000"), 16) + u32(0) + u32(1);
    const addresses = v4("c0000209") + v4("c0000201") + v6(9) + v6(1);
    const move = addresses + u8(ESP) + u8(1) + u16(0) + u32(7) + u16(AF_INET) + u16(AF_INET6);
    const { summary } = await one({ type: 33, flags: 1 }, id, attr(17, move));
    expect(summary).toContain("from 192.0.2.1 > 192.0.2.9 to 2001:db8::1 > 2001:db8::9");
  });

  it("reads an expiry, with the limit that was reached", async () => {
    const limits = u64(1000) + "ff".repeat(24) + u64(0) + u64(60) + zeros(16);
    const tail = zeros(48) + u32(0) + u16(AF_INET) + zeros(10);
    const state =
      zeros(56) + v4("c0000209") + "00001001" + u32(ESP) + v4("c0000201") + limits + tail;
    const expiry = await one({ type: 24 }, state, u64(1));
    expect(expiry.summary).toBe(
      "hard limit: src 192.0.2.1 dst 192.0.2.9 proto esp spi 0x1001 mode transport",
    );
    expect(fieldsNamed(expiry, "lft")[0].text).toBe("soft 1000 bytes hard 60 s");
  });

  it("reads a changed NAT mapping", async () => {
    const { summary } = await one(
      { type: 38 },
      stateId,
      u32(0),
      v4("c6336401"),
      v4("c6336402"),
      "1194",
      "c350",
    );
    expect(summary).toContain("from 198.51.100.1 port 4500 to 198.51.100.2 port 50000");
  });

  it("reads the policy counts with their own attributes", async () => {
    const counts = attr(1, u32(1), u32(2), u32(3), zeros(12));
    const { summary } = await one(
      { type: 36, seq: 1, port: 5 },
      u32(0),
      counts,
      attr(3, u8(32), u8(24)),
    );
    expect(summary).toBe("policies in 1 out 2 fwd 3 hthresh4 local 32 remote 24");
  });
});
