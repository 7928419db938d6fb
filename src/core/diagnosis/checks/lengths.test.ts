import { expect, test } from "vitest";
import { attr, nest, pcap, str, u16, u32 } from "../../../testing/build.ts";
import {
  answer,
  NETFILTER,
  request,
  ROUTE,
  rtmsg,
  setLink,
  verdicts,
} from "../../../testing/findings.ts";
import { decodeAll } from "../../../testing/open.ts";

const judge = async (...frames) => (await verdicts(ROUTE, frames))[0];
const mtu = attr(4, u32(1400));
const alias = u16(7) + u16(20) + str("ab");

test("an attribute without padding, also when the kernel acks", async () => {
  const sent = setLink(alias, mtu);
  expect(await judge(sent, answer(sent, 0))).toEqual(["error misaligned"]);
  expect(await judge(setLink(alias, "00", mtu))).toEqual([]);
});

test("padding need not be zeros, and the last attribute needs none", async () => {
  expect(await judge(setLink(alias, "08", mtu))).toEqual([]);
  expect(await judge(setLink(mtu, alias))).toEqual([]);
});

test("a message without padding before the next", async () => {
  const first = setLink(alias);
  expect(await judge(first.slice(0, -2) + setLink(mtu))).toEqual(["error misaligned"]);
  expect(await judge(first + setLink(mtu))).toEqual([]);
});

test("an attribute header in network order", async () => {
  expect(await judge(setLink("00080004" + u32(1400)))).toEqual(["error byte-swapped"]);
});

test.each([
  ["error attribute-overrun", setLink(u16(12) + u16(4) + u32(1400))],
  ["warning bad-attribute-length", setLink(u16(2) + u16(4) + u32(1400))],
  ["warning leftover-bytes", setLink(mtu, "ffff")],
  ["warning bad-record-length", request(24, 5, rtmsg(2), attr(9, u16(4) + u16(0) + u32(1)))],
  ["warning missing-selector", setLink(nest(18, nest(2, attr(1, u16(7)))))],
  ["error truncated-message", setLink(mtu).slice(0, -8)],
  ["error truncated-header", setLink().slice(0, 24)],
  ["error bad-message-length", u32(8) + setLink().slice(8)],
])("%s", async (verdict, sent) => {
  expect(await judge(sent)).toEqual([verdict]);
});

test("what the spec cannot read inside an accepted nest is a note", async () => {
  const sent = setLink(nest(18, nest(2, attr(1, u16(7)))));
  expect(await judge(sent, answer(sent, 0))).toEqual(["note missing-selector"]);
});

const elements = (count, keySize) => {
  const element = nest(1, nest(1, attr(1, "0a".repeat(keySize))));
  const sent = request(0xa0c, 1, u32(2), attr(1, str("t")), nest(3, element.repeat(count)));
  return decodeAll(pcap(NETFILTER, sent));
};

// Elements of 16 bytes make the wrapped length end between two of them; those of 28 do not.
test.each([
  [5000, 4],
  [3000, 16],
  [4096, 4],
])("a nest of %i elements wraps its length", async (count, keySize) => {
  const [{ findings }] = await elements(count, keySize);
  expect(findings).toMatchObject([{ severity: "error", code: "length-wrapped", offset: 28 }]);
  expect(findings[0].text).toContain((4 + count * (12 + keySize)).toLocaleString("en-US"));
});

test("the largest nest that fits, and a long message of small attributes", async () => {
  const [{ findings }] = await elements(4095, 4);
  expect(findings.map(({ code }) => code)).toEqual(["missing-attribute", "outside-batch"]);
  expect(await judge(setLink(nest(18, attr(1, str("dummy"))), mtu.repeat(8192)))).toEqual([]);
});
