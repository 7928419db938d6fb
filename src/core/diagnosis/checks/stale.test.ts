import { expect, test } from "vitest";
import { message, pcap, u32 } from "../../../testing/build.ts";
import { answer, ifinfomsg, PORT, ROUTE } from "../../../testing/findings.ts";
import { decodeAll } from "../../../testing/open.ts";
import { TestStream } from "../../../testing/stream.ts";
import { gatherFindings } from "../gather.ts";

const dump = (seq) => message({ type: 18, flags: 0x301, seq }, ifinfomsg(0));
const change = (seq) => message({ type: 19, flags: 5, seq }, ifinfomsg());
const link = (seq, port = PORT) => message({ type: 16, flags: 2, seq, port }, ifinfomsg());
const done = (seq) => message({ type: 3, flags: 2, seq, port: PORT }, u32(0));

const staleIn = async (content) =>
  (await decodeAll(content, { protocol: ROUTE })).flatMap(({ number, findings }) =>
    findings
      .filter(({ code }) => code === "stale-sequence")
      .map(({ severity }) => `${number} ${severity}`),
  );
const logged = (...lines) => staleIn(lines.join("\n"));

test("replies with another sequence number get one finding", async () => {
  expect(await logged(dump(2), link(1), link(1), done(2))).toEqual(["2 warning"]);
});

test("without the port of the request's own answer it is a note", async () => {
  expect(await logged(dump(2), link(1))).toEqual(["2 note"]);
});

test("another socket's replies are not stale", async () => {
  expect(await logged(dump(2), link(1, PORT + 1), done(2))).toEqual([]);
  expect(await staleIn(pcap(ROUTE, dump(2), link(1)))).toEqual([]);
});

test("what a program left unread comes after its next request", async () => {
  expect(await logged(dump(1), link(1), dump(2), done(1), done(2))).toEqual(["4 warning"]);
  expect(await logged(change(1), dump(2), answer(change(1), 0), done(2))).toEqual(["3 warning"]);
});

test("changes may be sent ahead of their acks", async () => {
  const changes = [change(1), change(2)];
  expect(await logged(...changes, ...changes.map((sent) => answer(sent, 0)))).toEqual([]);
});

test("it is found when the request's own answer comes later", async () => {
  const frames = [dump(2), link(1), link(1), done(2)];
  const cut = pcap(ROUTE, ...frames.slice(0, 3)).length;
  const stream = new TestStream();
  const { capture } = await stream.write(pcap(ROUTE, ...frames).subarray(0, cut));
  expect(await gatherFindings(capture)).toEqual([]);
  await stream.write(pcap(ROUTE, ...frames).subarray(cut));
  expect(await gatherFindings(capture)).toMatchObject([{ code: "stale-sequence", count: 1 }]);
});
