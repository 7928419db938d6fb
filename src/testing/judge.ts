// The kernel as the judge of causes: make a mistake, read its cause, do as that says, and be accepted.
import { describe, expect, test } from "vitest";
import { buildCapture } from "../core/capture/builder.ts";
import { ackOf } from "../core/decode/ack.ts";
import { causeOf, findCauses, type Cause } from "../core/diagnosis/causes/cause.ts";
import type { Input } from "../core/input/frame.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { Namespace, works } from "./judge/namespace.ts";
import { Seeded } from "./judge/seeded.ts";
import { withoutExtendedAcks } from "./judge/wordless.ts";

export { send, type Body } from "./judge/request.ts";

interface Expected {
  code: string;
  /** What the cause's text must hold. A string or a number must stand there as a whole word. */
  names?: (string | number | RegExp)[];
  certainty?: Cause["certainty"];
}

/** Commands are lines of `sh -e`. */
export interface Mistake extends Expected {
  /** It is skipped unless these commands work in an empty namespace. */
  needs?: string;
  /** Run first, and left out of the trace. */
  unseen?: string;
  /** In place of the suite's. */
  scene?: string;
  /** Run after the scene. */
  given?: string;
  /** It must fail. Its last refusal is judged; with `errno`, the last that has it. */
  command: string;
  errno?: string;
  /** What differs where the kernel gives no words. */
  withoutWords?: Partial<Expected>;
  /** Commands that do as the cause says and end in the mended request. `again` is `command`. */
  fix(cause: Cause, again: string): string;
}

export interface Suite {
  needs?: string;
  scene?: string;
  /** By title. Each has a namespace of its own. */
  mistakes: Record<string, Mistake>;
}

const SEED = Number(process.env.JUDGE_SEED ?? 1);
const STAGED = "the scene is set";

export function judge(title: string, suiteOf: (seeded: Seeded) => Suite): void {
  const { needs, scene, mistakes } = suiteOf(new Seeded(SEED));
  describe.concurrent(`${title}, judged by the kernel with JUDGE_SEED=${SEED}`, () => {
    for (const [name, mistake] of Object.entries(mistakes))
      test.runIf(works() && works(needs) && works(mistake.needs))(name, () =>
        tryMistake({ scene, ...mistake }),
      );
  });
}

/** The first group of the pattern in a cause's text or fix. */
export function taken(sentence: string, pattern: RegExp): string {
  const value = pattern.exec(sentence)?.[1];
  if (value === undefined) throw new Error(`${pattern} is not in "${sentence}"`);
  return value;
}

/** Runs many commands of `ip`, `tc` or `bridge` in one process. */
export const batch = (tool: string, lines: string): string =>
  `${tool} -batch - <<'END'\n${lines.trim()}\nEND\n`;

async function tryMistake(mistake: Mistake): Promise<void> {
  const otherFix = await Namespace.with(async (namespace) => {
    const { trace, output } = await make(mistake, namespace);
    const input = await readInput(trace, bundledSpecs);
    const worded = await lastCause(input, mistake, output);
    check(worded, mistake, "with the kernel's words");
    const wordless = await lastCause(withoutExtendedAcks(input), mistake, output);
    check(wordless, { ...mistake, ...mistake.withoutWords }, "without the kernel's words");
    const [fix, other] = [worded, wordless].map((cause) => mistake.fix(cause, mistake.command));
    await apply(fix ?? "", namespace);
    return other === fix ? undefined : other;
  });
  if (otherFix === undefined) return;
  await Namespace.with(async (namespace) => {
    await make(mistake, namespace);
    await apply(otherFix, namespace);
  });
}

async function make({ unseen, scene = "", given = "", command }: Mistake, namespace: Namespace) {
  if (unseen) await apply(unseen, namespace);
  const run = await namespace.trace([scene, given, `echo ${STAGED}`, command].join("\n"));
  const [before, output] = run.output.split(STAGED);
  if (output === undefined) throw new Error(`the scene failed: ${before}`);
  if (run.status === 0) throw new Error(`this was not refused: ${command}`);
  return { trace: run.trace, output: output.trim() };
}

async function apply(commands: string, namespace: Namespace): Promise<void> {
  expect(commands.trim(), "the commands to apply").not.toBe("");
  const { status, output } = await namespace.run(commands);
  expect(status, `${commands}\n${output}`).toBe(0);
}

async function lastCause(input: Input, { errno }: Mistake, output: string): Promise<Cause> {
  const { capture } = await buildCapture(input, bundledSpecs);
  const row = Array.from({ length: capture.count }, (_, each) => each).findLast(
    (each) => capture.errno(each) && (!errno || ackOf(capture.decode(each))?.errnoName === errno),
  );
  if (row === undefined) throw new Error(`the trace has no ${errno ?? "refusal"}: ${output}`);
  await findCauses({ capture, library: bundledSpecs }, [row]);
  const cause = causeOf(capture, row);
  if (!cause) throw new Error(`no cause for "${capture.summary(row)}": ${output}`);
  return cause;
}

/** So that 10.0.0.1 is not found in 10.0.0.12, nor 5 in 1500. */
const wholeWord = (word: string | number) =>
  new RegExp(`(?<!\\w)${String(word).replace(/[^\w ]/g, "\\$&")}(?!\\w)`);

function check(cause: Cause, { code, names = [], certainty }: Expected, how: string): void {
  const about = `${how}: ${cause.text}\n`;
  expect(cause.code, about).toBe(code);
  if (certainty) expect(cause.certainty, about).toBe(certainty);
  for (const name of names)
    expect(cause.text, how).toMatch(name instanceof RegExp ? name : wholeWord(name));
  // A text that is too long is cut, and then ends in an ellipsis.
  expect(cause.text, how).not.toMatch(/…$/);
  expect(`${cause.text} ${cause.fix}`, how).not.toMatch(/undefined|\[object|NaN| [,.] /);
  if (process.env.JUDGE_SHOW) console.log(`${cause.certainty} ${about}  ${cause.fix}`);
}
