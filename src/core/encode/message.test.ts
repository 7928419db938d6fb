import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, str, u16, u32, u64, zeros } from "../../testing/build.ts";
import { FAMILY_ID, familyFrom, fixture } from "../../testing/open.ts";
import { fromHex, toHex } from "../bytes/hex.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { encodeMessage } from "./message.ts";
import { NamedValueError } from "./named-values.ts";

const registry = await bundledSpecs.registry();
const interfaces = new Map([
  ["lo", 1],
  ["d0", 2],
]);

const v = (name, value, more) => ({ name, value, ...more });
/** An object's keys in their order, where no name repeats. */
const named = (object) =>
  Object.entries(object).map(([name, value]) =>
    v(name, value.constructor === Object ? named(value) : value),
  );

function encoded(family, operation, body, { byteOrder, ...more } = {}) {
  return encodeMessage(
    {
      family: family.name ? family : registry.family(family),
      operation,
      toKernel: true,
      body,
      ...more,
    },
    {
      registry,
      byteOrder,
      familyId: () => FAMILY_ID,
      interfaceIndex: (name) => interfaces.get(name),
    },
  );
}
const hexOf = (...given) => toHex(encoded(...given).bytes);

const demo = await familyFrom(`
name: demo
protocol: genetlink-legacy
version: 3
definitions:
  - { name: shape, type: enum, entries: [none, round, square] }
  - { name: mode, type: flags, entries: [read, write] }
  - { name: slot, type: enum, entries: [first, second, third] }
  - name: box
    type: struct
    members:
      - { name: low, type: u8, x-bits: 3 }
      - { name: high, type: u8, x-bits: 5 }
      - { name: label, type: string, len: 3 }
      - { name: shape, type: u32, enum: shape }
  - name: item
    type: struct
    x-length: len + 2
    x-align: 4
    members:
      - { name: id, type: u8 }
      - { name: len, type: u8 }
      - { name: data, type: binary, x-flexible: true }
attribute-sets:
  - name: top
    attributes:
      - { name: box, type: binary, struct: box }
      - { name: items, type: binary, struct: item, x-repeat: true }
      - { name: steps, type: indexed-array, sub-type: u16 }
      - { name: count, type: uint, multi-attr: true }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: slots, type: binary, sub-type: u16, x-index: slot }
      - { name: modes, type: bitfield32, enum: mode }
      - { name: on, type: flag }
      - { name: inner, type: nest, nested-attributes: top }
      - { name: kind, type: u8, enum: shape, multi-attr: true }
      - name: extent
        type: binary
        multi-attr: true
        x-switch: { selector: kind, cases: { round: { name: radius, type: u8 }, square: { type: u16 } } }
      - { name: side, type: binary, x-switch: { selector: box.shape, cases: { square: { type: u16 } } } }
operations:
  list:
    - { name: set, attribute-set: top, do: { request: { attributes: [port] } } }
`);
const demoMessage = (...attributes) =>
  message({ type: FAMILY_ID, flags: 1 }, genl(1, 3), ...attributes);

describe("gives the bytes that iproute2 sent for", () => {
  const recorded = ["iproute2", "tc"].flatMap((tool) =>
    new TextDecoder().decode(fixture(`${tool}-requests.tsv`)).split("\n"),
  );
  const inet6Route = {
    rtm_family: "AF_INET6",
    rtm_dst_len: 64,
    rtm_table: "RT_TABLE_MAIN",
    rtm_protocol: "boot",
    rtm_type: "unicast",
    RTA_DST: "2001:db8::",
  };
  const liberal = { typeFlags: 0 };

  test.each([
    [
      "encap mpls 100 via",
      "rt-nexthop",
      "RTM_NEWNEXTHOP",
      named({
        nh_family: "inet",
        NHA_ID: 3,
        NHA_ENCAP: { MPLS_IPTUNNEL_DST: "100" },
        NHA_ENCAP_TYPE: "LWTUNNEL_ENCAP_MPLS",
        NHA_GATEWAY: "192.0.2.9",
        NHA_OIF: "lo",
      }),
    ],
    [
      "End.B6.Encaps",
      "rt-route",
      "newroute",
      named({
        ...inet6Route,
        encap: {
          action: "SEG6_LOCAL_ACTION_END_B6_ENCAP",
          srh: {
            hdrlen: 4,
            type: 4,
            segments_left: 1,
            first_segment: 1,
            segments: "2001:db8::a,2001:db8::b",
          },
        },
        "encap-type": "seg6-local",
        oif: 1,
      }),
    ],
    [
      "pfifo limit 100",
      "tc",
      "RTM_NEWQDISC",
      named({
        tcm_ifindex: "d0",
        tcm_handle: "1:",
        tcm_parent: "root",
        TCA_KIND: "pfifo",
        TCA_OPTIONS: { limit: "100" },
      }),
    ],
    [
      "u32 divisor 256",
      "tc",
      "RTM_NEWTFILTER",
      [
        ...named({ tcm_ifindex: "d0", tcm_handle: 0x100000, tcm_parent: "1:" }),
        v("tcm_info", named({ priority: 3, protocol: "ETH_P_IP" })),
        v("TCA_KIND", "u32"),
        v("TCA_OPTIONS", named({ TCA_U32_DIVISOR: 256 }), liberal),
      ],
    ],
    [
      "mirror dev d1 jump 2",
      "tc",
      "RTM_NEWACTION",
      [
        v(
          "TCA_ROOT_TAB",
          [
            v(
              undefined,
              named({
                kind: "mirred",
                options: { parms: { action: "jump 2", eaction: "TCA_INGRESS_MIRROR", ifindex: 3 } },
              }),
              liberal,
            ),
          ],
          liberal,
        ),
      ],
    ],
  ])("%s", (words, family, operation, body) => {
    const sent = recorded.find((line) => line.includes(words)).split("\t")[1];
    const header = named({
      nlmsg_flags: "NLM_F_REQUEST|NLM_F_ACK|excl|create",
      nlmsg_seq: fromHex(sent.slice(16, 24)),
    });
    // After RTA_ENCAP_TYPE, ip leaves in the padding what was in its buffer.
    const padded = sent.replace(/(06001500\w{4})0100/, (_, attribute) => `${attribute}0000`);
    expect(hexOf(family, operation, body, { header })).toBe(padded);
  });
});

describe("a user's spec", () => {
  test.each([
    ["bit-fields and text", { box: { high: 31, label: "abc" } }, attr(1, "f8616263", u32(0))],
    ["a number as large as it needs", { count: 2n ** 32n }, attr(4, u64(2 ** 32))],
    ["its own byte order", { DEMO_A_TOP_PORT: "443" }, attr(5, "01bb")],
    ["named positions", { slots: { second: 7, third: 8 } }, attr(6, u16(0), u16(7), u16(8))],
    [
      "a bitfield32",
      { modes: { value: "write", selector: "read|write" } },
      attr(7, u32(2), u32(3)),
    ],
    ["a flag in a nest", { inner: { on: true } }, nest(9, attr(8))],
    ["a payload as it is", { port: fromHex("010203") }, attr(5, "010203")],
    [
      "a selector in a struct that comes later",
      { side: 5, box: { shape: "square" } },
      attr(12, u16(5)) + attr(1, u32(0), u32(2)),
    ],
    [
      "a selector in bytes, from inside a nest",
      { box: fromHex(u32(0) + u32(2)), inner: { count: 1 }, side: 5 },
      attr(1, u32(0), u32(2)) + nest(9, attr(4, u32(1))) + attr(12, u16(5)),
    ],
  ])("takes %s", (_, values, wanted) => {
    expect(hexOf(demo, "set", named(values))).toBe(demoMessage(wanted));
  });

  test.each([
    ["repeated attributes", [v("count", 1), v("count", 2)], attr(4, u32(1)) + attr(4, u32(2))],
    [
      "records that say their length",
      [v("items", [{ value: named({ id: 7, data: "aabbcc" }) }, { value: named({ id: 8 }) }])],
      attr(2, "0703aabbcc000000", "08000000"),
    ],
    [
      "elements that count on from a position",
      [v("steps", [{ value: 10 }, v(5, 20), { value: 30 }])],
      nest(3, attr(1, u16(10)), attr(5, u16(20)), attr(6, u16(30))),
    ],
    [
      "each repeated value by the selector before it",
      [v("kind", "round"), v("radius", 1), v("kind", "square"), v("extent", 1)],
      attr(10, "01") + attr(11, "01") + attr(10, "02") + attr(11, u16(1)),
    ],
    [
      "attributes by number, known or not",
      [v(5, 443), v(99, [v(1, 7, { size: 2 }), v(2, "ff")])],
      attr(5, "01bb") + nest(99, attr(1, u16(7)), attr(2, "ff")),
    ],
    [
      "a struct of an older kernel",
      [v("box", named({ low: 1 }), { size: 4 })],
      attr(1, "01000000"),
    ],
    ["a struct of a newer one", [v("box", [], { size: 12 })], attr(1, zeros(12))],
    ["a size with no value", [{ name: "inner", size: 8 }], nest(9, zeros(8))],
    ["network order by its flag", [v("count", 1, { typeFlags: 0x4000 })], attr(0x4004, "00000001")],
  ])("takes %s", (_, body, wanted) => {
    expect(hexOf(demo, "set", body)).toBe(demoMessage(wanted));
  });

  test("is written for a big-endian host", () => {
    const body = named({ box: { low: 7, shape: "round" }, port: 443 });
    expect(hexOf(demo, "DEMO_CMD_SET", body, { byteOrder: "big" })).toBe(
      "00000028002800010000000000000000" +
        "01030000" +
        "000c0001e000000000000001" +
        "0006000501bb0000",
    );
  });
});

describe("a message", () => {
  test("from the kernel goes by its own name or its request's", () => {
    const wanted = message({ type: 16 }, zeros(16), attr(3, str("lo")));
    for (const operation of ["RTM_NEWLINK", "getlink"])
      expect(hexOf("rt-link", operation, named({ ifname: "lo" }), { toKernel: false })).toBe(
        wanted,
      );
  });

  test("that refuses a request echoes it, whole or capped", () => {
    const echoed = { family: registry.family("rt-link"), operation: "dellink", toKernel: true };
    const body = named({ error: "-ENODEV", NLMSGERR_ATTR_MSG: "gone" });
    const request = message({ type: 17, flags: 1 }, zeros(16));
    const refusal = (echo) => message({ type: 2 }, u32(-19), echo, attr(1, str("gone")));
    const built = (more) =>
      hexOf(registry.control, "NLMSG_ERROR", body, {
        toKernel: false,
        echoed: { ...echoed, ...more },
      });
    expect(built()).toBe(refusal(request));
    expect(built({ size: 16, header: named({ nlmsg_len: 32 }) })).toBe(
      refusal(request.slice(0, 32)),
    );
  });

  test("of no operation is made of numbers and bytes", () => {
    const body = [{ value: fromHex("07000000") }, v(1, 5, { size: 4 })];
    expect(hexOf("rt-link", undefined, body, { header: named({ nlmsg_type: 999 }) })).toBe(
      message({ type: 999, flags: 1 }, "07000000", attr(1, u32(5))),
    );
  });

  test("takes the layout that only a length would select", () => {
    // struct sockaddr_in6 of linux/in6.h
    const endpoint = { sin6_family: "AF_INET6", sin6_port: 51820, sin6_addr: "::1" };
    const body = [v("peers", [{ value: named({ endpoint }) }])];
    expect(hexOf("wireguard", "set-device", body).slice(40)).toBe(
      nest(8, nest(1, attr(4, u16(10), "ca6c", u32(0), zeros(15), "01", u32(0)))),
    );
  });

  test("says where each value lies, and each member that was left out", () => {
    const body = named({ ifi_index: 1, IFLA_LINKINFO: { IFLA_INFO_KIND: "veth" } });
    const { ranges } = encoded("rt-link", "newlink", body);
    const at = (path) => ranges.find((range) => range.path === path);
    expect(at("ifi_index")).toMatchObject({ offset: 20, start: 20, length: 4, given: body[0] });
    expect(at("ifi_flags")).toMatchObject({ offset: 24, length: 4, given: undefined });
    expect(at("IFLA_LINKINFO")).toMatchObject({ offset: 32, start: 36, length: 16 });
    expect(at("IFLA_LINKINFO.IFLA_INFO_KIND")).toMatchObject({ offset: 36, start: 40, length: 9 });
  });
});

describe("an error names the path and the cause", () => {
  const vlan = (data, kind = { kind: "vlan" }) => named({ linkinfo: { ...kind, data } });

  test.each([
    [vlan({ id: 70000 }), "IFLA_LINKINFO.IFLA_INFO_DATA.IFLA_VLAN_ID: 70000 does not fit"],
    [
      vlan({ IFLA_VLAN_IDD: 1 }),
      'IFLA_LINKINFO.IFLA_INFO_DATA: No member or attribute is named "IFLA_VLAN_IDD"; did you mean "IFLA_VLAN_ID"?',
    ],
    [vlan({ id: 1 }, {}), 'its layout depends on "kind", which is not given.'],
    [vlan({ id: 1 }, { kind: "toy" }), 'no layout for it where IFLA_INFO_KIND is "toy".'],
    [named({ ifi_flags: "IFF_UP|IFF_RUNING" }), 'ifi_flags: "IFF_RUNING" is neither a number nor'],
    [named({ address: "02:00:zz" }), 'IFLA_ADDRESS: "02:00:zz" is not an address.'],
    [named({ master: "nowhere" }), 'IFLA_MASTER: "nowhere" is not'],
    [named({ mtu: 1.5 }), "IFLA_MTU: 1.5 is not a whole number"],
    [named({ mtu: true }), "IFLA_MTU is not a flag"],
    [named({ mtu: { low: 1 } }), "IFLA_MTU takes no named values: it has no fields inside."],
    [named({ ifname: 5 }), "IFLA_IFNAME takes text or bytes, and not a number."],
    [named({ linkinfo: "10" }), "IFLA_LINKINFO takes the values inside it, or bytes"],
    [named({ ifi_index: fromHex("01") }), "ifi_index holds 4 bytes, and this value has 1."],
    [[v("ifi_index", 1), v("ifi-index", 2)], "ifi_index is given twice."],
    [[v(999, 1)], "attribute 999: attribute 999 is no integer, so a number needs a size"],
    [[v(0x4000, "00")], "Attributes are numbered from 0 to 16383"],
    [[v("ifname", "eth0", { size: 3 })], "IFLA_IFNAME holds 3 bytes, and this value has 4."],
    [[v("linkinfo", named({ kind: "veth" }), { size: 4 })], "its values take 9."],
    [vlan(new Uint8Array(65_530)), "IFLA_LINKINFO: The length of IFLA_LINKINFO would be"],
  ])("%#: $1", (body, sentence) => {
    expect(() => encoded("rt-link", "newlink", body)).toThrow(sentence);
  });

  test.each([
    [named({ box: { low: 8 } }), "DEMO_A_TOP_BOX.low: 8 does not fit low, which holds 0 to 7."],
    [named({ kind: "square", radius: 1 }), "the field is DEMO_A_TOP_EXTENT, and not radius."],
    [named({ slots: { third: 1, first: 2 } }), "Element 0 cannot come where 3 is the next."],
    [[v("box", named({ shape: 1 }), { size: 4 })], "shape lies past the size that is given, 4."],
    [[v("steps", [{ value: 1 }, { value: -1 }])], "DEMO_A_TOP_STEPS[2]: -1 does not fit"],
  ])("%#: $1", (body, sentence) => {
    expect(() => encoded(demo, "set", body)).toThrow(sentence);
  });

  test("and holds the value that is to blame", () => {
    const mtu = v("mtu", -1);
    expect(() => encoded("rt-link", "newlink", [mtu])).toThrow(NamedValueError);
    expect(() => encoded("rt-link", "newlink", [mtu])).toThrow(
      expect.objectContaining({ path: "IFLA_MTU", given: mtu }),
    );
  });
});
