import { describe, expect, test } from "vitest";
import { attr, genl, message, nest, pcap, str, u16, u32, u64 } from "../src/testing/build.ts";
import { decodeAll, faults, fieldsNamed, fixture, texts } from "../src/testing/open.ts";

/** One message, after the controller's announcement of its family. */
async function decode(family, { command, flags = 1 }, ...attributes) {
  const announcement = message({ type: 16 }, genl(1, 2), attr(1, u16(40)), attr(2, str(family)));
  const own = message({ type: 40, flags }, genl(command), u32(7), ...attributes);
  const [, found] = await decodeAll(pcap(16, announcement, own));
  expect(faults(found)).toEqual([]);
  return found;
}

describe("a session of ovs-dpctl", async () => {
  const messages = (await decodeAll(fixture("generic.pcap"))).filter(({ symbol }) =>
    symbol?.startsWith("OVS_"),
  );
  const replies = messages.filter(({ role }) => role === "reply");

  test("has nothing unknown or alarming", () => {
    expect(replies.length).toBeGreaterThan(10);
    expect(faults(messages)).toEqual([]);
  });

  test.each([
    "dp1 hit 0 missed 0 lost 0 flows 2",
    "port 0 dp1 type internal",
    "port 1 d0 type netdev datapath dp1",
    "src 192.0.2.1 dst 192.0.2.2 proto tcp sport 1 dport 80 actions push-vlan(vid 7 pcp 0), output(0)",
    "in_port 0 eth_type arp actions output(1)",
  ])("the kernel reports %s", (line) => {
    expect(replies.map(({ summary }) => summary)).toContainEqual(expect.stringContaining(line));
  });

  test("a mask's bits name no protocol", () => {
    const flow = replies.find(({ family }) => family === "ovs_flow");
    expect(texts(flow, "ipv4_proto")).toEqual(["IPPROTO_TCP", "0xff"]);
  });
});

describe("flows", () => {
  const flow = (...attributes) => decode("ovs_flow", { command: 1 }, ...attributes);
  const actions = async (...list) => (await flow(nest(1), nest(2, ...list))).summary;
  const output = (port) => attr(1, u32(port));

  test("show prefixes, and leave out what the mask does", async () => {
    const key = nest(1, attr(7, "c0000201", "c6336407", "11004000"));
    const mask = nest(7, attr(7, "00000000", "ffffff00", "00000000"));
    expect((await flow(key, mask)).summary).toBe("dst 198.51.100.7/24");
  });

  test("keep their actions in order", async () => {
    const summary = await actions(output(1), attr(5), output(2), nest(20, output(3)));
    expect(summary).toBe("actions output(1), pop-vlan, output(2), clone(output(3))");
  });

  test("drop packets when the list is empty", async () => {
    expect(await actions()).toBe("actions drop");
  });

  test("set part of a key with a value and then a mask", async () => {
    const summary = await actions(nest(11, attr(9, "0000", "1f90", "0000", "ffff")));
    expect(summary).toContain("tcp(src 0 dst 8080 mask src 0x0 dst 0xffff)");
  });

  test("give NAT ports in host order", async () => {
    const nat = nest(6, attr(1), attr(3, "c0000201"), attr(5, u16(1000)), attr(6, u16(2000)));
    const summary = await actions(nest(12, attr(1), attr(2, u16(5)), nat));
    expect(summary).toContain("ct(commit zone 5 nat src 192.0.2.1 port 1000-2000)");
  });

  test("push MPLS labels with the sizes that C gives", async () => {
    const label100 = "00064140";
    const summary = await actions(
      attr(9, label100, "8847", "0000"),
      attr(22, label100, "8847", u16(1)),
    );
    expect(summary).toContain(
      "push-mpls(100 eth_type mpls-uc), add-mpls(100 eth_type mpls-uc l3-tunnel)",
    );
  });

  test("set a tunnel whose id is attribute 0", async () => {
    const tunnel = nest(16, attr(0, "000000000000002a"), attr(2, "c0000202"), attr(10, "12b5"));
    expect(await actions(nest(3, tunnel))).toContain("tun_id 42 dst 192.0.2.2 tp_dst 4789");
  });
});

test("a miss is announced with its key, and its packet stays opaque", async () => {
  const key = attr(2, attr(3, u32(2)), attr(6, "0806"));
  const found = await decode("ovs_packet", { command: 1, flags: 0 }, key, attr(1, "ff".repeat(14)));
  expect(found).toMatchObject({
    symbol: "OVS_PACKET_CMD_MISS",
    role: "notification",
    summary: "in_port 2 eth_type arp",
  });
  expect(fieldsNamed(found, "OVS_PACKET_ATTR_PACKET")[0].kind).toBe("bytes");
});

test("a tunnel port's GBP extension is a flag, and upcall counters start at 0", async () => {
  const options = nest(4, attr(1, u16(4789)), nest(2, attr(1)));
  const found = await decode(
    "ovs_vport",
    { command: 3, flags: 0 },
    options,
    attr(10, attr(0, u64(9))),
  );
  expect(found.summary).toContain("dst_port 4789 gbp");
  expect(texts(found, "OVS_VPORT_UPCALL_ATTR_SUCCESS")).toEqual(["9"]);
});

test.each([
  ["kilobits", [attr(2)], "rate 2 Mbit/s"],
  ["packets", [], "rate 2000 packets/s"],
])("a meter's bands count %s", async (_, unit, rate) => {
  const bands = nest(4, nest(0, attr(1, u32(1)), attr(2, u32(2000))));
  const found = await decode("ovs_meter", { command: 2 }, attr(1, u32(3)), bands, ...unit);
  expect(found.summary).toContain(`meter 3 bands drop ${rate}`);
});

test("zone limits are structs, though marked as a nest", async () => {
  const limits = nest(1, u32(-1), u32(100), u32(0), u32(5), u32(20), u32(0));
  const found = await decode("ovs_ct_limit", { command: 1 }, limits);
  expect(found.summary).toBe("zone default limit 100, zone 5 limit 20");
});
