// Each container and each text form.
import assert from "node:assert";
import { gzipSync } from "node:zlib";
import { decodeText } from "../../src/core/bytes/text.ts";
import { buildCapture } from "../../src/core/capture/builder.ts";
import { INPUT_FORMATS } from "../../src/core/input/formats.ts";
import { InputError } from "../../src/core/input/frame.ts";
import { readInput } from "../../src/core/input/read.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { escaped, framesOf, spelled } from "../../src/testing/input.ts";
import { attr, message, str } from "../../src/testing/build.ts";
import { messagesOf } from "../../src/testing/share.ts";
import { piecesOf, TestStream } from "../../src/testing/stream.ts";
import { filesIn } from "../corpus.ts";
import { checkCapture } from "../invariants.ts";
import { mutateBytes, mutateText } from "../mutate.ts";
import type { Random } from "../random.ts";
import type { Target } from "../target.ts";

/** Longer files add time and no variety. */
const LONGEST = 3000;
const LINK = message({ type: 16, flags: 1 }, "00".repeat(16), attr(3, str("eth0")));

/** The forms that no fixture is detected as. */
const WRITTEN: Record<string, string> = {
  "hex-array": `[${spelled(LINK, ", ")}]`,
  "rust-string": `b"${escaped(LINK).replaceAll("\\x00", "\\0")}"`,
  go: `{Header:{Length:32 Type:unknown(18) Flags:request|acknowledge Sequence:1 PID:7} Data:[${spelled("00".repeat(16), " ", String)}]}`,
  netd: `W Netd    : nlmsghdr[len: 0x2c, type: 0x10, flags: 0x1, seq: 0x0, pid: 0x0] Slice[base: 0x7b3c40e010, limit: 0x7b3c40e02c, size: 0x1c] ${LINK.slice(32)}`,
  pyroute2: `# a dump\n${spelled(LINK, ":")}\n\n${escaped(LINK)}\n#: application/json\n[]`,
};

async function tryInput(random: Random, content: Uint8Array | string, format?: string) {
  const input = await readInput(content, bundledSpecs, random.oneIn(2) ? format : undefined);
  for (const { start, end } of framesOf(input))
    assert(start >= 0 && start <= end && end <= input.bytes.length, "a frame is inside its input");
  // Guessing the protocol is slow, and the same for every form.
  if (!random.oneIn(8)) return;
  const options = random.oneIn(4) ? {} : { protocol: 0 };
  checkCapture((await buildCapture(input, bundledSpecs, options)).capture, 4);
}

/** A damaged text can be mended only when it is whole, so only a binary file must read alike. */
async function tryInPieces(random: Random, content: Uint8Array, mustAgree: boolean) {
  async function readingOf(pieces: Uint8Array[]): Promise<unknown> {
    const stream = new TestStream();
    try {
      for (const piece of pieces.slice(0, -1)) await stream.write(piece);
      stream.bytes.add(pieces.at(-1) ?? content);
      const opened = await stream.end();
      assert(opened?.capture.isComplete, "a stream that has ended is read to its end");
      return [messagesOf(opened.capture), opened.notices, opened.guesses];
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  }
  const cuts = Array.from({ length: 4 }, () => random.below(content.length + 1));
  const inPieces = await readingOf(piecesOf(content, cuts));
  if (mustAgree)
    assert.deepStrictEqual(inPieces, await readingOf([content]), "pieces read as the whole does");
}

export async function inputTargets(): Promise<Target[]> {
  const samples = new Map<string, Uint8Array[]>();
  for (const file of filesIn("fixtures", /\.(pcap|pcapng|bin|txt|hex)$/)) {
    const format = (await readInput(file, bundledSpecs).catch(() => undefined))?.format ?? "hex";
    samples.set(format, [...(samples.get(format) ?? []), file.subarray(0, LONGEST)]);
  }
  const targets = INPUT_FORMATS.map(({ id, isText }): Target => {
    const files = samples.get(id) ?? [];
    const texts = [...files.map(decodeText), ...[WRITTEN[id] ?? []].flat()];
    assert(texts.length > 0, `the format ${id} needs a fixture to mutate`);
    return {
      name: `${isText ? "text" : "container"}:${id}`,
      run(random, show) {
        const content = isText
          ? mutateText(random, random.pick(texts))
          : mutateBytes(random, random.pick(files).subarray(0, random.pick([200, LONGEST])));
        show(content);
        return tryInput(random, content, id);
      },
    };
  });
  const packed = [...samples.values()].flat().map((file) => gzipSync(file));
  const gzip: Target = {
    name: "container:gzip",
    run(random, show) {
      const content = mutateBytes(random, random.pick(packed));
      show(content);
      return tryInput(random, content);
    },
  };
  const stream: Target = {
    name: "stream",
    run(random, show) {
      const format = random.pick(["pcap", "pcapng", "rtmon", "ip-save", "raw", "strace"]);
      const file = random.pick(samples.get(format) ?? []);
      const content =
        format === "strace"
          ? new TextEncoder().encode(mutateText(random, decodeText(file)))
          : mutateBytes(random, file);
      show(content);
      return tryInPieces(random, content, format !== "strace");
    },
  };
  return [...targets, gzip, stream];
}
