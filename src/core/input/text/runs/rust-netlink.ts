// rust-netlink prints an ERROR or a DONE as a struct, with only its last part as bytes.
import { ByteView } from "../../../bytes/view.ts";
import { HEADER_SIZE, NLM_F_ACK_TLVS, NLM_F_CAPPED, NLM_F_MULTI } from "../../../wire/header.ts";
import { isLittleAt } from "../../validity.ts";
import { startMessage } from "../../printed/rebuild.ts";

const FIELDS =
  /length:(\d+),message_type:([23]),flags:([^,]+),sequence_number:(\d+),port_number:(\d+),?\},payload:\w+\(\w+\{code:(?:Some\()?(-?\d+|None),?\)?,(?:header|extended_ack):$/;
const FLAGS = { MULTI: NLM_F_MULTI, CAPPED: NLM_F_CAPPED, ACK_TLVS: NLM_F_ACK_TLVS };
const LONGEST_STRUCT = 600;

/** The whole message, if the array at `index` is the end of such a struct. */
export function withRustHeader(
  text: string,
  index: number,
  bytes: Uint8Array,
): Uint8Array | undefined {
  if (!/(?:header|extended_ack): $/.test(text.slice(Math.max(0, index - 16), index)))
    return undefined;
  const lead = text.slice(Math.max(0, index - LONGEST_STRUCT), index).replace(/\s/g, "");
  const [, length, type, flagsText = "", sequence, port, code] = FIELDS.exec(lead) ?? [];
  if (Number(length) !== HEADER_SIZE + 4 + bytes.length) return undefined;
  const flags = Object.entries(FLAGS).reduce(
    (all, [name, bit]) => (flagsText.toUpperCase().includes(name) ? all | bit : all),
    Number(/0x[\da-f]+|\d+/.exec(flagsText)?.[0] ?? 0),
  );
  const header = {
    length: Number(length),
    type: Number(type),
    flags,
    sequence: Number(sequence),
    port: Number(port),
  };
  const little = type === "3" || isLittleAt(ByteView.of(bytes), 0);
  return startMessage(header, little)
    .u32(Number(code) || 0)
    .add(bytes).bytes;
}
