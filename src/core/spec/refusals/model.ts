// A compiled `x-refusals` rule: when the kernel refuses a request, and what to tell its sender.
import type { Integer } from "../../bytes/view.ts";
import type { RuleCode } from "../cause-codes.ts";

export type Path = readonly string[];

/** An enum that a rule looks a value up in: each entry's note, by its name. */
export type Table = ReadonlyMap<string, string | undefined>;

export type FunctionName =
  | "value"
  | "size"
  | "length"
  | "count"
  | "byte"
  | "masked"
  | "max"
  | "is-zero"
  | "has-any"
  | "within"
  | "prefix-length"
  | "network"
  | "nearest"
  | "note";

export type Operand =
  | { kind: "field"; path: Path }
  | { kind: "literal"; value: Integer | string }
  | { kind: "table"; table: Table }
  | { kind: "call"; name: FunctionName; operands: Operand[] };

export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=" | "&" | "in";

export type Condition =
  | { kind: "and" | "or"; parts: Condition[] }
  | { kind: "not"; part: Condition }
  | { kind: "holds"; operand: Operand }
  | { kind: "compare"; left: Operand; operator: Operator; right: Operand[] };

/** A template's source, in pieces that have the calls of functions between them. */
export type Wording = readonly (string | Operand)[];

export interface RefusalRule {
  /** Absent for every request of the family. */
  operations?: readonly string[];
  /** The nests to try it in. An empty path is the message. */
  places: readonly Path[];
  when?: Condition;
  /** Their C names. */
  errnos: readonly string[];
  says?: readonly string[];
  certainty?: "sure" | "shown" | "likely" | "said";
  isHint: boolean;
  code: RuleCode;
  field?: Path;
  text: Wording;
  fix: Wording;
}
