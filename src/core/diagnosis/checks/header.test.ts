import { expect, test } from "vitest";
import { attr, genl, u32 } from "../../../testing/build.ts";
import { asFamily, decodeAll } from "../../../testing/open.ts";
import {
  answer,
  command,
  EINVAL,
  ENOENT,
  EOPNOTSUPP,
  GENERIC,
  ifinfomsg,
  request,
  ROUTE,
  rtmsg,
  verdicts,
} from "../../../testing/findings.ts";

const judge = async (sent, errno = undefined, protocol = ROUTE, options = {}) =>
  (
    await verdicts(protocol, errno === undefined ? [sent] : [sent, answer(sent, errno)], options)
  )[0];

test("an ack does not excuse a missing NLM_F_REQUEST", async () => {
  expect(await judge(request(19, 4, ifinfomsg()), 0)).toEqual(["error missing-request-flag"]);
  expect(await judge(request(19, 5, ifinfomsg()), 0)).toEqual([]);
});

test("ENOENT for an add without NLM_F_CREATE", async () => {
  expect(await judge(request(24, 5, rtmsg(2)), ENOENT)).toEqual(["note missing-create-flag"]);
  expect(await judge(request(24, 0x105, rtmsg(2)), ENOENT)).toEqual([]);
  expect(await judge(request(24, 5, rtmsg(2)), 0)).toEqual([]);
});

test("only a dump may send rtgenmsg in place of its header", async () => {
  expect(await judge(request(18, 1, u32(0)))).toEqual(["warning short-header"]);
  expect(await judge(request(18, 0x301, u32(0)))).toEqual([]);
  expect(await judge(request(18, 0x301, u32(0)), EINVAL)).toEqual(["error short-header"]);
});

test.each([
  ["RTM_GETADDR", 22],
  ["RTM_GETROUTE", 26],
  ["RTM_GETNEIGH", 30],
  ["RTM_GETRULE", 34],
])("old iproute2 asks for %s with an ifinfomsg and IFLA_EXT_MASK", async (symbol, type) => {
  const sent = (flags) => request(type, flags, u32(2), "00".repeat(12), attr(29, u32(1)));
  expect(await judge(sent(0x301))).toEqual(["note bad-attribute-length"]);
  expect(await decodeAll(sent(0x301))).toMatchObject([{ symbol }]);
  expect(await judge(sent(0x301), EINVAL)).toEqual(["warning bad-attribute-length"]);
  expect(await judge(sent(1))).toEqual(["warning bad-attribute-length"]);
});

test("an unknown command may be a newer kernel's", async () => {
  const netdev = (number, errno) => judge(command(number), errno, GENERIC, asFamily("netdev"));
  expect(await netdev(240, 0)).toEqual(["note unknown-command"]);
  expect(await netdev(240, EOPNOTSUPP)).toEqual(["error unknown-command"]);
  expect(await netdev(1, EOPNOTSUPP)).toEqual([]);
  expect(await judge(request(999, 5, u32(0)))).toEqual(["note unknown-command"]);
});

test("EOPNOTSUPP for a command that kernels may have is not blamed on the command", async () => {
  const RTM_GETDCB = 78;
  expect(await judge(request(RTM_GETDCB, 5, u32(0)), EOPNOTSUPP)).toEqual(["note unknown-command"]);
  expect(await judge(request(999, 5, u32(0)), EOPNOTSUPP)).toEqual(["error unknown-command"]);
  expect(await judge(command(30), EOPNOTSUPP, GENERIC, asFamily("netdev"))).toEqual([
    "note unknown-command",
  ]);
});

test("a family id that nothing names", async () => {
  const unnamed = (errno) =>
    judge(request(901, 5, genl(1)), errno, GENERIC, { families: { 901: null } });
  expect(await unnamed(ENOENT)).toEqual(["note unknown-family"]);
  expect(await unnamed(0)).toEqual([]);
});
