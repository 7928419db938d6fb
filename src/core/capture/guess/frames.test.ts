import { expect, test } from "vitest";
import { attr, genl, message, nest, str, u16, u32 } from "../../../testing/build.ts";
import { decodeAll } from "../../../testing/open.ts";

const DUMP = 0x301;

test.each([
  ["RTM_NEWLINK", message({ type: 16, flags: 5 }, "00".repeat(16), attr(3, str("d0")))],
  ["CTRL_CMD_GETFAMILY", message({ type: 16, flags: 5 }, genl(3), attr(2, str("fou")))],
  ["CTRL_CMD_GETFAMILY", message({ type: 16, flags: DUMP }, genl(3, 0))],
  ["NFNL_MSG_BATCH_BEGIN", message({ type: 16, flags: 1 }, "0000000a")],
  ["RTM_GETADDR", message({ type: 22, flags: DUMP }, u32(2))],
  ["NL80211_CMD_REGISTER_BEACONS", message({ type: 31, flags: 5 }, genl(85, 0), attr(1, u32(4)))],
  [
    "IPVS_CMD_NEW_SERVICE",
    message(
      { type: 40, flags: 5 },
      genl(1),
      nest(1, attr(1, u16(2)), attr(2, u16(6)), attr(6, str("rr"))),
    ),
  ],
  [
    "RTM_NEWROUTE",
    message({ type: 24, flags: 5 }, "02180000fe03000100000000", attr(1, "0a000000")).slice(0, -4),
  ],
])("knows a pasted %s", async (symbol, hex) => {
  expect(await decodeAll(hex)).toMatchObject([{ symbol }]);
});

test("takes bare attributes for a fragment, in the byte order that fits", async () => {
  expect(await decodeAll("00080001000000070005000203000000")).toMatchObject([
    { byteOrder: "big", fields: [{ type: 1 }, { type: 2 }, { kind: "padding" }] },
  ]);
});
