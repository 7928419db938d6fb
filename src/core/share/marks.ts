// How links, share files and pages are recognised. The code that reads them is loaded only for them.
import { decodeText } from "../bytes/text.ts";
import { startsWith } from "../bytes/sink.ts";

/** As in PNG, the high bit and the line break show up a transfer that took the file for text. */
export const FILE_MAGIC = "\x89NLSCOPE\r\n";

/** A link may come with a sentence before it, but not in the depths of a log. */
const SEARCHED = 2048;
const FRAGMENT = /(?:^\s*|#)(share=|(?:(?:protocol|family|byte-order|filter)=[^&\s#]*&)*hex=)/;

export const isShareFile = (content: Uint8Array | string): content is Uint8Array =>
  typeof content !== "string" && startsWith(content, FILE_MAGIC);

export const mayBeGzip = (content: Uint8Array | string): content is Uint8Array =>
  content[0] === 0x1f;

const textOf = (content: Uint8Array | string, end?: number) =>
  typeof content === "string" ? content.slice(0, end) : decodeText(content.subarray(0, end));

const startOf = (content: Uint8Array | string) => textOf(content, SEARCHED).split("\0", 1)[0] ?? "";

export const mayBePage = (content: Uint8Array | string): boolean =>
  /<(!doctype )?html|nlscope-page#/i.test(startOf(content));

/** What follows the `#`, if the content is a link or a text file that holds one. */
export function linkFragment(content: Uint8Array | string): string | undefined {
  const match = FRAGMENT.exec(startOf(content));
  const [whole = "", key = ""] = match ?? [];
  // A log line can start with "hex=" too.
  if (!match || (!whole.startsWith("#") && key !== "share=")) return undefined;
  return textOf(content).slice(match.index + whole.length - key.length);
}
