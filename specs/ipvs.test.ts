import { expect, test } from "vitest";
import { attr, genl, message, nest, pcap, u16, u32 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const [INET, INET6] = [2, 10];
const V4 = "c0000250".padEnd(32, "0");
const V6 = "20010db8".padEnd(31, "0") + "1";

const newDestination = (service: string[], destination: string[]) =>
  decodeAll(
    pcap(
      16,
      message({ type: 40, flags: 1 }, genl(5), nest(1, ...service), nest(2, ...destination)),
    ),
    { families: { 40: "ipvs" } },
  );

test("ipvsadm adds a service and a destination, and lists them", async () => {
  const messages = (await decodeAll(fixture("generic.pcap"))).filter(
    ({ family }) => family === "ipvs",
  );
  expect(messages).toEqual(
    expect.arrayContaining([
      expect.objectContaining({
        symbol: "IPVS_CMD_NEW_SERVICE",
        role: "reply",
        summary: "TCP 192.0.2.80:80 wrr",
      }),
      expect.objectContaining({
        role: "request",
        summary: "TCP 192.0.2.80:80 -> 198.51.100.2:8080 masq weight 3",
      }),
      expect.objectContaining({ symbol: "IPVS_CMD_SET_INFO", role: "reply" }),
    ]),
  );
  expect(messages.flatMap(({ findings }) => findings)).toEqual([]);
});

test.each([
  ["takes the service's family", INET, [attr(1, V4)], "192.0.2.80"],
  ["may be IPv6 under an IPv4 service", INET, [attr(1, V6), attr(11, u16(INET6))], "2001:db8::1"],
  ["may be IPv4 under an IPv6 service", INET6, [attr(1, V4), attr(11, u16(INET))], "192.0.2.80"],
])("a destination %s", async (_, family, destination, address) => {
  const messages = await newDestination([attr(1, u16(family))], destination);
  expect(fieldsNamed(messages, "IPVS_DEST_ATTR_ADDR")[0]?.value).toBe(address);
});

test("an IPv6 service's netmask is a prefix length", async () => {
  const messages = await newDestination([attr(1, u16(INET6)), attr(9, u32(64))], []);
  expect(fieldsNamed(messages, "IPVS_SVC_ATTR_NETMASK")[0]?.value).toBe(64);
});
