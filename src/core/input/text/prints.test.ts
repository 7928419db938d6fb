import { describe, expect, test } from "vitest";
import { attr, message, str, u32 } from "../../../testing/build.ts";
import { inputErrorOf, read, rows, spelled } from "../../../testing/input.ts";
import {
  DAMAGES,
  printed,
  sent,
  shareGiven,
  wrapped,
  wrongBytes,
} from "../../../testing/rebuilt.ts";

// The last is the least share of the bytes that must come out without a mark.
const RECORDINGS = [
  ["pyroute2-repr", "pyroute2", "pyroute2-dict", 0.7],
  ["pyroute2-pprint", "pyroute2", "pyroute2-dict", 0.55],
  ["pyroute2-json", "pyroute2", "pyroute2-dict", 0.7],
  ["frr", "frr", "frr", 0.4],
  ["nft-1.0", "nft-1.0", "nft", 0.85],
  ["nft-1.1", "nft-1.1", "nft", 0.85],
  ["ethtool-arrow", "ethtool-arrow", "ethtool", 0.6],
  ["ethtool-trees", "ethtool-trees", "ethtool", 0.45],
  ["udevadm", "udevadm", "uevent", 1],
];

describe.each(RECORDINGS)("%s", (name, truth, format, share) => {
  const text = printed(name);

  test("differs from what was sent only where it is marked", async () => {
    const result = await read(text);
    expect(result).toMatchObject({ format, warnings: [] });
    expect(sent(truth).map((hex, i) => wrongBytes(result, i, hex))).toEqual(
      result.hex.map(() => []),
    );
    expect(shareGiven(result)).toBeGreaterThanOrEqual(share);
    expect(result.notes).toEqual(
      share < 1 ? [expect.stringMatching(/for the true bytes, \w/)] : [],
    );
  });

  test.each([...DAMAGES, ["wrapped by a mail program", (all) => wrapped(all, 72)]])(
    "reads the same %s",
    async (_, damage) => {
      expect((await read(damage(text))).hex).toEqual((await read(text)).hex);
    },
  );
});

describe("beside bytes", () => {
  const withBoxes = printed("nft-with-boxes");
  const types = ({ hex }) => hex.map((one) => Number.parseInt(one.slice(8, 10), 16));
  const NFT_MSG_NEWRULE = 6;

  test.each(["nft-with-boxes", "ethtool-with-boxes"])("%s has each message once", async (name) => {
    const text = printed(name);
    expect(await read(text)).toMatchObject({ hex: (await read(text, "libmnl")).hex, warnings: [] });
  });

  test("a rule whose box is cut off is still there", async () => {
    const cut = withBoxes.slice(0, withBoxes.lastIndexOf("| 02566 |")).replace(/\n.*\n.*\n$/, "");
    const rules = (result) => types(result).filter((type) => type === NFT_MSG_NEWRULE);
    expect(rules(await read(cut, "libmnl"))).toHaveLength(1);
    expect(rules(await read(cut))).toHaveLength(2);
  });

  test("FRR's dump gives way to a hexdump of the same message, and stands beside another", async () => {
    const dump = printed("frr").split(/\n(?=.*nlmsghdr)/);
    const hexdump = rows(
      sent("frr")[1],
      8,
      (hex, text, at) => `0x00007f83e6199${(256 + at).toString(16)}: ${spelled(hex, " ")} ${text}`,
    );
    const { hex, frames } = await read(`${dump[0]}\n${dump[1]}\nZEBRA: \n${hexdump}\n`);
    expect(hex).toEqual(sent("frr").slice(0, 2));
    expect(frames[1].unreliable).toBeUndefined();
  });
});

describe("a library's own names", () => {
  const request = message(
    { type: 30, flags: 0x301, seq: 4 },
    u32(2),
    u32(0),
    u32(0),
    attr(1, str("abc")),
  );
  const decimal = spelled(request, ", ", String);

  test.each([
    [
      "RouteMessage { header: RouteHeader { table: 254 }, nlas: [Destination([32, 0, 0, 0]), Gateway([24, 0, 1, 0])] }",
      /Rust.*\{:02x\?\}/,
    ],
    [
      "LinkMessage {\n    attributes: [\n        Address(\n            [\n                8,\n                0,\n                1,\n                0,\n                0,\n                9,\n                0,\n                0,\n            ],\n        ),",
      /Rust/,
    ],
    ["Oif(3), Gateway([8, 0, 5, 0]), Source([3, 0, 0, 0])] }", /Rust/],
    [
      'Rtattr { rta_len: 12, rta_type: Address, rta_payload: b"\\x08\\0\\x01\\0\\x02\\0\\0\\0" }',
      /Rust/,
    ],
    [
      "&expr.Cmp{Op:0x0, Register:0x1, Data:[]uint8{0x8, 0x0, 0x1, 0x0, 0x65, 0x72, 0x30, 0x0}}",
      /Go struct.*NLDEBUG/,
    ],
    [
      "(*expr.Immediate)(0xc000012345)({\n Register: (uint32) 1,\n Data: ([]uint8) (len=4 cap=4) {\n  00000000  04 00 01 00                                       |....|\n }\n}),",
      /Go struct/,
    ],
    [
      "LinkMessage { nlas: [Stats([20, 0, 0, 0, 20, 0, 0, 0, 40, 1, 0, 0, 40, 1, 0, 0, 0, 0, 0, 0])] }",
      /Rust/,
    ],
    [
      "&{NlMsghdr:{Len:16 Type:16 Flags:1541 Seq:1 Pid:0} Data:[0xc000123456 0xc0000a4000]}",
      /Go struct/,
    ],
    ["{LinkAttrs:{Index:4 MTU:1500 Name:d0 HardwareAddr:08:00:01:00:00:01 Flags:up}}", /Go struct/],
    [
      "{Family:2 DstLength:24 Table:254 Attributes:{Dst:[8 0 1 0 0 0 0 0] OutIface:2}}",
      /Go struct/,
    ],
    [
      "{ kind: 'link',\n  data: { family: 0, index: 1 },\n  attrs: { address: <Buffer 08 00 01 00 00 00 00 01>, ifname: 'lo' } }",
      /Node.*toString/,
    ],
    [
      "00007|netlink_socket|DBG|nl_sock_send__ (Success): nl(len:32, type=16(control), flags=5[REQUEST][ACK], seq=1, pid=77,genl(cmd=3,version=1)",
      /Open vSwitch.*-p PID/,
    ],
    [
      "ZEBRA: netlink-dp (NS 0) error: Invalid argument, type=RTM_NEWROUTE(24), seq=9, pid=12",
      /msgdump/,
    ],
    [
      "netlink error: no device matches name (offset 24)\nnetlink error: No such device",
      /--debug 0x10/,
    ],
  ])("%j is refused with a way to get bytes", async (text, advice) => {
    const { message } = await inputErrorOf(text);
    expect(message).toMatch(advice);
    expect(message).toMatch(/\bbytes\b/);
  });

  test.each([
    ["an error's request", `NetlinkError(ErrorMessage { code: Some(-22), header: [${decimal}] })`],
    [
      "a buffer after a print",
      `RouteMessage { nlas: [Gateway([10, 0, 0, 1]), Oif(2)] }\nsent: [${decimal}]`,
    ],
    [
      "a buffer inside one",
      `LinkMessage { nlas: [Address([2, 0, 0, 0, 0, 1]), Unknown([${decimal}])] }`,
    ],
    [
      "a Go struct's",
      `nl.Packet{Addr:[]uint8{0xa, 0x0, 0x0, 0x1}, Raw:[]uint8{${spelled(request, ", ", (byte) => `0x${byte.toString(16)}`)}}}`,
    ],
  ])("%s is read", async (_, text) => {
    expect(await read(text)).toMatchObject({ hex: [request], warnings: [] });
  });
});
