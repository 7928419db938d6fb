// Blanks secrets and replaces addresses in a copy of some messages' bytes.
import type { Capture } from "../capture/capture.ts";
import type { Pause } from "../capture/options.ts";
import type { Field } from "../decode/field.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { AddressReplacer } from "./addresses/replacer.ts";
import { copyMessages, type Rows } from "./describe.ts";
import { forEachRow, readAsFilled } from "./readings.ts";
import { SecretFinder } from "./secrets/finder.ts";
import { Ledger, type KeepOptions } from "./secrets/ledger.ts";
import { isInDoubt, Rivals, secretsPastEcho, secretsPastLength } from "./secrets/rivals.ts";
import { isSound } from "./secrets/shape.ts";
import type { Survey } from "./secrets/survey.ts";

export interface RedactOptions extends KeepOptions {
  replaceAddresses?: boolean;
}

export interface Source {
  /** As it is shown, and then as the bundled specs read it if that differs. */
  readers: readonly [Capture, ...Capture[]];
  library: SpecLibrary;
}

export interface Redacted {
  bytes: Uint8Array;
  secrets: Ledger;
  /** Only if they are replaced. */
  addresses?: AddressReplacer;
  /** Bytes that no spec explains, and are not zero throughout. */
  unexplained: number;
  /** Bytes that a spec names and does not look into, such as a packet. */
  opaque: number;
}

/** `onRow` is handed each message's readings, so that nobody need decode it again. */
export async function redact(
  { readers, library }: Source,
  rows: Rows,
  options: RedactOptions,
  pause: Pause,
  onRow?: (row: number, position: number, readings: readonly Field[]) => void,
): Promise<Redacted> {
  const [capture] = readers;
  const bundled = readers.at(-1) ?? capture;
  const { bytes, starts } = copyMessages(capture, rows);
  const secrets = new Ledger(options);
  const finder = new SecretFinder(bytes, starts, secrets);
  const addresses = options.replaceAddresses ? new AddressReplacer(bundled) : undefined;
  const rivals = rows.some((row) => isInDoubt(capture, row))
    ? new Rivals(await library.withCustom([]).registry())
    : undefined;

  const otherwise = (
    row: number,
    { root, isDamaged, unexplained }: Survey,
    all: readonly Field[],
  ) => {
    const isUnclear = isDamaged || unexplained > 0;
    // A user's spec may explain all of a message and still be for another family.
    const hasRivals = (isUnclear || readers.length > 1) && isInDoubt(capture, row);
    return [
      ...(isSound(root) ? [] : readers.flatMap((reader) => secretsPastLength(reader, row))),
      ...(isUnclear ? all.flatMap(secretsPastEcho) : []),
      ...(rivals && hasRivals ? rivals.secretsIn(root) : []),
    ];
  };
  await forEachRow(rows, pause, (row, position) => {
    const readings = readers.map((reader) => reader.decode(row));
    onRow?.(row, position, readings);
    const asFilled = readings[0]?.marks
      ? readers.map((reader) => readAsFilled(reader, row))
      : readings;
    finder.add(position, asFilled, (shown) => otherwise(row, shown, asFilled));
    addresses?.add(row, starts[position] ?? 0, asFilled);
  });
  finder.finish();

  addresses?.writeTo(bytes);
  for (const { row, offset, length } of secrets.blanked) {
    const start = (starts[row] ?? 0) + offset;
    bytes.fill(0, start, start + length);
  }
  return { bytes, secrets, addresses, unexplained: finder.unexplained, opaque: finder.opaque };
}
