// The little language of `x-summary` and `x-note`; docs/families.md describes it.

import { LIMITS } from "../bytes/limits.ts";
import { printable } from "../bytes/text.ts";

export interface Placeholder {
  kind: "placeholder";
  path: readonly string[];
  /** `present` and `absent` only test, and print nothing. */
  mode: "show" | "upper" | "count" | "present" | "absent";
  test?: {
    operator: "=" | "!=" | "&";
    operands: readonly string[];
    /** The path of a field to compare with instead. */ other?: readonly string[];
  };
  plus: number;
}

/** Prints the first of its options whose placeholders all hold. */
export interface Choice {
  kind: "choice";
  options: Template[];
}

export type Template = readonly (string | Placeholder | Choice)[];

export class TemplateError extends Error {}

const TOKEN = /\\.|\{[^{}]*\}|[^\\{}[\]|]+|./gs;
const PLACEHOLDER = /^\{([?!#^]?)([\w.-]+)(?:\+(\d+))?(?:(!=|=|&)(.+))?\}$/;
const MODES: Record<string, Placeholder["mode"]> = {
  "?": "present",
  "!": "absent",
  "#": "count",
  "^": "upper",
};

export function parseTemplate(source: string): Template {
  type Sequence = Template[number][];
  const open: { choice: Choice; outer: Sequence }[] = [];
  let sequence: Sequence = [];
  for (const [token] of source.matchAll(TOKEN)) {
    const innermost = open.at(-1);
    if (token === "[") {
      if (open.length >= LIMITS.specNesting)
        throw new TemplateError(`"[" can nest at most ${LIMITS.specNesting} deep`);
      open.push({ choice: { kind: "choice", options: [] }, outer: sequence });
      sequence = [];
    } else if (token === "|" || token === "]") {
      if (!innermost)
        throw new TemplateError(`"${token}" stands outside [ ]; write \\${token} to print it`);
      innermost.choice.options.push(sequence);
      sequence = token === "|" ? [] : innermost.outer;
      if (token === "]") {
        sequence.push(innermost.choice);
        open.pop();
      }
    } else if (token.startsWith("{") || token === "}") {
      sequence.push(parsePlaceholder(token));
    } else {
      sequence.push(printable(token.startsWith("\\") ? token.slice(1) : token));
    }
  }
  if (open.length > 0) throw new TemplateError('a "[" is never closed');
  return sequence;
}

function parsePlaceholder(token: string): Placeholder {
  const [, mark = "", path, plus = "0", operator, operands] = PLACEHOLDER.exec(token) ?? [];
  if (path === undefined) throw new TemplateError(`"${token}" is not a placeholder such as {name}`);
  const tests = operator === "=" || operator === "!=" || operator === "&";
  return {
    kind: "placeholder",
    path: path.split("."),
    mode: MODES[mark] ?? "show",
    test: tests
      ? {
          operator,
          operands: operands?.split(",") ?? [],
          other: operands?.startsWith("$") ? operands.slice(1).split(".") : undefined,
        }
      : undefined,
    plus: Number(plus),
  };
}

export function placeholdersOf(template: Template): Placeholder[] {
  return template.flatMap((part) => {
    if (typeof part === "string") return [];
    return part.kind === "choice" ? part.options.flatMap(placeholdersOf) : [part];
  });
}
