import { LONGEST_CAUSE } from "../../src/core/decode/cause.ts";
import { causeOf, findCauses } from "../../src/core/diagnosis/causes/cause.ts";
import { isProbe } from "../../src/core/diagnosis/causes/probes.ts";
import { refusalRows } from "../../src/core/diagnosis/refusal.ts";
import { bundledSpecs } from "../../src/core/spec/bundled.ts";
import { HEADER_SIZE } from "../../src/core/wire/header.ts";
import { open } from "../../src/testing/open.ts";
import { filesIn } from "../corpus.ts";
import { checkMessage, checkText } from "../invariants.ts";
import type { Target } from "../target.ts";

/** Those that handlers give most. */
const ERRNOS = [1, 2, 3, 16, 17, 19, 22, 34, 95, 98, 99, 100, 101, 113];

/** A recorded refusal with another errno, and with other bytes in its request and before it. */
export async function causeTargets(): Promise<Target[]> {
  const files = filesIn("fixtures", /^refusals.*\.pcap$/);
  const captures = await Promise.all(files.map(async (file) => (await open(file)).capture));
  const refusals = captures.flatMap((capture) =>
    refusalRows(capture)
      .filter((row) => !isProbe(capture, row))
      .map((row) => ({ capture, row })),
  );
  const run: Target["run"] = async (random, show) => {
    const { capture: recorded, row } = random.pick(refusals);
    const { start, length, bytes } = recorded.index;
    const file = Uint8Array.from(bytes.bytes());
    const view = new DataView(file.buffer);
    if (random.oneIn(3)) view.setInt32((start[row] ?? 0) + HEADER_SIZE, -random.pick(ERRNOS), true);
    // Without NLM_F_ACK_TLVS, the kernel's words rule nothing out.
    if (random.oneIn(2)) view.setUint8((start[row] ?? 0) + 7, 0);
    for (let left = 1 + random.below(12); left > 0; left--) {
      const other = random.oneIn(4) ? (recorded.requestOf(row) ?? 0) : random.below(row);
      const at = HEADER_SIZE + random.below((length[other] ?? 0) - HEADER_SIZE);
      file[(start[other] ?? 0) + at] = random.pick([0, 1, 255, random.below(256)]);
    }
    show(file);
    const { capture } = await open(file);
    await findCauses({ capture, library: bundledSpecs }, [row]);
    const { text = "", fix = "" } = causeOf(capture, row) ?? {};
    checkText("a cause", text + fix);
    if (text.length > LONGEST_CAUSE || /\b(undefined|NaN)\b|\[object/.test(text + fix))
      throw new Error(`a cause reads "${text} ${fix}"`);
    checkMessage(capture, row);
  };
  return [{ name: "analysis:causes", run }];
}
