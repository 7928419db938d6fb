import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import {
  attr,
  genl,
  message,
  nest,
  pcap,
  str,
  u16,
  u32,
  u64,
  u8,
  zeros,
} from "../../testing/build.ts";
import { fixture } from "../../testing/open.ts";
import { messagesOf, openAny, shareAll } from "../../testing/share.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { fieldsOf } from "../spec/walk.ts";
import { isNamedSecret } from "./secrets/names.ts";

// SHA-256 of "key" and of "salt".
const KEY = "2c70e12b7a0646f92279f427c7b38e7334d8e5389cff167a1dc30e73f826b683";
const OTHER = "63479ad69a090b258277ec8fba6f99419a2ffb248981510657c944ccd1148e97";
const text = (words) => Buffer.from(words).toString("hex");
const PASSPHRASE = text("tulips in the rain");
const blank = (hex, ...secrets) =>
  secrets.reduce((rest, secret) => rest.replaceAll(secret, "0".repeat(secret.length)), hex);

const request = (command, ...attributes) =>
  message({ type: 40, flags: 1, seq: 1 }, genl(command), ...attributes);
const lookup = (name) =>
  message({ type: 16, seq: 9, port: 1 }, genl(1, 2), attr(2, str(name)), attr(1, u16(40)));

/** What the reader gets of one generic datagram, and the list that its sender sees. */
async function sent(family, hex, choices = {}, options = {}) {
  const frames = family ? [lookup(family), hex] : [hex];
  const { file, secrets } = await shareAll(pcap(16, ...frames), choices, options);
  const received = await openAny(file);
  const messages = messagesOf(received.capture).slice(frames.length - 1);
  return {
    ...received,
    messages,
    secrets,
    hex: messages.map((each) => each.hex).join(""),
    listed: secrets.map(({ ground, name }) => `${ground}: ${name}`),
  };
}

describe("in a spec without marks", () => {
  async function blanks(name, type, value) {
    const specs = {
      "toy.yaml": `name: toy
attribute-sets: [{ name: a, attributes: [{ name: ${name}, type: ${type} }] }]
operations: { attribute-set: a, list: [{ name: set, do: {} }] }`,
    };
    return (await sent("toy", request(1, attr(1, value)), {}, { specs })).listed;
  }

  test.each([
    ["key", "binary", PASSPHRASE],
    ["cipher-key", "binary", PASSPHRASE],
    ["key-data", "binary", PASSPHRASE],
    ["wep-key0", "binary, sub-type: u8", text("abcde")],
    ["nonce-tail", "binary", u64(77)],
    ["sae-password", "string", str("hunter2")],
    ["psk", "binary", PASSPHRASE],
    ["auth-token", "string", str("hunter2")],
    ["password", "u32", u32(1234)],
  ])("%s (%s) is named like a secret", async (name, type, value) => {
    expect(await blanks(name, type, value)).toEqual([expect.stringMatching(/^named: TOY_A_/)]);
  });

  test.each([
    ["key-idx", "u8", u8(1)],
    ["key-id", "binary", KEY.slice(0, 32)],
    ["key", "u32", u32(1234)],
    ["key", "binary", u32(1234)],
    ["key", "binary, x-secret: false", KEY],
    ["public-key", "binary", KEY],
    ["flow-key", "binary", PASSPHRASE],
    ["key-eth-src", "binary", "02a1b2c3d4e5"],
    ["cookie", "binary", KEY.slice(0, 32)],
    ["token", "binary, display-hint: ipv6", zeros(8) + KEY.slice(0, 16)],
    ["log-passwd", "u32", u32(1)],
  ])("%s (%s) is not", async (name, type, value) => {
    expect(await blanks(name, type, value)).toEqual([]);
  });

  test("a nest that is declared as a binary key keeps its headers and small numbers", async () => {
    const specs = {
      "toy.yaml": `name: toy
attribute-sets: [{ name: a, attributes: [{ name: key, type: binary }] }]
operations: { attribute-set: a, list: [{ name: set, do: {} }] }`,
    };
    const hex = request(1, attr(1, attr(1, text("abcde")), attr(2, u8(3)), attr(3, u32(0xfac01))));
    expect((await sent("toy", hex, {}, { specs })).hex).toBe(blank(hex, text("abcde")));
  });

  test("no bundled field is named like a secret and lacks the mark", async () => {
    const { families } = await bundledSpecs.registry();
    const unmarked = families.flatMap(fieldsOf).filter(({ spec }) => isNamedSecret(spec));
    expect(unmarked.map(({ named }) => named.symbol ?? named.name)).toEqual([]);
  });
});

describe("only the key is blanked", () => {
  const [WG_SET, CONNECT, VENDOR] = [1, 46, 103];
  const [name, port] = [attr(2, str("wg0")), attr(6, u16(51820))];
  const withLength = (length, hex) => u16(length) + hex.slice(4);
  const password = attr(277, PASSPHRASE);
  const ifindex = attr(3, u32(4));

  test.each([
    [
      "L2TP's cookie",
      "l2tp",
      request(5, attr(15, KEY.slice(0, 16))),
      KEY.slice(0, 16),
      "marked: L2TP_ATTR_COOKIE",
    ],
    [
      "the secret of SRv6, which has no spec",
      "SEG6",
      request(1, attr(3, u32(7)), attr(4, PASSPHRASE)),
      PASSPHRASE,
      "marked: SEG6_ATTR_SECRET",
    ],
    [
      "an unknown family",
      "toy",
      request(1, ifindex, nest(5, attr(1, KEY), port)),
      KEY,
      "looks: attribute 5.1 in toy",
    ],
    [
      "vendor data",
      "nl80211",
      request(VENDOR, attr(197, attr(1, u32(2)), attr(2, KEY), port)),
      KEY,
      "looks: NL80211_ATTR_VENDOR_DATA",
    ],
    [
      "a vendor's struct",
      "nl80211",
      request(VENDOR, attr(197, u32(1), u32(32), KEY, u32(3))),
      KEY,
      "looks: NL80211_ATTR_VENDOR_DATA",
    ],
    ["hex text", "toy", request(1, attr(9, str(KEY))), text(KEY), "looks: attribute 9 in toy"],
    [
      "base64 text",
      "toy",
      request(
        1,
        attr(9, str(btoa("\x2c\x70\xe1\x2b\x7a\x06\x46\xf9\x22\x79\xf4\x27\xc7\xb3\x8e\x73"))),
      ),
      text("LHDhK3oGRvkiefQnx7OOcw=="),
      "looks: attribute 9 in toy",
    ],
    [
      "a setting",
      "toy",
      request(1, attr(9, str('ssid="home" psk="tulips in the rain"'))),
      PASSPHRASE,
      "looks: attribute 9 in toy",
    ],
    [
      "a string's tail",
      "wireguard",
      request(WG_SET, attr(2, str("wg0"), KEY), port),
      KEY,
      "looks: bytes behind the NUL in WGDEVICE_A_IFNAME",
    ],
    [
      "text in a string's tail",
      "wireguard",
      request(WG_SET, attr(2, str("wg0"), PASSPHRASE)),
      PASSPHRASE,
      "looks: bytes behind the NUL in WGDEVICE_A_IFNAME",
    ],
    [
      "an integer that is too long",
      "wireguard",
      request(WG_SET, name, attr(6, KEY)),
      KEY,
      "looks: WGDEVICE_A_LISTEN_PORT",
    ],
    [
      "a key whose length is too small",
      "wireguard",
      request(WG_SET, withLength(12, attr(3, KEY)), port),
      KEY,
      "marked: WGDEVICE_A_PRIVATE_KEY",
    ],
    [
      "a key whose length is too great",
      "wireguard",
      request(WG_SET, withLength(44, attr(3, KEY)), port),
      KEY,
      "marked: WGDEVICE_A_PRIVATE_KEY",
    ],
    [
      "a passphrase whose length is too small",
      "nl80211",
      request(CONNECT, withLength(8, password), ifindex),
      PASSPHRASE,
      "marked: NL80211_ATTR_SAE_PASSWORD",
    ],
    [
      "a passphrase that an SSID swallows",
      "nl80211",
      request(CONNECT, attr(52, text("home"), password), ifindex),
      PASSPHRASE,
      "looks: a possible NL80211_ATTR_SAE_PASSWORD",
    ],
    [
      "a passphrase behind a length of 0",
      "nl80211",
      request(CONNECT, withLength(0, ifindex), password),
      PASSPHRASE,
      "looks: a possible NL80211_ATTR_SAE_PASSWORD",
    ],
    [
      "a passphrase past nlmsg_len",
      "nl80211",
      withLength(28, request(CONNECT, ifindex, password)),
      PASSPHRASE,
      "marked: NL80211_ATTR_SAE_PASSWORD",
    ],
    [
      "a passphrase that was given to another family",
      undefined,
      request(CONNECT, ifindex, password),
      PASSPHRASE,
      "looks: a possible NL80211_ATTR_SAE_PASSWORD",
      { families: { 40: "team" } },
    ],
  ])("in %s", async (_, family, hex, secret, listed, options) => {
    expect(await sent(family, hex, {}, options)).toMatchObject({
      hex: blank(hex, secret),
      listed: [listed],
    });
  });

  test("where a wrong type makes it an IPv6 address, and that interface's name stays behind", async () => {
    const key = KEY.slice(0, 32);
    const route = message({ type: 24, flags: 1 }, u8(10), zeros(11), attr(5, key), attr(4, u32(7)));
    const link = message({ type: 16 }, zeros(4), u32(7), zeros(8), attr(3, text(OTHER)));
    const { hex, secrets } = await shareAll(pcap(0, link, route), { rows: [1] });
    expect(hex).toContain(blank(route, key));
    expect(hex).not.toContain(text(OTHER.slice(0, 8)));
    expect(secrets).toMatchObject([{ name: "RTA_GATEWAY", ground: "looks" }]);
  });
});

describe("ordinary bytes stay", () => {
  test.each([
    ["an IPv6 address with a random end", `20010db8a1b2c3d4${KEY.slice(0, 16)}`],
    [
      "two such addresses",
      `2a0206b8a1b2c3d4${KEY.slice(0, 16)}fe80${zeros(6)}${OTHER.slice(0, 16)}`,
    ],
    ["a hardware address", KEY.slice(0, 12)],
    ["a 64-bit cookie", KEY.slice(0, 16)],
    ["counters", u64(0x8e7334d8e5) + u64(0x2c70e12b) + u64(0x7a0646f922) + u64(0x79f427)],
    ["a name", str("Grüße aus dem Rechenzentrum 東京")],
    ["a path", str("/sys/devices/pci0000/0000/usb1/DriverOverride/net/enp0s31f6")],
    ["a UUID as text", str("2c70e12b-7a06-46f9-a279-f427c7b38e73")],
    // From `tcpdump -dd ip`.
    ["BPF code", "280000000c000000150000010008000006000000000004000600000000000000"],
    ["802.11 rates", "0004686f6d65010882848b960c12182432043048606c"],
  ])("%s in an unknown attribute", async (_, value) => {
    const hex = request(1, attr(9, value));
    expect(await sent("toy", hex)).toMatchObject({ hex, listed: [] });
  });

  test("a packet's headers, but not its ciphertext", async () => {
    const ethernet = "3cfdfea1b2c49c6b00e5d7310800";
    const ip = "4500004891c3400037060000c6336417cb00714d";
    const tcp = "d2f101bb8e7334d8e5389cff5018faf0a7c30000";
    const hex = request(1, attr(9, ethernet, ip, tcp, KEY));
    expect((await sent("toy", hex)).hex).toBe(blank(hex, KEY));
  });

  test.each(
    readdirSync(new URL("../../../fixtures", import.meta.url)).filter((name) =>
      name.endsWith(".pcap"),
    ),
  )("nothing is guessed in %s", async (name) => {
    const { secrets } = await shareAll(fixture(name));
    expect(secrets.filter(({ ground }) => ground !== "marked")).toEqual([]);
  });
});

describe("the sender's list", () => {
  const hex = request(1, attr(3, KEY), attr(77, OTHER), attr(78, KEY.slice(8, 32)));

  test("says where each is and why, and so does the link", async () => {
    const { secrets, notices, messages } = await sent("wireguard", hex.repeat(5));
    expect(secrets).toMatchObject([
      {
        name: "attribute 77 in wireguard",
        ground: "looks",
        count: 5,
        messages: 5,
        firstMessages: [2, 3, 4, 5, 6],
      },
      { name: "WGDEVICE_A_PRIVATE_KEY", ground: "marked", count: 10, messages: 5 },
    ]);
    expect(notices.map(({ text }) => text)).toEqual([
      "The sender blanked these secrets: WGDEVICE_A_PRIVATE_KEY (10).",
      "The sender blanked what looks like a key: attribute 77 in wireguard (5).",
    ]);
    expect(messages[0].findings.map(({ text }) => text)).toContain(
      "The sender blanked attribute 77 in wireguard, which looks like a key.",
    );
  });

  test("lets one be kept, with its copies", async () => {
    const [guess, marked] = (await sent("wireguard", hex)).secrets;
    expect((await sent("wireguard", hex, { keep: [guess.id] })).hex).toBe(
      blank(hex, KEY, KEY.slice(8, 32)),
    );
    const kept = await sent("wireguard", hex, { keep: [marked.id] });
    expect(kept.hex).toBe(blank(hex, OTHER));
    expect(kept.secrets.map(({ isKept }) => isKept)).toEqual([false, true]);
    expect(kept.notices).toHaveLength(1);
    expect((await sent("wireguard", hex, { keepSecrets: true })).hex).toBe(hex);
  });

  test("holds for the filter too", async () => {
    const view = { filter: `bytes contains ${OTHER.slice(8, 20)}` };
    const { secrets, shared } = await sent("wireguard", hex, { view });
    expect(shared.view).toEqual({});
    expect((await sent("wireguard", hex, { view, keep: [secrets[0].id] })).shared.view).toEqual(
      view,
    );
  });
});

test("a cause does not quote the key of a request that stays behind", async () => {
  const specs = {
    "toy.yaml": `name: toy
attribute-sets: [{ name: a, attributes: [{ name: psk, type: string }] }]
operations: { attribute-set: a, list: [{ name: set, do: {} }] }
x-refusals: [{ code: bad-value, errno: EINVAL, operations: [set], when: psk, text: "{psk} is weak.", fix: Pick another. }]`,
  };
  const asked = request(1, attr(1, PASSPHRASE, "00"));
  const refusal = message({ type: 2, flags: 0x100, seq: 1 }, u32(-22), asked.slice(0, 32));
  const share = (choices) =>
    shareAll(pcap(16, lookup("toy"), asked, refusal), { rows: [2], ...choices }, { specs });
  expect((await share({ keepSecrets: true })).hex).toContain(PASSPHRASE);
  expect((await share({})).hex).not.toContain(text("tulips"));
});
