import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, pcap, str, u16, u32, u64 } from "../../testing/build.ts";
import { after, edited, fieldNamed, findingsOf, started } from "../../testing/edit.ts";
import { fixture, open } from "../../testing/open.ts";
import { toHex } from "../bytes/hex.ts";
import { forEachField } from "../decode/field.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { addableTo, addField, editorFor, moveField, removeField, setValue } from "./index.ts";

const registry = await bundledSpecs.registry();
const hexOf = (root) => toHex(root.view.bytes());
const treeOf = async (hex, protocol = 0, options = {}) =>
  (await open(pcap(protocol, hex), options)).capture.decode(0);
const link = (...attributes) => message({ type: 16, flags: 1 }, "00".repeat(16), ...attributes);
const [mtu, name] = [attr(4, u32(1500)), attr(3, str("d0"))];

async function recorded(file) {
  const { capture } = await open(fixture(file));
  return Array.from({ length: capture.count }, (_, row) => capture.decode(row));
}

const spec = `
name: demo
protocol: genetlink-legacy
definitions:
  - { name: colour, type: enum, entries: [red, green, "64"] }
  - { name: mode, type: flags, entries: [read, write] }
  - name: box
    type: struct
    members:
      - { name: low, type: u8, x-bits: 3 }
      - { name: high, type: u8, x-bits: 5 }
      - { name: label, type: string, len: 3 }
      - { name: host, type: binary, len: 4, display-hint: ipv4 }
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
      - { name: steps, type: indexed-array, sub-type: u32 }
      - { name: count, type: uint }
      - { name: port, type: u16, byte-order: big-endian }
      - { name: colour, type: u8, enum: colour }
      - { name: mode, type: s8, enum: mode }
      - { name: peer, type: binary, display-hint: ipv6 }
      - { name: blob, type: binary }
      - { name: inner, type: nest, nested-attributes: top }
operations:
  list:
    - { name: set, attribute-set: top, do: { request: { attributes: [port] } } }
`;
const demo = (...attributes) => message({ type: 40, flags: 1 }, genl(1), ...attributes);
const demoTree = (...attributes) =>
  treeOf(demo(...attributes), 16, { spec, families: { 40: "demo" } });
const box = attr(1, "00616200c0000201");

describe("setting a value", () => {
  test("repairs the two-byte IFLA_MTU that the kernel refused", async () => {
    const root = (await recorded("errors.pcap")).find(
      (one) =>
        one.context.toKernel && findingsOf(one).some(({ text }) => text.includes("IFLA_MTU")),
    );
    const field = fieldNamed(root, "IFLA_MTU");
    expect(field.size).toBe(2);
    const result = setValue(field, editorFor(field).text);
    const repaired = after(root, result);
    expect(findingsOf(repaired)).toEqual([]);
    expect(toHex(repaired.view.bytes(result.offset, result.offset + result.length))).toBe(
      attr(4, u32(field.value)),
    );
  });

  test("carries a new length out through nests, the echoed request and the error", async () => {
    const refused = (kind) =>
      message({ type: 2 }, u32(-22), link(nest(18, attr(1, str(kind))), mtu));
    const root = await treeOf(refused("gre"));
    expect(hexOf(edited(root, "IFLA_INFO_KIND=wireguard"))).toBe(refused("wireguard"));
  });

  test("takes the header's fields by name", async () => {
    const steps = [
      "nlmsg_type=RTM_SETLINK",
      "nlmsg_flags=NLM_F_REQUEST | ack",
      "nlmsg_seq=0x10",
      "nlmsg_pid=9",
    ];
    expect(hexOf(edited(await treeOf(link()), ...steps))).toBe(
      message({ type: 19, flags: 5, seq: 16, port: 9 }, "00".repeat(16)),
    );
  });

  test.each([
    ["high=31", box, attr(1, "f8616200c0000201")],
    ["label=z", box, attr(1, "007a0000c0000201")],
    ["host= 10.0.0.1 ", box, attr(1, "006162000a000001")],
    ["data=aa bb cc", attr(2, "0701ff00"), attr(2, "0703aabbcc000000")],
    ["count=4294967296", attr(4, u32(1)), attr(4, u64(2 ** 32))],
    ["port=443", attr(5, "0000"), attr(5, "01bb")],
    ["colour=green", attr(6, "00"), attr(6, "01")],
    ["mode=write|0x80", attr(7, "00"), attr(7, "82")],
    ["peer=10:20:30:40:50:60:70:80", attr(8, u32(0)), attr(8, "00100020003000400050006000700080")],
    ["blob=", attr(9, "01"), attr(9)],
  ])("%s", async (step, before, wanted) => {
    expect(hexOf(edited(await demoTree(before), step))).toBe(demo(wanted));
  });

  test.each([
    ["low=8", box, "8 does not fit low, which holds 0 to 7."],
    ["label=abc", box, "label holds 3 bytes, and this text needs 4."],
    ["host=::1", box, "host holds 4 bytes, and this value has 16."],
    ["host=10.0.0.256", box, '"10.0.0.256" is not an IP address.'],
    ["port=-1", attr(5, "0000"), "which holds 0 to 65535."],
    ["port=1.5", attr(5, "0000"), '"1.5" is not a whole number.'],
    ["colour=DEMO_COLOUR_GREN", attr(6, "00"), 'did you mean "DEMO_COLOUR_GREEN"?'],
    ["blob=abc", attr(9), "takes bytes as pairs of hex digits."],
    ["len=3", attr(2, "0701ff00"), "len follows from the content."],
    ["nlmsg_len=99", box, "nlmsg_len follows from the content."],
    ["cmd=getfamily", box, '"getfamily" is neither a number nor a name that cmd takes'],
  ])("%s fails", async (step, before, sentence) => {
    const root = await demoTree(before);
    expect(() => edited(root, step)).toThrow(sentence);
  });

  test("fails on a nest past 64 KiB, and a record past its length member", async () => {
    const root = await demoTree(nest(10, attr(9)), attr(2, "0701ff00"));
    const filled = (field, size) => setValue(fieldNamed(root, field), "00".repeat(size));
    expect(filled("blob", 65_524).length).toBe(65_528);
    expect(filled("blob", 65_525).failure).toMatch(/DEMO_A_TOP_INNER would be 65,536 bytes/);
    expect(filled("data", 256).failure).toMatch(/256 bytes, and its 8 bits count from 0 to 255/);
  });

  test.each(["big-endian.pcap", "tc.pcap", "wifi.pcap", "xfrm.pcap", "uevent.hex", "audit.hex"])(
    "to the editor's own text changes no value in %s",
    async (file) => {
      const seen = new Set();
      for (const root of await recorded(file))
        forEachField(root, (field) => {
          if (seen.has(field.spec)) return;
          seen.add(field.spec);
          const { kind, text } = editorFor(field);
          // Such a string gets its NUL.
          if (kind === "none" || (kind === "string" && !field.payload.includes(0))) return;
          expect(hexOf(after(root, setValue(field, text))), field.title).toBe(hexOf(root));
        });
      expect(seen.size).toBeGreaterThan(2);
    },
  );
});

describe("adding", () => {
  test("marks nests, and reads a sub-message by its selector", async () => {
    const steps = [
      "+IFLA_LINKINFO",
      "+IFLA_LINKINFO/IFLA_INFO_KIND=vlan",
      "+IFLA_LINKINFO/IFLA_INFO_DATA",
      "+IFLA_INFO_DATA/IFLA_VLAN_ID=5",
    ];
    expect(hexOf(edited(await treeOf(link(mtu)), ...steps))).toBe(
      link(mtu, nest(18, attr(1, str("vlan")), nest(2, attr(1, u16(5))))),
    );
  });

  test("gives a route's address its family's size, and a next hop its length", () => {
    const steps = ["rtm_family=inet6", "+RTA_MULTIPATH", "+RTA_MULTIPATH/[0]", "+[0]/RTA_GATEWAY"];
    const root = edited(started(registry, "rt-route", "newroute"), ...steps);
    expect(hexOf(root).slice(56)).toBe(attr(9, u16(28), "0000", u32(0), attr(5, "00".repeat(16))));
  });

  test("goes before bytes that end the kernel's reading, and says where", async () => {
    const root = await treeOf(link(name, "0100ffff"));
    const result = addField(root, 4);
    expect(toHex(result.bytes)).toBe(link(name, attr(4, u32(0)), "0100ffff"));
    expect(result).toMatchObject({ offset: 40, length: 8 });
  });

  test("offers what the operation lists first, and nothing after half a header", async () => {
    const [first, second] = addableTo(await demoTree(box));
    expect(first).toMatchObject({
      symbol: "DEMO_A_TOP_PORT",
      type: 5,
      listed: true,
      present: false,
    });
    expect(second).toMatchObject({ wireType: "struct box", listed: false, present: true });
    const short = await treeOf(message({ type: 18, flags: 0x301 }, u32(0)));
    expect(addableTo(short)).toEqual([]);
    expect(addField(short, 4).failure).toBeDefined();
  });
});

describe("removing and moving", () => {
  test("an attribute takes its padding along", async () => {
    const root = await treeOf(link(name, mtu));
    const field = fieldNamed(root, "IFLA_IFNAME");
    const [removed, moved] = [removeField(field), moveField(field, "down")];
    expect([toHex(removed.bytes), removed.offset]).toEqual([link(mtu), 32]);
    expect([toHex(moved.bytes), moved.offset]).toEqual([link(mtu, name), 40]);
    expect(moveField(field, "up").failure).toBe("IFLA_IFNAME cannot move up from here.");
    expect(removeField(fieldNamed(root, "ifi_index")).failure).toMatch(/cannot be removed/);
  });

  test("a last attribute that had no padding gets it in the middle", async () => {
    const root = await treeOf(link(attr(18, attr(3, u32(1)), `${u16(7)}${u16(1)}616200`)));
    expect(toHex(moveField(fieldNamed(root, "IFLA_INFO_KIND"), "up").bytes)).toBe(
      link(attr(18, attr(1, str("ab")), attr(3, u32(1)))),
    );
  });

  test("an array's elements stay numbered in order", async () => {
    const steps = (...values) => nest(3, ...values.map((value, i) => attr(i + 1, u32(value))));
    const root = await demoTree(steps(10, 20, 30));
    const array = fieldNamed(root, "steps");
    expect(toHex(removeField(array.children[0]).bytes)).toBe(demo(steps(20, 30)));
    expect(toHex(moveField(array.children[2], "up").bytes)).toBe(demo(steps(10, 30, 20)));
    expect(toHex(addField(array, addableTo(array)[0].type).bytes)).toBe(demo(steps(10, 20, 30, 0)));
  });
});

describe("an editor", () => {
  const texts = (root, field) => editorFor(fieldNamed(root, field)).choices.map(({ text }) => text);

  test("offers the flags and types of this kind of message", () => {
    const [create, get] = ["newlink", "getlink"].map((one) => started(registry, "rt-link", one));
    expect(editorFor(fieldNamed(create, "nlmsg_flags"))).toMatchObject({
      kind: "flags",
      text: "NLM_F_REQUEST|NLM_F_ACK|NLM_F_EXCL|NLM_F_CREATE",
      canRemove: false,
    });
    expect(texts(get, "nlmsg_flags")).toContain("NLM_F_DUMP");
    expect(texts(get, "nlmsg_flags")).not.toContain("NLM_F_CREATE");
    expect(texts(get, "nlmsg_type")).toContain("RTM_NEWROUTE");
    expect(texts(get, "nlmsg_type")).not.toContain("XFRM_MSG_NEWSA");
  });

  test("keeps the bits that have no name, and says what fits", async () => {
    const root = await demoTree(attr(7, "81"), attr(5, "01bb"));
    expect(editorFor(fieldNamed(root, "mode"))).toMatchObject({
      text: "DEMO_MODE_READ|0x80",
      otherBits: "0x80",
      canMoveUp: false,
      canMoveDown: true,
    });
    expect(editorFor(fieldNamed(root, "port"))).toMatchObject({
      kind: "integer",
      text: "443",
      hint: "u16, big-endian: 0 to 65535",
    });
  });

  test("takes hex for a string that is not UTF-8", async () => {
    const root = await treeOf(link(attr(3, "c32800")));
    expect(editorFor(fieldNamed(root, "IFLA_IFNAME"))).toMatchObject({
      kind: "bytes",
      text: "c3 28 00",
    });
  });
});

test("any edit of a damaged message gives bytes or a sentence, and leaves the original", async () => {
  const files = ["tc.pcap", "errors.pcap", "nftables.pcap", "wifi.pcap", "route.pcap", "audit.hex"];
  const roots = (await Promise.all(files.map(recorded)))
    .flat()
    .filter(({ length }) => length < 600);
  const text = fc.oneof(
    fc.string(),
    fc.integer().map(String),
    fc.ipV4(),
    fc.ipV6(),
    fc.constant("00"),
  );
  const damage = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 2 });
  const pick = fc.noBias(fc.nat());
  fc.assert(
    fc.property(pick, pick, damage, text, (which, where, changes, typed) => {
      const whole = roots[which % roots.length];
      const bytes = whole.view.bytes().slice();
      for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
      const before = toHex(bytes);
      const fields = [after(whole, { bytes })];
      forEachField(fields[0], (field) => fields.push(field));
      const field = fields[where % fields.length];
      const { canRemove, canMoveUp } = editorFor(field);
      const addable = addableTo(field);
      const added = addField(field, addable[which % addable.length]?.type ?? 1);
      const [removed, moved] = [removeField(field), moveField(field, "up")];
      expect([added, removed, moved].map((result) => "bytes" in result)).toEqual([
        addable.length > 0,
        canRemove,
        canMoveUp,
      ]);
      for (const result of [setValue(field, typed), added, removed, moved])
        if ("failure" in result) expect(result.failure).toMatch(/[.?]$/);
        else expect(result.offset + result.length).toBeLessThanOrEqual(result.bytes.length);
      expect(toHex(bytes)).toBe(before);
    }),
    { seed: 2, numRuns: Number(process.env.RUNS ?? 1000) },
  );
});
