import fc from "fast-check";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { attr, genl, message, pcap, str, u16, u32 } from "../testing/build.ts";
import { fixture } from "../testing/open.ts";
import { everyRow, messagesOf } from "../testing/share.ts";
import { piecesOf, TestStream } from "../testing/stream.ts";
import { conversationOf } from "./capture/conversation.ts";
import { gatherFindings } from "./diagnosis/gather.ts";
import { filterCapture } from "./filter/filtered.ts";
import { InputError } from "./input/frame.ts";
import { openWhole } from "./open.ts";
import { bundledSpecs } from "./spec/bundled.ts";
import { loadSpecs } from "./spec/load-set.ts";

const [ROUTE, GENERIC] = [0, 16];
const [RTM_NEWLINK, RTM_GETLINK, NLMSG_ERROR] = [16, 18, 2];
const [REQUEST, ACK] = [1, 4];
const FILTER = 'severity == warning || severity == note || role == reply || "eth"';

const request = (seq, flags = REQUEST | ACK, ...attributes) =>
  message({ type: RTM_NEWLINK, flags, seq }, "00".repeat(16), ...attributes);
const ack = (sent, errno = 0) =>
  message(
    { type: NLMSG_ERROR, flags: 0x100, seq: Buffer.from(sent, "hex").readUint32LE(8), port: 7 },
    u32(-errno >>> 0),
    sent.slice(0, 32),
  );
const bytesOf = (...hex) => new Uint8Array(Buffer.from(hex.join(""), "hex"));

/** The messages of a recording back to back, as a program that logs what it reads would write them. */
async function rawOf(name, count) {
  const { capture } = await openWhole(fixture(name), bundledSpecs);
  const hex = messagesOf(capture).map((one) =>
    one.hex.padEnd(8 * Math.ceil(one.hex.length / 8), "0"),
  );
  return bytesOf(...hex.slice(0, count));
}

const start = (name, size) => fixture(name).subarray(0, size);
const withoutSocketCalls = (name) =>
  Buffer.from(
    Buffer.from(fixture(name))
      .toString()
      .replace(/^.*\b(socket|bind)\(.*\n/gm, ""),
  );

const INPUTS = {
  "pcap of refusals": fixture("errors.pcap"),
  "pcap of batches, cut short": start("nftables.pcap", 12_001),
  "pcap with lookups": start("generic.pcap", 30_000),
  "pcap of families to infer": start("generic-late.pcap", 9000),
  "big-endian pcap": start("big-endian.pcap", 20_000),
  "pcap of requests that get no answer": pcap(
    ROUTE,
    request(1, REQUEST, attr(4, u16(1))),
    request(2),
    request(3, REQUEST | ACK, attr(4, u16(1))),
    ack(request(3, REQUEST | ACK, attr(4, u16(1)))),
    request(4),
  ),
  "pcap whose first protocol is damaged": Uint8Array.from(
    fixture("xfrm.pcap").subarray(0, 3000),
    (byte, at) => (at === 24 + 16 + 14 ? 0x20 : byte),
  ),
  pcapng: start("inputs/two-hosts.pcapng", 20_000),
  gzip: fixture("inputs/route.pcap.gz"),
  rtmon: fixture("inputs/rtmon.bin"),
  "ip route save": fixture("inputs/ip-route-save.bin"),
  raw: await rawOf("route.pcap", 40),
  "raw of a generic family": await rawOf("wifi-late.pcap", 12),
  "raw with zeros at its end": bytesOf(request(1), ack(request(1)), "00".repeat(40)),
  "strace with dumps": fixture("inputs/strace-dump-nft.txt"),
  "strace that gives no protocol": withoutSocketCalls("inputs/strace-dump-nft.txt"),
  "strace, half decoded": fixture("inputs/strace-both-abbrev.txt"),
  "strace with raw numbers": fixture("inputs/strace-both-raw.txt"),
  "libnl's text": fixture("inputs/libnl-acks.txt"),
};

/** All that can be asked of a capture, with each pass going on from what was asked before. */
function observer() {
  let earlier;
  return async (opened) => {
    const { capture, guesses, notices, input } = opened;
    const sameCapture = earlier?.capture === capture;
    const filtered = await filterCapture(
      FILTER,
      opened,
      undefined,
      sameCapture ? earlier.filtered : undefined,
    );
    earlier = { capture, filtered };
    const findings = structuredClone(await gatherFindings(capture));
    const conversations = everyRow(capture).map((row) => conversationOf(capture, row));
    if (!capture.isComplete) return capture.count > 0 && capture.summary(capture.count - 1);
    return {
      format: input.format,
      messages: messagesOf(capture),
      bindings: capture.genericFamilies.bindings,
      passing: [...filtered.rows],
      // A text that is read as it comes cites a line without its column.
      notices: notices.map(({ text }) => text.replace(/, column \d+/, "")),
      guesses,
      findings,
      conversations,
    };
  };
}

async function inPieces(pieces, size) {
  const stream = new TestStream({}, size);
  const observe = observer();
  for (const piece of pieces) {
    const opened = await stream.write(piece);
    if (opened) await observe(opened);
  }
  return observe(await stream.end());
}

const orWhyNot = (reading) =>
  reading.catch((error) => (error instanceof InputError ? error.message : Promise.reject(error)));
const whole = async (bytes) => observer()(await openWhole(bytes, bundledSpecs));

describe.each(Object.entries(INPUTS))("%s", (name, bytes) => {
  const offsets = fc.nat(bytes.length);
  // Headers and the first message are where a reader decides most.
  const cuts = fc.array(fc.oneof(offsets, fc.nat(Math.min(bytes.length, 200))), {
    minLength: 1,
    maxLength: 12,
  });

  test("cut into any pieces, gives the same capture as when whole", async () => {
    const expected = await whole(bytes);
    await fc.assert(
      fc.asyncProperty(cuts, fc.boolean(), async (at, isFile) => {
        expect(await inPieces(piecesOf(bytes, at), isFile ? bytes.length : undefined)).toEqual(
          expected,
        );
      }),
      { seed: 12, numRuns: 6 },
    );
  });

  if (!/strace|text|gzip/.test(name))
    test("does so too with a byte damaged and its end lost", () =>
      fc.assert(
        fc.asyncProperty(
          cuts,
          fc.nat(Math.min(bytes.length, 1500)),
          fc.nat(255),
          async (at, place, value) => {
            const damaged = bytes.slice(0, 2500);
            damaged[place] = value;
            expect(await orWhyNot(inPieces(piecesOf(damaged, at)))).toEqual(
              await orWhyNot(whole(damaged)),
            );
          },
        ),
        { seed: 12, numRuns: 6 },
      ));
});

test.each(["pcap of refusals", "pcapng", "rtmon", "ip route save", "raw", "strace with dumps"])(
  "%s shows messages before its end, in one capture that only grows",
  async (name) => {
    const stream = new TestStream();
    const [first, second] = piecesOf(INPUTS[name], [Math.floor(0.7 * INPUTS[name].length)]);
    const { capture } = await stream.write(first);
    const early = capture.count;
    expect(early).toBeGreaterThan(0);
    expect(capture.isComplete).toBe(false);
    await stream.write(second);
    expect((await stream.end()).capture).toBe(capture);
    expect(capture.count).toBeGreaterThan(early);
    expect(capture.isComplete).toBe(true);
  },
);

test("a byte at a time, each message is there as soon as its last byte is", async () => {
  const bytes = pcap(ROUTE, request(1), ack(request(1)));
  const stream = new TestStream();
  const counts = [];
  for (const byte of bytes) counts.push((await stream.write(Uint8Array.of(byte)))?.capture.count);
  // The file's header, and for each packet a record header and a cooked header.
  expect([counts.indexOf(1), counts.indexOf(2)]).toEqual([24 + 32 + 32 - 1, bytes.length - 1]);
});

test("a packed file shows its start before the rest has come", async () => {
  const packed = gzipSync(fixture("generic.pcap"));
  const stream = new TestStream({}, packed.length);
  expect(
    (await stream.write(packed.subarray(0, packed.length >> 1))).capture.count,
  ).toBeGreaterThan(0);
});

test("a request is not called unanswered until the input has ended", async () => {
  const stream = new TestStream();
  const codes = ({ capture }) => messagesOf(capture)[0].findings.map(({ code }) => code);
  expect(codes(await stream.write(pcap(ROUTE, request(1), request(2), ack(request(2)))))).toEqual(
    [],
  );
  expect(codes(await stream.end())).toEqual(["no-answer"]);
});

test("a lookup that names an id after its use makes a new capture", async () => {
  const use = message({ type: 40, flags: REQUEST, seq: 1 }, genl(200));
  const lookup = message(
    { type: 16, seq: 2, port: 7 },
    genl(1),
    attr(1, u16(40)),
    attr(2, str("wireguard")),
  );
  const bytes = pcap(GENERIC, use, lookup);
  const [first, second] = piecesOf(bytes, [pcap(GENERIC, use).length]);
  const stream = new TestStream();
  const before = (await stream.write(first)).capture;
  expect(before.familyName(0)).toBeUndefined();
  const after = (await stream.write(second)).capture;
  expect(after).not.toBe(before);
  expect(after.familyName(0)).toBe("wireguard");
});

test("reading goes on after a call that was cancelled", async () => {
  const getLink = message({ type: RTM_GETLINK, flags: REQUEST, seq: 1 });
  const stream = new TestStream({ options: { protocol: ROUTE } });
  stream.bytes.add(Buffer.alloc(16 * 70_000, getLink, "hex"));
  const cancel = (done) =>
    done > 0.5 ? Promise.reject(new Error("cancelled")) : Promise.resolve();
  await expect(stream.reader.readOn(cancel)).rejects.toThrow("cancelled");
  const { capture } = await stream.end();
  expect([capture.count, capture.role(69_999)]).toEqual([70_000, "request"]);
});

test("a text is read again with the specs that come to name its messages", async () => {
  const text = `name: gadget
protocol: netlink-raw
protonum: 31
attribute-sets: []
operations: { name-prefix: gadget-, list: [{ name: poke, value: 77, do: { request: {} } }] }`;
  const { specs } = await loadSpecs([{ file: "gadget.yaml", text }], bundledSpecs);
  const stream = new TestStream();
  await stream.write(
    "sendto(3, {nlmsg_len=16, nlmsg_type=GADGET_POKE, nlmsg_flags=NLM_F_REQUEST, nlmsg_seq=9, nlmsg_pid=0}, 16, 0, NULL, 0) = 16\n",
  );
  expect(messagesOf((await stream.end()).capture)).toMatchObject([{ symbol: null }]);
  const { capture } = await stream.reader.withSettings({ specs }).readOn();
  expect(messagesOf(capture)).toMatchObject([
    { hex: message({ type: 77, flags: REQUEST, seq: 9 }), protocol: "31", symbol: "GADGET_POKE" },
  ]);
});
