import { expect, test } from "vitest";
import { attr, message, nest, pcap, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { decodeAll, fieldsNamed } from "../src/testing/open.ts";

const header = (flags: number, ifindex: number) => u8(7) + u8(flags) + u16(0) + u32(ifindex);

test("a request adds a range of VNIs with their group", async () => {
  const entry = nest(1, attr(1, u32(10)), attr(2, u32(12)), attr(3, "ef010101"));
  const [got] = await decodeAll(pcap(0, message({ type: 120, flags: 1 }, header(0, 4), entry)));
  expect([got?.symbol, got?.summary]).toEqual([
    "RTM_NEWTUNNEL",
    "dev if4 vni 10-12 group 239.1.1.1",
  ]);
});

test("a dump with counters is answered by RTM_NEWTUNNEL", async () => {
  const entry = nest(1, attr(1, u32(10)), nest(5, attr(6, u64(3))));
  const got = await decodeAll(
    pcap(
      0,
      message({ type: 122, flags: 0x301, seq: 9 }, header(1, 0)),
      message({ type: 120, flags: 2, seq: 9, port: 70 }, header(0, 4), entry),
    ),
  );
  expect(fieldsNamed(got, "flags")[0]?.text).toBe("TUNNEL_MSG_FLAG_STATS");
  expect([got[1]?.role, got[1]?.request]).toEqual(["reply", 1]);
  expect(fieldsNamed(got, "VNIFILTER_ENTRY_STATS_TX_PKTS")[0]?.value).toBe(3);
});
