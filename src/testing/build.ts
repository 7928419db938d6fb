// Builds little-endian netlink bytes for tests, as hex, without the product's help.
import { Buffer } from "node:buffer";

function little(value: number | bigint, size: number): string {
  const digits = BigInt.asUintN(8 * size, BigInt(value))
    .toString(16)
    .padStart(2 * size, "0");
  return Buffer.from(digits, "hex").reverse().toString("hex");
}

export const u8 = (value: number): string => little(value, 1);
export const u16 = (value: number): string => little(value, 2);
export const u32 = (value: number): string => little(value, 4);
export const u64 = (value: number | bigint): string => little(value, 8);
export const zeros = (count: number): string => "00".repeat(count);
export const str = (text: string): string => Buffer.from(`${text}\0`).toString("hex");

const padded = (hex: string) => hex.padEnd(Math.ceil(hex.length / 8) * 8, "0");

export function attr(type: number, ...payload: string[]): string {
  const body = payload.join("");
  return padded(u16(4 + body.length / 2) + u16(type) + body);
}

export function nest(type: number, ...payload: string[]): string {
  return attr(type | 0x8000, ...payload);
}

export interface HeaderFields {
  type: number;
  flags?: number;
  seq?: number;
  port?: number;
}

export function message(
  { type, flags = 0, seq = 0, port = 0 }: HeaderFields,
  ...payload: string[]
): string {
  const body = payload.join("");
  return padded(u32(16 + body.length / 2) + u16(type) + u16(flags) + u32(seq) + u32(port) + body);
}

export const genl = (command: number, version = 1): string => u8(command) + u8(version) + u16(0);

/** An nlmon capture of these datagrams, a millisecond apart. */
export function pcap(protocol: number, ...frames: string[]): Uint8Array {
  const cooked = `00040338${"00".repeat(10)}00${u8(protocol)}`;
  const records = frames.map((frame, i) => {
    const size = u32((cooked.length + frame.length) / 2);
    return (
      u32(1_700_000_000 + Math.floor(i / 1000)) +
      u32((i % 1000) * 1000) +
      size +
      size +
      cooked +
      frame
    );
  });
  const header = u32(0xa1b2c3d4) + u16(2) + u16(4) + u64(0) + u32(0x40000) + u32(253);
  return new Uint8Array(Buffer.from(header + records.join(""), "hex"));
}
