// Reads a spec that is being typed, and so may be no YAML yet, by its indentation and brackets.
import { LIMITS } from "../../bytes/limits.ts";
import { cleanSpecText } from "../clean-text.ts";
import { isCloser, isOpener, isQuoted, yamlTokens, type Token } from "../yaml-tokens.ts";

export type Mapping = Record<string, unknown>;

/** A list or a mapping, and the key in it that leads on. */
export interface Step {
  node: Mapping | unknown[];
  key?: string;
}

export interface Cursor {
  /** From the top of the document to what holds the cursor. */
  trail: Step[];
  isKey: boolean;
  /** The text of the key or value, up to the word that is being typed. */
  before: string;
}

export interface Sketch {
  /** Every value that is no list or mapping is text. */
  data: unknown;
  cursor?: Cursor;
}

/** Stands in a text for the word at the cursor. It is a word itself, so that YAML reads it as one. */
export const CURSOR = "__cursor__";

interface Open extends Step {
  /** Absent inside brackets, where indentation means nothing. */
  column?: number;
}

export function sketch(text: string): Sketch {
  const tokens = text.length > LIMITS.specSize ? [] : yamlTokens(cleanSpecText(text).text);
  const sketcher = new Sketcher();
  for (const [i, token] of tokens.entries())
    sketcher.take(token, tokens[i + 1]?.type === "map-value-ind");
  return { data: sketcher.documents[0], cursor: sketcher.cursor };
}

/** With no prototype, since a spec may have any key. */
const newMapping = () => Object.create(null) as Mapping;

const textOf = (token: Token) =>
  isQuoted(token) ? token.source.replace(/^["']|["']$/g, "") : token.source;

class Sketcher {
  readonly documents: unknown[] = [];
  cursor?: Cursor;
  private readonly root: Open = { node: this.documents, column: -1 };
  private readonly open: Open[] = [];

  private get top(): Open {
    return this.open.at(-1) ?? this.root;
  }

  private get inBrackets(): boolean {
    return this.top.column === undefined;
  }

  take(token: Token, hasColon: boolean): void {
    const { type, column } = token;
    if (type.endsWith("scalar")) this.takeScalar(token, hasColon);
    else if (isOpener(token)) this.enter(type === "flow-map-start" ? newMapping() : []);
    else if (type === "flow-error-end") while (this.inBrackets) this.open.pop();
    else if (!this.inBrackets) {
      if (type === "seq-item-ind") this.continueBlock(column, []);
    } else if (isCloser(token)) this.open.pop();
    else if (type === "comma") this.top.key = undefined;
  }

  private takeScalar(token: Token, hasColon: boolean): void {
    if (hasColon && !this.inBrackets) this.continueBlock(token.column, newMapping());
    const { top } = this;
    const lacksKey = this.inBrackets && top.key === undefined;
    const isKey = !Array.isArray(top.node) && (hasColon || lacksKey);
    const text = textOf(token);
    const at = text.indexOf(CURSOR);
    if (isKey) top.key = text;
    if (at >= 0)
      this.cursor = {
        trail: this.open.map(({ node, key }) => ({ node, key })),
        isKey,
        before: text.slice(0, at),
      };
    else if (!isKey) this.put(text);
    else if (!Array.isArray(top.node)) top.node[text] ??= undefined;
  }

  /** Goes on with the list or mapping at this column, or else starts the `fresh` one. */
  private continueBlock(column: number, fresh: Step["node"]): void {
    const isList = Array.isArray(fresh);
    while ((this.top.column ?? Infinity) > column) this.open.pop();
    // A list may stand at the column of its own key.
    if (!isList && this.top.column === column && Array.isArray(this.top.node)) this.open.pop();
    if (this.top.column !== column || Array.isArray(this.top.node) !== isList)
      this.enter(fresh, column);
  }

  private enter(node: Step["node"], column?: number): void {
    this.put(node);
    this.open.push({ node, column });
  }

  private put(value: unknown): void {
    const { node, key } = this.top;
    if (Array.isArray(node)) node.push(value);
    else if (key !== undefined) node[key] ??= value;
  }
}
