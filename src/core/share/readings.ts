// Decodes the messages that are to be shared, in each way that may show what they give away.
import { Capture } from "../capture/capture.ts";
import { chosenReadings } from "../capture/guess/decode-as.ts";
import { GenericFamilies } from "../capture/passes/generic-families.ts";
import { FRAGMENT } from "../capture/message-index.ts";
import { SLICE, type Pause } from "../capture/options.ts";
import type { Field } from "../decode/field.ts";
import { decodeFragment } from "../decode/fragment.ts";
import { decodeMessage } from "../decode/message.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { Rows } from "./describe.ts";

/** Decoding is slow enough to need shorter slices than indexing. */
const ROWS_PER_SLICE = SLICE / 64;

export async function forEachRow(
  rows: Rows,
  pause: Pause,
  visit: (row: number, position: number) => void,
): Promise<void> {
  for (let first = 0; first < rows.length; first += ROWS_PER_SLICE) {
    if (first > 0) await pause(first / rows.length);
    rows.subarray(first, first + ROWS_PER_SLICE).forEach((row, i) => visit(row, first + i));
  }
}

/**
 * The capture as the bundled specs and its own lookups read it, where the user's specs or choices
 * differ. A spec that has no `x-secret`, such as the kernel's, must not let a key through.
 */
export async function bundledReading(
  capture: Capture,
  library: SpecLibrary,
  hasCustom: boolean,
): Promise<Capture | undefined> {
  const { index, genericFamilies, options, excerpt } = capture;
  if (!hasCustom && !genericFamilies.bindings.some(({ origin }) => origin === "user"))
    return undefined;
  const registry = await library.withCustom([]).registry();
  const families = new GenericFamilies(index, excerpt?.families);
  families.readOn(registry);
  for (const binding of families.bindings)
    binding.name =
      binding.learned.name ?? genericFamilies.at(binding.host, binding.id, binding.from)?.name;
  const chosen = chosenReadings(options.decodeAs ?? [], index, registry);
  const reading = new Capture(index, registry, families, options, chosen);
  await reading.growTo(capture.count);
  return reading;
}

/** A message with its blanks taken for zeros, so that half an address or a key is found as a whole one is. */
export function readAsFilled(capture: Capture, row: number): Field {
  const { index, kinds } = capture;
  const surroundings = { ...capture.surroundings(row), unreliable: undefined };
  return index.has(row, FRAGMENT)
    ? decodeFragment(index.view(row), surroundings)
    : decodeMessage(index.view(row), surroundings, kinds.of(row));
}
