import { LIMITS } from "../bytes/limits.ts";
import { FilterError } from "./error.ts";
import { operatorOf, tokenize, type Operator, type Token } from "./tokens.ts";

export interface Comparison {
  operator: Exclude<Operator, "!=">;
  /** The members of a set, or else one value. Flags joined by `|` are one value. */
  values: Token[];
}

export type Expression =
  | { kind: "and" | "or"; operands: Expression[] }
  | { kind: "not"; operand: Expression }
  | { kind: "search"; text: string }
  /** With no comparison, it asks whether the field is there. */
  | { kind: "test"; name: Token; comparison?: Comparison };

/** Undefined for a blank filter, which lets everything through. */
export function parseFilter(source: string): Expression | undefined {
  if (source.length > LIMITS.filterLength)
    throw new FilterError(`a filter can have at most ${LIMITS.filterLength} characters`, {
      start: LIMITS.filterLength,
      end: source.length,
    });
  const tokens = tokenize(source);
  const open = tokens.find(({ kind }) => kind === "open-string");
  if (open) throw new FilterError("this text has no closing quote", open);
  return tokens.length === 0 ? undefined : new Parser(tokens, source.trimEnd().length).whole();
}

class Parser {
  private next = 0;

  constructor(
    private readonly tokens: Token[],
    private readonly end: number,
  ) {}

  whole(): Expression {
    const expression = this.or(0);
    const extra = this.tokens[this.next];
    if (!extra) return expression;
    if (extra.text === ")") throw new FilterError('this ")" closes nothing', extra);
    throw this.expected(extra.text === "=" ? '"=="' : '"&&", "||" or a comparison');
  }

  private or(depth: number): Expression {
    return this.joined("or", "||", () => this.joined("and", "&&", () => this.operand(depth)));
  }

  private joined(kind: "and" | "or", symbol: string, operand: () => Expression): Expression {
    const first = operand();
    const operands = [first];
    while (this.take(symbol)) operands.push(operand());
    return operands.length === 1 ? first : { kind, operands };
  }

  private operand(depth: number): Expression {
    const token = this.tokens[this.next];
    if (token && depth > LIMITS.filterNesting)
      throw new FilterError(`a filter can nest at most ${LIMITS.filterNesting} deep`, token);
    if (this.take("!")) return { kind: "not", operand: this.operand(depth + 1) };
    if (this.take("(")) {
      const inner = this.or(depth + 1);
      if (!this.take(")")) throw this.expected('")"');
      return inner;
    }
    if (!token || token.kind === "symbol") throw this.expected("a field's name");
    this.next++;
    return token.kind === "string" ? { kind: "search", text: token.text } : this.test(token);
  }

  private test(name: Token): Expression {
    const operator = operatorOf(this.tokens[this.next]);
    if (!operator) return { kind: "test", name };
    this.next++;
    const values = operator === "in" && this.take("{") ? this.set() : [this.value()];
    if (operator !== "!=") return { kind: "test", name, comparison: { operator, values } };
    // As in Wireshark: the field is there, and no occurrence of it is equal.
    const equal: Expression = { kind: "test", name, comparison: { operator: "==", values } };
    return {
      kind: "and",
      operands: [
        { kind: "test", name },
        { kind: "not", operand: equal },
      ],
    };
  }

  private set(): Token[] {
    const values = [this.value()];
    while (!this.take("}")) {
      if (
        !this.take(",") &&
        this.tokens[this.next]?.kind !== "word" &&
        this.tokens[this.next]?.kind !== "string"
      )
        throw this.expected('"," or "}"');
      values.push(this.value());
    }
    return values;
  }

  private value(): Token {
    let value = this.word();
    while (value.kind === "word" && this.take("|")) {
      const { text, end } = this.word();
      value = { ...value, text: `${value.text}|${text}`, end };
    }
    return value;
  }

  private word(): Token {
    const token = this.tokens[this.next];
    if (!token || token.kind === "symbol") throw this.expected("a value");
    this.next++;
    return token;
  }

  private take(symbol: string): boolean {
    const token = this.tokens[this.next];
    const found = token?.kind === "symbol" && token.text === symbol;
    if (found) this.next++;
    return found;
  }

  private expected(what: string): FilterError {
    const token = this.tokens[this.next];
    return new FilterError(
      token ? `expected ${what} here` : `expected ${what} at the end`,
      token ?? { start: this.end, end: this.end },
    );
  }
}
