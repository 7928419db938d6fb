import { ALL_FLAGS, flagNames, flagsText } from "../wire/header.ts";
import { ofNumber, type ValueFormat, type ValueName } from "./format.ts";

const named = (flags: typeof ALL_FLAGS): ValueName[] =>
  flags.map(([mask, name]) => ({ name, symbol: `NLM_F_${name}`, value: BigInt(mask) }));

/** nlmsg_flags. Any flag's name is taken, and those of this kind of message are offered. */
export const messageFlags: ValueFormat = {
  holdsBits: true,
  numberInTree: "hex",
  text: ofNumber((flags, { context }) => flagsText(flags, context.flagsKind, "NLM_F_")),
  brief: ofNumber((flags, { context }) => flagsText(flags, context.flagsKind)),
  names: () => named(ALL_FLAGS),
  choices: (_, { flagsKind }) => named(flagNames(flagsKind)),
};
