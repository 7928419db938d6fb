// Integers that tc packs several things into.
import type { Field } from "../decode/field.ts";
import type { ValueFormat } from "./format.ts";

const U32_ROOT = 0xfff00000;

/** The u32 classifier's hash table, bucket and node, as in 800::801. */
export const tcU32Handle: ValueFormat = {
  text({ value }) {
    if (typeof value !== "number") return undefined;
    if (value === 0) return "none";
    if (value === U32_ROOT) return "root";
    const parts = [value >>> 20, (value >>> 12) & 0xff, value & 0xfff];
    const [table = "", bucket = "", node = ""] = parts.map((part) =>
      part ? part.toString(16) : "",
    );
    return node ? `${table}:${bucket}:${node}` : `${table}:${bucket}`;
  },
};

const OPERAND_BITS = 28;
const OPCODES = new Map([
  [1, { symbol: "TC_ACT_JUMP", name: "jump" }],
  [2, { symbol: "TC_ACT_GOTO_CHAIN", name: "goto chain" }],
]);

const verdictWith =
  (wording: "symbol" | "name") =>
  ({ value }: Field) => {
    if (typeof value !== "number") return undefined;
    const opcode = OPCODES.get(value >>> OPERAND_BITS);
    return opcode && `${opcode[wording]} ${value % 2 ** OPERAND_BITS}`;
  };

/** The verdicts that carry a number. The field's enum names the plain ones. */
export const tcVerdict: ValueFormat = { text: verdictWith("symbol"), brief: verdictWith("name") };
