// Messages as a reader rebuilds them from a text, with the bytes that it does not give.
import { Buffer } from "node:buffer";
import { GrowingBytes } from "../core/bytes/growing.ts";
import { buildCapture } from "../core/capture/builder.ts";
import { messageJson, type MessageJson } from "../core/export/message-json.ts";
import type { Frame, Input, Unreliable } from "../core/input/frame.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { u32 } from "./build.ts";

/** In the hex of build.ts, these stand for blank bytes. */
export const blank = (count: number): string => "??".repeat(count);

/** A stand-in's digits are written with the letters from g on. */
export const standIn = (hex: string): string =>
  hex.replace(/./g, (digit) => (parseInt(digit, 16) + 16).toString(36));

export const [ETH0, ETH1] = [standIn(u32(1_000_001)), standIn(u32(1_000_002))];

/** The same bytes with these marked as blank. */
export const blanked = (hex: string, offset: number, length = hex.length / 2 - offset): string =>
  hex.slice(0, 2 * offset) + blank(length) + hex.slice(2 * (offset + length));

function marksIn(hex: string): Unreliable[] {
  return Array.from(hex.matchAll(/\?+|[g-v]+/g), ({ 0: run, index }) => ({
    offset: index / 2,
    length: run.length / 2,
    ...(run.startsWith("?")
      ? { reason: "strace leaves them out", isBlank: true }
      : { reason: "the text gives only a name" }),
  }));
}

const filled = (hex: string) =>
  hex.replaceAll("?", "0").replace(/[g-v]/g, (digit) => (parseInt(digit, 36) - 16).toString(16));

/** A datagram in hex, alone or with what its input says of it. */
export type MarkedFrame = string | (Partial<Frame> & { hex: string });

export async function openMarked(
  given: MarkedFrame[],
  facts: Partial<Input> & { protocol?: number } = {},
) {
  let start = 0;
  const datagrams = given.map((frame) => (typeof frame === "string" ? { hex: frame } : frame));
  const frames = datagrams.map(({ hex, ...more }, i): Frame => {
    const unreliable = marksIn(hex);
    return {
      number: i + 1,
      start,
      end: (start += hex.length / 2),
      protocol: facts.protocol ?? 0,
      unreliable: unreliable.length > 0 ? unreliable : undefined,
      ...more,
    };
  });
  const bytes = Buffer.from(filled(datagrams.map(({ hex }) => hex).join("")), "hex");
  const input: Input = {
    format: "strace",
    bytes: GrowingBytes.of(new Uint8Array(bytes)),
    interfaces: { 1_000_001: "eth0", 1_000_002: "eth1" },
    frames: () => frames,
    ...facts,
  };
  return { ...(await buildCapture(input, bundledSpecs)), library: bundledSpecs, specs: [] };
}

export async function decodeMarked(
  ...given: Parameters<typeof openMarked>
): Promise<MessageJson[]> {
  const { capture } = await openMarked(...given);
  return Array.from({ length: capture.count }, (_, row) => messageJson(capture, row));
}
