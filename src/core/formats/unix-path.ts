import { cString } from "../bytes/text.ts";
import type { ValueFormat } from "./format.ts";
import { cStringBytes, writeCString, zeroFilled } from "./slot.ts";

const AT_SIGN = 0x40;

/** A Unix socket's name. An abstract one starts with a NUL and may hold more; ss shows each as "@". */
export const unixPath: ValueFormat = {
  gives: "string",
  read: ({ payload }) => ({
    kind: "string",
    value: cString(payload[0] === 0 ? payload.map((byte) => byte || AT_SIGN) : payload),
  }),
  write(value, slot) {
    const path = String(value);
    if (!path.startsWith("@")) return writeCString(path, slot);
    const bytes = cStringBytes(path, slot.spec).map((byte) => (byte === AT_SIGN ? 0 : byte));
    return zeroFilled(bytes, slot.size ?? bytes.length, slot.spec);
  },
};
