import { expect, test } from "vitest";
import { attr, genl, message, pcap, str, u16, u32 } from "../src/testing/build.ts";
import { decodeAll, fixture } from "../src/testing/open.ts";

const [REQUEST, ACK] = [1, 4];
const decode = (...frames: string[]) =>
  decodeAll(pcap(16, ...frames), { families: { 40: "l2tp" } });

test("ip l2tp adds a tunnel and lists it", async () => {
  const messages = await decodeAll(fixture("generic.pcap"));
  const summary = "tunnel 1 peer 9 encap udp from 198.51.100.1 to 198.51.100.2 ports 1701/1701";
  expect(messages.filter((m) => m.summary === summary)).toMatchObject([
    { symbol: "L2TP_CMD_TUNNEL_CREATE", role: "request", findings: [] },
    { symbol: "L2TP_CMD_TUNNEL_GET", role: "reply", findings: [] },
  ]);
});

test("a session names its tunnel", async () => {
  const attributes = [
    attr(9, u32(1)),
    attr(11, u32(2)),
    attr(12, u32(3)),
    attr(1, u16(5)),
    attr(8, str("l2tpeth0")),
  ];
  const [session] = await decode(message({ type: 40, flags: REQUEST }, genl(5), ...attributes));
  expect(session?.summary).toBe("session 2 peer 3 in tunnel 1 eth dev l2tpeth0");
});

// l2tp_nl_cmd_tunnel_get and l2tp_tunnel_notify put NLM_F_ACK on what they send.
test.each([
  [4, "reply"],
  [1, "notification"],
])("after command %i, the kernel's message with NLM_F_ACK is a %s", async (command, role) => {
  const body = genl(command) + attr(9, u32(1));
  const messages = await decode(
    message({ type: 40, flags: REQUEST, seq: 7 }, body),
    message({ type: 40, flags: ACK, seq: 7, port: 900 }, body),
  );
  expect(messages.map((m) => m.role)).toEqual(["request", role]);
});
