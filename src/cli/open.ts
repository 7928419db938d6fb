import { printable } from "../core/bytes/text.ts";
import type { Capture } from "../core/capture/capture.ts";
import { openCapture, type Opened } from "../core/capture/open.ts";
import { allRows } from "../core/capture/sort.ts";
import { compileFilter, filterRows } from "../core/filter/compile.ts";
import { InputError } from "../core/input/frame.ts";
import { readInput } from "../core/input/read.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { suggestion } from "../core/spec/problem.ts";
import { GENERIC } from "../core/spec/protocols.ts";
import { foldName } from "../core/spec/registry.ts";
import { readOptions, type ReadFlags } from "./arguments.ts";
import { readBytes } from "./files.ts";

export interface Selection {
  capture: Capture;
  /** The rows that pass the filter. */
  rows: Uint32Array;
}

/** Opens a file, and tells on standard error what was guessed or lost. */
export async function openFile(file: string, flags: ReadFlags): Promise<Selection> {
  const custom = flags.spec ? await (await import("./specs.ts")).customSpecs(flags.spec) : [];
  const library = bundledSpecs.withCustom(custom.map(({ family }) => family));
  checkFamilyNames(library, flags);
  const opened = await openCapture(
    await readInput(await readBytes(file), flags.format),
    library,
    readOptions(flags),
  );
  for (const remark of remarks(opened, flags)) console.error(`nlscope: ${printable(remark)}`);
  const { capture } = opened;
  const test = await compileFilter(flags.filter ?? "", capture, library);
  return { capture, rows: test ? await filterRows(test, capture.count) : allRows(capture.count) };
}

function checkFamilyNames({ catalog }: SpecLibrary, flags: ReadFlags): void {
  const known = catalog.filter(({ protocol }) => protocol === GENERIC).map(({ name }) => name);
  for (const name of Object.values(flags.family ?? {}))
    if (name !== null && !known.some((other) => foldName(other) === foldName(name)))
      throw new InputError(
        `no spec describes a generic family named "${name}"${suggestion(name, known)}`,
      );
}

function remarks({ capture, notices, guesses }: Opened, flags: ReadFlags): string[] {
  const lines = notices.map(({ severity, text }) => `${severity}: ${text}`);
  for (const { subject, value, reason } of guesses) {
    // Little-endian is what everyone expects, and not worth a line.
    if (flags[subject] !== undefined || value === "little") continue;
    const flag = subject === "byteOrder" ? "byte-order" : subject;
    lines.push(`guessed --${flag} ${value}: ${reason}`);
  }
  for (const { id, name, reason } of capture.genericFamilies.bindings)
    if (reason !== undefined) lines.push(`guessed --family ${id}=${name ?? ""}: ${reason}`);
  return lines;
}
