// What the recordings cannot show: hardware, lone requests, and earlier messages that must not be trusted.
import { describe, expect, test } from "vitest";
import {
  attr,
  genl,
  message,
  nest,
  pcap,
  str,
  u16,
  u32,
  u8,
  zeros,
} from "../../../../testing/build.ts";
import { asFamily, decodeAll, FAMILY_ID } from "../../../../testing/open.ts";
import { GENERIC, ROUTE } from "../../../spec/protocols.ts";

const [EPERM, EBUSY, ENODEV, EINVAL, EOPNOTSUPP] = [1, 16, 19, 22, 95];
const [REQUEST_ACK, DUMP, MULTI, CAPPED] = [5, 0x300, 2, 0x100];
const PCAP_HEADER = 24;

let seq = 0;
const sent = (command, body, flags = 0) =>
  message({ type: FAMILY_ID, flags: REQUEST_ACK | flags, seq: ++seq }, genl(command), ...body);
const told = (command, body, flags = 0) =>
  message({ type: FAMILY_ID, flags, seq, port: 900 }, genl(command), ...body);
const event = (command, ...body) => message({ type: FAMILY_ID }, genl(command), ...body);
const done = () => message({ type: 3, flags: MULTI, seq, port: 900 }, u32(0));

function answered(errno, command, body, flags) {
  const request = sent(command, body, flags);
  const header = { type: 2, flags: CAPPED, seq, port: 900 };
  return [request, message(header, u32(-errno >>> 0), request.slice(0, 32))];
}

const decoded = (family, ...frames) => decodeAll(pcap(GENERIC, ...frames.flat()), asFamily(family));
const lastCause = async (family, ...frames) =>
  (await decoded(family, ...frames)).at(-1).error.cause;

describe("ethtool", () => {
  const header = (name) => nest(1, attr(2, str(name)));
  const rings = (name, rxMax) => [
    sent(15, [header(name)]),
    told(16, [
      nest(1, attr(1, u32(name.length)), attr(2, str(name))),
      attr(2, u32(rxMax)),
      attr(5, u32(512)),
    ]),
  ];
  const setRx = (entries) => answered(EINVAL, 16, [header("eth0"), attr(6, u32(entries))]);

  test("a ring is held against the last maximum of its own device", async () => {
    const earlier = [...rings("eth0", 256), ...rings("eth0", 4096), ...rings("enp1s0", 64)];
    expect(await lastCause("ethtool", earlier, setRx(8192))).toMatchObject({
      certainty: "shown",
      text: "eth0 can have at most 4096 entries in its RX ring (message 4), and this asks for 8192.",
      evidence: [4],
    });
  });

  test("a ring within its maximum is not said to be over it", async () => {
    const cause = await lastCause("ethtool", rings("eth0", 4096), setRx(1000));
    expect(cause).toMatchObject({ code: "not-supported", certainty: "likely" });
    expect(cause.text).toContain("within its maxima");
  });

  test("flags on a command that is older than their check are not blamed", async () => {
    const refused = answered(EINVAL, 16, [header("eth0"), attr(6, u32(8192))], 0x400);
    expect((await lastCause("ethtool", refused)).code).toBe("exceeds-limit");
  });

  test("a device that a link message shows is not said to be missing", async () => {
    const link = message({ type: 16 }, zeros(4), u32(2), zeros(8), attr(3, str("eth0")));
    const refused = pcap(GENERIC, ...answered(ENODEV, 15, [header("eth0")]));
    const both = Buffer.concat([pcap(ROUTE, link), refused.subarray(PCAP_HEADER)]);
    const { cause } = (await decodeAll(both, asFamily("ethtool"))).at(-1).error;
    expect(cause).toMatchObject({ code: "wrong-state", certainty: "likely", evidence: [1] });
  });

  test("a dump of a setter is not blamed on the driver", async () => {
    const refused = answered(EOPNOTSUPP, 16, [header("eth0")], DUMP);
    expect(await lastCause("ethtool", refused)).toMatchObject({
      code: "wrong-flags",
      certainty: "likely",
    });
  });
});

describe("nl80211", () => {
  const [wiphy, wlan0] = [attr(1, u32(0)), attr(3, u32(3))];
  const described = (type) => event(7, wiphy, wlan0, attr(4, str("wlan0")), attr(5, u32(type)));
  const [STATION, AP] = [2, 3];
  const channel = (...flags) => attr(22, attr(0, attr(1, attr(0, attr(1, u32(2467)), ...flags))));
  const radio = (isSplit, bands) => [
    sent(1, isSplit ? [attr(174)] : [], DUMP),
    told(3, [wiphy, bands], MULTI),
    done(),
  ];
  const tune = (frequency) => answered(EINVAL, 65, [wlan0, attr(38, u32(frequency))]);
  const scan = (errno) => answered(errno, 33, [wlan0]);

  test.for([
    [true, "shown"],
    [false, "likely"],
  ])("only a split dump has every channel: %s", async ([isSplit, certainty]) => {
    const cause = await lastCause("nl80211", described(AP), radio(isSplit, channel()), tune(5955));
    expect(cause.certainty).toBe(certainty);
  });

  test("a disabled channel is only likely once the country has changed", async () => {
    const earlier = () => [described(AP), ...radio(true, channel(attr(2)))];
    const causeAfter = (...later) => lastCause("nl80211", earlier(), ...later, tune(2467));
    const disabled = { text: expect.stringContaining("disable the channel at 2467 MHz") };
    expect(await causeAfter()).toMatchObject({ ...disabled, certainty: "shown" });
    expect(await causeAfter(event(36, attr(33, str("DE"))))).toMatchObject({
      ...disabled,
      certainty: "likely",
    });
  });

  test.for([
    [0, "wrong-device"],
    [EBUSY, "one-of"],
  ])("a change of type counts only if it was accepted: errno %i", async ([errno, code]) => {
    const change = answered(errno, 6, [wlan0, attr(5, u32(AP))]);
    const connect = answered(EOPNOTSUPP, 46, [wlan0, attr(52, "6c6162")]);
    expect((await lastCause("nl80211", described(STATION), change, connect)).code).toBe(code);
  });

  test("EPERM for a disconnect is not put down to a capability alone", async () => {
    expect((await lastCause("nl80211", answered(EPERM, 48, [wlan0]))).text).toContain(
      "SOCKET_OWNER",
    );
  });

  test("a scan that has ended is not cited", async () => {
    expect((await lastCause("nl80211", scan(0), scan(EBUSY))).evidence).toEqual([1]);
    expect((await lastCause("nl80211", scan(0), event(34, wlan0), scan(EBUSY))).evidence).toEqual(
      [],
    );
  });
});

describe("a WireGuard request with no answer", () => {
  const peer = (...body) =>
    sent(1, [attr(2, str("wg0")), nest(8, nest(0, attr(1, zeros(32)), ...body))]);
  const allowed = nest(9, nest(0, attr(1, u16(2)), attr(2, "0a000000"), attr(3, u8(33))));
  const findings = async (request) =>
    (await decoded("wireguard", request))[0].findings.map(
      ({ severity, code }) => `${severity} ${code}`,
    );

  test("has an error for a bad allowed IP, unless its peer is being removed", async () => {
    expect(await findings(peer(allowed))).toEqual(["error out-of-range"]);
    expect(await findings(peer(attr(3, u32(1)), allowed))).toEqual([]);
  });

  test("has a note for an endpoint that the kernel passes over", async () => {
    const address = `${u16(2)}ca6cc0000201`;
    expect(await findings(peer(attr(4, address, zeros(8))))).toEqual([]);
    expect(await findings(peer(attr(4, address, zeros(120))))).toEqual(["note bad-address"]);
  });
});
