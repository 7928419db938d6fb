import { describe, expect, it } from "vitest";
import { attr, nest, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { decodeAs, event, reply, request } from "../src/testing/generic.ts";
import { values } from "../src/testing/open.ts";

const handle = attr(1, str("pci")) + attr(2, str("0000:01:00.0"));
const decode = (...messages) => decodeAs("devlink", ...messages);

describe("commands", () => {
  it("pairs a get with the new that answers it", async () => {
    const port = [attr(3, u32(1)), attr(4, u16(2)), attr(7, str("eth0")), attr(77, u16(0))];
    const [, answer] = await decode(request(5, handle, attr(3, u32(1))), reply(7, handle, ...port));
    expect(answer).toMatchObject({
      symbol: "DEVLINK_CMD_PORT_NEW",
      role: "reply",
      request: 1,
      summary: "pci/0000:01:00.0/1 type eth netdev eth0 flavour physical",
    });
  });

  it("takes flash progress as a notification", async () => {
    const progress = [attr(124, str("Flashing")), attr(125, u64(10)), attr(126, u64(50))];
    const [message] = await decode(event(60, handle, ...progress));
    expect(message).toMatchObject({
      symbol: "DEVLINK_CMD_FLASH_UPDATE_STATUS",
      role: "notification",
      summary: "pci/0000:01:00.0 Flashing 10/50",
    });
  });

  it("reads a self-test's request and its results, which share an attribute", async () => {
    const result = nest(1, attr(2, u32(1)), attr(3, u8(1)));
    const [asked, answer] = await decode(
      request(83, handle, nest(176, attr(1))),
      reply(83, handle, nest(176, result)),
    );
    expect(values(asked, "DEVLINK_ATTR_SELFTEST_ID_FLASH")).toEqual([true]);
    expect(answer.summary).toBe("pci/0000:01:00.0 flash pass");
  });
});

describe("parameters", () => {
  const cases = [
    ["u8", 1, attr(86, u8(2)), "2"],
    ["u16", 2, attr(86, u16(300)), "300"],
    ["u32", 3, attr(86, u32(70000)), "70000"],
    ["string", 5, attr(86, str("dmfs")), "dmfs"],
    ["true", 6, attr(86), "true"],
    ["false", 6, "", "false"],
  ];

  it.each(cases)("reads a %s value two nests below its type", async (_, type, data, text) => {
    const list = attr(84, attr(85, attr(87, u8(1)), data));
    const [message] = await decode(
      reply(38, handle, attr(80, attr(81, str("p")), attr(83, u8(type)), list)),
    );
    expect(message.summary).toBe(`pci/0000:01:00.0 name p cmode driverinit value ${text}`);
  });

  it.each(cases)("reads a %s value being set", async (_, type, data, text) => {
    const [message] = await decode(
      request(39, handle, attr(81, str("p")), attr(87, u8(0)), attr(83, u8(type)), data),
    );
    expect(message.summary).toBe(`pci/0000:01:00.0 name p cmode runtime value ${text}`);
  });
});

describe("nests", () => {
  it("reads each value of a health report by the type before it", async () => {
    const pair = (name, type, data) =>
      attr(108) + attr(111, str(name)) + attr(112, u8(type)) + attr(113, data) + attr(110);
    const report = attr(
      106,
      pair("sqn", 3, u32(77)),
      pair("state", 10, str("RDY")),
      pair("stopped", 6, u8(1)),
    );
    const messages = await decode(reply(55, report));
    expect(values(messages, "DEVLINK_ATTR_FMSG_OBJ_VALUE_DATA")).toEqual([77, "RDY", 1]);
  });

  it("reads a health reporter", async () => {
    const reporter = attr(
      114,
      attr(115, str("tx")),
      attr(116, u8(1)),
      attr(117, u64(3)),
      attr(118, u64(2)),
    );
    const [message] = await decode(reply(52, handle, reporter));
    expect(message.summary).toBe("pci/0000:01:00.0 reporter tx state error error 3 recover 2");
  });

  it("follows resources into their children", async () => {
    const resource = (name, size, ...rest) =>
      attr(64, attr(65, str(name)), attr(67, u64(size)), ...rest);
    const [message] = await decode(
      reply(36, handle, attr(63, resource("IPv4", 9, attr(63, resource("fib", 5))))),
    );
    expect(message.summary).toBe("pci/0000:01:00.0 IPv4 size 9 (fib size 5)");
  });

  it("reads a trap's counters, which start at attribute 0", async () => {
    const messages = await decode(reply(63, handle, nest(129, attr(0, u64(4)), attr(1, u64(256)))));
    expect(values(messages, "DEVLINK_ATTR_STATS_RX_PACKETS")).toEqual([4]);
    expect(values(messages, "DEVLINK_ATTR_STATS_RX_BYTES")).toEqual([256]);
  });

  it("shows a rate, sent in bytes, in bits", async () => {
    const [message] = await decode(
      request(75, handle, attr(168, str("g1")), attr(167, u64(12_500_000))),
    );
    expect(message.summary).toBe("pci/0000:01:00.0 node g1 tx_max 100 Mbit/s");
  });
});
