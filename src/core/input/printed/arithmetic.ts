// The value of what a tool prints for an integer: `NLM_F_ACK|0x300`, `1<<(INET_DIAG_INFO-1)`, `-EINVAL`.

type Operator = readonly [sign: string, apply: (a: bigint, b: bigint) => bigint | undefined];

/** As in C, the loosest first. */
const OPERATORS: Operator[] = [
  ["|", (a, b) => a | b],
  ["<<", (a, b) => (b >= 0n && b < 64n ? a << b : undefined)],
  ["-", (a, b) => a - b],
];

const TOKEN = /<<|\w+|\S/g;
const NUMBER = /^(?:\d{1,20}|0x[\da-f]{1,16})$/i;
/** All of a field's flags take a third of these characters. It also bounds the recursion. */
const LONGEST = 1000;

/** Undefined where it is no such expression, or has a name that `valueOf` does not know. */
export function evaluate(
  expression: string,
  valueOf: (name: string) => bigint | undefined,
): bigint | undefined {
  if (NUMBER.test(expression)) return BigInt(expression);
  if (expression.length > LONGEST) return undefined;
  const tokens: string[] = expression.match(TOKEN) ?? [];
  let at = 0;

  function operand(): bigint | undefined {
    const token = tokens[at++] ?? "";
    if (token === "-") {
      const value = operand();
      return value === undefined ? undefined : -value;
    }
    if (token === "(") {
      const value = level(0);
      return tokens[at++] === ")" ? value : undefined;
    }
    return NUMBER.test(token) ? BigInt(token) : /^[a-z]/i.test(token) ? valueOf(token) : undefined;
  }

  function level(depth: number): bigint | undefined {
    const operator = OPERATORS[depth];
    if (!operator) return operand();
    const [sign, apply] = operator;
    let value = level(depth + 1);
    while (value !== undefined && tokens[at] === sign) {
      at++;
      const other = level(depth + 1);
      value = other === undefined ? undefined : apply(value, other);
    }
    return value;
  }

  const value = level(0);
  return at === tokens.length ? value : undefined;
}
