import { decodeText } from "../bytes/text.ts";
import { InputError, type Input } from "./frame.ts";
import { readHex } from "./hex.ts";
import { isPcap, readPcap } from "./pcap.ts";

export interface FormatChoice {
  id: string;
  label: string;
  /** Whether it is a way to write bytes as text, and so can apply to a paste. */
  isText: boolean;
}

export const INPUT_FORMATS: readonly FormatChoice[] = [
  { id: "pcap", label: "pcap", isText: false },
  { id: "hex", label: "hex", isText: true },
];

/** Reads a paste or a file. Its content decides the format, unless `format` names one. */
export function readInput(content: Uint8Array | string, format?: string): Promise<Input> {
  if (typeof content !== "string" && (format === "pcap" || isPcap(content)))
    return Promise.resolve(readPcap(content));
  const text = typeof content === "string" ? content : decodeText(content);
  if (text.trim() === "") throw new InputError("The input is empty.");
  return Promise.resolve(readHex(text));
}
