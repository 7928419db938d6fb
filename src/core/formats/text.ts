import type { ValueFormat } from "./format.ts";
import { utf8Bytes, zeroFilled } from "./slot.ts";

const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/** Bytes that are usually text, such as an SSID. NULs are part of it, and what is not UTF-8 stays bytes. */
export const text: ValueFormat = {
  gives: "string",
  isPlainText: true,
  read(field) {
    try {
      return { kind: "string", value: utf8.decode(field.payload) };
    } catch {
      return { kind: "bytes" };
    }
  },
  write(value, { spec, size }) {
    const bytes = utf8Bytes(String(value));
    return zeroFilled(bytes, size ?? bytes.length, spec);
  },
  blank: () => new Uint8Array(0),
};
