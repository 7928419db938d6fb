// Makes the attributes of a rule's expressions from their prints.
import type { PrintedAttribute } from "../printout.ts";
import { FORMS, Inner, Operand, UNPRINTED, type Attributes } from "./expressions.ts";
import { dataOf, type Style } from "./operands.ts";
import { shapeOf, shapeRead, type Shape } from "./registers.ts";

interface Expression {
  name: string;
  text: string;
  /** Undefined if its print is of no known form. */
  attributes?: Attributes;
}

/** Those to which nft adds, at times, an attribute that is not printed. */
const MAY_HOLD_MORE = ["bitwise", "osf", "dynset", "match", "target"];
/** How far an immediate's use is looked for. */
const LOOKAHEAD = 8;

function parsed(print: string): Expression {
  // A log prefix keeps its spaces, and all else may have been wrapped.
  const spaced = print.replace(/[ \t]*\n\s*/g, " ").replace(/^\[\s*| ?\]$/g, "");
  const name = /^\S*/.exec(spaced)?.[0] ?? "";
  const rest = spaced.slice(name.length);
  const text = rest.startsWith(" prefix ") ? rest : rest.replace(/\s+/g, " ").trimEnd();
  for (const [pattern, attributesOf] of Object.hasOwn(FORMS, name) ? (FORMS[name] ?? []) : []) {
    const match = pattern.exec(text);
    if (match) return { name, text, attributes: attributesOf(match.groups ?? {}) };
  }
  return { name, text };
}

/** For each print, an NFTA_EXPR_NAME and its NFTA_EXPR_DATA. `onUnread` gets the position of one that is blank. */
export function expressionsOf(
  prints: readonly string[],
  style: Style,
  onUnread: (position: number) => void = () => undefined,
): PrintedAttribute[][] {
  const expressions = prints.map(parsed);
  const registers = new Map<unknown, Shape>();
  return expressions.map(({ name, text, attributes }, i) => {
    const head = { name: "name", value: name };
    if (!attributes) {
      if (text === "" && !Object.hasOwn(FORMS, name)) return [head];
      onUnread(i);
      registers.clear();
      return [head, { name: "data", lost: `"${name}${text.slice(0, 80)}" could not be rebuilt` }];
    }
    const { sreg, dreg, expr } = attributes;
    const shape =
      name === "immediate"
        ? shapeOfUse(expressions.slice(i + 1, i + 1 + LOOKAHEAD), dreg)
        : (registers.get(sreg) ?? {});
    const loader =
      name === "inner" && expr instanceof Inner ? parsed(expr.text) : { name, attributes };
    registers.set(loader.attributes?.dreg, shapeOf(loader.name, loader.attributes ?? {}, shape));
    const value = attributesOf(name, attributes, shape, style);
    const lengthDoubt = MAY_HOLD_MORE.includes(name)
      ? `libnftnl does not print all that a ${name} can hold`
      : undefined;
    return [head, { name: "data", value, lengthDoubt }];
  });
}

/** The NFTA_LIST_ELEMs. A length that is in doubt puts those round it in doubt. */
export function listOf(expressions: PrintedAttribute[][]): Omit<PrintedAttribute, "name"> {
  const value = expressions.map((parts) => ({
    name: "elem",
    value: parts,
    lengthDoubt: parts[1]?.lengthDoubt ?? parts[1]?.lost,
  }));
  const isInDoubt = value.some(({ lengthDoubt }) => lengthDoubt);
  return {
    value,
    lengthDoubt: isInDoubt ? "an expression may hold more than is printed" : undefined,
  };
}

function shapeOfUse(later: Expression[], register: unknown): Shape {
  for (const { name, attributes = {} } of later) {
    const shape = shapeRead(name, attributes, register);
    if (shape) return shape;
  }
  return {};
}

function attributesOf(
  expression: string,
  attributes: Attributes,
  shape: Shape,
  style: Style,
): PrintedAttribute[] {
  return Object.entries(attributes).flatMap(([name, value]): PrintedAttribute[] => {
    if (value === undefined) return [];
    if (value instanceof Operand) {
      // A shift's distance is a number, whatever is shifted.
      const isDistance = expression === "bitwise" && name === "data";
      const own = isDistance ? { size: 4, isHostOrder: true } : shape;
      return [{ name, value: [dataOf(value.text, own, style)] }];
    }
    if (value instanceof Inner) {
      const all = expressionsOf(value.text.split(/(?<=\]) expr /), style);
      return [{ name, ...(name === "expr" ? { value: all[0] } : listOf(all)) }];
    }
    if (value !== UNPRINTED) return [{ name, value }];
    return [name === "len" ? lengthOf(attributes, shape, style) : { name }];
  });
}

/** A bitwise works on as many bytes as its mask has. */
function lengthOf({ mask }: Attributes, shape: Shape, style: Style): PrintedAttribute {
  if (!(mask instanceof Operand))
    return { name: "len", value: shape.size, doubt: "worked out from what the register holds" };
  const { value, lengthDoubt } = dataOf(mask.text, shape, style);
  return {
    name: "len",
    value: value instanceof Uint8Array ? value.length : undefined,
    doubt: lengthDoubt,
  };
}
