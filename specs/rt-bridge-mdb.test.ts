import { expect, test } from "vitest";
import { attr, message, nest, pcap, u16, u32, u8 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed, fixture } from "../src/testing/open.ts";

const header = u32(7) + u32(4);
const permanent = (group: string, proto: string) =>
  u32(5) + u8(1) + u8(0) + u16(0) + group.padEnd(32, "0") + proto + "0000";

test("a dump pairs with a bridge's RTM_GETMDB and a VXLAN interface's RTM_NEWMDB", async () => {
  const messages = await decodeAll(fixture("bridge.pcap"));
  const dump = messages.find((m) => m.symbol === "RTM_GETMDB");
  const replies = messages.filter((m) => m.role === "reply" && m.request === dump?.number);
  expect(replies.map((m) => m.symbol)).toEqual(["RTM_GETMDB", "RTM_NEWMDB"]);
  // What `bridge -j mdb show` printed.
  expect(fieldsNamed(replies, "addr").map(({ value }) => value)).toEqual([
    "ff02::1:ff83:fe05",
    "239.1.1.1",
    "ff02::1:ff83:fe05",
    "ff02::6a",
    "ff02::1:ff84:cf5e",
  ]);
});

test.each([
  ["a MAC group", attr(1, permanent("010000000007", "0000")), "grp 01:00:00:00:00:07 permanent"],
  [
    "a source and a remote endpoint",
    attr(1, permanent("e8010101", "0800")) +
      nest(2, attr(1, "c0000201"), attr(5, "cb007101"), attr(6, u16(4789))),
    "grp 232.1.1.1 permanent src 192.0.2.1 dst 203.0.113.1 dst_port 4789",
  ],
])("a request adds %s", async (_, attributes, summary) => {
  const [got] = await decodeAll(pcap(0, message({ type: 84, flags: 0x601 }, header, attributes)));
  expect(got?.summary).toBe(`dev if4 port if5 ${summary}`);
});

test("from the kernel, attributes follow the entry's struct", async () => {
  const sources = nest(2, nest(1, attr(1, "c0000201"), attr(2, u32(250))));
  const info = attr(1, permanent("e8010101", "0800"), sources, attr(3, u8(1)));
  const got = await decodeAll(pcap(0, message({ type: 84 }, header, nest(1, nest(1, info)))));
  const text = (name: string) => fieldsNamed(got, name)[0]?.text;
  expect(text("MDBA_MDB_SRCATTR_ADDRESS")).toBe("192.0.2.1");
  expect(text("MDBA_MDB_SRCATTR_TIMER")).toBe("2.5 s");
  expect(text("MDBA_MDB_EATTR_GROUP_MODE")).toBe("MCAST_INCLUDE");
});
