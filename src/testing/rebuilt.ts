// Holds messages that were rebuilt from a tool's print to the bytes that were really sent.
import type { Unreliable } from "../core/input/frame.ts";
import { bytesOf, read, type Read } from "./input.ts";
import { decodeAll, fieldsNamed, fixture, type TestOptions } from "./open.ts";

export const isMarked = (marks: Unreliable[] | undefined, at: number): boolean =>
  marks?.some(({ offset, length }) => offset <= at && at < offset + length) ?? false;

/** The offsets at which a frame differs from the truth and has no mark. */
export function wrongBytes({ hex, frames }: Read, frame: number, truth: string): number[] {
  const real = bytesOf(truth);
  return Array.from(bytesOf(hex[frame] ?? "")).flatMap((byte, at) =>
    byte === real[at] || isMarked(frames[frame]?.unreliable, at) ? [] : [at],
  );
}

/** The share of the frames' bytes that has no mark. */
export function shareGiven({ hex, frames }: Read): number {
  const given = hex.flatMap((one, i) =>
    Array.from(bytesOf(one), (_, at) => !isMarked(frames[i]?.unreliable, at)),
  );
  return given.filter(Boolean).length / given.length;
}

/** What people's mail and issue trackers do to a text. */
export const DAMAGES: [string, (text: string) => string][] = [
  ["quoted twice", (text) => text.replace(/^/gm, "> > ")],
  [
    "indented in a fence",
    (text) => `I get:\n\n\`\`\`\n${text.replace(/^/gm, "    ")}\n\`\`\`\nWhy?`,
  ],
  ["without its indentation", (text) => text.replace(/^[ \t]+/gm, "")],
  ["with CRLF and empty lines", (text) => text.replaceAll("\n", "\r\n\r\n")],
  ["in the journal", (text) => text.replace(/^(?=.)/gm, "Mar 03 10:00:01 host run[71]: ")],
];

/** Wraps at spaces, as a mail program does. */
export const wrapped = (text: string, width: number): string =>
  text.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, "g"), "$1\n");

export const printed = (name: string): string =>
  new TextDecoder().decode(fixture(`inputs/prints/${name}.txt`));

/** The messages that were really sent while that was printed, as hex. */
export const sent = (name: string): string[] =>
  new TextDecoder()
    .decode(fixture(`inputs/prints/${name}.sent`))
    .trim()
    .split("\n");

/** The value of each field with this C name that the text gives, in any message. */
export async function valuesIn(
  text: string,
  name: string,
  options?: TestOptions,
): Promise<unknown[]> {
  return fieldsNamed(await decodeAll(text, options), name).map(({ value }) => value);
}

/** The reasons of the marks that touch the first field with this C name. */
export async function marksOn(text: string, name: string): Promise<string[]> {
  const [messages, { frames }] = [await decodeAll(text), await read(text)];
  const row = messages.findIndex((message) => fieldsNamed(message, name).length > 0);
  const [field] = fieldsNamed(messages, name);
  if (!field) throw new Error(`no message has ${name}`);
  return (frames[row]?.unreliable ?? [])
    .filter(
      ({ offset, length }) =>
        offset < field.offset + field.length && field.offset < offset + length,
    )
    .map(({ reason }) => reason);
}
