import { address, ipBytes, sizeOfSlot } from "./address.ts";
import type { ValueFormat } from "./format.ts";
import { ipv4Text } from "./ip.ts";
import { EncodeError, titleOf, zeroFilled } from "./slot.ts";

const UNION_SIZE = 16;

/** An IPv4 address at the start of a union that also holds IPv6 ones. */
export const paddedIpv4: ValueFormat = {
  gives: "address",
  read: (field) => (field.size >= 4 ? address(ipv4Text(field.payload)) : undefined),
  addressSize: (size) => (size >= 4 ? 4 : undefined),
  parse: (text) => text,
  write(text, slot) {
    const bytes = ipBytes(String(text));
    if (bytes.length !== 4)
      throw new EncodeError(`${titleOf(slot.spec)} takes an IPv4 address in this message.`);
    return zeroFilled(bytes, sizeOfSlot(slot) ?? UNION_SIZE, slot.spec);
  },
  blank: () => new Uint8Array(UNION_SIZE),
  hint: () => "an IPv4 address",
};
