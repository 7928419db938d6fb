// What tests of the readers use to see the frames of an input.
import { Buffer } from "node:buffer";
import { InputError, WAITING, type Frame, type Input, type Notice } from "../core/input/frame.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";

export interface Read {
  format: string;
  frames: Frame[];
  /** Each frame's bytes. */
  hex: string[];
  warnings: string[];
  notes: string[];
}

/** Of an input that has ended. */
export function framesOf(
  input: Input,
  report: (notice: Notice) => void = () => undefined,
): Frame[] {
  return Array.from(input.frames(report), (frame) => {
    if (frame === WAITING) throw new Error("a reader waits for more of an input that has ended");
    return frame;
  });
}

export async function read(content: Uint8Array | string, format?: string): Promise<Read> {
  const input = await readInput(content, bundledSpecs, format);
  const said = { warning: [] as string[], note: [] as string[] };
  const frames = framesOf(input, ({ severity, text }) => said[severity].push(text));
  const hex = frames.map(({ start, end }) =>
    Buffer.from(input.bytes.view.bytes(start, end)).toString("hex"),
  );
  return { format: input.format, frames, hex, warnings: said.warning, notes: said.note };
}

export async function inputErrorOf(
  content: Uint8Array | string,
  format?: string,
): Promise<InputError> {
  const outcome = await read(content, format).catch((error: unknown) => error);
  if (outcome instanceof InputError) return outcome;
  throw outcome instanceof Error ? outcome : new Error(`not refused: ${JSON.stringify(outcome)}`);
}

export const bytesOf = (hex: string): Buffer => Buffer.from(hex, "hex");

/** Each byte through `spell`, with `separator` between. */
export function spelled(
  hex: string,
  separator: string,
  spell = (byte: number) => byte.toString(16).padStart(2, "0"),
): string {
  return Array.from(bytesOf(hex), spell).join(separator);
}

export const escaped = (hex: string): string => hex.replace(/../g, "\\x$&");

/** `row` gets the hex of `size` bytes, their text column and their offset. */
export function rows(
  hex: string,
  size: number,
  row: (hex: string, text: string, offset: number) => string,
): string {
  const parts = hex.match(new RegExp(`.{1,${2 * size}}`, "g")) ?? [];
  const text = (part: string) =>
    bytesOf(part)
      .toString("latin1")
      .replace(/[^ -~]/g, ".");
  return parts.map((part, i) => row(part, text(part), i * size)).join("\n");
}
