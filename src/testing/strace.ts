// Holds what is rebuilt from strace's text to the dumps that strace printed beside it.
import type { MessageJson } from "../core/export/message-json.ts";
import { bytesOf } from "./input.ts";
import { allFields, decodeAll } from "./open.ts";

export const withoutDumps = (trace: string): string => trace.replace(/^ [|*=].*\n/gm, "");

/** The ranges that a message's text does not give. */
export const marksOf = ({ findings }: MessageJson): [offset: number, length: number][] =>
  findings.flatMap(({ code, offset, length }) =>
    code === "unreliable-bytes" ? [[offset, length] as [number, number]] : [],
  );

export interface Comparison {
  rebuilt: MessageJson[];
  dumped: MessageJson[];
  /** "message 3, byte 20", for each byte that differs, has no mark and is not padding. */
  wrong: string[];
  /** The share of all bytes that have a mark. */
  marked: number;
}

export async function compareWithDumps(trace: string): Promise<Comparison> {
  const [rebuilt, dumped] = [await decodeAll(withoutDumps(trace)), await decodeAll(trace)];
  const wrong: string[] = [];
  let [marked, total] = [0, 0];
  for (const [row, real] of dumped.entries()) {
    const message = rebuilt[row];
    const [got, truth] = [bytesOf(message?.hex ?? ""), bytesOf(real.hex)];
    const marks = message ? marksOf(message) : [];
    const padding = allFields(real).filter(({ kind }) => kind === "padding");
    const excused = new Uint8Array(Math.max(got.length, truth.length));
    for (const [offset, length] of marks) excused.fill(1, offset, offset + length);
    for (const { offset, length } of padding) excused.fill(1, offset, offset + length);
    excused.forEach((isExcused, at) => {
      if (!isExcused && got[at] !== truth[at]) wrong.push(`message ${row + 1}, byte ${at}`);
    });
    marked += marks.reduce((sum, [, length]) => sum + length, 0);
    total += truth.length;
  }
  return { rebuilt, dumped, wrong, marked: marked / total };
}
