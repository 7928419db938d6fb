import { Buffer } from "node:buffer";
import { expect, it } from "vitest";
import { attr, genl, message, pcap, str, u16, u32, u64, u8 } from "../src/testing/build.ts";
import { allFields, decodeAll, fieldsNamed } from "../src/testing/open.ts";

const ID = 34;
const LOOKUP = message(
  { type: 16, seq: 1, port: 9 },
  genl(1),
  attr(1, u16(ID)),
  attr(2, str("TASKSTATS")),
);
const decode = async (...frames) => (await decodeAll(pcap(16, LOOKUP, ...frames))).slice(1);

/** The offsets are those that gcc gives struct taskstats. */
function stats(version, size) {
  const bytes = Buffer.alloc(size);
  const values = {
    0: u16(version),
    4: u32(9),
    9: u8(-5),
    80: str("make"),
    152: u64(1500),
    160: u64(20),
    200: u64(4),
  };
  for (const [offset, hex] of Object.entries(values)) bytes.write(hex, Number(offset), "hex");
  return attr(4, attr(1, u32(700)), attr(6), attr(3, bytes.toString("hex")));
}

it("reads a request and its answer, which have different attributes", async () => {
  const [request, reply] = await decode(
    message({ type: ID, flags: 1, seq: 2 }, genl(1), attr(1, u32(700))),
    message({ type: ID, seq: 2, port: 9 }, genl(2), stats(14, 432)),
  );
  expect(fieldsNamed(request, "TASKSTATS_CMD_ATTR_PID")[0].value).toBe(700);
  expect(reply).toMatchObject({
    symbol: "TASKSTATS_CMD_NEW",
    role: "reply",
    summary: "pid 700 make user 1.5 ms system 20 µs killed by signal 9",
  });
  expect(["ac_nice", "hiwater_rss"].map((name) => fieldsNamed(reply, name)[0].text)).toEqual([
    "-5",
    "4096 bytes",
  ]);
});

it.each([
  [8, 328, "freepages_delay_total"],
  [14, 432, "irq_delay_total"],
  [16, 560, "irq_delay_min"],
  [17, 688, "irq_delay_max_ts"],
])("reads all of version %i, sent as a task exits", async (version, size, last) => {
  const [exit] = await decode(message({ type: ID, seq: 5 }, genl(2), stats(version, size)));
  expect(exit).toMatchObject({ role: "notification", findings: [] });
  expect(fieldsNamed(exit, "TASKSTATS_TYPE_STATS")[0].fields.at(-1).symbol).toBe(last);
  expect(allFields(exit).filter((f) => f.kind === "unknown")).toEqual([]);
});

it("warns of version 15's layout", async () => {
  const [exit] = await decode(message({ type: ID }, genl(2), stats(15, 560)));
  expect(fieldsNamed(exit, "TASKSTATS_TYPE_STATS")[0].text).toContain(
    "version 15 has another layout",
  );
});

it("reads a cgroup's counts", async () => {
  const [, reply] = await decode(
    message({ type: ID, flags: 1, seq: 2 }, genl(4), attr(1, u32(3))),
    message({ type: ID, seq: 2, port: 9 }, genl(5), attr(1, ...[5, 4, 3, 2, 1].map(u64))),
  );
  expect(reply).toMatchObject({
    symbol: "CGROUPSTATS_CMD_NEW",
    role: "reply",
    summary: "running 4 sleeping 5 uninterruptible 2 stopped 3 io-wait 1",
  });
});
