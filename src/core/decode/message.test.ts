import { describe, expect, test } from "vitest";
import { attr, message, str, u16, u32 } from "../../testing/build.ts";
import { decodeAll, fieldsNamed } from "../../testing/open.ts";

const GETLINK =
  "28000000 12000103 340ef95a 00000000 11000000 00000000 00000000 00000000 08001d00 01000000";
const route = { protocol: 0 };
const IFINFO = "00".repeat(16);

const one = async (hex, options = route) => (await decodeAll(hex, options))[0];
const only = (decoded, name) => fieldsNamed(decoded, name)[0];

test.each([
  ["little", GETLINK],
  [
    "big",
    "00000028 00120301 5af90e34 00000000 11000000 00000000 00000000 00000000 0008001d 00000001",
  ],
])("reads a %s-endian RTM_GETLINK", async (byteOrder, hex) => {
  const decoded = await one(hex, {});
  expect(decoded).toMatchObject({
    byteOrder,
    protocol: "route",
    symbol: "RTM_GETLINK",
    role: "request",
    findings: [],
  });
  expect(only(decoded, "nlmsg_flags").text).toBe("NLM_F_REQUEST|NLM_F_DUMP");
  expect(only(decoded, "nlmsg_seq").value).toBe(1526271540);
  expect(only(decoded, "ifi_family").text).toBe("AF_PACKET");
  expect(only(decoded, "IFLA_EXT_MASK").value).toBe(1);
});

describe("a message cut short", () => {
  test("inside its header", async () => {
    const decoded = await one("28000000", {});
    expect(only(decoded, "nlmsg_len").value).toBe(40);
    expect(decoded.findings).toMatchObject([
      { severity: "error", code: "truncated-header", offset: 4 },
    ]);
    expect(decoded.findings[0].text).toContain("nlmsg_type, nlmsg_flags, nlmsg_seq and nlmsg_pid");
  });

  test("inside its family's header", async () => {
    const decoded = await one(GETLINK.slice(0, 53), {});
    expect(decoded.symbol).toBe("RTM_GETLINK");
    expect(decoded.findings).toMatchObject([{ code: "truncated-message", offset: 24 }]);
    expect(decoded.findings[0].text).toMatch(/16 short: ifi_flags and ifi_change/);
  });

  test("inside a value, which is then not shown as another", async () => {
    const decoded = await one(GETLINK.slice(0, -4));
    expect(only(decoded, "IFLA_EXT_MASK")).toMatchObject({ kind: "unknown", value: "0100" });
    expect(decoded.findings.map(({ code }) => code)).toEqual(["truncated-message"]);
  });
});

test.each([
  ["a get", 26, 0x301, "NLM_F_REQUEST|NLM_F_DUMP"],
  ["half a dump", 26, 0x101, "NLM_F_REQUEST|NLM_F_ROOT"],
  ["a new", 24, 0x305, "NLM_F_REQUEST|NLM_F_ACK|NLM_F_REPLACE|NLM_F_EXCL"],
  ["a delete", 29, 0x201, "NLM_F_REQUEST|NLM_F_BULK"],
  ["an ack", 2, 0x300, "NLM_F_CAPPED|NLM_F_ACK_TLVS"],
  ["an unknown type", 999, 0x901, "NLM_F_REQUEST|0x900"],
])("reads the flags of %s", async (_, type, flags, text) => {
  expect(only(await one(message({ type, flags }, "00".repeat(20))), "nlmsg_flags").text).toBe(text);
});

describe("control messages", () => {
  const request = message({ type: 16, flags: 5, seq: 7 }, IFINFO, attr(4, u32(1)));

  test("an error decodes the request that it echoes, and the extended ack after it", async () => {
    const decoded = await one(
      message(
        { type: 2, flags: 0x200, seq: 7 },
        u32(-22),
        request,
        attr(1, str("too small")),
        attr(2, u32(32)),
      ),
    );
    expect(decoded).toMatchObject({
      role: "error",
      family: "rt-link",
      error: { errno: "EINVAL", message: "too small", attribute: "IFLA_MTU" },
    });
    expect(only(decoded, "IFLA_MTU")).toMatchObject({ offset: 52, value: 1 });
  });

  test("a capped ack echoes only the header", async () => {
    const decoded = await one(
      message({ type: 2, flags: 0x300, seq: 7 }, u32(0), request.slice(0, 32), attr(1, str("odd"))),
    );
    expect(decoded).toMatchObject({
      role: "ack",
      error: null,
      findings: [],
      summary: "OK for RTM_NEWLINK, with a warning: odd",
    });
  });

  test("DONE can carry an error", async () => {
    const decoded = await one(
      message({ type: 3, flags: 0x202, seq: 7 }, u32(-2), attr(1, str("no table"))),
    );
    expect(decoded).toMatchObject({
      role: "done",
      error: { errno: "ENOENT", message: "no table" },
    });
  });

  test("NOOP and OVERRUN have names", async () => {
    const decoded = await decodeAll(message({ type: 1 }) + message({ type: 4 }), route);
    expect(decoded.map(({ symbol }) => symbol)).toEqual(["NLMSG_NOOP", "NLMSG_OVERRUN"]);
  });
});

describe("bad attributes", () => {
  const ifinfo = u32(0) + u32(2) + u32(0) + u32(0);
  const link = (...attributes) => one(message({ type: 16, flags: 1 }, ifinfo, ...attributes));

  test.each([
    ["wrong-size", [attr(4, u16(1400))], 32],
    ["attribute-overrun", [u16(64), u16(3), str("abc")], 32],
    ["bad-attribute-length", [u16(2), u16(4), u32(1)], 32],
    ["leftover-bytes", [attr(4, u32(1400)), "ffff"], 40],
  ])("%s", async (code, attributes, offset) => {
    expect((await link(...attributes)).findings).toMatchObject([{ code, offset }]);
  });

  test("a bad nest does not stop the attributes after it", async () => {
    const decoded = await link(attr(18, u16(40), u16(1), str("abc")), attr(4, u32(1400)));
    expect(only(decoded, "IFLA_MTU").value).toBe(1400);
  });

  test("an unknown one keeps its number, and is guessed at", async () => {
    const [unknown] = (
      await link(attr(900, attr(1, str("eth0")), attr(2, "c0000201")))
    ).fields.slice(-1);
    expect(unknown).toMatchObject({ kind: "unknown", type: 900 });
    const [name, address] = unknown.fields.filter(({ type }) => type);
    expect([name.kind, name.text]).toEqual(["unknown", 'maybe "eth0"']);
    expect(address.text).toContain("192.0.2.1");
  });
});

test("a frame's messages are aligned, and zeros after them are no message", async () => {
  const short = message({ type: 18, flags: 0x301 }, "11");
  const decoded = await decodeAll(
    short + message({ type: 3, flags: 2 }, u32(0)) + "00".repeat(24),
    route,
  );
  expect(decoded.map(({ offset, hex }) => [offset, hex.length / 2])).toEqual([
    [0, 17],
    [20, 20],
  ]);
});
