import { describe, expect, test } from "vitest";
import { attr, nest, pcap, str, u32, u64 } from "../../testing/build.ts";
import { answer, command, EINVAL, GENERIC } from "../../testing/findings.ts";
import { asFamily, fixture, open } from "../../testing/open.ts";
import { blameText, refusalFor, refusalOf } from "./refusal.ts";

describe("errors.pcap", async () => {
  const { capture } = await open(fixture("errors.pcap"));
  const rows = Array.from({ length: capture.count }, (_, row) => row);
  const refusals = rows.flatMap((row) => refusalOf(capture, row) ?? []);
  const bySequence = (sequence) =>
    refusals.find(({ row }) => capture.index.sequence(row) === sequence);

  test("the policy in words, with the limits that ynl printed", () => {
    expect(refusals.flatMap(({ policy }) => policy ?? [])).toEqual([
      "ifindex must be 1 to 4294967295; got 0",
      "type must be 0 to 1; got 9",
      "mtu must be of type u32, which takes 4 bytes; got 2 bytes",
      "mtu must be of type u32, which takes 4 bytes; got 2 bytes",
      "ifname must be a string of at most 15 bytes; got 23 bytes",
      "family-name must be a string of at most 15 bytes, with a NUL after it; got 7 bytes and no NUL",
      "header must be a nest marked NLA_F_NESTED; got no such mark",
    ]);
  });

  test("a capped ack has no copy of the attribute", () => {
    const blamed = {
      symbol: "IFLA_MTU",
      path: ["IFLA_MTU"],
      offset: 32,
      inRequest: { offset: 32, length: 6 },
    };
    expect(bySequence(101).blamed).toEqual({ ...blamed, inEcho: { offset: 52, length: 6 } });
    expect(bySequence(102).blamed).toEqual(blamed);
  });

  test("an attribute inside a nest, and one that is missing", () => {
    expect(refusals.find(({ message }) => message === "no device matches name")).toMatchObject({
      errnoName: "ENODEV",
      meaning: "No such device",
      blamed: { path: ["ETHTOOL_A_LINKINFO_HEADER", "ETHTOOL_A_HEADER_DEV_NAME"] },
    });
    expect(blameText(refusals.find(({ missing }) => missing))).toBe(
      "NETDEV_A_DEV_IFINDEX is missing from the request",
    );
  });

  test("a failed dump and a warning count; a plain ack does not", () => {
    expect(
      refusals.filter(({ row }) => capture.role(row) === "done").map(({ errnoName }) => errnoName),
    ).toEqual(["ENOENT", "EINVAL"]);
    const acks = refusals.filter(({ errno }) => errno === 0);
    expect(acks.map(({ message }) => message.slice(0, 14))).toEqual([
      "sch_htb: quant",
      "bytes leftover",
    ]);
  });

  test("each request leads back to its refusal, and no other row has one", () => {
    expect(rows.flatMap((row) => refusalFor(capture, row) ?? [])).toEqual(refusals);
  });
});

async function last(...frames) {
  const { capture } = await open(pcap(GENERIC, ...frames), asFamily("ethtool"));
  return refusalOf(capture, capture.count - 1);
}
const LINKINFO_GET = 2;
const header = (...attributes) => command(LINKINFO_GET, nest(1, ...attributes));

test("an attribute missing from a nest is named from the request or from its copy", async () => {
  const sent = header(attr(3, u32(1)));
  const more = attr(5, u32(2)) + attr(6, u32(20));
  const text =
    "ETHTOOL_A_HEADER_DEV_NAME is missing from ETHTOOL_A_LINKINFO_HEADER at byte 20 of the request";
  expect(blameText(await last(sent, answer(sent, EINVAL, { more, capped: true })))).toBe(text);
  expect(blameText(await last(answer(sent, EINVAL, { more })))).toBe(text);
  expect(blameText(await last(answer(sent, EINVAL, { more, capped: true })))).toBe(
    "attribute 2 is missing from the nest at byte 20 of the request",
  );
});

// The types and attributes are numbered as in linux/netlink.h.
test.each([
  [
    4,
    attr(12, u64(7)),
    attr(3, u32(255)),
    "flags must have no bits outside 0x7; got 0xff, with 0xf8 outside",
  ],
  [8, attr(2, u64(-1)) + attr(3, u64(5)), attr(1, u32(-9)), "dev-index must be -1 to 5; got -9"],
  [
    10,
    attr(6, u32(6)) + attr(7, u32(6)),
    attr(2, str("a")),
    "dev-name must be 6 bytes long; got 2 bytes",
  ],
  [10, attr(6, u32(4)), attr(2, str("a")), "dev-name must be at least 4 bytes long; got 2 bytes"],
  [1, "", attr(9, "01"), "attribute 9 must be a flag, with no payload; got 1 byte"],
  [
    15,
    attr(10, u32(3)),
    attr(3, u32(4), u32(4)),
    "flags must select no bits outside 0x3, and set only bits that it selects; got value 0x4 and selector 0x4",
  ],
])("a policy of type %i in words", async (type, limits, attribute, words) => {
  const more = nest(4, limits, attr(1, u32(type)));
  expect((await last(answer(header(attribute), EINVAL, { offset: 24, more }))).policy).toBe(words);
});

test("a capped ack alone still gives the rule", async () => {
  const more = nest(4, attr(4, u64(1)), attr(5, u64(9)), attr(1, u32(4)));
  const refusal = await last(answer(header(), EINVAL, { offset: 24, more, capped: true }));
  expect(refusal).toMatchObject({
    policy: "the attribute must be 1 to 9",
    blamed: { path: [], offset: 24 },
  });
});
