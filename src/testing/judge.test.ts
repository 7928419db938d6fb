import { expect, test } from "vitest";
import { buildCapture } from "../core/capture/builder.ts";
import { ackOf } from "../core/decode/ack.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { withoutExtendedAcks } from "./judge/wordless.ts";
import { fixture } from "./open.ts";

async function acksOf(input) {
  const { capture } = await buildCapture(input, bundledSpecs);
  return Array.from({ length: capture.count }, (_, row) => {
    const { errno, message } = ackOf(capture.decode(row)) ?? {};
    return { errno, message, request: capture.requestOf(row) };
  });
}

test("the judge takes the kernel's words out of a recording, and nothing else", async () => {
  const input = await readInput(fixture("errors.pcap"), bundledSpecs);
  const worded = await acksOf(input);
  expect(worded.some(({ message }) => message)).toBe(true);
  expect(await acksOf(withoutExtendedAcks(input))).toEqual(
    worded.map((ack) => ({ ...ack, message: undefined })),
  );
});
