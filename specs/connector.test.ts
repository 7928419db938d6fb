import { Buffer } from "node:buffer";
import { expect, it } from "vitest";
import { message, pcap, u16, u32, u64 } from "../src/testing/build.ts";
import { decodeAll, fixture } from "../src/testing/open.ts";

const decode = (...frames) => decodeAll(pcap(11, ...frames));
const connector = (idx, data, port = 0) =>
  message({ type: 3, port }, u32(idx), u32(1), u64(0), u16(data.length / 2), u16(0), data);
const event = (what, ...words) =>
  connector(1, u32(what) + u32(0) + u64(1) + words.map(u32).join("").padEnd(48, "0"));

it("reads a recorded session, whose request has no flags and shares a sequence number with an event", async () => {
  const messages = await decode(
    ...Buffer.from(fixture("connector.hex")).toString().trim().split("\n"),
  );
  expect(messages[0]).toMatchObject({
    operation: "proc-input",
    role: "request",
    summary: "listen",
  });
  for (const m of messages.slice(1))
    expect(m).toMatchObject({ operation: "proc-event", role: "notification", request: null });
  expect(messages[2].summary).toBe(`fork parent ${0x1db} child ${0x1de} thread ${0x1de}`);
  expect(messages.flatMap((m) => m.findings).filter((f) => f.severity !== "note")).toEqual([]);
});

it.each([
  ["exit process 7 thread 8 status 3", event(0x80000000, 8, 7, 3 << 8, 17)],
  ["exit process 7 thread 7 killed by signal 11, core dumped", event(0x80000000, 7, 7, 0x8b, 17)],
  ["uid process 7 real 1000 effective 0", event(4, 7, 7, 1000, 0)],
  ["gid process 7 real 10 effective 20", event(0x40, 7, 7, 10, 20)],
  ["comm process 7 sh", event(0x200, 7, 7, 0x6873)],
  ["ptrace process 7 detached", event(0x100, 7, 7)],
  ["ack EINVAL", event(0, 22)],
])("reads %s", async (summary, frame) => {
  expect(await decode(frame)).toMatchObject([{ summary }]);
});

it("reads a listen with a filter, sent from port 0", async () => {
  expect(await decode(connector(1, u32(1) + u32(0x80000002)))).toMatchObject([
    { role: "request", summary: "listen exec,exit" },
  ]);
});

it("reads the header of another user's message, in either direction", async () => {
  expect(await decode(connector(9, "01020304", 77), connector(9, "01020304"))).toMatchObject([
    { operation: "message", role: "request", summary: "kvp:1 seq 0 ack 0 4 bytes" },
    { operation: "message", role: "notification" },
  ]);
});

it.each([0, -2])("leaves a real DONE with status %i alone", async (status) => {
  expect(await decode(message({ type: 3, flags: 2, seq: 1 }, u32(status)))).toMatchObject([
    { symbol: "NLMSG_DONE", role: "done" },
  ]);
});
