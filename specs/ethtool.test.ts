import { describe, expect, it } from "vitest";
import { attr, nest, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { decodeAs, event, reply, request } from "../src/testing/generic.ts";
import { decodeAll, fieldsNamed, fixture, texts } from "../src/testing/open.ts";

const header = (type = 1) => nest(type, attr(1, u32(4)), attr(2, str("eth0")));
const compact = (type, value, mask) =>
  nest(
    type,
    attr(2, u32(32 * value.length)),
    attr(4, ...value.map(u32)),
    attr(5, ...mask.map(u32)),
  );

describe("recordings of the ethtool command", async () => {
  const recorded = await decodeAll(fixture("generic.pcap"));
  const summaryOf = (symbol) => recorded.find((m) => m.symbol === symbol).summary;

  it.each([
    ["ETHTOOL_MSG_LINKMODES_GET_REPLY", "v0 speed 10 Gbit/s duplex full autoneg off"],
    ["ETHTOOL_MSG_LINKINFO_GET_REPLY", "v0 port tp phyad 0 transceiver internal"],
    ["ETHTOOL_MSG_LINKSTATE_GET_REPLY", "v0 link detected"],
    ["ETHTOOL_MSG_CHANNELS_GET_REPLY", "v0 rx 1/1 tx 1/1"],
    [
      "ETHTOOL_MSG_TSINFO_GET_REPLY",
      "v0 software-transmit, software-receive, software-system-clock",
    ],
  ])("%s says what the command printed", (symbol, summary) => {
    expect(summaryOf(symbol)).toBe(summary);
  });

  it("reads a verbose bitset: -K v0 tso off", () => {
    expect(summaryOf("ETHTOOL_MSG_FEATURES_SET")).toContain("v0 tx-tcp-segmentation off");
  });

  it("reads a big-endian bitmap word by word", async () => {
    const messages = await decodeAll(fixture("big-endian.pcap"));
    const strings = fieldsNamed(messages, "ETHTOOL_A_STRING_VALUE").map(({ value }) => value);
    const [active] = fieldsNamed(messages, "ETHTOOL_A_FEATURES_ACTIVE");
    const bits = BigInt(fieldsNamed(active, "value")[0].value);
    const on = strings.filter((_, bit) => (bits >> BigInt(bit)) & 1n);
    expect(on).toEqual(expect.arrayContaining(["tx-scatter-gather", "tx-checksum-ip-generic"]));
    expect(on).not.toContain("rx-checksum");
  });

  it("is inferred without its lookup", async () => {
    const late = await decodeAll(fixture("generic-late.pcap"));
    expect(late.map(({ symbol }) => symbol)).toContain("ETHTOOL_MSG_LINKINFO_GET_REPLY");
  });
});

describe("message numbers", () => {
  it.each([
    [3, "ETHTOOL_MSG_LINKINFO_SET", "ETHTOOL_MSG_LINKINFO_NTF"],
    [12, "ETHTOOL_MSG_FEATURES_SET", "ETHTOOL_MSG_FEATURES_SET_REPLY"],
    [27, "ETHTOOL_MSG_CABLE_TEST_TDR_ACT", "ETHTOOL_MSG_CABLE_TEST_NTF"],
    [45, "ETHTOOL_MSG_PHY_GET", "ETHTOOL_MSG_PHY_GET_REPLY"],
  ])("%i is %s one way and %s the other", async (command, toKernel, fromKernel) => {
    const messages = await decodeAs(
      "ethtool",
      request(command, header()),
      event(command, header()),
    );
    expect(messages.map(({ symbol }) => symbol)).toEqual([toKernel, fromKernel]);
  });
});

describe("compact bitsets", () => {
  it("names link modes beyond the first word", async () => {
    const modes = compact(3, [1 << 5, 1 << 4, 0], [1 << 5, 1 << 4, 1 << 28]);
    const messages = await decodeAs("ethtool", event(5, header(), modes));
    expect(texts(messages, "ETHTOOL_A_BITSET_VALUE")).toEqual([
      "ETHTOOL_LINK_MODE_1000baseT_Full_BIT|ETHTOOL_LINK_MODE_100000baseKR4_Full_BIT",
    ]);
    expect(texts(messages, "ETHTOOL_A_BITSET_MASK")[0]).toContain("10baseT1L_Full");
  });

  it.each([
    ["wake-on-LAN", 10, 2, [0x20], "WAKE_MAGIC"],
    ["message classes", 8, 2, [0x5], "NETIF_MSG_DRV|NETIF_MSG_LINK"],
    ["timestamping", 26, 2, [0x41], "SOF_TIMESTAMPING_TX_HARDWARE|SOF_TIMESTAMPING_RAW_HARDWARE"],
    ["receive filters", 26, 4, [0x2], "HWTSTAMP_FILTER_ALL"],
    ["FEC modes", 31, 2, [0, 1 << 18], "ETHTOOL_LINK_MODE_FEC_RS_BIT"],
  ])("names %s", async (_, command, type, words, text) => {
    const messages = await decodeAs(
      "ethtool",
      event(command, header(), compact(type, words, words)),
    );
    expect(texts(messages, "ETHTOOL_A_BITSET_VALUE")).toEqual([text]);
  });
});

describe("layouts that no recording has", () => {
  it("names each counter after its own group", async () => {
    const group = (id, type, count) => nest(4, attr(2, u32(id)), nest(4, attr(type, u64(count))));
    const messages = await decodeAs(
      "ethtool",
      reply(33, header(2), group(1, 0, 11), group(3, 0, 22)),
    );
    expect(fieldsNamed(messages, "ETHTOOL_A_STATS_ETH_MAC_2_TX_PKT")[0].value).toBe(11);
    expect(fieldsNamed(messages, "ETHTOOL_A_STATS_RMON_UNDERSIZE")[0].value).toBe(22);
  });

  it("reads why a link is down", async () => {
    const state = [attr(2, u8(0)), attr(5, u8(5)), attr(6, u8(1))];
    const [message] = await decodeAs("ethtool", reply(6, header(), ...state));
    expect(message.summary).toBe("eth0 no link (cable-issue, unsupported-cable)");
  });

  it("knows an unknown speed", async () => {
    const messages = await decodeAs("ethtool", reply(4, header(), attr(5, u32(-1))));
    expect(texts(messages, "speed")).toEqual(["SPEED_UNKNOWN"]);
  });

  it("reads cable tests, whose two notifications nest different things", async () => {
    const fault = nest(3, nest(2, attr(1, u8(1)), attr(2, u32(1250))));
    const echo = nest(3, nest(2, attr(1, u8(0)), attr(2, u16(-40))));
    const [test, tdr] = await decodeAs(
      "ethtool",
      event(27, header(), attr(2, u8(2)), fault),
      event(28, header(), attr(2, u8(2)), echo),
    );
    expect(test.summary).toBe("eth0 completed pair B fault at 12.5 m");
    expect(fieldsNamed(tdr, "ETHTOOL_A_CABLE_AMPLITUDE_mV")[0].value).toBe(-40);
  });

  it("learns an interface's name from a reply", async () => {
    const byIndex = request(2, nest(1, attr(1, u32(4))));
    const messages = await decodeAs("ethtool", byIndex, reply(2, header()), byIndex);
    expect(messages[2].summary).toBe("eth0");
  });
});
