import { Buffer } from "node:buffer";
import { describe, expect, test } from "vitest";
import { forEachField } from "../src/core/decode/field.ts";
import { attr, genl, message, nest, pcap, str, u8, u16, u32 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed, fixture, open, texts, values } from "../src/testing/open.ts";

const ID = 30;
const lookup = message({ type: 16 }, genl(1, 2), attr(1, u16(ID)), attr(2, str("nl80211")));
const ascii = (text) => Buffer.from(text).toString("hex");

async function decode(flags, command, ...attributes) {
  const sent = message({ type: ID, flags }, genl(command), ...attributes);
  return (await decodeAll(pcap(16, lookup, sent)))[1];
}
const request = (command, ...attributes) => decode(1, command, ...attributes);
const event = (command, ...attributes) => decode(0, command, ...attributes);

const element = (id, body) => u8(id) + u8(body.length / 2) + body;
/** NL80211_ATTR_IE in NL80211_CMD_CONNECT. */
const IFINDEX = attr(3, u32(3));
const withElements = (...elements) => request(33, IFINDEX, attr(42, ...elements));

describe("a recorded session of iw, hostapd and wpa_supplicant", async () => {
  const messages = await decodeAll(fixture("wifi.pcap"));
  const having = (name) => messages.filter((one) => fieldsNamed(one, name).length > 0);

  test("has no warnings and no unknown bytes", () => {
    const own = messages.filter(({ family }) => family === "nl80211");
    expect(own.length).toBeGreaterThan(1000);
    expect(own.flatMap(({ findings }) => findings.filter((f) => f.severity !== "note"))).toEqual(
      [],
    );
    expect(fieldsNamed(own, "unknown")).toEqual([]);
  });

  test("iw dev", () => {
    expect(having("NL80211_ATTR_IFNAME")[0]).toMatchObject({
      symbol: "NL80211_CMD_NEW_INTERFACE",
      role: "reply",
      summary: "wlan1 phy#1 type station addr 02:00:00:00:01:00 txpower 0 dBm",
    });
  });

  test("iw phy: ciphers and HE capabilities", () => {
    const [suites] = fieldsNamed(messages, "NL80211_ATTR_CIPHER_SUITES");
    expect(suites.fields.slice(0, 4).map(({ text }) => text)).toEqual(
      ["WEP40", "WEP104", "TKIP", "CCMP"].map((name) => `WLAN_CIPHER_SUITE_${name}`),
    );
    const [band] = having("he-cap-mac");
    const first = (name) => values(band, name)[0];
    expect(["trigger-padding", "multi-tid-rx", "amsdu-in-ampdu"].map(first)).toEqual([2, 7, 1]);
    expect(["punctured-preamble-rx", "midamble-max-nsts", "max-ltfs"].map(first)).toEqual([
      15, 1, 31,
    ]);
    expect(texts(band, "rx-80")[0]).toBe("1:mcs-0-11 2:mcs-0-11");
  });

  test("iw reg get", () => {
    const [rules] = fieldsNamed(messages, "NL80211_ATTR_REG_RULES");
    expect(rules.fields).toHaveLength(8);
    expect(rules.fields[2].text).toBe("2474 MHz - 2494 MHz @ 20 MHz 20 dBm no-ofdm,no-ir");
  });

  test("iw scan", () => {
    const [scan] = having("NL80211_ATTR_BSS");
    expect(scan.summary).toBe(
      "BSS 02:00:00:00:00:00 ssid lab-net-1 freq 2437 MHz signal -30 dBm on wlan1",
    );
    const elements = fieldsNamed(scan, "information-elements")[0].fields.map(({ text }) => text);
    expect(elements).toEqual(
      expect.arrayContaining([
        "ssid lab-net-1",
        "ds-params 6",
        "erp-info barker-preamble",
        "ext-supp-rates 24 Mbit/s, 36 Mbit/s, 48 Mbit/s, 54 Mbit/s",
        "rsn group ccmp pairwise ccmp akm psk",
        "ext-capability extended-channel-switching,multiple-bssid,ssid-list,operating-mode-notification",
      ]),
    );
    expect(texts(scan, "rx-mcs")[0]).toBe("0-15");
    expect(values(scan, "aifsn").slice(0, 4)).toEqual([3, 7, 2, 2]);
  });

  test("iw station dump", () => {
    expect(messages.map(({ summary }) => summary)).toContain(
      "Station 02:00:00:00:01:00 dev wlan0 signal -30 dBm tx 1 Mbit/s rx 11 Mbit/s inactive 4.716 s",
    );
  });

  test("no summary holds a key", () => {
    const keys = ["NL80211_KEY_DATA", "kek", "kck"].flatMap((name) => values(messages, name));
    expect(keys.length).toBeGreaterThan(2);
    const summaries = messages.map(({ summary }) => summary).join();
    expect(keys.filter((key) => summaries.includes(key))).toEqual([]);
  });
});

test("the family is inferred where its lookup was not recorded", async () => {
  const { capture } = await open(fixture("wifi-late.pcap"));
  const families = Array.from({ length: capture.count }, (_, row) => capture.familyName(row));
  expect(new Set(families)).toEqual(new Set(["nl80211", "rt-link"]));
}, 30_000);

test("an interface's description names its index from then on", async () => {
  const described = message({ type: ID }, genl(7), attr(3, u32(5)), attr(4, str("wlp3s0")));
  const scan = message({ type: ID, flags: 1 }, genl(33), attr(3, u32(5)));
  expect((await decodeAll(pcap(16, lookup, described, scan)))[2].summary).toBe("dev wlp3s0");
});

const KEY = "5ec2e75ec2e75ec2e75ec2e75ec2e700";
test.each([
  ["NL80211_ATTR_KEY_DATA", 11, attr(7, KEY)],
  ["NL80211_ATTR_KEY", 11, nest(80, attr(1, KEY))],
  ["NL80211_ATTR_KEYS", 46, nest(81, nest(1, attr(1, KEY)))],
  ["the KEK", 79, nest(122, attr(1, KEY))],
  ["the KCK", 79, nest(122, attr(2, KEY))],
  ["NL80211_ATTR_FILS_KEK", 38, attr(242, KEY)],
  ["NL80211_ATTR_FILS_ERP_RRK", 46, attr(252, KEY)],
  ["NL80211_ATTR_PMK", 123, attr(254, KEY)],
  ["NL80211_ATTR_SAE_PASSWORD", 46, attr(277, KEY)],
  ["an EAP packet", 129, attr(102, u16(0x888e)) + attr(51, "02000010", KEY)],
  ["the FILS key delivery element", 46, attr(78, element(255, `07${KEY}`))],
])("%s is secret", async (_, command, attributes) => {
  const sent = message({ type: ID, flags: 1 }, genl(command), attr(3, u32(5)), attributes);
  const { capture } = await open(pcap(16, lookup, sent));
  const secrets = [];
  forEachField(capture.decode(1), ({ spec, payload }) => {
    if (spec.secret) secrets.push(Buffer.from(payload).toString("hex"));
  });
  expect(secrets).toEqual([KEY]);
  expect(capture.summary(1)).not.toContain(KEY);
});

describe("elements", () => {
  test("an RSN element's lists are as long as their counts", async () => {
    const suite = (type) => `000fac${u8(type)}`;
    const pairwise = u16(2) + suite(4) + suite(9);
    const akms = u16(3) + suite(2) + suite(6) + suite(8);
    const body = u16(1) + suite(4) + pairwise + akms + u16(0xc0) + u16(0) + suite(6);
    const decoded = await withElements(element(48, body));
    expect(texts(decoded, "data")).toEqual([
      "group ccmp pairwise ccmp gcmp-256 akm psk psk-sha256 sae MFP required",
    ]);
    expect(texts(decoded, "group-management-cipher")).toEqual(["WLAN_CIPHER_SUITE_AES_CMAC"]);
    expect(decoded.findings).toEqual([]);
  });

  test("an RSN element may end after any field", async () => {
    const decoded = await withElements(element(48, `${u16(1)}000fac02`));
    expect(texts(decoded, "data")).toEqual(["group tkip"]);
    expect(decoded.findings).toEqual([]);
  });

  test("a count beyond its element is reported, and the next element is read", async () => {
    const rsn = element(48, `${u16(1)}000fac04${u16(3)}000fac04`);
    const decoded = await withElements(rsn, element(3, "0b"));
    expect(decoded.findings.map(({ text }) => text)).toEqual([
      "The count of pairwise-ciphers is 3, which takes 12 bytes, but 4 are left.",
    ]);
    expect(values(decoded, "unknown")).toEqual(["000fac04"]);
    expect(values(decoded, "channel")).toEqual([11]);
  });

  test("an element longer than its attribute is reported", async () => {
    const decoded = await withElements(`0020${ascii("short")}`);
    expect(decoded.findings.map(({ code }) => code)).toEqual(["bad-record-length"]);
  });

  test("an SSID is text where it is UTF-8, and bytes where not", async () => {
    const decoded = await withElements(element(0, ascii("café")), element(0, "ff00"));
    expect(fieldsNamed(decoded, "ssid")).toMatchObject([
      { kind: "string", value: "café" },
      { kind: "bytes", value: "ff00" },
    ]);
  });

  test.each([
    ["rates", element(1, "8b6cff"), "supp-rates 5.5 Mbit/s*, 54 Mbit/s, ht*"],
    ["TIM", element(5, "01030002"), "tim DTIM count 1 period 3"],
    ["country", element(7, `${ascii("DE ")}010d14`), "country DE 13 from 1 at 20 dBm"],
    ["VHT operation", element(192, "012a00fcff"), "vht-operation width 80-or-wider center 42"],
    ["HE operation", element(255, "24f43f0019fcff"), "he-operation color 25"],
    [
      "WPA",
      element(221, "0050f20101000050f20201000050f20201000050f202"),
      "vendor-specific wpa group wpa-tkip pairwise wpa-tkip akm wpa-psk",
    ],
    ["an unknown vendor's", element(221, "0010180200"), "vendor-specific 0x101802"],
    ["an unassigned one", element(250, "abcd"), "250 abcd"],
  ])("%s", async (_, bytes, text) => {
    expect(fieldsNamed(await withElements(bytes), "ie")[0].fields[0].text).toBe(text);
  });
});

describe("frames", () => {
  const header = (control) => `${control}3a01020000000001020000000002020000000002${u16(0x1234)}`;
  const deauthentication = header("c000") + u16(15);

  test("a beacon head", async () => {
    const body = `${"00".repeat(8)}${u16(100)}${u16(0x11)}${element(0, ascii("home"))}`;
    const decoded = await request(15, attr(14, header("8000"), body));
    expect(texts(decoded, "beacon-head")).toEqual([
      "beacon 02:00:00:00:00:02 > 02:00:00:00:00:01 ssid home interval 100 TU",
    ]);
    expect(texts(decoded, "capability")).toEqual(["WLAN_CAPABILITY_ESS|WLAN_CAPABILITY_PRIVACY"]);
  });

  test("they are little-endian on a big-endian host too", async () => {
    const start = (length, type) => `${length}${type}0000${"00".repeat(8)}`;
    const family = `${start("00000028", "0010")}0102000000060001001e0000000c0002${str("nl80211")}`;
    const sent = `${start("00000034", "001e")}27010000001e0033${deauthentication}0000`;
    const [, decoded] = await decodeAll(pcap(16, family, sent));
    expect(decoded.byteOrder).toBe("big");
    expect(
      ["duration", "sequence", "fragment", "reason"].flatMap((name) => values(decoded, name)),
    ).toEqual([314, 0x123, 4, 15]);
  });

  test("the scalar and element of SAE are not taken for elements", async () => {
    const decoded = await event(37, attr(51, header("b000"), u16(3), u16(1), u16(126), "1300ff"));
    expect(decoded.summary).toContain("sae #1 sae-hash-to-element");
    expect(decoded.findings).toEqual([]);
  });
});

describe("attributes whose layout depends on the message", () => {
  test("scan SSIDs and MAC lists are read one by one", async () => {
    const scan = await request(33, nest(45, attr(1, ascii("one")), attr(2, ascii("two"))));
    expect([...values(scan, "[1]"), ...values(scan, "[2]")]).toEqual(["one", "two"]);
    const acl = await request(93, nest(166, attr(1, "020000000007")));
    expect(fieldsNamed(acl, "mac-addrs")[0].fields[0].value).toBe("02:00:00:00:00:07");
  });

  test("a WoWLAN pattern is a list, a limit or an index", async () => {
    const set = await request(
      74,
      nest(117, nest(4, nest(1, attr(1, "3d"), attr(2, "aabbccddeeff")))),
    );
    expect(texts(set, "NL80211_PKTPAT_MASK")).toEqual(["0,2-5"]);
    const wiphy = await event(3, nest(118, attr(4, u32(20), u32(16), u32(128), u32(0))));
    expect(values(wiphy, "max_pattern_len")).toEqual([128]);
    const wakeup = await event(74, nest(117, attr(4, u32(2))));
    expect(values(wakeup, "NL80211_WOWLAN_TRIG_PKT_PATTERN")).toEqual([2]);
  });

  test("a mesh's HT mode is 16 bits going in, and 32 coming out", async () => {
    const both = [
      await request(29, IFINDEX, nest(35, attr(22, u16(3)))),
      await event(28, nest(35, attr(22, u32(3)))),
    ];
    expect(values(both, "NL80211_MESHCONF_HT_OPMODE")).toEqual([3, 3]);
    expect(both.flatMap(({ findings }) => findings)).toEqual([]);
  });

  test("RSSI thresholds are signed, and may be several", async () => {
    const decoded = await request(63, nest(94, attr(1, u32(-80), u32(-70))));
    expect(texts(decoded, "rssi-thold")).toEqual(["-80 dBm -70 dBm"]);
  });

  test("extended features go past 64 bits", async () => {
    const decoded = await event(3, attr(217, "02", "00".repeat(7), "10"));
    expect(texts(decoded, "ext-features")).toEqual([
      "NL80211_EXT_FEATURE_RRM|NL80211_EXT_FEATURE_SPP_AMSDU_SUPPORT",
    ]);
  });
});
