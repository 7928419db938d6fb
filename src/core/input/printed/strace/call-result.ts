// What follows a call's closing parenthesis: its result, an error's name and text, and -T's time.
import { matchAt } from "../../text/source-text.ts";

/** Any start of a result matches, since a wrap can cut it anywhere. */
const RESULT = new RegExp(
  [
    String.raw` {0,200}(?:= {0,8}(?:(?:0x[\da-f]{0,16}|\?|-?\d{1,20}|-)`,
    // What -y and -Y add to a descriptor or a pid.
    String.raw`(?:<(?!\.\.)(?:->|[^<>\\]|\\.|<[^<>]{0,40}>){0,400}>?)?`,
    String.raw`(?:(?<=-1|\?) E[A-Z\d_]{0,30})?(?: \((?!\+)[^)\\]{0,400}\)?){0,2}`,
    String.raw`(?: <(?![.a-z])[\d.]{0,20}>?)?)?)?`,
  ].join(""),
  "y",
);
const LONGEST_RESULT = 1500;

export const resultAt = (line: string, index: number): string =>
  matchAt(RESULT, line, index)?.[0] ?? "";

export const lacksValue = (result: string): boolean => /^[ =-]*$/.test(result);

/** The result with what `line` adds to it, and where that ends in the line. `pid` is the call's. */
export function continuedResult(
  result: string,
  line: string,
  pid: string,
): { result: string; end: number } | undefined {
  const next = line.trimStart().slice(0, LONGEST_RESULT);
  const digits = /^\d*/.exec(next)?.[0] ?? "";
  const extendsNumber =
    digits !== "" && /[\d.]$/.test(result) && !/\([^)]*$|\[[^\]]*$/.test(result);
  const [best] = (/<[^>]*$/.test(result) ? ["", " "] : [" ", ""])
    .map((glue) => {
      const start = result.trimEnd() + glue;
      const whole = resultAt(start + next, 0);
      const taken = whole.length - start.length;
      const rest = next.slice(taken);
      // More digits are as likely the next call's pid or time.
      const isSound = extendsNumber
        ? /^[\s\\]*$/.test(rest) && (digits.length !== pid.length || next[digits.length] === ">")
        : !/^[^\s\\]/.test(rest);
      return { result: whole.replace(/^ *=(?=\S)/, " = "), taken: isSound ? taken : 0 };
    })
    .sort((a, b) => b.taken - a.taken);
  if (!best || best.taken <= 0) return undefined;
  return { result: best.result, end: line.length - line.trimStart().length + best.taken };
}
