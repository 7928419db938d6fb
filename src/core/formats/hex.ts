import type { ValueFormat } from "./format.ts";

/** It needs no parser of its own, as every integer takes "0x". */
export const hex = {
  textInEditor: "hex",
  text: ({ kind, value, size }) =>
    kind === "integer" && value !== undefined
      ? `0x${BigInt.asUintN(8 * size, BigInt(value)).toString(16)}`
      : undefined,
} satisfies ValueFormat;
