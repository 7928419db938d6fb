import { expect, test } from "vitest";
import { attr, message, nest, pcap, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const header = u32(7) + u32(4);

test("a dump lists the VLANs that the bridge tool printed", async () => {
  const messages = await decodeAll(fixture("bridge.pcap"));
  const dump = messages.find((m) => m.symbol === "RTM_GETVLAN");
  const replies = messages.filter((m) => m.role === "reply" && m.request === dump?.number);
  expect(replies.map((m) => m.summary)).toEqual([
    "dev br0 vid 1 pvid,untagged",
    "dev v0 vid 1 untagged, 10 pvid,untagged, 100-104",
  ]);
});

test("attribute 1 of a dump request is its flags", async () => {
  const request = message({ type: 114, flags: 0x301 }, header, attr(1, u32(2)));
  const [flags] = fieldsNamed(await decodeAll(pcap(0, request)), "BRIDGE_VLANDB_DUMP_FLAGS");
  expect(flags?.text).toBe("BRIDGE_VLANDB_DUMPF_GLOBAL");
});

test("global options hold intervals in clock ticks, and router ports inside MDBA_ROUTER", async () => {
  const routers = nest(16, nest(2, attr(1, u32(5), attr(2, u8(2)))));
  const options = nest(2, attr(1, u16(10)), attr(8, u64(100)), routers);
  const decoded = await decodeAll(pcap(0, message({ type: 112 }, header, options)));
  const text = (name: string) => fieldsNamed(decoded, name)[0]?.text;
  expect(text("BRIDGE_VLANDB_GOPTS_MCAST_LAST_MEMBER_INTVL")).toBe("1 s");
  expect(text("MDBA_ROUTER_PORT")).toBe("if5 perm");
});
