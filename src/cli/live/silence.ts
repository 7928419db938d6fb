import { setTimeout as sleep } from "node:timers/promises";
import { GrowingBytes } from "../../core/bytes/growing.ts";
import { InputError } from "../../core/input/frame.ts";
import { CaptureReader, type OpenSettings } from "../../core/open.ts";
import { bundledSpecs } from "../../core/spec/bundled.ts";
import { tell } from "../output.ts";

const PATIENCE_MS = 3000;
/** Enough of a stream to show its form, where it has one that can be followed. */
const START = 4 << 20;

/** Where bytes have come for some time and cannot be read yet, says why nothing shows. */
export async function explainSilence(bytes: GrowingBytes, settings: OpenSettings): Promise<void> {
  await bytes.grownPast(0);
  await sleep(PATIENCE_MS, undefined, { ref: false });
  if (bytes.hasEnded) return;
  const start = new GrowingBytes();
  start.growInto(bytes.view.bytes(0, Math.min(bytes.length, START)));
  try {
    if (await new CaptureReader(start, bundledSpecs, settings).readOn()) return;
    tell(
      "note: no messages yet; captures, raw messages and strace's dumps are read as they come, and any other form when the input ends",
    );
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    tell(error.message);
  }
}
