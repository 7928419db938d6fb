// The recording makes the same changes twice, the second time with a listener, and dumps after each.
import { describe, expect, test } from "vitest";
import { decodeAll, fixture } from "../../../testing/open.ts";
import { replayOf, textsOf } from "../../../testing/rtnetlink.ts";

const recording = fixture("refusals/xfrm-state.pcap");
const messages = await decodeAll(recording);
const rowsOf = (symbol) =>
  messages.flatMap((message, row) =>
    message.symbol === symbol && message.role === "request" ? row : [],
  );
const at = async (row, kind) => (await textsOf(await replayOf(recording, row), kind)).sort();
const ENDS = "src 192.0.2.1 dst 198.51.100.9 proto esp";

describe.each([
  ["requests and acks", 0],
  ["notifications", 1],
])("from %s", (_, round) => {
  const [dump, policyDump] = ["XFRM_MSG_GETSA", "XFRM_MSG_GETPOLICY"].map(
    (symbol) => rowsOf(symbol)[round],
  );
  const end = messages.findIndex(({ role }, row) => row > policyDump && role === "done");

  test.each(["xfrmStates", "xfrmPolicies"])(
    "the %s are those that the next dump lists",
    async (kind) => {
      const dumped = await at(end, kind);
      expect(dumped.length).toBeGreaterThan(1);
      expect(await at(dump - 1, kind)).toEqual(dumped);
    },
  );
});

test("an update changes the ports of a state, and not its algorithm or its reqid", async () => {
  expect(await at(rowsOf("XFRM_MSG_GETSA")[0] - 1, "xfrmStates")).toEqual([
    `${ENDS} spi 0x201 reqid 1 mode tunnel aead rfc4106(gcm(aes)) encap espinudp sport 4500 dport 4600`,
    `${ENDS} spi 0x202 mark 0x2/0xffffffff mode transport enc cbc(aes)`,
    `${ENDS} spi 0x203 mode transport enc cbc(aes)`,
    `${ENDS} spi 0x204 reqid 9 mode transport (no keys yet)`,
  ]);
});

test("a policy that replaces another keeps its index, and a mark is stored under its mask", async () => {
  expect(await at(rowsOf("XFRM_MSG_GETSA")[0] - 1, "xfrmPolicies")).toEqual([
    "src 10.1.0.0/16 dst 10.2.0.0/16 dir out action block index 9 priority 7",
    "src 10.2.0.0/16 dst 10.1.0.0/16 dir in mark 0x3/0xf index 16 priority 0",
  ]);
});

test("a flush leaves nothing", async () => {
  const [flush] = rowsOf("XFRM_MSG_FLUSHPOLICY");
  expect(await at(flush + 1, "xfrmStates")).toEqual([]);
  expect(await at(flush + 1, "xfrmPolicies")).toEqual([]);
});
