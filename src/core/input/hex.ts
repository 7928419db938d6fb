// Plain hex: digits in pairs, with or without separators and 0x.
import { fromHex } from "../bytes/hex.ts";
import { printable } from "../bytes/text.ts";
import { InputError, type Input } from "./frame.ts";

export function readHex(text: string): Input {
  const fail = (index: number, problem: string): never => {
    const lines = text.slice(0, index).split("\n");
    const position = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    throw new InputError(`Line ${position.line}, column ${position.column}: ${problem}.`, position);
  };
  let digits = "";
  for (const { 0: word, index } of text.matchAll(/[^\s,:;[\]{}-]+/g)) {
    const prefixed = /^(0x|\\x)/i.test(word);
    const bare = word.replace(/^0x|\\x/gi, "");
    const stray = /[^\da-f]/i.exec(bare);
    if (stray)
      fail(
        index + word.indexOf(stray[0], prefixed ? 2 : 0),
        `"${printable(stray[0])}" is not a hex digit`,
      );
    if (bare.length % 2 === 1 && !prefixed) fail(index, "an odd number of hex digits");
    digits += bare.length % 2 === 1 ? `0${bare}` : bare;
  }
  const bytes = fromHex(digits);
  return { format: "hex", bytes, frames: () => [{ number: 1, start: 0, end: bytes.length }] };
}
