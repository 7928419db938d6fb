import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, pcap, u32 } from "../../testing/build.ts";
import { allFields, fieldsNamed, fixture } from "../../testing/open.ts";
import { messagesOf, openAny, shareAll as share } from "../../testing/share.ts";
import { parseAddress } from "../bytes/literals.ts";
import { AddressMap } from "./addresses/map.ts";

/** What `ip xfrm` and `ip macsec` were given; each of their keys starts with this. */
const COUNTING_KEY = "000102030405060708090a0b0c0d0e0f";
/** Found without a spec: the 32 bytes after "wg0" and the header of attribute 3. */
const WIREGUARD_KEY = /7767300024000300(.{64})/.exec(
  Buffer.from(fixture("generic.pcap")).toString("hex"),
)[1];

describe("secrets", () => {
  test.each([
    ["xfrm.pcap", COUNTING_KEY, "alg_key"],
    ["generic.pcap", COUNTING_KEY, "MACSEC_SA_ATTR_KEY"],
    ["generic.pcap", WIREGUARD_KEY, "WGDEVICE_A_PRIVATE_KEY"],
    ["generic-late.pcap", WIREGUARD_KEY, "WGDEVICE_A_PRIVATE_KEY"],
  ])("of %s are in a share only if kept: %s", async (name, key, field) => {
    expect((await share(fixture(name), { keepSecrets: true })).hex).toContain(key);
    const { hex, secrets } = await share(fixture(name));
    expect(hex).not.toContain(key);
    expect(secrets.map(({ name }) => name)).toContain(field);
  });

  test.each([
    ["xfrm.pcap", 6, COUNTING_KEY],
    ["generic.pcap", 16, COUNTING_KEY],
    ["generic.pcap", 16, WIREGUARD_KEY],
  ])("of %s are blanked wherever a message is cut: %#", async (name, protocol, key) => {
    const { capture } = await openAny(fixture(name));
    const families = Object.fromEntries(
      capture.genericFamilies.bindings.map(({ id, name }) => [id, name]),
    );
    const cuts = messagesOf(capture)
      .filter(({ hex }) => hex.includes(key))
      .flatMap(({ hex }) =>
        Array.from({ length: hex.length / 2 }, (_, i) => hex.slice(0, 2 * i + 2)),
      )
      .filter((hex) => hex.includes(key.slice(0, 12)));
    expect(cuts.length).toBeGreaterThan(10);
    expect((await share(pcap(protocol, ...cuts), {}, { families })).hex).not.toContain(
      key.slice(0, 12),
    );
  });

  test("are all that changes, and the reader is told", async () => {
    const { link, sender } = await share(fixture("xfrm.pcap"));
    const received = messagesOf((await openAny(link)).capture);
    const others = (messages) =>
      messages
        .flatMap(allFields)
        .map(({ name, offset, length, value }) => [
          name,
          offset,
          length,
          name === "alg-key" || value,
        ]);
    expect(others(received)).toEqual(others(messagesOf(sender.capture)));
    expect(received.flatMap(({ findings }) => findings.map(({ text }) => text))).toContain(
      "The sender blanked alg_key, which is secret.",
    );
  });

  const KEY = "a1b2c3d4e5f60718293a4b5c6d7e8f90".repeat(2);
  const request = message({ type: 30, flags: 5, seq: 1 }, genl(1), attr(3, KEY));
  const wireguard = { families: { 30: "wireguard" } };

  test.each([
    ["an echoed request", pcap(16, message({ type: 2, seq: 1 }, u32(-22), request))],
    ["a message that is cut short", pcap(16, request.slice(0, -30))],
    [
      "an echo that is cut short",
      pcap(16, message({ type: 2, seq: 1 }, u32(-22), request).slice(0, -30)),
    ],
    [
      "an attribute that no spec knows",
      pcap(16, request, message({ type: 30, flags: 1 }, genl(1), attr(77, KEY))),
    ],
  ])("are blanked in %s", async (_, capture) => {
    expect((await share(capture, {}, wireguard)).hex).not.toContain(KEY.slice(0, 8));
  });

  test("are blanked when a spec without the marks has taken the bundled one's place", async () => {
    const specs = {
      "wg.yaml":
        "name: wireguard\nattribute-sets: [{ name: a, attributes: [{ name: key, value: 3, type: binary }] }]\noperations: { attribute-set: a, list: [{ name: set, do: {} }] }",
    };
    const { hex, secrets } = await share(pcap(16, request), {}, { ...wireguard, specs });
    expect(hex).not.toContain(KEY.slice(0, 8));
    expect(secrets).toMatchObject([{ name: "WGDEVICE_A_PRIVATE_KEY", count: 1 }]);
  });

  test("are blanked when the user has taken the family's name off its id", async () => {
    const { capture } = await openAny(fixture("generic.pcap"));
    const { id } = capture.genericFamilies.bindings.find(({ name }) => name === "wireguard");
    expect(
      (await share(fixture("generic.pcap"), {}, { families: { [id]: null } })).hex,
    ).not.toContain(WIREGUARD_KEY);
  });

  test("in a nest lose their values and keep their headers", async () => {
    const specs = {
      "toy.yaml": `name: toy
attribute-sets:
  - { name: a, attributes: [{ name: box, type: nest, nested-attributes: b, x-secret: true }, { name: plain, type: u32 }] }
  - { name: b, attributes: [{ name: pin, type: u32 }] }
operations: { attribute-set: a, list: [{ name: set, do: {} }] }`,
    };
    const body = (pin, unknown) =>
      message(
        { type: 40, flags: 1 },
        genl(1),
        nest(1, attr(1, pin), attr(9, unknown)),
        attr(2, u32(7)),
      );
    const { link } = await share(
      pcap(16, body(u32(1234), attr(1, u32(5)))),
      {},
      { specs, families: { 40: "toy" } },
    );
    expect(messagesOf((await openAny(link)).capture)[0].hex).toBe(body(u32(0), "00".repeat(8)));
  });

  test.each([
    `private-key == ${KEY}`,
    "WGDEVICE_A_PRIVATE_KEY contains ff",
    "bytes contains c3:d4:e5",
    `bytes contains 0x${KEY.slice(3, 20)}`,
    `"${Buffer.from(KEY, "hex").toString("base64")}"`,
    'bytes contains "\\xa1\\xb2\\xc3\\xd4"',
  ])("do not go along in the filter %s", async (filter) => {
    const { link, withheld } = await share(
      pcap(16, request),
      { view: { filter, columns: [filter, "private-key"] } },
      wireguard,
    );
    expect(withheld).toEqual(["filter", "columns"]);
    expect((await openAny(link)).shared.view).toEqual({ columns: ["private-key"] });
  });
});

describe("addresses", () => {
  const addressesIn = (capture) =>
    messagesOf(capture)
      .flatMap(allFields)
      .filter(({ kind }) => kind === "address");

  test.each(["route.pcap", "neigh.pcap", "netfilter.pcap", "xfrm.pcap", "big-endian.pcap"])(
    "of %s are replaced one for one",
    async (name) => {
      const { file, sender, hex } = await share(fixture(name), { replaceAddresses: true });
      const [before, after] = [sender.capture, (await openAny(file)).capture].map(addressesIn);
      const pairs = before.flatMap(({ value, name }, i) =>
        /mask/.test(name) ? [] : [[value, after[i].value]],
      );
      const distinct = (values) => new Set(values).size;
      expect(distinct(pairs.map(String))).toBe(distinct(pairs.map(([from]) => from)));
      expect(distinct(pairs.map(String))).toBe(distinct(pairs.map(([, to]) => to)));
      // The corpus uses the documentation prefix; 29 of its bits are free to change.
      expect(before.some(({ value }) => value.startsWith("2001:db8:"))).toBe(true);
      expect(after.filter(({ value }) => value.startsWith("2001:db8:"))).toEqual([]);
      for (const { value } of before.filter(({ value }) => value.startsWith("2001:db8:")))
        expect(hex).not.toContain(Buffer.from(parseAddress(value)).toString("hex"));
    },
  );

  test("in the filter are replaced too, so that it still matches", async () => {
    const { link, withheld } = await share(fixture("route.pcap"), {
      replaceAddresses: true,
      view: { filter: "gateway == 192.0.2.253 && table == 1000" },
    });
    const { capture, shared } = await openAny(link);
    const [, gateway] = /^gateway == (\S+) && table == 1000$/.exec(shared.view.filter);
    const route = messagesOf(capture).find(
      (each) =>
        fieldsNamed(each, "RTA_TABLE")[0]?.value === 1000 &&
        fieldsNamed(each, "RTA_GATEWAY").length > 0,
    );
    expect(fieldsNamed(route, "RTA_GATEWAY")[0].value).toBe(gateway);
    expect(withheld).toEqual([]);
  });

  test.each([
    'summary contains "192.0.2."',
    "bytes contains c00002fd",
    "bytes contains c0:00:02:fd",
    '"2001:db8"',
    "x == 3221226237",
  ])("do not go along as %s", async (filter) => {
    expect(
      (await share(fixture("route.pcap"), { replaceAddresses: true, view: { filter } })).withheld,
    ).toEqual(["filter"]);
  });

  test.each([
    "0.0.0.0",
    "127.0.0.1",
    "224.0.0.251",
    "255.255.255.0",
    "::",
    "::1",
    "ff02::1",
    "ff:ff:ff:ff:ff:ff",
    "01:00:5e:00:00:01",
    "00:00:00:00:00:00",
  ])("%s stays", (text) => {
    expect(new AddressMap().replace(parseAddress(text))).toEqual(parseAddress(text));
  });

  const bitsOf = (bytes) => Array.from(bytes, (byte) => byte.toString(2).padStart(8, "0")).join("");

  test.each([
    ["10.1.2.3", 8],
    ["172.20.1.1", 12],
    ["192.168.7.7", 16],
    ["169.254.1.1", 16],
    ["fe80::1234", 64],
    ["fd12::1", 8],
    ["2001:db8::1", 3],
    ["::ffff:10.1.2.3", 104],
  ])("%s keeps its first %i bits", (text, bits) => {
    const address = parseAddress(text);
    const results = Array.from({ length: 20 }, () => bitsOf(new AddressMap().replace(address)));
    expect(new Set(results.map((result) => result.slice(0, bits)))).toEqual(
      new Set([bitsOf(address).slice(0, bits)]),
    );
    expect(new Set(results).size).toBeGreaterThan(1);
  });

  test("share as long a prefix as before, and a network still ends in zeros", () => {
    const shared = (a, b) => [...bitsOf(a)].findIndex((bit, i) => bit !== bitsOf(b)[i]);
    const unicast = fc
      .tuple(fc.integer({ min: 1, max: 126 }), fc.nat(3), fc.nat(3), fc.nat(255))
      .map((bytes) => Uint8Array.from(bytes));
    fc.assert(
      fc.property(unicast, unicast, (a, b) => {
        const map = new AddressMap();
        const network = Uint8Array.of(...a.subarray(0, 3), 0);
        map.expect(network);
        expect(shared(map.replace(a), map.replace(b))).toBe(shared(a, b));
        expect(map.replace(network)[3]).toBe(0);
      }),
      { seed: 5 },
    );
  });
});
