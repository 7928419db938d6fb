import { describe, expect, test } from "vitest";
import { message, pcap } from "../../testing/build.ts";
import { decodeAll, fixture, open } from "../../testing/open.ts";
import { saved, tshark } from "../../testing/save.ts";
import { everyRow } from "../../testing/share.ts";
import { whyNotRunnable } from "../../testing/tools.ts";
import { SLICE } from "../capture/options.ts";
import { saveNotes } from "./index.ts";

const captureOf = async (content) => (await open(content)).capture;

describe.each(["pcap", "pcapng"])("%s", (format) => {
  test.each(["errors.pcap", "big-endian.pcap", "nftables.pcap", "inputs/any-snaplen-128.pcap"])(
    "of all of %s reads as the original does",
    async (name) => {
      const file = await saved(await captureOf(fixture(name)), format);
      const withoutFrames = (messages) => messages.map((one) => ({ ...one, frame: undefined }));
      expect(withoutFrames(await decodeAll(file))).toEqual(
        withoutFrames(await decodeAll(fixture(name))),
      );
    },
  );

  test("holds only the chosen rows, also from the middle of a datagram", async () => {
    const messages = [1, 2, 3, 4].map((seq) => message({ type: 18, flags: 1, seq }));
    const file = await saved(await captureOf(pcap(0, messages.join(""))), format, [0, 2, 3]);
    expect((await decodeAll(file)).map(({ frame, hex }) => [frame, hex])).toEqual([
      [1, messages[0]],
      [2, messages[2]],
      [2, messages[3]],
    ]);
  });

  test("is to tshark what the original is, to the nanosecond", async ({ skip }) => {
    const reason = whyNotRunnable("tshark", "--version");
    skip(reason !== undefined, reason);
    // With the other magic number, the same stamps count nanoseconds.
    const original = fixture("route.pcap");
    new DataView(original.buffer).setUint32(0, 0xa1b23c4d, true);
    const fields = ["frame.time_epoch", "frame.protocols", "netlink.hdr_len", "netlink.hdr_seq"];
    // The zeros that iproute2 sends past nlmsg_len are no message, and are not saved.
    const wanted = tshark(original, ...fields).replaceAll(",0\t", "\t");
    expect(wanted).toContain("netlink-route");
    expect(tshark(await saved(await captureOf(original), format), ...fields)).toBe(wanted);
  });
});

test("pcapng gives each host an interface, and pcap says that it cannot", async ({ skip }) => {
  const original = fixture("inputs/two-hosts.pcapng");
  const capture = await captureOf(original);
  const file = await saved(capture, "pcapng");
  expect((await captureOf(file)).index.host).toEqual(capture.index.host);
  expect(saveNotes(capture, everyRow(capture), "pcapng")).toEqual([]);
  expect(saveNotes(capture, everyRow(capture), "pcap")).toEqual([
    "pcap cannot tell hosts apart; pcapng can.",
  ]);
  const reason = whyNotRunnable("tshark", "--version");
  skip(reason !== undefined, reason);
  expect(new Set(tshark(file, "frame.interface_id").trim().split("\n"))).toEqual(
    new Set(["0", "1"]),
  );
});

test("pasted bytes have no time, and the user is told", async () => {
  const capture = await captureOf(message({ type: 18, flags: 1 }, "00".repeat(16)));
  expect(saveNotes(capture, [0], "pcap")).toEqual([
    "The file dates 1 message with no time to 1970.",
  ]);
  expect((await decodeAll(await saved(capture, "pcap")))[0].time).toBe("0.000000000");
});

test("long work pauses, and a datagram too large for one packet is divided", async () => {
  const count = SLICE + 20_000;
  const capture = await captureOf(
    new Uint8Array(Buffer.from(message({ type: 1 }).repeat(count), "hex")),
  );
  const shares = [];
  const file = await saved(capture, "pcap", everyRow(capture), async (done) => shares.push(done));
  const copy = await captureOf(file);
  expect([copy.count, copy.index.frame[count - 1]]).toEqual([count, Math.ceil(count / 16_383)]);
  expect(shares).toHaveLength(1);
});

test("JSON lines keep the capture's numbers", async () => {
  const file = await saved(await captureOf(fixture("errors.pcap")), "jsonl", [1, 4]);
  const lines = new TextDecoder().decode(file).split("\n");
  expect(lines.map((line) => line && JSON.parse(line).number)).toEqual([2, 5, ""]);
});
