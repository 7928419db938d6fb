// Holds each refusal of a recording to the mistake that was made, with the kernel's words and without.
import { describe, expect, test } from "vitest";
import { buildCapture } from "../core/capture/builder.ts";
import { causeOf, findCauses } from "../core/diagnosis/causes/cause.ts";
import { refusalRows } from "../core/diagnosis/refusal.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { withoutExtendedAcks } from "./judge/wordless.ts";
import { fixture } from "./open.ts";

/** The cause's code, what its text must hold, and its code without the kernel's words where that differs. */
export type RecordedMistake = readonly [code: string, text: RegExp, wordlessCode?: string];

/** `mistakes` are all of the recording's, in its order, which the .log of the same name has too. */
export function testRecordedRefusals(name: string, mistakes: readonly RecordedMistake[]): void {
  describe(name, () => {
    test.each([true, false])("with the kernel's words: %s", async (hasWords) => {
      const input = await readInput(fixture(`refusals/${name}.pcap`), bundledSpecs);
      const { capture } = await buildCapture(
        hasWords ? input : withoutExtendedAcks(input),
        bundledSpecs,
      );
      await findCauses({ capture, library: bundledSpecs });
      const causes = refusalRows(capture).map((row) => causeOf(capture, row));
      expect(causes).toMatchObject(
        mistakes.map(([code, text, wordlessCode]) =>
          hasWords || wordlessCode === undefined
            ? { code, text: expect.stringMatching(text) as string }
            : { code: wordlessCode, certainty: "likely" },
        ),
      );
    });
  });
}
