import { fromBase64, parseBase64, toBase64 } from "../bytes/base64.ts";
import type { ValueFormat } from "./format.ts";

/** Longer than this it is no key, and shows as other bytes do. */
const LONGEST_KEY = 64;

export const base64: ValueFormat = {
  text: ({ payload }) => (payload.length <= LONGEST_KEY ? toBase64(payload) : undefined),
  /** Without a "=" at its end, only the size of the key tells it from hex. */
  parse(text, { spec, size = spec.checks?.exactLength }) {
    const digits = text.replace(/\s/g, "");
    const hasSize = size !== undefined && size % 3 === 0 && digits.length === (4 * size) / 3;
    return hasSize && /^[A-Za-z\d+/]*$/.test(digits) ? fromBase64(digits) : parseBase64(digits);
  },
};
