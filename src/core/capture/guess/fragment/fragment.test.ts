import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, str, u16, u32 } from "../../../../testing/build.ts";
import { allFields, decodeAll, fixture, open, values } from "../../../../testing/open.ts";
import { toHex } from "../../../bytes/hex.ts";
import { openWhole } from "../../../open.ts";
import { makeShare } from "../../../share/make.ts";
import { bundledSpecs } from "../../../spec/bundled.ts";
import { SpecLibrary } from "../../../spec/library.ts";
import { messageJson } from "../../../export/message-json.ts";

const be32 = (number) => number.toString(16).padStart(8, "0");
const symbols = (record) =>
  allFields(record).flatMap(({ type, symbol }) => (type === undefined ? [] : symbol));

/** ARPHRD_ETHER after an unset family reads as a big-endian nlmsg_len of 256. */
const linkBody = (index) =>
  `00000100${u32(index)}${u32(0x1003)}${u32(0)}` +
  attr(3, str("br7")) +
  attr(18, attr(1, str("bridge")));
const ROUTE_BODY =
  "02180000fe03000100000000" + attr(1, "0a090800") + attr(5, "c0000201") + attr(4, u32(3));
/** IFLA_VXLAN_ID, IFLA_VXLAN_PORT and IFLA_VXLAN_LEARNING. */
const VXLAN = attr(1, u32(42)) + attr(15, "12b5") + attr(7, "01");
const TWO_NUMBERS = attr(1, u32(7)) + attr(2, u32(9));

const expression = (name, ...data) => nest(1, attr(1, str(name)), nest(2, ...data));
const RULE = message(
  { type: 0x0a06, flags: 0xc01 },
  "02000000",
  attr(1, str("filter")),
  attr(2, str("input")),
  nest(
    4,
    expression("payload", attr(1, be32(1)), attr(2, be32(2)), attr(3, be32(2)), attr(4, be32(2))),
    expression("cmp", attr(1, be32(1)), attr(2, be32(0)), nest(3, attr(1, "0016"))),
    expression("log", attr(2, str("ssh: "))),
  ),
  attr(3, "000000000000000c"),
  attr(6, "0000000000000009"),
);
const BATCH_END = message({ type: 17, flags: 1 }, "0000000a");

describe("a header and the readings without one compete", () => {
  test.each([2, 3, 25, 33, 700])("a link's body with index %i is no message", async (index) => {
    const [link] = await decodeAll(linkBody(index));
    expect(link).toMatchObject({
      family: "rt-link",
      protocol: "route",
      byteOrder: "little",
      findings: [],
    });
    expect(values(link, "ifi_index")).toEqual([index]);
    expect(symbols(link)).toEqual(["IFLA_IFNAME", "IFLA_LINKINFO", "IFLA_INFO_KIND"]);
  });

  test("an address on interface 3 is no NLMSG_DONE", async () => {
    const [address] = await decodeAll(
      `02180000${u32(3)}` + attr(1, "c0000207") + attr(3, str("eth1")),
    );
    expect(symbols(address)).toEqual(["IFA_ADDRESS", "IFA_LABEL"]);
  });

  test("a body from a big-endian host", async () => {
    const [link] = await decodeAll(
      "0000000100000005000010030000000000080003627237000008000400000578",
    );
    expect(link).toMatchObject({ family: "rt-link", byteOrder: "big" });
    expect(values(link, "IFLA_MTU")).toEqual([1400]);
  });

  const route = message({ type: 24, flags: 0x605 }, ROUTE_BODY);
  test("a message stays one wherever it is cut", async () => {
    for (let size = 17; size < route.length / 2; size++)
      expect((await decodeAll(route.slice(0, 2 * size)))[0].findings[0].code).toBe(
        "truncated-message",
      );
  });

  test.each([0, 8, 16, 36, 68, 4000])(
    "a message stays one with an nlmsg_len of %i",
    async (length) => {
      const [first] = await decodeAll(u32(length) + route.slice(8));
      expect(values(first, "nlmsg_len")).toEqual([length]);
    },
  );

  test.each([route, route.slice(0, -8)])(
    "a message loads only the specs of its type",
    async (hex) => {
      const loaded = [];
      const { catalog, load } = bundledSpecs.bundle;
      await openWhole(
        hex,
        new SpecLibrary({ catalog, load: (path) => (loaded.push(path), load(path)) }),
      );
      expect(loaded).toContain("rt-route");
      expect(loaded).not.toContain("nftables");
    },
  );
});

describe("a guess", () => {
  test("names no operation where several have the layout, and says why it was made", async () => {
    const { capture } = await open(ROUTE_BODY);
    expect(messageJson(capture, 0)).toMatchObject({
      family: "rt-route",
      operation: null,
      symbol: null,
    });
    expect(capture.summary(0)).toContain("10.9.8.0/24 via 192.0.2.1");
    expect(capture.options.decodeAs[0].reason).toContain(
      "3 of 3 attributes fit the body of RTM_*ROUTE",
    );
  });

  test("names a generic command, which is in the bytes", async () => {
    const body =
      genl(33) +
      attr(3, u32(4)) +
      attr(52, "6c6162") +
      attr(38, u32(2412)) +
      attr(153, u32(1) + u32(0));
    expect(await decodeAll(body)).toMatchObject([
      { symbol: "NL80211_CMD_TRIGGER_SCAN", protocol: "generic" },
    ]);
  });

  test("leaves unnamed what the operations of its family name differently", async () => {
    // A table and a name are a set's, an object's or a flowtable's.
    const [record] = await decodeAll(
      "02000000" + attr(1, str("filter")) + attr(2, str("blocked")),
      { protocol: 12, as: "nftables" },
    );
    expect(record.family).toBe("nftables");
    expect(symbols(record)).toEqual([null, null]);
  });

  test.each([
    ["two numbers", TWO_NUMBERS],
    ["a header of zeros", "02" + "00".repeat(11)],
    ["a generic family with no spec", genl(9) + TWO_NUMBERS + attr(3, u32(1)) + attr(4, u32(5))],
  ])("is not made for %s", async (_, hex) => {
    const [record] = await decodeAll(hex, { start: "fragment" });
    expect(record.family).toBeNull();
    expect(symbols(record).filter(Boolean)).toEqual([]);
  });

  test.each(["route", "link", "tc", "nftables", "wifi"])(
    "is mostly made and never wrong for the bodies of %s.pcap",
    async (name) => {
      const firsts = new Map();
      for (const whole of await decodeAll(fixture(`${name}.pcap`)))
        if (whole.role !== "error" && symbols(whole).length >= 5 && !firsts.has(whole.symbol))
          firsts.set(whole.symbol, whole);
      const verdicts = [];
      for (const { hex, family } of [...firsts.values()].slice(0, 10)) {
        const parts = await decodeAll(hex.slice(32));
        expect(parts).toHaveLength(1);
        expect([family, null]).toContain(parts[0].family);
        verdicts.push(parts[0].family !== null);
      }
      expect(verdicts.filter(Boolean).length).toBeGreaterThan(0.7 * verdicts.length);
    },
  );
});

describe("bytes from the middle of a message", () => {
  test("find their footing from every offset in its first expression", async () => {
    const [whole] = await decodeAll(RULE);
    const truth = new Map(
      allFields(whole).flatMap((field) =>
        field.type === undefined ? [] : [[field.offset, field.symbol]],
      ),
    );
    for (let cut = 49; cut < 100; cut++) {
      const [part, end, ...more] = await decodeAll(RULE.slice(2 * cut) + BATCH_END);
      expect([part.family, end.symbol, more]).toEqual(["nftables", "NFNL_MSG_BATCH_END", []]);
      expect(values(part, "NFTA_LOG_PREFIX")).toEqual(["ssh: "]);
      expect(symbols(part).at(-1)).toBe("NFTA_RULE_POSITION");
      if (cut % 4 !== 0) expect(part.fields[0]).toMatchObject({ name: "partial field", offset: 0 });
      for (const { type, symbol, offset } of allFields(part))
        if (type !== undefined && symbol) expect(symbol).toBe(truth.get(offset + cut));
    }
  });

  test("are not given a header where a dump's offsets rule one out", async () => {
    // The 3 that ends NL80211_ATTR_IFINDEX would also be the command NL80211_CMD_NEW_WIPHY.
    const hex =
      u32(3) +
      attr(6, "020000000100") +
      attr(38, u32(2412)) +
      attr(52, "6c6162") +
      attr(153, u32(1) + u32(0)) +
      attr(159, u32(1));
    const rows = hex
      .match(/.{1,32}/g)
      .map((row, i) => `000000${2 + i}0: ${row.match(/../g).join(" ")}`);
    const [part] = await decodeAll(rows.join("\n"));
    expect(part).toMatchObject({ family: "nl80211", symbol: null });
    expect(part.fields[0]).toMatchObject({ name: "partial field", length: 4 });
  });

  test("are read from libmnl's boxes", async () => {
    const rows = [
      "| 00 00 00 01  |\t|      data      |",
      "|00028|N-|00001|\t|len |flags| type|",
      "|00012|--|00001|\t|len |flags| type|",
      "| 63 6f 75 6e  |\t|      data      |",
      "| 74 65 72 00  |\t|      data      |",
      "|00012|N-|00002|\t|len |flags| type|",
    ];
    const counter = (type) => [
      `|00012|--|0000${type}|\t|len |flags| type|`,
      rows[0].replace("01", "00"),
      rows[0],
    ];
    const boxes = [
      rows[0],
      rows[1].replace("28", "44"),
      ...rows.slice(2, 5),
      rows[5].replace("12", "28"),
      ...counter(1),
      ...counter(2),
    ];
    const [part] = await decodeAll(boxes.join("\n"));
    expect(values(part, "NFTA_COUNTER_PACKETS")).toEqual([1]);
  });
});

describe("--as", () => {
  test.each(["IFLA_VXLAN_*", "ifla-vxlan", "rt-link.IFLA_VXLAN"])(
    "%s is an attribute set",
    async (as) => {
      expect(values(await decodeAll(VXLAN, { as }), "IFLA_VXLAN_PORT")).toEqual([4789]);
    },
  );

  test.each(["RTM_DELROUTE", "delroute", "rt-route.delroute"])("%s is an operation", async (as) => {
    expect(await decodeAll(ROUTE_BODY, { as })).toMatchObject([{ symbol: "RTM_DELROUTE" }]);
  });

  test("a nest's name stands for what it holds, and an operation's for its attributes alone", async () => {
    expect(symbols((await decodeAll(attr(2, u32(1400)), { as: "RTA_METRICS" }))[0])).toEqual([
      "RTAX_MTU",
    ]);
    const [link] = await decodeAll(attr(3, str("br7")) + attr(4, u32(9000)), { as: "RTM_NEWLINK" });
    expect(symbols(link)).toEqual(["IFLA_IFNAME", "IFLA_MTU"]);
  });

  test("none leaves plain attributes", async () => {
    const [record] = await decodeAll(linkBody(25), { as: "none" });
    expect([record.family, symbols(record)]).toEqual([null, [null, null, null]]);
  });

  test("speaks for every fragment, and for a user's spec", async () => {
    const spec = `
name: meter
attribute-sets:
  - name: reading
    attributes: [{ name: volts, type: u32, value: 1 }, { name: amps, type: u32 }]
operations:
  list: [{ name: get, attribute-set: reading, do: { request: { attributes: [volts] } } }]
`;
    const records = await decodeAll(`sent: ${TWO_NUMBERS}\nthen it got: ${TWO_NUMBERS}`, {
      spec,
      as: "reading",
    });
    expect(values(records, "amps")).toEqual([9, 9]);
  });

  test.each([
    ["RTM_NEWLNK", /named "RTM_NEWLNK"; the nearest names are RTM_NEWLINK/],
    ["rt-lnk.newlink", /a family named "rt-lnk"; the nearest names are rt-link/],
    ["SOCK_DIAG_BY_FAMILY", /several families .* inet-diag\.SOCK_DIAG_BY_FAMILY/],
  ])("%s is refused with the names that would do", async (as, text) => {
    await expect(open(VXLAN, { as })).rejects.toThrow(text);
  });

  test("says so where there is no fragment", async () => {
    const { notices } = await open(RULE, { as: "RTM_NEWLINK" });
    expect(notices[0].text).toContain("Nothing is read as RTM_NEWLINK");
  });
});

test.each([
  ["a guessed body", linkBody(25), undefined],
  ["a climb and the message after it", RULE.slice(2 * 70) + BATCH_END, undefined],
  ["a named set", VXLAN, "IFLA_VXLAN"],
  ["plain attributes", linkBody(25), "none"],
])("a link to %s opens the same way", async (_, hex, as) => {
  const sender = await openWhole(hex, bundledSpecs, { options: { as } });
  const rows = Array.from({ length: sender.capture.count }, (_, row) => row);
  const { capture } = await openWhole((await makeShare(sender, { rows })).link, bundledSpecs);
  expect(rows.map((row) => messageJson(capture, row))).toEqual(
    rows.map((row) => messageJson(sender.capture, row)),
  );
  expect(capture.options.decodeAs).toEqual(sender.capture.options.decodeAs);
  expect(toHex(capture.index.view(0).bytes())).toBe(hex.slice(0, 2 * capture.index.length[0]));
});

describe("a lone ack", () => {
  const ack = (length, type, flags) =>
    message(
      { type: 2, flags: 0x100, sequence: 1 },
      u32(0),
      u32(length) + u16(type) + u16(flags) + u32(1) + u32(0),
    );

  test.each([16, 25, 31])("of type %i names no family", async (type) => {
    const [record] = await decodeAll(ack(36, type, 5));
    expect(record).toMatchObject({
      symbol: "NLMSG_ERROR",
      family: null,
      summary: "OK",
      protocol: "unknown",
    });
  });

  test.each([
    ["asked to create", ack(52, 24, 0x605), "rt-route"],
    ["has a type of netfilter's", ack(32, 0x0a02, 5), "nftables"],
    [
      "stands beside other messages",
      ack(36, 25, 5) + "\n" + message({ type: 24, flags: 2 }, ROUTE_BODY),
      "rt-route",
    ],
  ])("names one where its request %s", async (_, hex, family) => {
    expect((await decodeAll(hex))[0].family).toBe(family);
  });
});
