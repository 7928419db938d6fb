// Reads YAML within the limits, and says in plain words why it cannot.
import {
  Composer,
  isAlias,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  Lexer,
  Parser,
  type CST,
  type Document,
  type ErrorCode,
  type Node,
  type YAMLError,
} from "yaml";
import { LIMITS } from "../bytes/limits.ts";
import { counted, grouped } from "../bytes/text.ts";
import { findUnpaired, strayAfterNames } from "./unpaired.ts";
import { lineStart, type Span, type YamlFault } from "./yaml-tokens.ts";

export interface ReadYaml {
  /** As far as it could be read. */
  tree?: Document.Parsed;
  /** Absent where there are faults. */
  data?: unknown;
  faults: YamlFault[];
}

class UnreadableYaml extends Error {
  constructor(
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

const PLAIN_WORDS: Partial<Record<ErrorCode, string>> = {
  BAD_INDENT: "this line is not indented like its neighbours",
  BLOCK_AS_IMPLICIT_KEY:
    'a second key starts here: put text that holds ": " in quotes, or mend the indentation below',
  MULTILINE_IMPLICIT_KEY: 'a key lacks its ":", or the line below is indented too far',
};

const PROSE_KEYS = ["doc", "x-note", "x-summary", "x-unit", "says", "text", "fix"];

/** After this many, the rest mostly follow from the first. */
const MOST_FAULTS = 50;
const TOO_DEEP = `YAML can nest at most ${LIMITS.specNesting} deep`;

export function readYaml(text: string): ReadYaml {
  let tree: Document.Parsed | undefined;
  try {
    // The library's own check for repeated keys is quadratic.
    const composer = new Composer({ merge: true, uniqueKeys: false, logLevel: "silent" });
    const [first, ...others] = composer.compose(tokensOf(text), true, text.length);
    tree = first;
    if (!tree) return { faults: [] };
    const unpaired = tree.errors.length > 0 ? findUnpaired(text) : [];
    // Whatever the library finds from there on may be only a symptom.
    const trusted = tree.errors.filter(({ pos }) => pos[0] < (unpaired[0]?.from ?? Infinity));
    const faults = [...plainFaults(trusted, text), ...unpaired];
    if (unpaired.length > 0) return { tree, faults: faults.slice(0, MOST_FAULTS) };
    const second = others.find(({ contents }) => isCollection(contents))?.range[0];
    if (second !== undefined)
      faults.push({
        text: "a second YAML document starts here; give each spec a file of its own",
        span: [second, second + 3],
      });
    new Census(faults).measure(tree.contents, 0);
    if (faults.length > 0) return { tree, faults: faults.slice(0, MOST_FAULTS) };
    return { tree, data: tree.toJS({ maxAliasCount: -1 }), faults };
  } catch (error) {
    if (error instanceof UnreadableYaml)
      return { tree, faults: [{ text: error.message, span: error.span }] };
    // Such as a merge key whose value is no mapping.
    const reason = error instanceof Error ? error.message : String(error);
    return { tree, faults: [{ text: `bad YAML: ${reason}`, span: [0, 0] }] };
  }
}

function plainFaults(errors: YAMLError[], text: string): YamlFault[] {
  // After a token that it cannot place, the library complains of each one that follows.
  const lost = errors.find(({ code }) => code === "UNEXPECTED_TOKEN");
  const firstOfLine = new Map<number, YamlFault>();
  const distinct = errors.filter((error) => error.code !== lost?.code || error === lost);
  for (const { code, message, pos } of distinct.slice(0, MOST_FAULTS)) {
    const line = lineStart(text, pos[0]);
    if (!firstOfLine.has(line))
      firstOfLine.set(line, { text: `bad YAML: ${PLAIN_WORDS[code] ?? message}`, span: pos });
  }
  return [...firstOfLine.values()];
}

/** Stops before the library, which recurses, meets what nests too deep. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  let lexemes = 0;
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    const here = [parser.offset - 1, parser.offset] as const;
    if (parser.stack.length > LIMITS.specNesting + 2) throw new UnreadableYaml(TOO_DEEP, here);
    // No value needs more than a few, with the spaces and punctuation around it.
    if (++lexemes > 5 * LIMITS.specValues) throw tooManyValues(here);
  }
  yield* parser.end();
}

const tooManyValues = (span: Span) =>
  new UnreadableYaml(
    `a spec can have at most ${counted(LIMITS.specValues, "value")}, with its aliases written out`,
    span,
  );

export const spanOf = ({ range }: Node): Span => [range?.[0] ?? 0, range?.[1] ?? 0];

interface Extent {
  values: number;
  depth: number;
}

/** Measures a document as it would be with its aliases written out, without writing them out. */
class Census {
  private aliases = 0;
  /** Undefined while the anchor's own content is being measured. */
  private readonly anchors = new Map<string, Extent | undefined>();

  constructor(private readonly faults: YamlFault[]) {}

  measure(node: unknown, level: number): Extent {
    if (!isNode(node)) return { values: 0, depth: 0 };
    const anchor = isAlias(node) ? undefined : node.anchor;
    if (anchor) this.anchors.set(anchor, undefined);
    const extent = isAlias(node) ? this.follow(node.source, spanOf(node)) : this.sum(node, level);
    if (anchor) this.anchors.set(anchor, extent);
    if (level + extent.depth > LIMITS.specNesting) throw new UnreadableYaml(TOO_DEEP, spanOf(node));
    if (extent.values > LIMITS.specValues) throw tooManyValues(spanOf(node));
    return extent;
  }

  private sum(node: Node, level: number): Extent {
    const extent = { values: 1, depth: 0 };
    if (isMap(node)) this.findRepeatedKeys(node.items.map(({ key }) => key));
    if (isCollection(node)) this.findStrays(node.items);
    for (const item of isCollection(node) ? node.items : [])
      for (const part of isPair(item) ? [item.key, item.value] : [item]) {
        const { values, depth } = this.measure(part, level + 1);
        extent.values += values;
        extent.depth = Math.max(extent.depth, depth + 1);
      }
    return extent;
  }

  private follow(name: string, span: Span): Extent {
    if (++this.aliases > LIMITS.specAliases)
      throw new UnreadableYaml(
        `a spec can have at most ${grouped(LIMITS.specAliases)} aliases`,
        span,
      );
    const extent = this.anchors.get(name);
    if (extent) return extent;
    const text = this.anchors.has(name)
      ? `the alias "*${name}" stands inside what it names, which would never end`
      : `no anchor "&${name}" stands before this alias`;
    this.faults.push({ text, span });
    return { values: 1, depth: 0 };
  }

  /** YAML takes `name: main }` for a name, and the errors would then stand wherever it is used. */
  private findStrays(items: unknown[]): void {
    for (const item of items) {
      const [key, value] = isPair(item) ? [item.key, item.value] : [undefined, item];
      if (isScalar(key) && PROSE_KEYS.includes(String(key.value))) continue;
      for (const part of [key, value]) {
        const isPlain = isScalar(part) && part.type === "PLAIN";
        const stray = isPlain && strayAfterNames(String(part.value), spanOf(part)[1]);
        if (stray) this.faults.push(stray);
      }
    }
  }

  private findRepeatedKeys(keys: unknown[]): void {
    const seen = new Set<unknown>();
    for (const key of keys.filter(isScalar)) {
      if (seen.has(key.value)) {
        const text = `the key "${String(key.value)}" is given twice; is a "-" missing before it?`;
        this.faults.push({ text, span: spanOf(key) });
      }
      seen.add(key.value);
    }
  }
}
