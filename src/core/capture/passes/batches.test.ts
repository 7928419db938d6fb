import { describe, expect, test } from "vitest";
import { attr, message, pcap, str, u32 } from "../../../testing/build.ts";
import { answer, EINVAL, ENOENT, NETFILTER, PORT } from "../../../testing/findings.ts";
import { everyRow, messagesOf, openAny } from "../../../testing/share.ts";
import { TestStream } from "../../../testing/stream.ts";
import { gatherFindings } from "../../diagnosis/gather.ts";
import { filterCapture } from "../../filter/filtered.ts";
import { summariser } from "../../list/summaries.ts";
import { makeShare } from "../../share/make.ts";
import { batchEndingAt, isOutsideBatch } from "./batches.ts";

const [ACKED, QUIET] = [5, 1];
const nft = (type, seq, flags) =>
  message({ type, flags, seq }, u32(2), type > 0xff ? attr(1, str("t")) : "");
const [begin, end] = [nft(0x10, 1, QUIET), nft(0x11, 4, QUIET)];
const [add, remove] = [nft(0xa00, 2, ACKED), nft(0xa02, 3, ACKED)];
const quietAdd = nft(0xa00, 2, QUIET);
const get = nft(0xa01, 9, ACKED);
const newGeneration = message({ type: 0xa0f, seq: 1, port: PORT }, u32(0));
const FAILED = [begin + add + remove + end, answer(add, 0), answer(remove, ENOENT)];

const recorded = async (...frames) => (await openAny(pcap(NETFILTER, ...frames))).capture;
const pasted = async (...lines) =>
  (await openAny(lines.join("\n"), { protocol: NETFILTER })).capture;
const sent = (hex) =>
  `sendto(3, "${hex.replace(/../g, "\\x$&")}", ${hex.length / 2}, 0, {sa_family=AF_NETLINK, nl_pid=0, nl_groups=00000000}, 12) = ${hex.length / 2}`;
const rollbacks = (capture) =>
  messagesOf(capture).flatMap(({ number, findings }) =>
    findings
      .filter(({ code }) => code === "batch-rolled-back")
      .map(({ severity }) => `${number} ${severity}`),
  );

describe("how a batch ended", () => {
  const COMMITTED = { outcome: "committed" };
  const UNKNOWN = { outcome: "unknown" };
  const rolledBack = (reason, number) => ({ outcome: "rolled-back", reason, number });

  test.each([
    ["its last message is acked", [begin + add + end, answer(add, 0)], COMMITTED, []],
    ["it asks for no ack and gets no error", [begin + quietAdd + end], COMMITTED, []],
    ["it is announced", [begin + add + end, newGeneration], COMMITTED, []],
    ["its last ack is missing", [begin + add + remove + end, answer(add, 0)], UNKNOWN, []],
    ["a later message is refused", FAILED, rolledBack("error", 6), ["2 note"]],
    [
      "the commit is refused",
      [begin + add + end, answer(begin, EINVAL), answer(add, 0)],
      rolledBack("error", 4),
      ["2 note"],
    ],
    ["it has no end", [begin + add, answer(add, 0)], rolledBack("no-end"), ["2 warning"]],
    ["it is a dry run", [begin + quietAdd], rolledBack("no-end"), ["2 note"]],
    [
      "its end has no nfgenmsg",
      [begin + add + message({ type: 0x11, flags: QUIET, seq: 4 })],
      rolledBack("short-message", 3),
      ["2 warning"],
    ],
  ])("%s", async (_, frames, ending, findings) => {
    const capture = await recorded(...frames);
    expect(batchEndingAt(capture, 1)).toEqual(ending);
    expect(rollbacks(capture)).toEqual(findings);
  });

  test("only the first batch of a datagram is read", async () => {
    const capture = await recorded((begin + quietAdd + end).repeat(2));
    expect(batchEndingAt(capture, 1)).toEqual(COMMITTED);
    expect(batchEndingAt(capture, 4)).toEqual(rolledBack("second-batch", 1));
  });

  test("a paste may have lost the end, or the error", async () => {
    expect(batchEndingAt(await pasted(begin + add, answer(add, 0)), 1)).toEqual(UNKNOWN);
    expect(batchEndingAt(await pasted(begin + quietAdd + end), 1)).toEqual(UNKNOWN);
  });

  test("a snap length that falls between two messages may hide the end", async () => {
    const file = pcap(NETFILTER, begin + add, answer(add, 0));
    // The first record's original length.
    file[36] += 20;
    expect(batchEndingAt((await openAny(file)).capture, 1)).toEqual(UNKNOWN);
  });
});

describe("the ack of a message that was rolled back", () => {
  const SUMMARY = "ack for NFT_MSG_NEWTABLE, but its batch was rolled back";

  test("does not read OK, though that of a committed one does", async () => {
    const capture = await recorded(begin + add + end, answer(add, 0), ...FAILED);
    const summaries = everyRow(capture).map(summariser(capture));
    expect([summaries[3], summaries[8]]).toEqual(["OK for NFT_MSG_NEWTABLE", SUMMARY]);
  });

  test("is read again when the error comes later", async () => {
    const file = pcap(NETFILTER, ...FAILED);
    const cut = pcap(NETFILTER, ...FAILED.slice(0, 2)).length;
    const stream = new TestStream();
    const opened = await stream.write(file.subarray(0, cut));
    const filter = 'summary contains "rolled back"';
    const earlier = await filterCapture(filter, opened);
    expect([...earlier.rows, ...(await gatherFindings(opened.capture))]).toEqual([]);
    await stream.write(file.subarray(cut));
    expect([...(await filterCapture(filter, opened, undefined, earlier)).rows]).toEqual([4]);
    expect(await gatherFindings(opened.capture)).toMatchObject([
      { code: "batch-rolled-back", count: 1 },
    ]);
  });

  test.each([[[1, 4]], [[4]]])("stays so in a link to rows %j", async (rows) => {
    const { link } = await makeShare(await openAny(pcap(NETFILTER, ...FAILED)), { rows });
    const { capture } = await openAny(link);
    expect(capture.summary(capture.count - 1)).toBe(SUMMARY);
    expect(rollbacks(capture)).toEqual(rows.includes(1) ? ["2 note"] : []);
  });
});

describe("a request is outside a batch", () => {
  const outside = (capture) => everyRow(capture).filter((row) => isOutsideBatch(capture, row));

  test("where its datagram does not start with a begin", async () => {
    expect(outside(await recorded(add, begin + add + end, get + begin + add))).toEqual([
      0, 4, 5, 6,
    ]);
  });

  test("where a trace shows the begin sent apart", async () => {
    expect(outside(await pasted(sent(begin), sent(add), sent(end)))).toEqual([1, 2]);
  });

  test("in a paste, only if it is refused as such a request is", async () => {
    expect(outside(await pasted(add))).toEqual([]);
    expect(outside(await pasted(add, answer(add, ENOENT)))).toEqual([]);
    expect(outside(await pasted(begin, add, end, answer(add, EINVAL)))).toEqual([]);
    expect(outside(await pasted(add, answer(add, EINVAL)))).toEqual([0]);
  });
});
