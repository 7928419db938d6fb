import { exact } from "../bytes/view.ts";
import { bitSetBytes } from "./bit-set.ts";
import type { ValueFormat } from "./format.ts";
import { hex } from "./hex.ts";

/** A set of bits of any size, in 32-bit words with the lowest first, as ethtool sends them. */
export const bitmap: ValueFormat = {
  gives: "integer",
  holdsBits: true,
  wordSize: 4,
  numberInTree: "none",
  read({ view, start, end, size, little }) {
    if (size % 4 !== 0) return undefined;
    let digits = "0x0";
    for (let at = end - 4; at >= start; at -= 4)
      digits += view.u32(at, little).toString(16).padStart(8, "0");
    return { kind: "integer", value: exact(BigInt(digits)) };
  },
  text: (field) => (field.spec.enumeration ? undefined : hex.text(field)),
  write(bits, slot) {
    const bytes = bitSetBytes(BigInt(bits), slot, 4);
    // What is not whole words is read as one integer.
    const word = bytes.length % 4 === 0 ? 4 : bytes.length;
    if (!slot.little)
      for (let at = 0; at < bytes.length; at += word) bytes.subarray(at, at + word).reverse();
    return bytes;
  },
};
