import type { Field } from "../decode/field.ts";

export const inHeader = (field: Field, symbol: string): boolean =>
  field.symbol === symbol && field.parent?.name === "nlmsghdr";
