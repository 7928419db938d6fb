import { Buffer } from "node:buffer";
import { toHex } from "../../src/core/bytes/hex.ts";
import type { Capture } from "../../src/core/capture/capture.ts";
import { VERSION } from "../../src/core/share/contents.ts";
import { seal, toFile, unsealFile } from "../../src/core/share/envelope.ts";
import { makeShare } from "../../src/core/share/make.ts";
import { EMPTY_SLOT } from "../../src/core/share/page-slot.ts";
import { pageWith } from "../../src/core/share/page.ts";
import { openWhole } from "../../src/core/open.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { open } from "../../src/testing/open.ts";
import { checkCapture } from "../invariants.ts";
import { EDGES, mutateBytes, mutateText } from "../mutate.ts";
import type { Random } from "../random.ts";
import type { Target } from "../target.ts";
import type { Sampler } from "./analyses.ts";

const shareOf = (capture: Capture, rows: number[], replaceAddresses = false) =>
  makeShare({ capture, library: bundledSpecs, specs: [], guesses: [] }, { rows, replaceAddresses });

async function tryLink(content: Uint8Array | string): Promise<void> {
  checkCapture((await openWhole(content, bundledSpecs)).capture);
}

/** A digit for a digit, or a quoted control for letters, keeps the JSON and its length valid. */
function mutateDescription(random: Random, content: Uint8Array): Uint8Array {
  const bytes = Buffer.from(content);
  const text = bytes.toString("latin1");
  const { 0: found, index } = random.pick([...text.matchAll(/\d+|(?<=")[\w ]{6}/g)]);
  const digits = String(random.pick(EDGES)).slice(0, found.length).padStart(found.length);
  bytes.write(/^\d/.test(found) ? digits : "\\u001b", index, "latin1");
  return bytes;
}

export async function linkTargets(sample: Sampler, captures: Capture[]): Promise<Target[]> {
  const shares = await Promise.all(
    captures.map((capture) => shareOf(capture, [...new Set([0, 1, capture.count - 1])])),
  );
  const contents = await Promise.all(shares.map(({ file }) => unsealFile(file, VERSION)));
  const target = (
    name: string,
    make: (random: Random) => Promise<Uint8Array> | Uint8Array | string,
  ): Target => ({
    name: `link:${name}`,
    async run(random, show) {
      const content = await make(random);
      show(content);
      await tryLink(content);
    },
  });
  return [
    target("text", (random) => mutateText(random, random.pick(shares).link ?? "")),
    target("file", (random) => mutateBytes(random, random.pick(shares).file)),
    target("page", (random) =>
      mutateText(random, pageWith(`<!doctype html>\n${EMPTY_SLOT}\n`, random.pick(shares).file)),
    ),
    target("content", async (random) => {
      const { version, content } = random.pick(contents);
      const mutate = random.pick([mutateBytes, mutateDescription]);
      return toFile(await seal({ version, content: mutate(random, content) }));
    }),
    target("hex", (random) => {
      const hex = toHex(random.pick(captures).index.view(0).bytes());
      return mutateText(random, `#protocol=route&family=30%3Dfou&byte-order=little&hex=${hex}`);
    }),
    target("make", async (random) => {
      const { file, options } = sample(random, 3);
      const { capture } = await open(file, options);
      return (await shareOf(capture, [random.below(capture.count)], random.oneIn(2))).file;
    }),
  ];
}
