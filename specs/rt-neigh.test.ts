import { expect, test } from "vitest";
import { attr, message, u16, u32 } from "../src/testing/build.ts";
import { messagesOf, sentBy, summariesOf } from "../src/testing/iproute2.ts";
import { decodeAll, fieldsNamed } from "../src/testing/open.ts";

test("entries read as ip neigh prints them", async () => {
  const summaries = await summariesOf("neigh.pcap", "RTM_NEWNEIGH");
  expect(summaries).toContain("198.51.100.9 dev v0 lladdr 02:00:00:00:00:99 router PERMANENT");
  expect(summaries).toContain("198.51.100.77 dev v0 FAILED");
});

test.each([
  ["NDTPA_BASE_REACHABLE_TIME", "1 s (RFC 4861 BaseReachableTime)"],
  ["NDTPA_RETRANS_TIME", "300 ms (RFC 4861 RetransTimer)"],
  ["NDTPA_DELAY_PROBE_TIME", "1 s (RFC 4861 DELAY_FIRST_PROBE_TIME)"],
  ["NDTPA_UCAST_PROBES", "2 (RFC 4861 MAX_UNICAST_SOLICIT)"],
  ["NDTPA_MCAST_PROBES", "2 (RFC 4861 MAX_MULTICAST_SOLICIT)"],
])("ip ntable change set %s to %s", async (symbol, text) => {
  const [request] = await messagesOf("neigh.pcap", "RTM_SETNEIGHTBL");
  expect(fieldsNamed(request, symbol)).toMatchObject([{ text }]);
});

test("a table's dump has the limits that ip ntable printed", async () => {
  const [table] = await messagesOf("neigh.pcap", "RTM_NEWNEIGHTBL");
  expect(table.role).toBe("reply");
  expect(table.summary).toContain("arp_cache thresh1 128 thresh2 512 thresh3 1024 gc_int 30 s");
  expect(fieldsNamed(table, "ndtc_entry_size")).toMatchObject([{ value: 408 }]);
});

test.each([
  [10, /^NUD_REACHABLE \(RFC 4861 REACHABLE/],
  [7, /^NUD_REACHABLE \(dynamic/],
])("the state of family %i has its own meaning", async (family, text) => {
  const hex = message({ type: 28 }, u32(family), u32(2), u16(2), u16(0));
  const [state] = fieldsNamed(await decodeAll(hex, { protocol: 0 }), "ndm_state");
  expect(state.text).toMatch(text);
});

test("a VXLAN forwarding entry has its port in network order", async () => {
  expect((await sentBy("fdb add")).summary).toBe(
    "02:00:00:00:00:01 dev if1 dst 2001:db8::9 port 4790 vni 7 src_vni 8 self permanent",
  );
});

test("a managed entry", async () => {
  expect(fieldsNamed(await sentBy("managed"), "NDA_FLAGS_EXT")).toMatchObject([
    { text: "NTF_EXT_MANAGED" },
  ]);
});

test("the kernel asks a daemon to resolve an address", async () => {
  const hex = message({ type: 30 }, u32(2), u32(3), u16(1), u16(0), attr(1, "c0000209"));
  expect(await decodeAll(hex, { protocol: 0 })).toMatchObject([
    { symbol: "RTM_GETNEIGH", summary: "192.0.2.9 dev if3 INCOMPLETE" },
  ]);
});
