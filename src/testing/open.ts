// What tests use to get from bytes to decoded messages.
import { readFileSync } from "node:fs";
import { messageJson, type MessageJson } from "../core/export/message-json.ts";
import { buildCapture, type Built } from "../core/capture/builder.ts";
import type { ReadOptions } from "../core/capture/options.ts";
import { findCauses } from "../core/diagnosis/causes/cause.ts";
import type { FieldJson } from "../core/decode/json.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { loadSpecText, problemLine } from "../core/spec/load-text.ts";
import type { Family } from "../core/spec/model.ts";

export function fixture(name: string): Uint8Array {
  return new Uint8Array(readFileSync(new URL(`../../fixtures/${name}`, import.meta.url)));
}

export async function familyFrom(text: string): Promise<Family> {
  const { family, problems } = await loadSpecText(
    { file: "test.yaml", text },
    { bundled: bundledSpecs.bundle.load },
  );
  if (!family || problems.length > 0) throw new Error(problems.map(problemLine).join("\n"));
  return family;
}

/** `spec` is the YAML of a custom family. */
export type TestOptions = ReadOptions & { spec?: string };

/** The generic id of hand-built messages, which `asFamily` binds without a lookup. */
export const FAMILY_ID = 40;
export const asFamily = (name: string): TestOptions => ({ families: { [FAMILY_ID]: name } });

export async function open(
  content: Uint8Array | string,
  options: TestOptions = {},
): Promise<Built> {
  const library = options.spec
    ? bundledSpecs.withCustom([await familyFrom(options.spec)])
    : bundledSpecs;
  return buildCapture(await readInput(content, library, options.format), library, options);
}

export async function decodeAll(
  content: Uint8Array | string,
  options?: TestOptions,
): Promise<MessageJson[]> {
  const { capture } = await open(content, options);
  await findCauses({ capture, library: bundledSpecs });
  return Array.from({ length: capture.count }, (_, row) => messageJson(capture, row));
}

export function allFields(parent: { fields?: FieldJson[] }): FieldJson[] {
  return (parent.fields ?? []).flatMap((field) => [field, ...allFields(field)]);
}

/** The fields with this C name or spec name, in any of the messages. */
export function fieldsNamed(messages: MessageJson | MessageJson[], name: string): FieldJson[] {
  return [messages]
    .flat()
    .flatMap(allFields)
    .filter((field) => field.symbol === name || field.name === name);
}

export const texts = (messages: MessageJson | MessageJson[], name: string): FieldJson["text"][] =>
  fieldsNamed(messages, name).map(({ text }) => text);

export const values = (messages: MessageJson | MessageJson[], name: string): FieldJson["value"][] =>
  fieldsNamed(messages, name).map(({ value }) => value);

/** What a sound message of a known family has none of: warnings, errors and unknown fields. */
export function faults(messages: MessageJson | MessageJson[]): object[] {
  return [messages]
    .flat()
    .flatMap((one) => [
      ...one.findings.filter(({ severity }) => severity !== "note"),
      ...allFields(one).filter(({ kind }) => kind === "unknown"),
    ]);
}
