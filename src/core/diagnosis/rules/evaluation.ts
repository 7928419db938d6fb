// Judges the conditions of refusal rules in one nest of a request.
import { isKnownByName, isUnread } from "../../decode/blanks.ts";
import { elementsOrSelf, Field, isArray } from "../../decode/field.ts";
import { mayHide, select } from "../../decode/scope.ts";
import { briefText } from "../../decode/text.ts";
import { entriesOf } from "../../decode/value-text.ts";
import { GENERIC, protocolName } from "../../spec/protocols.ts";
import type { Condition, Operand, Operator, Path, Table } from "../../spec/refusals/model.ts";
import {
  HEADER_SIZE,
  NLM_F_ACK,
  NLM_F_APPEND,
  NLM_F_CREATE,
  NLM_F_DUMP,
  NLM_F_ECHO,
  NLM_F_EXCL,
  NLM_F_REPLACE,
  NLM_F_REQUEST,
} from "../../wire/header.ts";
import { flagsRange } from "../checks/header.ts";
import { FUNCTIONS, isInteger, keyOf, type Scalar } from "./functions.ts";

/** A request, with what only its capture can say of it. */
export interface Asked {
  message: Field;
  isOutsideBatch(): boolean;
}

type Term = Field | Scalar;

export class Evaluation {
  /** Something that was asked lies in bytes that the input lacks. */
  isUnsure = false;

  constructor(
    private readonly asked: Asked,
    private readonly scope: Field,
  ) {}

  holds(condition: Condition): boolean {
    switch (condition.kind) {
      case "and":
        return condition.parts.every((part) => this.holds(part));
      case "or":
        return condition.parts.some((part) => this.holds(part));
      case "not":
        return !this.holds(condition.part);
      case "holds":
        return this.terms(condition.operand).some((term) => term !== false);
      case "compare": {
        const { left, operator, right } = condition;
        const others = right.flatMap<Scalar | Table>((operand) => this.given(operand) ?? []);
        const passes = (term: Term) =>
          operator === "!="
            ? !others.some((other) => compares(term, "==", other))
            : others.some((other) => compares(term, operator, other));
        return others.length > 0 && this.terms(left).some((term) => passes(this.read(term)));
      }
    }
  }

  /** What an operand comes to: the last, where there are several. */
  given(operand: Operand | undefined): Scalar | Table | undefined {
    if (operand?.kind === "table") return operand.table;
    const term = operand && this.terms(operand).at(-1);
    return term instanceof Field ? this.read(term).value : term;
  }

  private terms(operand: Operand): readonly Term[] {
    if (operand.kind === "field") return this.named(operand.path);
    if (operand.kind !== "call") return operand.kind === "literal" ? [operand.value] : [];
    const { name, operands } = operand;
    const fields = operands[0] ? this.terms(operands[0]) : [];
    if (name === "count") return [this.count(fields)];
    const other = this.given(operands[1]);
    return fields.flatMap((field) => {
      if (!(field instanceof Field)) return name === "value" ? field : [];
      this.isUnsure ||= field.missing > 0;
      return FUNCTIONS[name](name === "size" ? field : this.read(field), other) ?? [];
    });
  }

  private count(terms: readonly Term[]): number {
    const [first] = terms;
    if (!(first instanceof Field)) return 0;
    const holder = (isArray(first) ? first : first.parent) ?? first;
    this.isUnsure ||= holder.missing > 0 || holder.hasBlank;
    return isArray(first) ? elementsOrSelf(first).length : terms.length;
  }

  private named(path: Path): readonly Term[] {
    if (path[0]?.startsWith("$")) return this.builtIn(path[0]);
    const found = select(this.scope, path);
    const { context, missing, marks, offset } = this.asked.message;
    const mayBeLonger = missing > 0 || marks?.touches({ offset, length: 4 }) === true;
    this.isUnsure ||=
      found.length === 0 && (!context.spec || mayBeLonger || mayHide(this.scope, path));
    return found;
  }

  private builtIn(name: string): Term[] {
    const { context, offset, length, missing, marks } = this.asked.message;
    switch (name) {
      case "$operation":
        return context.spec ? [context.spec.name] : [];
      case "$protocol":
        return [protocolName(context.surroundings.protocol)];
      case "$outside-batch":
        return [this.asked.isOutsideBatch()];
      case "$sequence":
        this.isUnsure ||= marks?.touches({ offset: offset + 8, length: 4 }) === true;
        return context.header ? [context.header.sequence] : [];
      case "$body":
        this.isUnsure ||= marks?.touches({ offset, length: 4 }) === true;
        return [length + missing - HEADER_SIZE];
      default:
        this.isUnsure ||= !context.header || marks?.touches(flagsRange(offset)) === true;
        return flagNames(context.header?.flags ?? 0, context.surroundings.protocol);
    }
  }

  private read<Read extends Term>(term: Read): Read {
    if (term instanceof Field)
      this.isUnsure ||=
        term.missing > 0 || isUnread(term) || (term.isStandIn && !isKnownByName(term));
    return term;
  }
}

function compares(term: Term, operator: Operator, other: Scalar | Table): boolean {
  const field = term instanceof Field ? term : undefined;
  const value = term instanceof Field ? term.value : term;
  if (typeof other === "object") return other.has(field ? keyOf(field) : String(value));
  if (typeof other === "string" && operator === "==")
    return (
      value === other || (field !== undefined && [keyOf(field), briefText(field)].includes(other))
    );
  if (typeof other === "string" && operator === "&")
    return field ? entriesOf(field).entries.some(({ name }) => name === other) : value === other;
  const bound = field?.spec.enumeration?.entries.find(({ name }) => name === other)?.value ?? other;
  if (!isInteger(value) || !isInteger(bound)) return operator === "==" && value === bound;
  const [a, b] = [BigInt(value), BigInt(bound)];
  if (operator === "&") return (a & b) !== 0n;
  return (
    (a === b && operator.endsWith("=")) ||
    (a < b ? operator[0] === "<" : a > b && operator[0] === ">")
  );
}

const FLAGS = {
  request: NLM_F_REQUEST,
  ack: NLM_F_ACK,
  echo: NLM_F_ECHO,
  replace: NLM_F_REPLACE,
  excl: NLM_F_EXCL,
  create: NLM_F_CREATE,
  append: NLM_F_APPEND,
};

/** A delete's NLM_F_NONREC and NLM_F_BULK are the bits of `replace` and `excl`. */
function flagNames(flags: number, protocol: number): Term[] {
  const names = Object.entries(FLAGS).flatMap(([name, bit]) => (flags & bit ? name : []));
  // Generic netlink dumps only with both bits, and the others with either.
  const isDump = protocol === GENERIC ? (flags & NLM_F_DUMP) === NLM_F_DUMP : flags & NLM_F_DUMP;
  return [flags, ...names, ...(isDump ? ["dump"] : [])];
}
