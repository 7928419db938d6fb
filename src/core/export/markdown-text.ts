// Text from a capture or a spec inside Markdown. GitHub finds mentions, references to issues and
// commits, addresses and emoji after it has undone backslashes, so only code is safe from it.
import { printable } from "../bytes/text.ts";

const PLAIN = /^(?![\da-f]{7})(?:[a-z]+(?:['-][a-z]+)*|\d+(?:,\d{3})*)$/i;
/** A word, without the bracket before it and the punctuation after it. */
const WORD = /^(\(?)(.*?)(\)?[.,;:]?)$/s;

/** More backticks than any run in the text has. */
function backticks(text: string, least: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return "`".repeat(Math.max(least, longest + 1));
}

function code(word: string): string {
  const [ticks, space] = [backticks(word, 1), word.includes("`") ? " " : ""];
  return ticks + space + word + space + ticks;
}

/** For the rest of a line. Words of letters stay prose, and all others become code. */
export function prose(text: string): string {
  return printable(text).replace(/\S+/g, (written) => {
    const [, before = "", word = "", after = ""] = WORD.exec(written) ?? [];
    if (PLAIN.test(word)) return written;
    // The colon that ends "fe80::" is part of the address.
    return word === "" || written.endsWith("::") ? code(written) : before + code(word) + after;
  });
}

export function fenced(text: string): string {
  const fence = backticks(text, 3);
  return `${fence}text\n${text.trimEnd()}\n${fence}`;
}

export function linked(label: string, address: string): string {
  const escaped = address.replace(/[()<>\\`& ]/g, (sign) =>
    sign === "&" ? "&amp;" : `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `[${label}](${escaped})`;
}
