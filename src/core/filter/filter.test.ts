import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, message, pcap, str, u32 } from "../../testing/build.ts";
import { allFields, fixture, open } from "../../testing/open.ts";
import { messageJson } from "../export/message-json.ts";
import { forEachField } from "../decode/field.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { compileFilter, filterRows } from "./compile.ts";
import { complete } from "./complete.ts";
import { filterFor } from "./from-field.ts";

const numbers = async (capture, filter) =>
  [...(await filterRows(await compileFilter(filter, capture, bundledSpecs), capture.count))].map(
    (row) => row + 1,
  );

const rtmsg = (family, length, protocol) =>
  [family, length, 0, 0, 254, protocol, 0, 1, 0, 0, 0, 0]
    .map((byte) => byte.toString(16).padStart(2, "0"))
    .join("");
const add = message(
  { type: 24, flags: 0x605, seq: 7 },
  rtmsg(2, 16, 186),
  attr(1, "0a010000"),
  attr(5, "c0000201"),
  attr(4, u32(3)),
  attr(8, attr(2, u32(1400))),
);
const { capture: small } = await open(
  pcap(
    0,
    message(
      { type: 16 },
      "00000100",
      u32(3),
      u32(0x41),
      u32(0),
      attr(3, str("wg0")),
      attr(10, u32(9)),
      attr(18, attr(1, str("wireguard"))),
    ),
    add,
    message({ type: 2, flags: 0x100, seq: 7, port: 40 }, u32(-17), add.slice(0, 32)),
    message({ type: 24 }, rtmsg(10, 64, 2), attr(1, "20010db8".padEnd(32, "0"))),
  ),
);

test.each([
  ["RTA_GATEWAY == 192.0.2.1", [2]],
  ["gateway eq 192.0.2.2", []],
  ["rtm_dst_len == 64", [4]],
  ["rtm-dst-len >= 16 and rtm_dst_len < 0x40", [2]],
  ["rtm_dst_len != 64", [2]],
  ["!(rtm_dst_len == 64)", [1, 2, 3]],
  ["rtm_dst_len in {1, 8..24}", [2]],
  ["RTA_DST in 10.0.0.0/8", [2]],
  ["RTA_DST in {10.2.0.0/15 2001:db8::/32}", [4]],
  ['ifname contains "wg"', [1]],
  ["ifi_flags & IFF_UP", [1]],
  ["ifi_flags == up|running", [1]],
  ["IFLA_MASTER", [1]],
  ["rtm_protocol == RTPROT_BGP || rtm_protocol == kernel", [2, 4]],
  ["RTA_OIF == wg0", [2]],
  ["mtu == 1400", [2]],
  ["rt-link.mtu", []],
  ["metrics.mtu && rt-route.mtu", [2]],
  ["linkinfo.kind == wireguard", [1]],
  ["nlmsg_flags & NLM_F_EXCL", [2, 3]],
  ["protocol == route && family == rt_route", [2, 3, 4]],
  ["operation == RTM_NEWROUTE && role != request", [4]],
  ["operation == newlink || role == error && seq == 8", [1]],
  ["errno", [3]],
  ["errno == EEXIST && port == 40", [3]],
  ["error == EEXIST", [3]],
  ["time > 0.0005 && time <= 0.002", [2, 3]],
  ['"WIREG"', [1]],
  ['"10.1.0.0/16"', [2, 3]],
  ["bytes contains c0:00:02", [2]],
  ["NL80211_ATTR_WIPHY == 1", []],
])("%s", async (filter, expected) => {
  expect(await numbers(small, filter)).toEqual(expected);
});

test.each([
  ["RTA_GATEWAI", 0, /did you mean "RTA_GATEWAY"/],
  ["10.1.0.0", 0, /put it in quotes/],
  ["rtm_protocol == RTPROT_BGB", 16, /did you mean "RTPROT_BGP"/],
  ["RTA_GATEWAY == 192.0.2", 15, /cannot be tested with/],
  ["role in {ack, eror}", 14, /did you mean "error"/],
  ["time & 1", 7, /takes seconds, and cannot be tested with & 1/],
  ["seq = 1", 4, /expected "=="/],
  ["seq == 1 &&", 11, /at the end/],
  ["(seq", 4, /expected "\)"/],
  ['ifname == "wg', 10, /closing quote/],
  [`${"(".repeat(200)}seq`, 101, /at most 100 deep/],
])("refuses %s", async (filter, start, message) => {
  await expect(numbers(small, filter)).rejects.toMatchObject({
    span: { start },
    message: expect.stringMatching(message),
  });
});

test.each([
  ["RTA_GATE", 0, "RTA_GATEWAY"],
  ["seq == 1 && rtm_protocol == bg", 28, "RTPROT_BGP"],
  ["role in {ack, notif", 14, "notification"],
  ["linkinfo.slave-k", 9, "slave-kind"],
  ["ifname con", 7, "contains"],
])("completes %s", (source, start, text) => {
  const completion = complete(source, source.length, small);
  expect([completion.start, completion.suggestions[0].text]).toEqual([start, text]);
});

describe.each([
  "route",
  "link",
  "tc",
  "nftables",
  "generic",
  "big-endian",
  "errors",
  "sock-diag",
  "xfrm",
])("on %s.pcap", (name) => {
  /** The same capture with some bytes after the netlink headers changed. */
  async function damaged() {
    const { capture } = await open(fixture(`${name}.pcap`));
    const bytes = capture.index.bytes.bytes().slice();
    for (const [pick, where, value] of fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.nat(255)), {
      seed: 2,
      numRuns: capture.count,
    })) {
      const row = pick % capture.count;
      if (capture.index.length[row] > 16)
        bytes[capture.index.start[row] + 16 + (where % (capture.index.length[row] - 16))] = value;
    }
    return bytes;
  }

  test.each([
    ["as recorded", async () => fixture(`${name}.pcap`)],
    ["damaged", damaged],
  ])("the filter agrees with a walk of the trees, %s", async (_, bytes) => {
    const { capture } = await open(await bytes());
    const messages = Array.from({ length: capture.count }, (_, row) => messageJson(capture, row));
    // Fields with a prefixed C name mean the same to the walk below as to a filter.
    const trees = messages.map((one) =>
      allFields(one).filter(
        ({ symbol, kind, fields, type }) =>
          /^[a-z\d]+_\w+$/i.test(symbol ?? "") &&
          kind !== "padding" &&
          (type !== undefined || !fields),
      ),
    );
    const fold = (text) => text?.toLowerCase().replaceAll("_", "-");
    const byName = messages.map(() => new Map());
    messages.forEach((one, row) => {
      for (const field of allFields(one))
        for (const key of new Set([fold(field.symbol), fold(field.name)]))
          byName[row].set(key, [...(byName[row].get(key) ?? []), field]);
    });
    const samples = [
      ...new Map(trees.flat().map((field) => [`${field.symbol} ${field.kind}`, field])).values(),
    ];

    const agrees = async (sample, operator) => {
      const { symbol, kind, value } = sample;
      const compares =
        kind === "integer" || ((kind === "string" || kind === "address") && operator === "==");
      const holds = (field) =>
        field.kind === kind &&
        (operator === "=="
          ? field.value === value
          : operator === "<"
            ? BigInt(field.value) < BigInt(value)
            : (BigInt(field.value) & BigInt(value)) !== 0n);
      fc.pre(kind !== "string" || /^[ -~]*$/.test(value));
      const filter = compares
        ? `${symbol} ${operator} ${kind === "string" ? JSON.stringify(value) : value}`
        : symbol;
      const expected = messages.flatMap(({ number }, row) =>
        byName[row].get(fold(symbol))?.some((field) => !compares || holds(field)) ? number : [],
      );
      expect(await numbers(capture, filter), filter).toEqual(expected);
    };
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), fc.constantFrom("==", "==", "<", "&"), agrees),
      { seed: 1, numRuns: 120, endOnFailure: true },
    );
  });

  test("the filter made from a field finds that field's message", async () => {
    const { capture } = await open(fixture(`${name}.pcap`));
    const filters = new Map();
    for (let row = 0; row < capture.count; row++)
      forEachField(capture.decode(row), (field) => {
        const made = filterFor(field);
        if (made) filters.set(made.name, [made.filter, row]);
      });
    expect(filters.size).toBeGreaterThan(50);
    for (const [filter, row] of fc.sample(fc.constantFrom(...filters.values()), {
      seed: 1,
      numRuns: 100,
    }))
      expect((await compileFilter(filter, capture, bundledSpecs))(row), filter).toBe(true);
  });
});

test("the filter for an address of the wrong size finds its message", async () => {
  const { capture } = await open(pcap(0, message({ type: 24 }, rtmsg(2, 0, 2), attr(1, "0a0100"))));
  const field = capture.decode(0).children.find(({ symbol }) => symbol === "RTA_DST");
  expect(await numbers(capture, filterFor(field).filter)).toEqual([1]);
});

test("a WireGuard key is found by its base64 as by its bytes", async () => {
  const { capture } = await open(fixture("generic.pcap"));
  const key = "d6be5c7e04cce671aa3ceb3ecd2c4c2aa1dab687bee263be9be13fd84eb10452";
  const base64 = Buffer.from(key, "hex").toString("base64");
  for (const value of [key, `"${base64}"`])
    expect(await numbers(capture, `WGPEER_A_PUBLIC_KEY == ${value}`)).toEqual([60, 66]);
});

test("finds an attribute after a fixed header that gives its own size", async () => {
  const option = "0501000000000500";
  const header = `0a000800${u32(2)}8600${"00".repeat(6)}`;
  const router = `fe80${"00".repeat(13)}01`;
  const { capture } = await open(pcap(0, message({ type: 68 }, header, option, attr(1, router))));
  expect(await numbers(capture, "NDUSEROPT_SRCADDR == fe80::1")).toEqual([1]);
});

test("finds a TLV after the segments of a routing header", async () => {
  const segment = `fc00${"00".repeat(13)}01`;
  const padN = `0406${"00".repeat(6)}`;
  const encap = attr(22, attr(1, `${u32(1)}0003040000000000${segment}${padN}`));
  const route = message({ type: 24 }, rtmsg(10, 0, 2), attr(21, "0500"), encap);
  const { capture } = await open(pcap(0, route));
  expect(await numbers(capture, "segments.tlvs.type == 4")).toEqual([1]);
  expect(await numbers(capture, "segments.tlvs.type == 5")).toEqual([]);
});
