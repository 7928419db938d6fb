// The plain form of link, which other tools can make: #hex=...&protocol=generic&family=28=nl80211
import { GrowingBytes } from "../bytes/growing.ts";
import { fromHex } from "../bytes/hex.ts";
import { printable } from "../bytes/text.ts";
import type { ReadOptions } from "../capture/options.ts";
import { concat } from "../bytes/sink.ts";
import { InputError, type Frame, type Input } from "../input/frame.ts";
import { protocolNames, protocolNumber } from "../spec/protocols.ts";

export function readHexLink(fragment: string): {
  input: Input;
  options: ReadOptions;
  filter?: string;
} {
  // A sentence may go on after the link.
  const parameters = new URLSearchParams(fragment.split(/\s/, 1)[0]);
  const datagrams = parameters
    .getAll("hex")
    .flatMap((list) => list.replace(/[.)>\]]{1,3}$/, "").split(","))
    .filter(Boolean)
    .map(datagramOf);
  if (datagrams.length === 0) throw new InputError('This link has no bytes after "hex=".');
  let end = 0;
  const frames = datagrams.map(({ length }, i): Frame => ({
    number: i + 1,
    start: end,
    end: (end += length),
  }));
  return {
    input: {
      format: "hex-link",
      reason: "it is a link with hex in it",
      bytes: GrowingBytes.of(concat(datagrams)),
      frames: () => frames,
    },
    options: optionsOf(parameters),
    filter: parameters.get("filter") ?? undefined,
  };
}

function datagramOf(written: string, i: number): Uint8Array {
  const digits = written.replace(/^0x|[ :]/gi, "");
  const stray = /[^\da-f]/i.exec(digits)?.[0];
  if (stray !== undefined)
    throw new InputError(
      `Datagram ${i + 1} of this link has "${printable(stray)}", which is no hex digit.`,
    );
  if (digits.length % 2 !== 0)
    throw new InputError(
      `Datagram ${i + 1} of this link has an odd number of hex digits; it may be cut short.`,
    );
  return fromHex(digits);
}

function optionsOf(parameters: URLSearchParams): ReadOptions {
  const wrong = (key: string, wanted: string) =>
    new InputError(`"${key}" in this link must be ${wanted}.`);
  const options: ReadOptions = {};
  const [protocol, byteOrder] = [parameters.get("protocol"), parameters.get("byte-order")];
  for (const family of parameters.getAll("family")) {
    const [, id, name] = /^(\d+|0x[\da-f]+)=(.+)$/i.exec(family) ?? [];
    if (name === undefined || Number(id) > 0xffff)
      throw wrong("family", "an id and a name, as in 28=nl80211");
    (options.families ??= {})[Number(id)] = name;
  }
  // Only generic netlink has family ids.
  if (protocol !== null || options.families) {
    options.protocol = protocolNumber(protocol ?? "generic");
    if (options.protocol === undefined)
      throw wrong("protocol", `a number or one of ${protocolNames.join(", ")}`);
  }
  if (byteOrder === "little" || byteOrder === "big") options.byteOrder = byteOrder;
  else if (byteOrder !== null) throw wrong("byte-order", "little or big");
  return options;
}
