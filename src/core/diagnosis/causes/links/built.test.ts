// What needs hardware or an older kernel. The numbers are the headers', and the errnos the source's.
import { describe, expect, test } from "vitest";
import { attr, message, nest, pcap, str, u16, u32, u8 } from "../../../../testing/build.ts";
import { answer, request, ROUTE, verdicts } from "../../../../testing/findings.ts";
import { decodeAll } from "../../../../testing/open.ts";

const [NEWLINK, DELLINK, GETLINK, SETLINK] = [16, 17, 18, 19];
const [EPERM, EBUSY, ENODEV, EINVAL, EOPNOTSUPP, EADDRNOTAVAIL, ERFKILL] = [
  1, 16, 19, 22, 95, 99, 132,
];
const [ACK, NEW, UP] = [5, 0x605, 1];
const [ETHER, CAN, AF_BRIDGE] = [1, 280, 7];

const header = (index, { family = 0, type = 0, flags = 0, change = 0 } = {}) =>
  u16(family) + u16(type) + u32(index) + u32(flags) + u32(change);
const name = (text) => attr(3, str(text));
const mac = (text) => attr(1, text.replaceAll(":", ""));
const kind = (text, ...data) => nest(18, attr(1, str(text)), data.length ? nest(2, ...data) : "");
const told = (index, called, options, ...attributes) =>
  message(
    { type: NEWLINK },
    header(index, { type: ETHER, ...options }),
    name(called),
    attr(4, u32(1500)),
    ...attributes,
  );
const set = (...attributes) => request(SETLINK, ACK, header(2), ...attributes);
const bringUp = request(SETLINK, ACK, header(2, { flags: UP, change: UP }));
const nic = (...attributes) =>
  told(2, "enp1s0", { flags: UP }, mac("02:00:00:00:00:01"), ...attributes);

async function causeOf(scene, sent, errno, text?) {
  const messages = await decodeAll(pcap(ROUTE, ...scene, sent, answer(sent, errno, { text })));
  return messages.at(-1).error.cause;
}

test.each([
  ["a new address while up", [nic()], set(mac("02:00:00:00:00:02")), EBUSY, "device-up", /address/],
  ["a new name while up", [nic()], set(name("wan")), EBUSY, "device-up", /renamed/],
  [
    "deleting a physical device",
    [nic()],
    request(DELLINK, ACK, header(2)),
    EOPNOTSUPP,
    "not-supported",
    /enp1s0 has no link kind/,
  ],
  [
    "up with no address",
    [told(2, "enp1s0", {}, mac("00:00:00:00:00:00"))],
    bringUp,
    EADDRNOTAVAIL,
    "bad-address",
    /enp1s0 .* all zeros/,
  ],
  ["up under rfkill", [told(2, "wlan0", {})], bringUp, ERFKILL, "wrong-state", /wlan0 .* rfkill/],
  [
    "a CAN controller up with no bit rate",
    [told(2, "can0", { type: CAN }, kind("can", attr(4, u32(4))))],
    bringUp,
    EINVAL,
    "wrong-state",
    /can0 .* no bit rate/,
  ],
  [
    "a bit rate while up",
    [told(2, "can0", { type: CAN, flags: UP }, kind("can"))],
    request(NEWLINK, ACK, header(2), kind("can", attr(1, u32(500_000), u32(0).repeat(7)))),
    EBUSY,
    "device-up",
    /can0 is up/,
  ],
  [
    "a VF past the last",
    [nic(attr(21, u32(4)))],
    set(nest(22, nest(1, attr(9, u32(4), u32(1))))),
    EINVAL,
    "not-found",
    /VF 4, and enp1s0 has only VFs 0 to 3/,
  ],
  [
    "a port of Open vSwitch into a bridge",
    [
      told(3, "ovs-system", {}, kind("openvswitch")),
      told(4, "br0", {}, kind("bridge")),
      nic(attr(10, u32(3))),
    ],
    set(attr(10, u32(4))),
    EOPNOTSUPP,
    "in-use",
    /enp1s0 is a port of Open vSwitch/,
  ],
  [
    "moving a Wi-Fi interface",
    [told(2, "wlan0", {}, attr(67, u8(1)))],
    set(attr(19, u32(1))),
    EINVAL,
    "cannot-change",
    /wlan0 has IFLA_NETNS_IMMUTABLE/,
  ],
])("%s is shown", async (_, scene, sent, errno, code, text) => {
  expect(await causeOf(scene, sent, errno)).toMatchObject({
    code,
    certainty: "shown",
    text: expect.stringMatching(text),
  });
});

test("a missing module is only likely until the kernel says so", async () => {
  const sent = request(NEWLINK, NEW, header(0), name("wg0"), kind("wireguard"));
  const expected = { code: "needs-kernel-option", text: expect.stringMatching(/CONFIG_WIREGUARD/) };
  expect(await causeOf([], sent, EOPNOTSUPP)).toMatchObject({ ...expected, certainty: "likely" });
  expect(await causeOf([], sent, EOPNOTSUPP, "Unknown device type")).toMatchObject({
    ...expected,
    certainty: "shown",
  });
});

test("EPERM for a bridge's new port is not blamed on its being up", async () => {
  const scene = [nic(), told(3, "br0", {}, kind("bridge"))];
  expect((await causeOf(scene, set(attr(10, u32(3))), EPERM)).code).toBe("needs-capability");
});

test("a master that a partial capture lacks is not said to be missing", async () => {
  expect(await causeOf([nic()], set(attr(10, u32(9))), EINVAL)).toMatchObject({
    code: "one-of",
    certainty: "likely",
  });
});

test("a link that went to another namespace is cited", async () => {
  const moved = message({ type: DELLINK }, header(2), name("enp1s0"), attr(45, u32(0)));
  expect(await causeOf([nic(), moved], request(GETLINK, ACK, header(2)), ENODEV)).toMatchObject({
    text: expect.stringMatching(/enp1s0 went to another network namespace in message 2/),
    evidence: [2],
  });
});

describe("the probe", () => {
  const empty = (seq, flags = ACK, body = header(0)) =>
    message({ type: NEWLINK, flags, seq }, body);

  test.each([ENODEV, EPERM, EOPNOTSUPP])("is one with errno %i", async (errno) => {
    expect((await causeOf([], empty(0), errno)).code).toBe("probe");
  });

  test.each([
    ["a sequence number", empty(7)],
    ["NLM_F_CREATE", empty(0, NEW)],
    ["IFF_UP", empty(0, ACK, header(0, { flags: UP, change: UP }))],
    ["an attribute", empty(0, ACK, header(0) + attr(4, u32(1400)))],
  ])("is none with %s", async (_, sent) => {
    expect((await causeOf([], sent, ENODEV))?.code).not.toBe("probe");
  });

  test("has no finding when it stands alone", async () => {
    expect(await verdicts(ROUTE, [empty(0)])).toEqual([[]]);
  });
});

test.each([
  ["a multicast address", set(mac("01:00:5e:00:00:01")), ["error bad-address"]],
  ["an address of zeros", set(mac("00:00:00:00:00:00")), ["note bad-address"]],
  ["no kind", request(NEWLINK, NEW, header(0), name("x")), ["error missing-attribute"]],
  ["a misspelt kind", request(NEWLINK, NEW, header(0), kind("vteh")), ["note unknown-kind"]],
  [
    "a VLAN without a parent",
    request(NEWLINK, NEW, header(0), kind("vlan", attr(1, u16(5)))),
    ["error missing-attribute"],
  ],
  [
    "a VLAN that may exist, without a parent",
    request(NEWLINK, 0x405, header(0), name("v"), kind("vlan", attr(1, u16(5)))),
    [],
  ],
  [
    "a VLAN's protocol in host order",
    request(
      NEWLINK,
      NEW,
      header(0),
      attr(5, u32(2)),
      kind("vlan", attr(1, u16(5)), attr(5, "0081")),
    ),
    ["warning byte-swapped"],
  ],
  [
    "an address that a bridge's handler ignores",
    request(SETLINK, ACK, header(2, { family: AF_BRIDGE }), mac("01:00:5e:00:00:01")),
    [],
  ],
])("a request with %s and no answer has its findings", async (_, sent, findings) => {
  expect(await verdicts(ROUTE, [sent])).toEqual([findings]);
});
