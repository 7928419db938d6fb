// What tests use to send and receive links, and to look inside them without the product's help.
import { Buffer } from "node:buffer";
import { crc32, deflateRawSync, inflateRawSync } from "node:zlib";
import { messageJson, type MessageJson } from "../core/export/message-json.ts";
import type { Capture } from "../core/capture/capture.ts";
import type { ReadOptions } from "../core/capture/options.ts";
import { openWhole, type Opened } from "../core/open.ts";
import { makeShare, type Share, type ShareRequest } from "../core/share/make.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { loadSpecs } from "../core/spec/load-set.ts";

type Files = Record<string, string>;

/** `specs` and `fallbacks` have the texts of custom specs by file name. */
export async function openAny(
  content: Uint8Array | string,
  {
    specs: files = {},
    fallbacks = {},
    ...options
  }: ReadOptions & { specs?: Files; fallbacks?: Files } = {},
): Promise<Opened> {
  const texts = [files, fallbacks].flatMap((some) =>
    Object.entries(some).map(([file, text]) => ({ file, text, isFallback: some === fallbacks })),
  );
  const { specs } = await loadSpecs(texts, bundledSpecs);
  return openWhole(content, bundledSpecs, { options, specs });
}

export const everyRow = ({ count }: Capture): number[] =>
  Array.from({ length: count }, (_, row) => row);

export const messagesOf = (capture: Capture): MessageJson[] =>
  everyRow(capture).map((row) => messageJson(capture, row));

/** All that a share file holds, as docs/links.md describes it. */
export const unpacked = (file: Uint8Array): Buffer => inflateRawSync(file.subarray(10 + 12));

/** Shares all of an input, or the request's rows. `hex` is all that the share holds. */
export async function shareAll(
  content: Uint8Array | string,
  request: Partial<ShareRequest> = {},
  options: Parameters<typeof openAny>[1] = {},
): Promise<Share & { sender: Opened; hex: string }> {
  const sender = await openAny(content, options);
  const made = await makeShare(sender, { rows: everyRow(sender.capture), ...request });
  return { ...made, sender, hex: unpacked(made.file).toString("hex") };
}

/** A link around any content, as docs/links.md describes it. */
export function linkAround(content: Uint8Array, version = 1): string {
  const packed = deflateRawSync(content);
  const header = Buffer.alloc(13, version);
  header.writeUInt32LE(packed.length, 1);
  header.writeUInt32LE(crc32(packed), 5);
  header.writeUInt32LE(crc32(header.subarray(0, 9)), 9);
  return `#share=${Buffer.concat([header.subarray(0, 12), packed]).toString("base64url")}`;
}

export function contentOf(description: unknown, bytes: Uint8Array): Buffer {
  const json = Buffer.from(JSON.stringify(description));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(json.length);
  return Buffer.concat([length, json, bytes]);
}
