import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, str, u16, u32, u8 } from "../../testing/build.ts";
import { answer, EINVAL, GENERIC } from "../../testing/findings.ts";
import { blank, blanked, decodeMarked, ETH0, openMarked, standIn } from "../../testing/marked.ts";
import { decodeAll, fieldsNamed } from "../../testing/open.ts";
import { NEWADDR, NEWLINK, NEWROUTE } from "../../testing/rtnetlink.ts";
import { messageText } from "../export/index.ts";
import { rowOf } from "../list/row.ts";

const ifinfomsg = u32(0) + ETH0 + u32(0) + u32(0);
const link = (...attributes) =>
  message({ type: NEWLINK, flags: 5, seq: 1 }, ifinfomsg, ...attributes);
const rtmsg = [2, 24, 0, 0, 254, 3, 0, 1].map(u8).join("") + u32(0);
const route = (...attributes) =>
  message({ type: NEWROUTE, flags: 0x605, seq: 1 }, rtmsg, ...attributes);
const only = async (hex, facts) => (await decodeMarked([hex], facts))[0];

describe("a field", () => {
  test.each([
    ["RTA_PRIORITY", route(attr(6, blank(4))), "not given", "blank"],
    ["RTA_GATEWAY", route(attr(5, blank(4))), "not given", "blank"],
    ["RTA_GATEWAY", route(attr(5, "c000", blank(2))), "c000... (4 bytes)", "partial"],
    ["RTA_METRICS", route(attr(8, blank(16))), "not given", "blank"],
    ["rtm_table", blanked(route(), 20, 1), "not given", "blank"],
    ["nlmsg_seq", blanked(route(), 8, 4), "not given", "blank"],
    ["IFLA_IFALIAS", link(attr(20, blank(9))), "not given", "blank"],
    ["IFLA_IFALIAS", link(attr(20, "7570", blank(7))), '"up"...', "partial"],
  ])("with blanks has no value: %s reads %#", async (name, hex, text, unreliable) => {
    const [field] = fieldsNamed(await only(hex), name);
    expect(field).toMatchObject({
      kind: "unknown",
      value: undefined,
      fields: undefined,
      text,
      unreliable,
    });
  });

  test("is a whole string if its NUL comes before the blanks", async () => {
    const [name] = fieldsNamed(await only(link(attr(3, str("d0"), blank(5)))), "IFLA_IFNAME");
    expect(name).toMatchObject({ kind: "string", value: "d0" });
  });

  test("after a cut one is read as usual", async () => {
    const decoded = await only(link(attr(20, "7570", blank(7)), attr(4, u32(1400))));
    expect(fieldsNamed(decoded, "IFLA_MTU")).toMatchObject([
      { value: 1400, unreliable: undefined },
    ]);
  });

  test("that is a blank tail is neither padding nor attributes", async () => {
    const { fields } = await only(link(attr(4, u32(1400)), blank(40)));
    expect(fields.at(-1)).toMatchObject({
      kind: "unknown",
      offset: 40,
      length: 40,
      value: undefined,
    });
  });

  test("is not read by a selector that is blank, or may lie in blanks", async () => {
    const data = nest(2, attr(1, u16(7)));
    for (const info of [attr(1, "766c616e", blank(3)) + data, data + blank(12)]) {
      const decoded = await only(link(nest(18, info)));
      expect(fieldsNamed(decoded, "IFLA_INFO_DATA")).toMatchObject([{ kind: "unknown" }]);
      expect(new Set(decoded.findings.map(({ code }) => code))).toEqual(
        new Set(["unreliable-bytes"]),
      );
    }
  });

  test("that is a list of strings ends with the one that is cut", async () => {
    const event = str("add@/devices/x") + str("ACTION=add") + "4445565041" + blank(30);
    const decoded = await only(event, { protocol: 15 });
    expect(fieldsNamed(decoded, "ACTION")).toMatchObject([{ value: "add" }]);
    expect(fieldsNamed(decoded, "string").at(-1)).toMatchObject({ text: '"DEVPA"...', length: 35 });
  });

  test("that stands in for a name shows the name alone", async () => {
    const [index] = fieldsNamed(await only(link()), "ifi_index");
    expect(index).toMatchObject({ text: "eth0", unreliable: "stand-in" });
    const get = u32(20) + standIn(u16(1000)) + u16(0x301) + u32(1) + u32(0) + genl(0);
    const decoded = await only(get, { protocol: GENERIC, families: { 1000: "wireguard" } });
    expect(fieldsNamed(decoded, "nlmsg_type")).toMatchObject([{ text: "wireguard" }]);
    expect(decoded.symbol).toBe("WG_CMD_GET_DEVICE");
  });
});

describe("a summary", () => {
  const local = message(
    { type: NEWADDR },
    u16(2 | (24 << 8)),
    u16(0),
    ETH0,
    attr(2, "c0000201"),
    blank(16),
  );
  test.each([
    [
      "calls no route the default whose RTA_DST may be blank",
      route(attr(4, ETH0), blank(16)),
      "dev eth0 …",
    ],
    ["shows that a value is not given", route(attr(1, blank(4)), attr(5, blank(4))), "?/24 via ?"],
    ["takes the shorter form of what it cannot tell", local, "192.0.2.1/24 dev eth0 …"],
    ["tests no blank", blanked(route(attr(1, "0a000000")), 20, 4), "10.0.0.0/24 …"],
    [
      "takes no blank errno for success",
      blanked(answer(route(), 0), 16, 4),
      "answer for RTM_NEWROUTE, errno not given",
    ],
    [
      "has the start of the kernel's words",
      blanked(answer(route(), EINVAL, { capped: true, text: "Invalid prefix" }), 47, 8),
      "EINVAL for RTM_NEWROUTE: Invalid...",
    ],
  ])("%s", async (_, hex, summary) => {
    expect((await only(hex)).summary).toBe(summary);
  });

  test("is not made for an echoed request that has no body", async () => {
    const ack = "24000000 02000001 7a4f2d6b df7e0000 00000000 2c000000 18000506 7a4f2d6b 00000000";
    expect(fieldsNamed(await decodeAll(ack, { protocol: 0 }), "request")).toMatchObject([
      { text: "" },
    ]);
  });

  test("calls no route the default that ends before its attributes", async () => {
    expect((await only(route(attr(1, "0a000000")).slice(0, 56))).summary).toBe("…");
  });
});

test("the list leaves out the header's blanks", async () => {
  const { capture } = await openMarked([blanked(route(), 4, 12)]);
  expect(rowOf(capture, 0)).toMatchObject({
    operation: "?",
    flags: "",
    sequence: undefined,
    port: undefined,
  });
});

test("the command's text signs each field, and sums the marks up in one line", async () => {
  const { capture } = await openMarked([
    link(attr(4, blank(4)), attr(20, "7570", blank(2)), blank(8)),
  ]);
  const lines = messageText(capture, 0).trimEnd().split("\n");
  expect(lines).toContain("    20~   ifi_index: eth0");
  expect(lines.slice(-4)).toEqual([
    "    32? IFLA_MTU: not given",
    '    40? IFLA_IFALIAS: "up"...',
    "    48? not given: 8 bytes",
    "  note: Of 56 bytes, 14 are not given (?) and 4 only stand in (~). Why: the text gives only a name; strace leaves them out. [unreliable-bytes]",
  ]);
});

test("a lookup names no family by the start of a name that is cut", async () => {
  const lookup = (name) => message({ type: 16 }, genl(1), attr(1, u16(40)), attr(2, name));
  const familyAfter = async (name) =>
    (
      await decodeMarked([lookup(name), message({ type: 40, flags: 1 }, genl(200))], {
        protocol: GENERIC,
      })
    )[1].family;
  expect(await familyAfter(str("team"))).toBe("team");
  expect(await familyAfter(blanked(str("teamwork"), 4))).toBeNull();
});
