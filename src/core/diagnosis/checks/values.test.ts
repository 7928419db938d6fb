import { describe, expect, test } from "vitest";
import { attr, nest, pcap, str, u16, u32, u64, u8 } from "../../../testing/build.ts";
import {
  answer,
  command,
  EEXIST,
  EINVAL,
  ERANGE,
  GENERIC,
  ifinfomsg,
  request,
  ROUTE,
  rtmsg,
  setLink,
  verdicts,
} from "../../../testing/findings.ts";
import { asFamily, decodeAll } from "../../../testing/open.ts";

const spec = `
name: probe
definitions:
  - { name: limit, type: const, value: 8 }
  - { name: bits, type: flags, entries: [a, b] }
  - { name: mode, type: enum, entries: [slow, fast] }
  - { name: pair, type: struct, members: [{ name: x, type: u32 }, { name: y, type: u32 }] }
attribute-sets:
  - name: probe
    attributes:
      - { name: count, type: u32, checks: { min: 1, max: u16-max } }
      - { name: key, type: binary, checks: { exact-len: limit } }
      - { name: blob, type: binary, checks: { min-len: 2, max-len: 4 } }
      - { name: bits, type: u32, enum: bits, checks: { flags-mask: bits } }
      - { name: label, type: string, checks: { max-len: limit - 1 } }
      - { name: loose, type: string, checks: { unterminated-ok: true } }
      - { name: plain, type: string }
      - { name: small, type: u8 }
      - { name: on, type: flag }
      - { name: field, type: bitfield32 }
      - { name: mode, type: u32, enum: mode }
      - { name: inner, type: nest, nested-attributes: probe }
      - { name: pair, type: binary, struct: pair }
      - { name: wide, type: uint }
operations:
  list:
    - { name: strict, attribute-set: probe, do: {} }
    - { name: liberal, attribute-set: probe, dont-validate: [strict], do: {} }
`;
const [STRICT, LIBERAL] = [1, 2];
const options = { ...asFamily("probe"), spec };
const judge = async (sent, ...answers) => (await verdicts(GENERIC, [sent, ...answers], options))[0];
const judgeRoute = async (...frames) => (await verdicts(ROUTE, frames))[0];

describe.each([
  ["out-of-range", attr(1, u32(0)), attr(1, u32(1))],
  ["out-of-range", attr(1, u32(65536)), attr(1, u32(65535))],
  ["bad-length", attr(2, u32(0)), attr(2, u64(0))],
  ["bad-length", attr(3, "01"), attr(3, "0102")],
  ["bad-length", attr(3, "0102030405"), attr(3, "01020304")],
  ["bad-length", attr(5, str("12345678")), attr(5, str("1234567"))],
  ["bad-length", attr(6), attr(6, "00")],
  ["bad-flags", attr(4, u32(4)), attr(4, u32(3))],
  ["bad-flags", attr(10, u32(3), u32(1)), attr(10, u32(1), u32(3))],
  ["unterminated-string", attr(5, "6162"), attr(6, "6162")],
  ["wrong-size", attr(1, u16(1)), attr(8, u8(1))],
  ["wrong-size", attr(8, u32(1)), attr(14, u64(1))],
  ["wrong-size", attr(14, u16(1)), attr(14, u32(1))],
  ["wrong-size", attr(9, u8(1)), attr(9)],
  ["byte-swapped", attr(1, "00000005"), attr(1, u32(5))],
  ["byte-swapped", attr(11, "00000001"), attr(11, u32(1))],
  ["missing-nested-flag", attr(12, attr(9)), nest(12, attr(9))],
  ["unexpected-nested-flag", nest(1, u32(1)), attr(1, u32(1))],
  ["unknown-attribute", attr(0, u32(1)), ""],
  ["leftover-bytes", attr(9) + u32(0), attr(8, u8(0))],
  ["out-of-range", nest(12, nest(12, attr(1, u32(0)))), nest(12, nest(12, attr(1, u32(1))))],
])("%s for %s", (code, bad, good) => {
  const sent = command(STRICT, bad);

  test("is as grave as the kernel's answer makes it", async () => {
    expect(await judge(sent)).toEqual([`warning ${code}`]);
    expect(await judge(sent, answer(sent, EINVAL))).toEqual([`error ${code}`]);
    expect(await judge(sent, answer(sent, 0))).toEqual([`note ${code}`]);
    expect(await judge(sent, answer(sent, EEXIST))).toEqual([`note ${code}`]);
  });

  test("spares its neighbour", async () => {
    expect(await judge(command(STRICT, good))).toEqual([]);
  });
});

test("liberal validation needs no NLA_F_NESTED, and minds no trailing zeros", async () => {
  expect(await judge(command(LIBERAL, attr(12, attr(9)), nest(1, u32(1)), u32(0)))).toEqual([]);
});

test("liberal validation takes a long integer, which matters only if it reads another value", async () => {
  expect(await judge(command(LIBERAL, attr(8, u32(1))))).toEqual(["note wrong-size"]);
  const sent = command(LIBERAL, attr(8, "00000001"));
  expect(await judge(sent, answer(sent, 0))).toEqual(["warning wrong-size"]);
});

test.each([
  ["unterminated-string", attr(7, "6162"), ["note unterminated-string"]],
  ["wrong-size", attr(13, u32(1)), []],
  ["unknown-attribute", attr(99, u32(1)), ["note unknown-attribute"]],
  ["out-of-range", attr(11, u32(9)), []],
])("where the spec cannot be sure, %s needs the kernel's word", async (code, attribute, alone) => {
  const sent = command(STRICT, attribute);
  expect(await judge(sent)).toEqual(alone);
  expect(await judge(sent, answer(sent, ERANGE, { offset: 20 }))).toEqual([`error ${code}`]);
  expect(await judge(sent, answer(sent, ERANGE, { offset: 16 }))).toEqual(alone);
});

test("an error alone has its copy of the request checked, at the copy's offsets", async () => {
  const error = answer(command(STRICT, attr(1, u32(0))), ERANGE);
  const [{ findings }] = await decodeAll(pcap(GENERIC, error), options);
  expect(findings).toMatchObject([
    { severity: "error", code: "out-of-range", offset: 40, length: 8 },
  ]);
});

test("an error does not repeat the findings of a request that is there", async () => {
  const sent = command(STRICT, attr(1, u16(1)));
  expect((await verdicts(GENERIC, [sent, answer(sent, ERANGE)], options))[1]).toEqual([]);
});

describe("rtnetlink", () => {
  const route = (family, ...attributes) => request(24, 0x605, rtmsg(family), ...attributes);
  const [v4, v6] = ["c0000201", "20010db8" + "00".repeat(11) + "01"];

  test("an address has its family's size", async () => {
    expect(await judgeRoute(route(2, attr(5, v6)))).toEqual(["warning address-family"]);
    expect(await judgeRoute(route(10, attr(1, v4)))).toEqual(["warning address-family"]);
    expect(await judgeRoute(route(2, attr(1, v4, "00".repeat(12))))).toEqual([
      "note address-family",
    ]);
    expect(await judgeRoute(route(2, attr(1, "c0000200"), attr(18, u16(10), v6)))).toEqual([]);
    expect(await judgeRoute(route(10, attr(1, v6)))).toEqual([]);
  });

  test("attributes are strict from strict_start_type on", async () => {
    const [RTA_PRIORITY, RTA_NH_ID] = [6, 30];
    expect(await judgeRoute(route(2, attr(RTA_PRIORITY, u64(1))))).toEqual(["note wrong-size"]);
    expect(await judgeRoute(route(2, attr(RTA_NH_ID, u64(0))))).toEqual(["warning wrong-size"]);
  });

  test("only newer nests need NLA_F_NESTED", async () => {
    const NHA_RES_GROUP = 12;
    const [members, resilient] = [attr(2, u32(1), u32(0)), attr(3, u16(1))];
    const nexthop = (group) =>
      request(104, 0x605, u64(0), members, resilient, group(NHA_RES_GROUP, attr(1, u16(8))));
    expect(await judgeRoute(nexthop(attr))).toEqual(["warning missing-nested-flag"]);
    expect(await judgeRoute(nexthop(nest))).toEqual([]);
    // As ip sends it: no flag, and no NUL after the kind.
    expect(await judgeRoute(setLink(attr(18, attr(1, "64756d6d79"))))).toEqual([]);
  });

  test("the kernel's complaint about NLA_F_NESTED counts where the spec is silent", async () => {
    const sent = setLink(attr(18, attr(1, str("dummy"))));
    const error = (text) => answer(sent, EINVAL, { offset: 32, text });
    expect(await judgeRoute(sent, error("NLA_F_NESTED is missing"))).toEqual([
      "error missing-nested-flag",
    ]);
    expect(await judgeRoute(sent, error("Unknown device type"))).toEqual([]);
  });

  test("an interface index in network order", async () => {
    expect(await judgeRoute(request(19, 5, ifinfomsg(0x06000000)))).toEqual([
      "warning byte-swapped",
    ]);
    expect(await judgeRoute(request(19, 5, ifinfomsg(0x10000)))).toEqual([]);
  });

  test("what the kernel sends gets no more than a note", async () => {
    const reply = request(
      16,
      2,
      ifinfomsg(0x06000000),
      attr(3, "61".repeat(20)),
      attr(4, u16(1)),
      attr(999),
    );
    expect(await judgeRoute(reply)).toEqual(["note wrong-size", "note unknown-attribute"]);
  });

  test("where no ack is asked for, a recording with no error shows acceptance", async () => {
    const sent = request(19, 1, ifinfomsg(), attr(4, u16(1)));
    const later = setLink();
    expect(await judgeRoute(sent, later)).toEqual(["warning wrong-size"]);
    expect(await judgeRoute(sent, later, answer(later, 0))).toEqual(["note wrong-size"]);
  });
});

test("IFLA_IFALIAS may have no bytes, which removes the alias", async () => {
  expect(await judgeRoute(setLink(attr(20)))).toEqual([]);
});

test("NLA_F_NESTED on strict bytes is a fault where the spec shows that they are a value", async () => {
  expect(await judge(command(STRICT, nest(2, u64(0))))).toEqual(["warning unexpected-nested-flag"]);
  expect(await judge(command(STRICT, nest(13, u64(0))))).toEqual([
    "warning unexpected-nested-flag",
  ]);
  expect(await judge(command(LIBERAL, nest(2, u64(0))))).toEqual([]);
});

describe("a well-known port", () => {
  const vxlan = (port) =>
    request(16, 0x605, ifinfomsg(0), nest(18, attr(1, str("vxlan")), nest(2, attr(15, port))));

  test("in the wrong byte order is a warning, though the kernel takes it", async () => {
    const sent = vxlan(u16(4789));
    expect(await judgeRoute(sent, answer(sent, 0))).toEqual(["warning byte-swapped"]);
    const [{ findings }] = await decodeAll(pcap(ROUTE, sent));
    expect(findings[0].text).toMatch(/is 46354.* 4789 .*network order/);
  });

  test("is no fault in the right order, and nor is another port", async () => {
    expect(await judgeRoute(vxlan("12b5"))).toEqual([]);
    expect(await judgeRoute(vxlan("1234"))).toEqual([]);
  });

  test("can be wrong in network order", async () => {
    const listen = async (port) =>
      (
        await verdicts(GENERIC, [command(1, attr(1, u32(2)), attr(6, port))], asFamily("wireguard"))
      )[0];
    expect(await listen("ca6c")).toEqual(["warning byte-swapped"]);
    expect(await listen(u16(51820))).toEqual([]);
  });
});
