import { execFileSync } from "node:child_process";
import { endianness } from "node:os";
import { expect, test } from "vitest";
import { genl, message } from "../../testing/build.ts";
import { after, edited, fieldNamed, findingsOf, started } from "../../testing/edit.ts";
import { FAMILY_ID } from "../../testing/open.ts";
import { whyNotRunnable } from "../../testing/tools.ts";
import { fromHex, toHex } from "../bytes/hex.ts";
import { bundledSpecs } from "../spec/bundled.ts";
import { addableTo, addField, newMessage, operationsOf } from "./index.ts";

const registry = await bundledSpecs.registry();
const hexOf = (root) => toHex(root.view.bytes());

test.each([
  ["rt-link", "newlink", {}, message({ type: 16, flags: 0x605, seq: 1 }, "00".repeat(16))],
  ["rt-link", "RTM_DELLINK", {}, message({ type: 17, flags: 5, seq: 1 }, "00".repeat(16))],
  ["rt-route", "getroute", {}, message({ type: 26, flags: 1, seq: 1 }, `02${"00".repeat(11)}`)],
  // The headers that "ip route add default via …" and "ip route del default" send.
  [
    "rt-route",
    "newroute",
    {},
    message({ type: 24, flags: 0x605, seq: 1 }, "02000000fe03000100000000"),
  ],
  ["rt-route", "delroute", {}, message({ type: 25, flags: 5, seq: 1 }, "02000000fe00ff0000000000")],
  [
    "rt-route",
    "getroute",
    { dump: true },
    message({ type: 26, flags: 0x301, seq: 1 }, "00".repeat(12)),
  ],
  ["nlctrl", "getfamily", {}, message({ type: 16, flags: 1, seq: 1 }, genl(3, 2))],
  ["wireguard", "get-device", {}, message({ type: FAMILY_ID, flags: 0x301, seq: 1 }, genl(0, 1))],
])("%s %s %j has the headers that the kernel expects", (family, operation, options, hex) => {
  expect(hexOf(started(registry, family, operation, options))).toBe(hex);
});

test("every request of every family reads as itself, and takes each of its attributes", () => {
  let requests = 0;
  const tried = new Set();
  for (const family of registry.families)
    for (const { name, canDo, canDump } of operationsOf(family))
      for (const dump of [...(canDo ? [false] : []), ...(canDump ? [true] : [])]) {
        const byteOrder = requests++ % 2 ? "big" : "little";
        const root = started(registry, family.name, name, { dump, byteOrder });
        expect([root.context.familyName, root.context.spec?.name]).toEqual([family.name, name]);
        expect(findingsOf(root), name).toEqual([]);
        if (tried.has(root.spec.layout.attributes)) continue;
        tried.add(root.spec.layout.attributes);
        for (const { type, symbol } of addableTo(root)) {
          const grown = after(root, addField(root, type));
          expect(grown.children.findLast((field) => field.type === type)?.symbol).toBe(symbol);
          expect(findingsOf(grown), symbol).toEqual([]);
        }
      }
  expect(requests).toBeGreaterThan(300);
});

test.each([
  ["rt-link", "newlnk", {}, 'rt-link has no request named "newlnk"; did you mean "newlink"?'],
  ["rt-link", "newlink", { dump: true }, "RTM_NEWLINK has no dump."],
  ["ethtool", "rings-get", {}, "ethtool needs its family id"],
  ["ethtool", "rings-get", { familyId: 70_000 }, "70000 does not fit nlmsg_type"],
])("%s %s %j fails", (family, operation, options, sentence) => {
  expect(newMessage(registry, registry.family(family), operation, options).failure).toContain(
    sentence,
  );
});

/** Sends each request, and prints the first datagram that comes back. */
const SENDER = `
import socket, sys
link = socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, socket.NETLINK_ROUTE)
link.settimeout(10)
for request in sys.argv[1:]:
    link.send(bytes.fromhex(request))
    print(link.recv(65536).hex())
`;
const IN_NEW_NAMESPACE = ["--user", "--map-root-user", "--net", "python3", "-c"];

const noNamespace = whyNotRunnable("unshare", ...IN_NEW_NAMESPACE, "import socket");
const byteOrder = endianness() === "LE" ? "little" : "big";

const build = (family, operation, ...steps) =>
  edited(started(registry, family, operation, { byteOrder }), ...steps);

/** Sends the requests in a new namespace, and gives a way to read the kernel's answers. */
function send(skip, requests) {
  skip(noNamespace !== undefined, `needs python3 in a new network namespace: ${noNamespace}`);
  const answers = execFileSync("unshare", [...IN_NEW_NAMESPACE, SENDER, ...requests.map(hexOf)], {
    encoding: "utf8",
  })
    .trim()
    .split("\n")
    .map((hex, i) => after(requests[i], { bytes: fromHex(hex) }));
  return (i, ...names) => names.map((name) => fieldNamed(answers[i], name).value);
}

test("the kernel accepts a link and a route that were built from nothing", ({ skip }) => {
  const values = send(skip, [
    build(
      "rt-link",
      "newlink",
      "ifi_index=77",
      "ifi_flags=IFF_UP",
      "+IFLA_IFNAME=nlscope0",
      "+IFLA_MTU=1400",
      "+IFLA_LINKINFO",
      "+IFLA_LINKINFO/IFLA_INFO_KIND=bridge",
      "+IFLA_LINKINFO/IFLA_INFO_DATA",
      "+IFLA_INFO_DATA/IFLA_BR_PRIORITY=7",
    ),
    build("rt-route", "newroute", "rtm_dst_len=24", "+RTA_DST=198.51.100.0", "+RTA_OIF=77"),
    build("rt-link", "getlink", "+IFLA_IFNAME=nlscope0"),
    build("rt-route", "getroute", "+RTA_DST=198.51.100.9"),
  ]);
  const NOT_AVAILABLE = -95;
  skip(values(0, "error")[0] === NOT_AVAILABLE, "this kernel has no bridge driver");
  expect([...values(0, "error"), ...values(1, "error")]).toEqual([0, 0]);
  expect(values(2, "ifi_index", "IFLA_MTU", "IFLA_BR_PRIORITY")).toEqual([77, 1400, 7]);
  expect(values(3, "RTA_OIF")).toEqual([77]);
});

test("the kernel needs no change to a new header but the interface and prefix", ({ skip }) => {
  const requests = [
    build("rt-link", "setlink", "ifi_index=1", "ifi_flags=IFF_UP"),
    build("rt-addr", "newaddr", "ifa_index=1", "ifa_prefixlen=24", "+IFA_LOCAL=192.0.2.1"),
    build("rt-route", "newroute", "+RTA_OIF=1"),
    build("rt-route", "delroute"),
    build("rt-addr", "deladdr", "ifa_index=1", "+IFA_LOCAL=192.0.2.1"),
  ];
  const values = send(skip, requests);
  expect(requests.flatMap((_, i) => values(i, "error"))).toEqual([0, 0, 0, 0, 0]);
});
