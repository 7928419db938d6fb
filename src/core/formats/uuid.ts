import { toHex } from "../bytes/hex.ts";
import { parseBytes } from "../bytes/literals.ts";
import type { ValueFormat } from "./format.ts";
import { checkSize, EncodeError } from "./slot.ts";

const UUID_SIZE = 16;

export const uuid: ValueFormat = {
  gives: "string",
  read: (field) =>
    field.size === UUID_SIZE
      ? {
          kind: "string",
          value: toHex(field.payload).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-"),
        }
      : undefined,
  parse: (text) => text.trim(),
  write(text, { spec, size }) {
    const bytes = parseBytes(String(text));
    if (bytes?.length !== UUID_SIZE)
      throw new EncodeError(`"${text}" is not a UUID of 32 hex digits.`);
    checkSize(bytes, size, spec);
    return bytes;
  },
  blank: () => new Uint8Array(UUID_SIZE),
  hint: () => "a UUID",
};
