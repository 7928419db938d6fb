// Python's reprs and JSON, as far as they are there: an excerpt may start and end anywhere.
import { LIMITS } from "../../../bytes/limits.ts";
import type { Span } from "../../text/reading.ts";
import { unescape } from "../../text/runs/escapes.ts";
import { matchAt } from "../../text/source-text.ts";

export type Dict = Map<string, Value>;

/** `NetlinkError(19, 'No such device')`; a set is a call of `set`. */
export class Call {
  constructor(
    readonly name: string,
    readonly items: Value[],
  ) {}
}

/** A tuple is a list. Undefined is what is cut off or cannot be read. */
export type Value =
  bigint | string | boolean | null | Uint8Array | Value[] | Dict | Call | undefined;

/** A wrap may have parted a number or a word. */
const TOKEN =
  /\s*(?:(?<quoted>(?:[bu]\n?)?(?:'(?:[^'\\]|\\[^]){0,20000}'|"(?:[^"\\]|\\[^]){0,20000}"))|(?<word>-?\n?[\w.]+(?:\n[\w.]+(?=[,:=()\]}]))?)|<[^<>\n]{0,200}>|(?<mark>\S))/y;
const CONSTANTS: Record<string, Value> = {
  None: null,
  null: null,
  True: true,
  true: true,
  False: false,
  false: false,
};

export class PythonParser {
  /** Whether it has stopped inside a value. */
  isCut = false;
  /** The strings from which a line break was taken out, which may have been a space. */
  readonly wrapped = new Set<string>();

  /** Where each dict that has attributes or a header stands. */
  readonly spans = new Map<Dict, Span>();

  constructor(
    private readonly text: string,
    public at: number,
  ) {}

  /** Passes `mark` if it is next. */
  takes(mark: string): boolean {
    const token = matchAt(TOKEN, this.text, this.at);
    if (token?.groups?.mark !== mark) return false;
    this.at += token[0].length;
    return true;
  }

  value(depth = 0): Value {
    const token = matchAt(TOKEN, this.text, this.at);
    const { quoted, word, mark } = token?.groups ?? {};
    if (!token || depth > 3 * LIMITS.nesting || (mark && !"([{".includes(mark))) return this.stop();
    this.at += token[0].length;
    if (quoted) return this.string(quoted);
    if (word) return this.word(word.replaceAll("\n", ""), depth);
    if (mark === "{") return this.braces(depth + 1);
    if (mark === "[") return this.items("]", depth + 1);
    if (mark !== "(") return undefined;
    const items = this.items(")", depth + 1);
    // pprint puts the parts of a long string in brackets.
    const [only] = items;
    return items.length === 1 &&
      (typeof only === "string" || only instanceof Uint8Array) &&
      !this.isCut
      ? only
      : items;
  }

  private stop(): Value {
    this.isCut = true;
    return undefined;
  }

  private string(quoted: string): Value {
    const content = quoted.slice(quoted.search(/['"]/) + 1, -1);
    // JSON holds the repr of an attribute as a string, which is read in its turn.
    if (/^\('[A-Z]/.test(content)) return content.replaceAll("\\\\", "\\");
    const { bytes } = unescape(content.replace(/\n[ \t]*/g, ""), { octal: true });
    const next = matchAt(TOKEN, this.text, this.at);
    if (next?.groups?.quoted?.[0] === quoted[0] && quoted.length > 8 && next?.[0].includes("\n")) {
      this.at += next[0].length;
      const more = next.groups?.quoted ?? "";
      return this.string(quoted.slice(0, -1) + more.slice(more.search(/['"]/) + 1));
    }
    // Python 2 has no other kind of string for bytes.
    if (quoted.startsWith("b") || (/\\x[\da-f]{2}/.test(content) && !quoted.startsWith("u")))
      return bytes;
    const text = new TextDecoder().decode(bytes);
    if (content.includes("\n")) this.wrapped.add(text);
    return text;
  }

  private word(word: string, depth: number): Value {
    if (/^[A-Za-z]/.test(word) && this.takes("("))
      return new Call(word, this.items(")", depth + 1));
    if (this.takes("=")) return this.value(depth + 1);
    // A number at the very end may be only its first digits.
    if (!matchAt(/\s*[,:)\]}]/y, this.text, this.at)) return this.stop();
    const [, sign, digits] = /^(-?)(\d{1,40}|0x[\da-f]{1,32})L?$/.exec(word) ?? [];
    if (digits) return sign ? -BigInt(digits) : BigInt(digits);
    return Object.hasOwn(CONSTANTS, word) ? CONSTANTS[word] : undefined;
  }

  private items(close: string, depth: number): Value[] {
    const items: Value[] = [];
    while (!this.isCut && !this.takes(close)) {
      if (this.skipsEllipsis()) continue;
      items.push(this.value(depth));
      this.expectEnd(close);
    }
    return items;
  }

  private braces(depth: number): Dict | Call {
    const dict: Dict = new Map();
    const set: Value[] = [];
    const start = this.at - 1;
    while (!this.isCut && !this.takes("}")) {
      if (this.skipsEllipsis()) continue;
      const key = this.value(depth);
      if (this.takes(":")) dict.set(typeof key === "string" ? key : "", this.value(depth));
      else set.push(key);
      this.expectEnd("}");
    }
    if (dict.has("attrs") || dict.has("header")) this.spans.set(dict, [start, this.at]);
    return dict.size === 0 && set.length > 0 && !this.isCut ? new Call("set", set) : dict;
  }

  /** People leave things out, with or without a comma. */
  private skipsEllipsis(): boolean {
    const gap = matchAt(/\s*(?:\.{3,9}|\[\.{3}\]|<?snip>?|#.*)\s*,?/y, this.text, this.at)?.[0];
    this.at += gap?.length ?? 0;
    return gap !== undefined;
  }

  private expectEnd(close: string): void {
    if (this.isCut || this.takes(",") || this.skipsEllipsis()) return;
    const { at } = this;
    if (this.takes(close)) this.at = at;
    else this.stop();
  }
}
