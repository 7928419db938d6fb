import { expect, test } from "vitest";
import { attr, nest, str, u32, u8, zeros } from "../../../testing/build.ts";
import {
  answer,
  EINVAL,
  ifinfomsg,
  request,
  ROUTE,
  setLink,
  verdicts,
} from "../../../testing/findings.ts";

const judge = async (sent, errno = undefined) =>
  (await verdicts(ROUTE, errno === undefined ? [sent] : [sent, answer(sent, errno)]))[0];
const [NEWROUTE, GETROUTE, INET, INET6, RTN_UNICAST, RTA_OIF] = [24, 26, 2, 10, 1, 4];
const route = (type, family, length, size) =>
  request(
    type,
    5,
    u8(family),
    u8(length),
    zeros(5),
    u8(type === NEWROUTE ? RTN_UNICAST : 0),
    zeros(4),
    attr(RTA_OIF, u32(2)),
    attr(1, "20010db800000001".slice(0, 2 * size)),
  );

test("an IPv6 route's prefix needs the bytes that its length covers", async () => {
  expect(await judge(route(NEWROUTE, INET6, 64, 8))).toEqual([]);
  expect(await judge(route(NEWROUTE, INET6, 65, 8))).toEqual(["warning address-family"]);
  expect(await judge(route(NEWROUTE, INET6, 32, 4))).toEqual([]);
});

test("a lookup and an IPv4 route need the whole address", async () => {
  expect(await judge(route(GETROUTE, INET6, 64, 8))).toEqual(["warning address-family"]);
  expect(await judge(route(NEWROUTE, INET, 16, 2))).toEqual(["warning address-family"]);
});

test("a link's address is short unless some kind of device has that size", async () => {
  const address = (size) => setLink(attr(1, "02".repeat(size)));
  expect(await judge(address(5))).toEqual(["warning wrong-size"]);
  expect(await judge(address(5), EINVAL)).toEqual(["error wrong-size"]);
  expect(await judge(address(4))).toEqual([]);
  expect(await judge(address(4), EINVAL)).toEqual(["warning wrong-size"]);
  expect(await judge(address(6), EINVAL)).toEqual([]);
});

test.each([
  ["IFLA_VXLAN_GROUP", "vxlan", 2, 4],
  ["IFLA_VXLAN_GROUP6", "vxlan", 16, 16],
  ["IFLA_BR_GROUP_ADDR", "bridge", 20, 6],
])("%s is short of its size", async (_, kind, type, size) => {
  const link = (bytes) =>
    request(
      16,
      0x605,
      ifinfomsg(0),
      nest(18, attr(1, str(kind)), nest(2, attr(type, "0180c2".padEnd(2 * bytes, "0")))),
    );
  expect(await judge(link(size - 1))).toEqual(["warning wrong-size"]);
  expect(await judge(link(size))).toEqual([]);
});
