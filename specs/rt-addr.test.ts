// Addresses, and the small families around them: labels, netconf and namespace ids.
import { expect, test } from "vitest";
import { attr, message, u32 } from "../src/testing/build.ts";
import { messagesOf, sentBy, summariesOf } from "../src/testing/iproute2.ts";
import { decodeAll, fieldsNamed } from "../src/testing/open.ts";

const decode = (hex) => decodeAll(hex, { protocol: 0 });

test("an address has the lifetimes that ip gave it", async () => {
  const [request] = await messagesOf("route.pcap", "RTM_NEWADDR");
  expect(request.summary).toBe(
    "203.0.113.1/28 brd 203.0.113.15 dev d0 label d0:x1 valid_lft 3600 s preferred_lft 1800 s",
  );
  expect(fieldsNamed(request, "ifa_valid")).toMatchObject([{ value: 3600 }]);
  expect(fieldsNamed(request, "ifa_prefered")).toMatchObject([{ value: 1800 }]);
});

test("a permanent address lives forever", async () => {
  const addresses = await messagesOf("route.pcap", "RTM_NEWADDR");
  const loopback = addresses.find(({ summary }) => summary.startsWith("127.0.0.1/8 dev lo"));
  expect(fieldsNamed(loopback, "ifa_valid")).toMatchObject([{ text: "forever" }]);
});

test("IFA_ADDRESS is the peer", async () => {
  const request = await sentBy("peer");
  expect(fieldsNamed(request, "IFA_LOCAL")).toMatchObject([{ value: "192.0.2.1" }]);
  expect(fieldsNamed(request, "IFA_ADDRESS")).toMatchObject([{ value: "192.0.2.2" }]);
  expect(request.summary).toContain("metric 5");
});

test.each([
  ["02", "IFA_F_SECONDARY"],
  ["0a", "IFA_F_TEMPORARY"],
])("the lowest flag of family %s is %s", async (family, text) => {
  const messages = await decode(message({ type: 20 }, `${family}400100`, u32(2), attr(8, u32(1))));
  expect(fieldsNamed(messages, "IFA_FLAGS")).toMatchObject([{ text }]);
});

test.each([
  [56, 7, "RTM_NEWMULTICAST"],
  [58, 7, "RTM_GETMULTICAST"],
  [62, 5, "RTM_GETANYCAST"],
])("message %i names the group and interface", async (type, attribute, symbol) => {
  const group = attr(attribute, `${"ff02".padEnd(31, "0")}1`);
  const messages = await decode(message({ type }, "0a8080fe", u32(2), group));
  expect(messages).toMatchObject([{ symbol, summary: "ff02::1 dev if2" }]);
});

test("address labels read as ip addrlabel prints them", async () => {
  expect(await summariesOf("route.pcap", "RTM_NEWADDRLABEL")).toContain("prefix 2001::/32 label 6");
  expect((await sentBy("addrlabel")).summary).toBe("prefix 2001:db8::/32 label 99");
});

test.each([
  [-1, "all"],
  [-2, "default"],
  [3, "if3"],
])("netconf calls interface %i %s", async (index, name) => {
  const hex = message({ type: 80 }, u32(2), attr(1, u32(index)), attr(2, u32(1)), attr(3, u32(2)));
  expect(await decode(hex)).toMatchObject([
    { summary: `inet ${name} forwarding on rp_filter loose` },
  ]);
});

test("a namespace without an id", async () => {
  const messages = await decode(message({ type: 88 }, u32(0), attr(1, u32(-1))));
  expect(fieldsNamed(messages, "NETNSA_NSID")).toMatchObject([
    { value: -1, text: "NETNSA_NSID_NOT_ASSIGNED" },
  ]);
});
