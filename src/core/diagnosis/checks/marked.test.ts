import { expect, test } from "vitest";
import { attr, genl, message, u32 } from "../../../testing/build.ts";
import {
  answer,
  EINVAL,
  ERANGE,
  GENERIC,
  ifinfomsg,
  request,
  setLink,
} from "../../../testing/findings.ts";
import {
  blank,
  blanked,
  decodeMarked,
  ETH0,
  openMarked,
  standIn,
} from "../../../testing/marked.ts";
import { blameText, refusalOf } from "../refusal.ts";

const others = (messages) =>
  messages.flatMap(({ findings }) => findings.filter(({ code }) => code !== "unreliable-bytes"));
const ETHTOOL = { protocol: GENERIC, families: { 40: "ethtool" } };

test("each range has one finding, which is a sentence", async () => {
  const [{ findings }] = await decodeMarked([
    request(19, 5, u32(0), ETH0, blank(8), attr(17, "00")),
  ]);
  expect(findings.slice(0, 2)).toEqual([
    {
      severity: "note",
      code: "unreliable-bytes",
      offset: 20,
      length: 4,
      text: "Bytes 20 to 23 only stand in: the text gives only a name.",
    },
    {
      severity: "note",
      code: "unreliable-bytes",
      offset: 24,
      length: 8,
      text: "Bytes 24 to 31 are not given: strace leaves them out.",
    },
  ]);
});

test.each([
  ["a blank tail under strict validation", request(40, 5, genl(4), blank(12))],
  ["blank flags", blanked(request(40, 5, genl(4)), 6, 2)],
  ["a blank command", request(40, 5, blank(4))],
])("nothing else is found for %s", async (_, hex) => {
  expect(others(await decodeMarked([hex], ETHTOOL))).toEqual([]);
});

test("a mistake in an attribute's header is found, whatever its payload hides", async () => {
  const messages = await decodeMarked([request(40, 5, genl(4), attr(1, attr(1, ETH0)))], ETHTOOL);
  expect(others(messages)).toMatchObject([{ code: "missing-nested-flag" }]);
});

test("no answer is missed for a request whose sequence number is blank", async () => {
  const answered = setLink();
  const unanswered = message({ type: 19, flags: 5, seq: 2 }, ifinfomsg());
  const frames = (second) => [answered, answer(answered, 0), second];
  expect(others(await decodeMarked(frames(unanswered)))).toMatchObject([{ code: "no-answer" }]);
  expect(others(await decodeMarked(frames(blanked(unanswered, 8, 4))))).toEqual([]);
});

test("an offset that points into blanks blames no field", async () => {
  const sent = setLink(attr(18, attr(1, "6100"), attr(2, u32(0))));
  const { capture } = await openMarked([
    blanked(sent, 44),
    answer(sent, EINVAL, { capped: true, offset: 44 }),
  ]);
  expect(blameText(refusalOf(capture, 1))).toBe(
    "the kernel points at the attribute at byte 44 of the request",
  );
});

test("the kernel's words after a blank errno are no warning on a success", async () => {
  const refused = answer(setLink(), EINVAL, { capped: true, text: "No" });
  const { capture } = await openMarked([blanked(refused, 16, 4)]);
  expect(refusalOf(capture, 0)).toBeUndefined();
});

test("an errno or an offset that stands in makes no fault of a doubt", async () => {
  const sent = setLink(attr(0x3f0, u32(1)));
  const refused = answer(sent, EINVAL, { capped: true, offset: 32 });
  const doubting = (at) =>
    refused.slice(0, 2 * at) +
    standIn(refused.slice(2 * at, 2 * at + 8)) +
    refused.slice(2 * at + 8);
  expect(others(await decodeMarked([sent, refused]))).toMatchObject([{ severity: "error" }]);
  for (const at of [16, 40])
    expect(others(await decodeMarked([sent, doubting(at)]))).toMatchObject([{ severity: "note" }]);
  expect((await decodeMarked([doubting(16)]))[0].summary).toBe("unknown errno for RTM_SETLINK");
});

test("a policy does not quote a blank value", async () => {
  const sent = setLink(attr(4, u32(9)));
  const policy = attr(4 | 0x8000, attr(1, u32(4)), attr(4, u32(68), u32(0)));
  const refusal = answer(sent, ERANGE, { capped: true, offset: 32, more: policy });
  const policyFor = async (hex) => refusalOf((await openMarked([hex, refusal])).capture, 1).policy;
  expect(await policyFor(sent)).toBe("mtu must be at least 68; got 9");
  expect(await policyFor(blanked(sent, 36))).toBe("mtu must be at least 68");
});

test("an ack finds its request by the part of the echoed header that is given", async () => {
  const sent = setLink();
  const requestOf = async (echoed) =>
    (await decodeMarked([sent, blanked(answer(echoed, 0), 20, 4)]))[1].request;
  expect(await requestOf(sent)).toBe(1);
  expect(await requestOf(request(16, 5, ifinfomsg()))).toBeNull();
});
