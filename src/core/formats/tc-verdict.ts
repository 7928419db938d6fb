import { ofNumber, type ValueFormat } from "./format.ts";

const OPERAND_BITS = 28;
const OPCODES = new Map([
  [1, { symbol: "TC_ACT_JUMP", name: "jump" }],
  [2, { symbol: "TC_ACT_GOTO_CHAIN", name: "goto chain" }],
]);

const verdictWith = (wording: "symbol" | "name") =>
  ofNumber((value) => {
    const opcode = OPCODES.get(value >>> OPERAND_BITS);
    return opcode && `${opcode[wording]} ${value % 2 ** OPERAND_BITS}`;
  });

/** The verdicts that carry a number. The field's enum names the plain ones. */
export const tcVerdict: ValueFormat = {
  text: verdictWith("symbol"),
  brief: verdictWith("name"),
  parse(text) {
    const [, word, operand] = /^(.+) (\d+)$/.exec(text) ?? [];
    const [opcode] =
      [...OPCODES].find(([, { symbol, name }]) => word === symbol || word === name) ?? [];
    return opcode !== undefined && Number(operand) < 2 ** OPERAND_BITS
      ? opcode * 2 ** OPERAND_BITS + Number(operand)
      : undefined;
  },
};
