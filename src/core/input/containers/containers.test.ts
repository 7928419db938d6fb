import { Buffer } from "node:buffer";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { message, pcap, u16, u32, u64, u8 } from "../../../testing/build.ts";
import { bytesOf, read, inputErrorOf } from "../../../testing/input.ts";
import { fixture, open } from "../../../testing/open.ts";
import { messagesOf } from "../../../testing/share.ts";
import { TestStream } from "../../../testing/stream.ts";
import { gunzip } from "./gzip.ts";

const done = (seq) => message({ type: 3, flags: 2, seq }, u32(0));
const three = pcap(16, done(1), done(2), done(3));
const RECORD = 16 + 16 + 20;
const patched = (bytes, at, hex) => Buffer.from(bytes).fill(bytesOf(hex), at, at + hex.length / 2);

/** The frame numbers of a file that comes a few bytes at a time. */
async function streamed(file, size?) {
  const stream = new TestStream(undefined, size);
  for (let at = 0; at < file.length; at += 29) await stream.write(file.subarray(at, at + 29));
  return messagesOf((await stream.end()).capture).map(({ frame }) => frame);
}

describe("pcap", () => {
  test("gives each frame its number, time and protocol", async () => {
    const { frames, hex } = await read(three);
    expect(hex).toEqual([done(1), done(2), done(3)]);
    expect(frames[2]).toMatchObject({
      number: 3,
      seconds: 1_700_000_000,
      nanoseconds: 2e6,
      protocol: 16,
    });
  });

  test("reads nanoseconds", async () => {
    expect((await read(patched(three, 0, u32(0xa1b23c4d)))).frames[2].nanoseconds).toBe(2000);
  });

  test("reads a big-endian file", async () => {
    const header = `a1b2c3d400020004${u64(0)}00040000000000fd`;
    const record = `00000009000000050000002400000024` + `00040338${"00".repeat(11)}0c`;
    const { frames, hex } = await read(bytesOf(header + record + done(1)));
    expect(hex).toEqual([done(1)]);
    expect(frames[0]).toMatchObject({ seconds: 9, nanoseconds: 5000, protocol: 12 });
  });

  const cooked = `00040338${"00".repeat(12)}`;
  test.each([
    [
      "little",
      `34cdb2a102000400${u64(0)}${u32(65535)}${u32(253)}`,
      u32(9) + u32(5) + u32(36) + u32(36),
    ],
    ["big", `a1b2cd3400020004${u64(0)}0000ffff000000fd`, "00000009000000050000002400000024"],
  ])("reads a modified pcap that is %s-endian, also as a stream", async (_, header, record) => {
    const file = bytesOf(
      header + [1, 2].map((seq) => record + u64(7) + cooked + done(seq)).join(""),
    );
    const { frames, hex, warnings } = await read(file);
    expect([hex, warnings]).toEqual([[done(1), done(2)], []]);
    expect(frames[1]).toMatchObject({ number: 2, seconds: 9, nanoseconds: 5000 });
    expect(await streamed(file)).toEqual([1, 2]);
  });

  test("reads a captured length above the original one", async () => {
    const file = patched(three, 24 + 12, u32(20));
    expect(await read(file)).toMatchObject({ hex: [done(1), done(2), done(3)], warnings: [] });
    expect(await streamed(file)).toEqual([1, 2, 3]);
  });

  test("reads every prefix as a file cut short", async () => {
    for (let size = 25; size < three.length; size++) {
      const { hex, warnings } = await read(three.subarray(0, size));
      const whole = Math.floor((size - 24) / RECORD);
      expect(hex.slice(0, whole)).toEqual([done(1), done(2)].slice(0, whole));
      expect(warnings).toEqual(
        (size - 24) % RECORD ? [expect.stringContaining(`ends inside frame ${whole + 1}`)] : [],
      );
    }
  });

  test("stops at a damaged record and says where", async () => {
    const { hex, warnings } = await read(patched(three, 24 + RECORD + 8, "ffffff7f"));
    expect(hex).toEqual([done(1)]);
    expect(warnings[0]).toMatch(/damaged at byte 76, after 1 frame/);
  });

  // tshark counts 14 packets in each, of which 3 are loopback or Ethernet.
  test.each(["any-sll.pcap", "any-sll2.pcap"])(
    "skips and counts other traffic in %s",
    async (name) => {
      const { frames, notes } = await read(fixture(`inputs/${name}`));
      expect(frames).toHaveLength(11);
      expect(notes).toEqual([expect.stringContaining("3 other packets")]);
    },
  );

  test("marks what a snap length cut", async () => {
    const { frames } = await read(fixture("inputs/any-snaplen-128.pcap"));
    const sizes = frames.filter(({ snapped }) => snapped).map(({ start, end }) => end - start);
    expect(new Set(sizes)).toEqual(new Set([128 - 16]));
  });

  test("says what a capture without netlink holds", async () => {
    await expect(open(patched(three, 20, u32(1)))).rejects.toThrow(/3 Ethernet packets.*nlmon/);
  });
});

describe("pcapng", () => {
  const block = (type, body) =>
    u32(type) + u32(12 + body.length / 2) + body + u32(12 + body.length / 2);
  const section = block(0x0a0d0d0a, u32(0x1a2b3c4d) + u32(1) + u64(-1));
  const nlmon = (options = "") => block(1, u32(253) + u32(0) + options);
  const resolution = (value) => u16(9) + u16(1) + u8(value) + "000000";
  const data = `00040338${"00".repeat(12)}${done(1)}`;
  const packet = (source, ticks = 0n) =>
    block(
      6,
      u32(source) +
        u32(Number(ticks >> 32n)) +
        u32(Number(ticks & 0xffffffffn)) +
        u32(36) +
        u32(36) +
        data,
    );
  const file = (...blocks) => bytesOf(section + blocks.join(""));

  test("agrees with tshark on a merged capture", async () => {
    const { frames } = await read(fixture("inputs/two-hosts.pcapng"));
    expect(frames).toHaveLength(92);
    expect(frames[0]).toMatchObject({ seconds: 1797744724, nanoseconds: 849194000, host: 0 });
    expect(frames[91]).toMatchObject({ seconds: 1797744568, nanoseconds: 462258000, host: 1 });
  });

  test.each([
    ["nanoseconds", resolution(9), 1797744724_849194123n, 1797744724, 849194123],
    ["powers of two", resolution(0x80 | 10), 5n * 1024n + 512n, 5, 5e8],
    ["picoseconds", resolution(12), 7_000000123_999n, 7, 123],
    ["an offset", u16(14) + u16(8) + u64(100), 1_000_001n, 101, 1000],
  ])("reads time in %s", async (_, options, ticks, seconds, nanoseconds) => {
    expect((await read(file(nlmon(options), packet(0, ticks)))).frames[0]).toMatchObject({
      seconds,
      nanoseconds,
    });
  });

  test("reads simple packets, skips other blocks, and parts sections", async () => {
    const { frames, hex } = await read(
      file(nlmon(), block(0xbad, u64(1)), block(3, u32(36) + data), section, nlmon(), packet(0)),
    );
    expect(hex).toEqual([done(1), done(1)]);
    expect(frames.map(({ host, seconds }) => [host, seconds])).toEqual([
      [0, undefined],
      [1, 0],
    ]);
  });

  // The numbers are tshark 4.0's.
  test.each([
    ["a journal entry", 9, 2],
    ["a custom block", 0xbad, 2],
    ["a custom block that is not to be copied", 0x40000bad, 2],
    ["a sysdig event", 0x216, 2],
    ["name resolution", 4, 1],
    ["sysdig's machine information", 0x201, 1],
  ])("numbers the frame after %s as Wireshark does", async (_, type, number) => {
    const bytes = file(nlmon(), block(type, "00".repeat(48)), packet(0));
    expect((await read(bytes)).frames).toMatchObject([{ number }]);
    expect(await streamed(bytes)).toEqual([number]);
  });

  test("reads every prefix as a file cut short", async () => {
    const whole = file(nlmon(), packet(0), packet(0));
    for (let size = whole.length - 67; size < whole.length; size++) {
      const { hex, warnings } = await read(whole.subarray(0, size));
      expect(hex[0]).toBe(done(1));
      expect(warnings).toEqual([expect.stringContaining("The file ends inside")]);
    }
  });

  test.each([
    [packet(7), /an interface that the file does not describe/],
    [packet(0).slice(0, -8) + u32(4), /two lengths differ/],
    [u32(6) + u32(0) + u32(0), /claims 0 bytes/],
  ])("stops at a damaged block (%#)", async (damaged, cause) => {
    const { hex, warnings } = await read(file(nlmon(), packet(0), damaged, packet(0)));
    expect(hex).toEqual([done(1)]);
    expect(warnings[0]).toMatch(cause);
  });

  const suite = new URL(
    "../../../../../shared/public/captures/pcapng-test-generator/",
    import.meta.url,
  );
  test("counts the packets of pcapng-test-generator's files", async ({ skip }) => {
    skip(!existsSync(suite), "those files are not ours to copy, and ../shared is absent");
    const names = readdirSync(suite, { recursive: true }).filter((name) =>
      name.endsWith(".pcapng"),
    );
    expect(names).toHaveLength(48);
    const sum = (text, pattern) =>
      [...text.matchAll(pattern)].reduce((all, [, count]) => all + Number(count), 0);
    for (const name of names) {
      const description = readFileSync(new URL(name.replace(/pcapng$/, "txt"), suite), "utf8");
      const refusal = await open(readFileSync(new URL(name, suite))).catch(
        (error) => error.message,
      );
      expect(refusal, name).toMatch(/^The input holds no netlink messages\. It holds /);
      expect(sum(refusal, /(\d+) (?:\w+ )?packets?/g), name).toBe(
        sum(description, /[ES]PB: (\d+)/g),
      );
    }
  });
});

describe("gzip", () => {
  const route = fixture("route.pcap");

  test("is unpacked, whatever it holds", async () => {
    expect((await read(fixture("inputs/route.pcap.gz"))).hex).toEqual((await read(route)).hex);
    expect((await read(gzipSync(done(1)))).hex).toEqual([done(1)]);
  });

  const packed = gzipSync(route);
  test.each([
    ["cut short", packed.subarray(0, packed.length - 200)],
    ["with a wrong checksum", patched(packed, packed.length - 8, "00000000")],
  ])("gives what it can of a file %s", async (_, damaged) => {
    const { bytes, notices } = await gunzip(damaged);
    expect(bytes.length).toBeGreaterThan(0.8 * route.length);
    expect(Buffer.from(bytes).equals(route.subarray(0, bytes.length))).toBe(true);
    expect(notices[0].text).toMatch(/damaged or cut short/);
  });

  const members = [route.subarray(0, 100), route.subarray(100, 200), route.subarray(200)].map(
    (part) => gzipSync(part),
  );
  const zeros = Buffer.alloc(600);
  test.each([
    ["several members", members, []],
    ["an empty member", [members[0], gzipSync(""), ...members.slice(1)], []],
    ["zeros at its end", [...members, zeros], []],
    ["zeros between its members", members.flatMap((member) => [member, zeros]), []],
    ["text at its end", [...members, Buffer.from("-- \nregards")], [/followed by 11 bytes/]],
  ])("unpacks a file with %s", async (_, parts, warnings) => {
    const { bytes, notices } = await gunzip(Buffer.concat(parts));
    expect(Buffer.from(bytes).equals(route)).toBe(true);
    expect(notices.map(({ text }) => text)).toEqual(
      warnings.map((text) => expect.stringMatching(text)),
    );
  });

  test("does not take headers inside stored data for members", async () => {
    const inner = Buffer.concat([...members, ...members]);
    const { bytes, notices } = await gunzip(gzipSync(inner, { level: 0 }));
    expect([Buffer.from(bytes).equals(inner), notices]).toEqual([true, []]);
  });

  test("reads several members as they come", async () => {
    const file = Buffer.concat([gzipSync(three.subarray(0, 90)), gzipSync(three.subarray(90))]);
    expect(await streamed(file)).toEqual([1, 2, 3]);
    expect(await streamed(file, file.length)).toEqual([1, 2, 3]);
  });

  test("stops at its limit", async () => {
    await expect(gunzip(gzipSync(Buffer.alloc(3 << 20)), 1 << 20)).rejects.toThrow(
      /limit of 1 MiB/,
    );
  });
});

describe("messages back to back", () => {
  test("raw", async () => {
    expect(await read(bytesOf(done(1) + done(2)))).toMatchObject({
      format: "raw",
      hex: [done(1) + done(2)],
    });
    expect((await read(bytesOf("28000000"))).hex).toEqual(["28000000"]);
  });

  test("ip route save, of three routes", async () => {
    const { capture } = await open(fixture("inputs/ip-route-save.bin"));
    expect(capture.count).toBe(3);
  });

  test("rtmon, with the time that ip monitor prints", async () => {
    const { frames, format } = await read(fixture("inputs/rtmon.bin"));
    expect(format).toBe("rtmon");
    expect(frames[0]).toMatchObject({
      seconds: Date.UTC(2026, 11, 20, 5, 32, 11) / 1000,
      nanoseconds: 862517000,
    });
  });
});

test.each([
  [
    "a capture in text mode",
    Buffer.from(
      Buffer.from(fixture("route.pcap")).toString("latin1").replaceAll("\n", "\r\n"),
      "latin1",
    ),
    /text-mode/,
  ],
  ["a pcapng in text mode", Buffer.from("\r\n\r\r\r\n\x1c\0\0\0M<+\x1a", "latin1"), /text-mode/],
  [
    "a capture through PowerShell",
    Buffer.from(`\ufeff${Buffer.from(three).toString("latin1")}`, "utf16le"),
    /PowerShell/,
  ],
  ["a capture pasted as text", Buffer.from(three).toString(), /Open or drop the file/],
  ["xz", bytesOf("fd377a585a000004"), /xz -d/],
  ["other binary", bytesOf("ff00ff0000ffffff0000fe01"), /not a capture, text or netlink/],
  ["an empty file", new Uint8Array(0), /empty/],
])("names the cause for %s", async (_, content, cause) => {
  expect((await inputErrorOf(content)).message).toMatch(cause);
});

test("reads a capture that was pasted as base64", async () => {
  expect((await read(Buffer.from(three).toString("base64"))).hex).toEqual([
    done(1),
    done(2),
    done(3),
  ]);
});
