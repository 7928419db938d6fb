// nftables requests for the kernel's judgement. They are built by hand, since nft catches many mistakes itself.
import { Buffer } from "node:buffer";
import type { NamedValue } from "../core/encode/named-values.ts";
import { send, type Body, type Request } from "./judge/request.ts";

export const nft = (lines: string): string => `nft -f - <<'END'\n${lines.trim()}\nEND\n`;

export const bytes = (...values: number[]): Uint8Array => Uint8Array.from(values);
export const ipv4 = (text: string): Uint8Array => bytes(...text.split(".").map(Number));
export const port = (number: number): Uint8Array => bytes(number >> 8, number & 0xff);

/** An integer as a little-endian sender that forgot htonl() writes it. */
export function unswapped(value: number, size: 4 | 8): Uint8Array {
  const written = Buffer.alloc(size);
  written.writeUInt32LE(value);
  return new Uint8Array(written);
}

const isBody = (value: Body[string]): value is Body =>
  typeof value === "object" && !Array.isArray(value) && !(value instanceof Uint8Array);

const named = (body: Body): NamedValue[] =>
  Object.entries(body).flatMap(([name, value]) =>
    value === undefined ? [] : { name, value: isBody(value) ? named(value) : value },
  );

/** `operation` is a spec name, and so are the names in `body`. The family is inet unless it is given. */
export const request = (operation: string, body: Body, flags?: string): Request => ({
  family: "nftables",
  operation,
  flags: flags ?? (operation.startsWith("new") ? "NLM_F_CREATE" : undefined),
  body: { "nfgen-family": "inet", ...body },
});

export const begin = (body?: Body): Request => request("batch-begin", { "res-id": 10, ...body });
export const END = request("batch-end", { "res-id": 10 });

export const commit = (...requests: Request[]): string => `${send(begin(), ...requests, END)}\n`;

export const expression = (name: string, data: Body = {}): NamedValue => ({
  name: "elem",
  value: named({ name, data }),
});

export const verdict = (code: string, chain?: string): NamedValue =>
  expression("immediate", { dreg: "reg-verdict", data: { verdict: { code, chain } } });

/** Loads the IPv4 source address. */
export const source = (dreg: string | number = "reg-1"): NamedValue =>
  expression("payload", { dreg, base: "network", offset: 12, len: 4 });

export const element = (key: Uint8Array, rest?: Body): NamedValue => ({
  value: named({ key: { value: key }, ...rest }),
});
