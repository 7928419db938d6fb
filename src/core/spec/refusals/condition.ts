// Parses the conditions of refusal rules; docs/refusal-rules.md describes them.
import { LIMITS } from "../../bytes/limits.ts";
import { parseInteger } from "../../bytes/literals.ts";
import { suggestion } from "../problem.ts";
import type { Condition, FunctionName, Operand, Operator, Path, Table } from "./model.ts";

export class ConditionError extends Error {}

/** What the names in a condition stand for. Both throw a ConditionError for an unknown one. */
export interface Names {
  path(dotted: string): Path;
  table(name: string): Table;
}

type Parameter = "field" | "literal" | "table";

const PARAMETERS: Record<FunctionName, Parameter[]> = {
  value: ["field"],
  size: ["field"],
  length: ["field"],
  count: ["field"],
  byte: ["field", "literal"],
  masked: ["field", "literal"],
  max: ["field"],
  "is-zero": ["field"],
  "has-any": ["field", "literal"],
  within: ["field", "literal"],
  "prefix-length": ["field"],
  network: ["field", "field"],
  nearest: ["field", "table"],
  note: ["field", "table"],
};

const OPERATORS: readonly Operator[] = ["==", "!=", "<", "<=", ">", ">=", "&", "in"];
const TOKEN = /"[^"]*"|[\w$.-]+|[=!<>]=|\S/g;
const WORD = /^[\w$.-]+$/;

const isFunction = (name: string): name is FunctionName => Object.hasOwn(PARAMETERS, name);

export class ConditionParser {
  private readonly tokens: string[];
  private at = 0;
  private depth = 0;

  constructor(
    source: string,
    private readonly names: Names,
  ) {
    this.tokens = source.match(TOKEN) ?? [];
  }

  wholeCondition(): Condition {
    return this.toEnd(this.series("or"));
  }

  wholeOperand(): Operand {
    return this.toEnd(this.operand("field"));
  }

  private toEnd<Parsed>(parsed: Parsed): Parsed {
    if (this.at < this.tokens.length) throw this.unexpected('"and" or "or"');
    return parsed;
  }

  private series(kind: "or" | "and"): Condition {
    const part = () => (kind === "or" ? this.series("and") : this.term());
    const first = part();
    const parts = [first];
    while (this.take(kind)) parts.push(part());
    return parts.length > 1 ? { kind, parts } : first;
  }

  private term(): Condition {
    if (this.take("not")) return { kind: "not", part: this.nested(() => this.term()) };
    if (this.take("(")) {
      const inner = this.nested(() => this.series("or"));
      this.expect(")");
      return inner;
    }
    const left = this.operand("field");
    const operator = OPERATORS.find((known) => this.take(known));
    if (!operator) return { kind: "holds", operand: left };
    const wanted = operator === "in" ? "table" : "literal";
    const right = [this.operand(wanted)];
    while (this.take(",")) right.push(this.operand(wanted));
    return { kind: "compare", left, operator, right };
  }

  /** `wanted` says what a bare word is here. */
  private operand(wanted: Parameter): Operand {
    const token = this.tokens[this.at] ?? "";
    const isQuoted = /^".*"$/s.test(token);
    if (!isQuoted && !WORD.test(token)) throw this.unexpected("a name or a value");
    this.at++;
    if (isQuoted) return { kind: "literal", value: token.slice(1, -1) };
    if (this.take("(")) return this.nested(() => this.call(token));
    if (wanted === "table") return { kind: "table", table: this.names.table(token) };
    const number = parseInteger(token);
    return wanted === "literal" || number !== undefined
      ? { kind: "literal", value: number ?? token }
      : { kind: "field", path: this.names.path(token) };
  }

  private call(name: string): Operand {
    if (!isFunction(name))
      throw new ConditionError(
        `no function is named "${name}"${suggestion(name, Object.keys(PARAMETERS))}`,
      );
    const operands = PARAMETERS[name].map((parameter, i) => {
      if (i > 0) this.expect(",");
      return this.operand(parameter);
    });
    this.expect(")");
    return { kind: "call", name, operands };
  }

  private nested<Parsed>(parse: () => Parsed): Parsed {
    if (++this.depth > LIMITS.specNesting)
      throw new ConditionError(`a condition can nest at most ${LIMITS.specNesting} deep`);
    const parsed = parse();
    this.depth--;
    return parsed;
  }

  private take(token: string): boolean {
    if (this.tokens[this.at] !== token) return false;
    this.at++;
    return true;
  }

  private expect(token: string): void {
    if (!this.take(token)) throw this.unexpected(`"${token}"`);
  }

  private unexpected(wanted: string): ConditionError {
    const found = this.tokens[this.at];
    return new ConditionError(
      found === undefined
        ? `${wanted} is missing at the end`
        : `expected ${wanted}, and found "${found}"`,
    );
  }
}
