// Recordings in which a script numbered its requests, and logged each as "seq 7: a title: EINVAL".
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { buildCapture } from "../core/capture/builder.ts";
import { causeOf, findCauses } from "../core/diagnosis/causes/cause.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { withoutExtendedAcks } from "./judge/wordless.ts";

/** The certainty and the code, as "shown not-found", and what the text and its fix must hold. */
type Expected = [verdict: string, holds: RegExp];

/** The last two are for the same refusal without the kernel's words, where that differs. */
type Expectations = Record<string, Expected | [...Expected, ...Expected]>;

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/refusals/${name}`, import.meta.url));

/** Each refusal's cause by its title in the log. The last that any other program met has the title "command". */
export async function loggedCauses(name: string, hasWords: boolean) {
  const lines = fixture(`${name}.log`)
    .toString()
    .matchAll(/^seq (\d+): (.*): E[A-Z]+$/gm);
  const titles = new Map(Array.from(lines, ([, sequence, title]) => [Number(sequence), title]));
  const input = await readInput(new Uint8Array(fixture(`${name}.pcap`)), bundledSpecs);
  const { capture } = await buildCapture(
    hasWords ? input : withoutExtendedAcks(input),
    bundledSpecs,
  );
  await findCauses({ capture, library: bundledSpecs });
  const { index } = capture;
  const rows = Array.from({ length: capture.count }, (_, row) => row).filter((row) =>
    capture.errno(row),
  );
  return new Map(
    rows.map((row) => [titles.get(index.sequence(row)) ?? "command", causeOf(capture, row)]),
  );
}

export async function checkLoggedCauses(name: string, expectations: Expectations): Promise<void> {
  const [worded, wordless] = [await loggedCauses(name, true), await loggedCauses(name, false)];
  describe(`the refusals in ${name}.pcap`, () => {
    test("are all checked", () => {
      expect(
        [...worded.keys()].filter((title) => title !== "command" && !(title in expectations)),
      ).toEqual([]);
    });
    test.for(Object.entries(expectations))("%s", ([title, expected]) => {
      const cases = [
        [worded.get(title), ...expected.slice(0, 2)],
        [wordless.get(title), ...expected.slice(-2)],
      ] as [ReturnType<typeof causeOf>, ...Expected][];
      for (const [cause, verdict, holds] of cases) {
        const said = `${cause?.text} ${cause?.fix}`;
        expect(`${cause?.certainty} ${cause?.code}`, said).toBe(verdict);
        expect(said).toMatch(holds);
        expect(said).not.toMatch(/undefined|NaN|…/);
        const cited = Array.from(said.matchAll(/message (\d+)/g), ([, number]) => Number(number));
        expect(cause?.evidence).toEqual(expect.arrayContaining(cited));
      }
    });
  });
}
