// The arguments of a call as a tree. It knows strace's syntax, and none of netlink's layouts.
import { matchAt } from "../../text/source-text.ts";

interface Placed {
  /** Of a struct's member. */
  name?: string;
}

/** A struct or an array. Old versions also put braces round a list, so both are one kind. */
export interface Group extends Placed {
  kind: "group";
  items: Syntax[];
  /** False where the text ends inside it. */
  isClosed: boolean;
}

export interface Quoted extends Placed {
  kind: "quoted";
  /** With its escapes. */
  content: string;
  /** Dots follow it, or the text ends inside it. */
  isCut: boolean;
}

/** `htons(22)`, `inet_addr("192.0.2.1")`. */
export interface Macro extends Placed {
  kind: "macro";
  macro: string;
  items: Syntax[];
}

/** Numbers and names with their operators, or a hardware address. */
export interface Expression extends Placed {
  kind: "expression";
  text: string;
  /** The last one in it. -X verbose gives names there. */
  comment?: string;
}

/** Where strace, or whoever pasted its output, left something out. */
export interface Ellipsis extends Placed {
  kind: "ellipsis";
}

export type Syntax = Group | Quoted | Macro | Expression | Ellipsis;

/** strace nests some twenty levels at most. */
const DEEPEST = 100;

// What can be of any length is taken in pieces, since one long match overflows the matcher's stack.
const SPACE = /\s{1,4096}|\/\*[^]{0,2000}?\*\//y;
const STRING = /(?:[^"\\]|\\[^]){1,4096}/y;
const OPERANDS = /(?:[^,()[\]{}"/<]|<<|\/(?!\*)){1,4096}/y;

/** Old versions put a count after some names: `msg_iov(1)=`. */
const MEMBER = /([a-z_]\w{0,80})(?:\(\d{1,10}\))?\s{0,80}=(?!>)\s{0,80}/iy;
const MACRO = /([a-z_]\w{0,80})\s{0,80}\(/y;
const ELLIPSIS = /\.{2,}|<(?:snip|cut|truncated)[^>]{0,20}>/iy;
const COMMENT = /\/\*(?:([^]{0,2000}?)\*\/|[^]{0,2000})/y;
/** What -y and -Y add to a descriptor or a pid: `3<NETLINK:[ROUTE:7]>`. */
const ANNOTATION = /<(?:->|<[^<>]{0,200}>|[^<>]){0,4200}>/y;
/** At the end of the text: a code fence, dots, or an escape that may have had more digits. */
const UNFINISHED = /(?:(?<!\\)\\(?:x[\da-f]?|[1-7][0-7]?|0[0-7])?| ?\.\.\.|`{1,3})?\s{0,80}$/i;
const RESULT = /\)\s*=/y;

/** Old versions, such as 5.10, forget to close a `struct nfgenmsg`. */
const UNCLOSED = /res_id=[^,{}]{1,80}(?=,|\},\s*(?:\d|iov_len|\{\{len=))/g;

/** `text` starts after the opening parenthesis, or anywhere in the middle of the call. */
export const parseArguments = (text: string): Syntax[] =>
  new Parser(text.replace(UNCLOSED, "$&}")).arguments();

class Parser {
  private at = 0;

  constructor(private readonly text: string) {}

  arguments(): Syntax[] {
    const items: Syntax[] = [];
    // A text that starts in the middle closes what it never opened.
    do for (const item of this.items(0)) items.push(item);
    while (!this.take(RESULT) && ++this.at < this.text.length);
    return items;
  }

  /** Stops before a closing bracket. */
  private items(depth: number): Syntax[] {
    const items: Syntax[] = [];
    for (;;) {
      this.takeAll(SPACE);
      const next = this.text[this.at];
      if (next === undefined || next === "]" || next === "}" || next === ")") return items;
      if (next === ",") this.at++;
      else items.push(this.item(depth));
    }
  }

  private item(depth: number): Syntax {
    const name = this.take(MEMBER)?.[1];
    const item = this.value(depth);
    if (name !== undefined) item.name = name;
    if (item.kind !== "group" || name !== undefined) return item;
    // The index before an element, `[SK_MEMINFO_RCVBUF] = 0`, only counts up.
    this.takeAll(SPACE);
    return this.take(/=\s*/y) ? this.value(depth) : item;
  }

  private value(depth: number): Syntax {
    const first = this.text[this.at];
    if (depth > DEEPEST) this.at = this.text.length;
    else if (first === '"') return this.quoted();
    else if (first === "{" || first === "[") {
      this.at++;
      const items = this.items(depth + 1);
      return { kind: "group", items, isClosed: this.close(first) };
    } else if (!this.take(ELLIPSIS)) return this.macro(depth) ?? this.expression();
    return { kind: "ellipsis" };
  }

  /** A square bracket also closes the braces that are open inside it. */
  private close(opening: string): boolean {
    const closing = this.text[this.at];
    if (closing === "}" || (closing === "]" && opening === "[")) this.at++;
    return closing === "}" || closing === "]";
  }

  private quoted(): Quoted {
    this.at++;
    const content = this.takeAll(STRING);
    const closing = this.take(/"(\.\.\.)?/y);
    if (closing) return { kind: "quoted", content, isCut: closing[1] !== undefined };
    this.at = this.text.length;
    // The end of the text may have cut the last escape, too.
    return { kind: "quoted", content: content.replace(UNFINISHED, ""), isCut: true };
  }

  private macro(depth: number): Syntax | undefined {
    const macro = this.take(MACRO)?.[1];
    if (macro === undefined) return undefined;
    const items = this.items(depth + 1);
    if (!this.take(/\)/y)) return { kind: "ellipsis" };
    // `inet_pton(AF_INET6, "::1", &idiag_src)` names the member that it fills.
    const target = items.at(-1);
    const name = target?.kind === "expression" ? /^&(\w+)$/.exec(target.text)?.[1] : undefined;
    return { kind: "macro", macro, items, name };
  }

  private expression(): Syntax {
    let text = "";
    let comment: string | undefined;
    for (let open = 0; ;) {
      text += this.takeAll(OPERANDS);
      const next = this.text[this.at];
      // The end of the text may have cut a number or a name.
      if (next === undefined) return { kind: "ellipsis" };
      if (next === "/") comment = this.take(COMMENT)?.[1]?.trim();
      else if (next === "<") text += this.take(ANNOTATION) ? "" : (this.text[this.at++] ?? "");
      else if (next === "(" || (next === ")" && open > 0)) {
        open += next === "(" ? 1 : -1;
        text += next;
        this.at++;
      } else return { kind: "expression", text: text.trim(), comment };
    }
  }

  private takeAll(piece: RegExp): string {
    const start = this.at;
    for (piece.lastIndex = start; piece.test(this.text);) this.at = piece.lastIndex;
    return this.text.slice(start, this.at);
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    if (match) this.at = pattern.lastIndex;
    return match;
  }
}

type Struct = Group & { items: { 0: Syntax & { name: string } } };

export const isStruct = (node: Syntax | undefined): node is Struct =>
  node?.kind === "group" && node.items[0]?.name !== undefined;

export const memberOf = ({ items }: Group, ...names: string[]): Syntax | undefined =>
  items.find(({ name }) => name !== undefined && names.includes(name));

export const memberNames = ({ items }: Group): string[] => items.flatMap(({ name }) => name ?? []);

/** A count or a length, which strace prints in decimal whatever its options. */
export const decimalOf = (node: Syntax | undefined): number | undefined =>
  node?.kind === "expression" && /^\d{1,10}$/.test(node.text) ? Number(node.text) : undefined;
