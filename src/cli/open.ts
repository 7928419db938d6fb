import { printable } from "../core/bytes/text.ts";
import type { Opened } from "../core/capture/open.ts";
import { allRows } from "../core/list/sort.ts";
import { compileFilter, filterRows } from "../core/filter/compile.ts";
import { InputError } from "../core/input/frame.ts";
import { openSource, readSource, type OpenedSource } from "../core/open.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { suggestion } from "../core/spec/problem.ts";
import { GENERIC } from "../core/spec/protocols.ts";
import { foldName } from "../core/spec/registry.ts";
import { readOptions, type ReadFlags } from "./arguments.ts";
import { readContent } from "./files.ts";

export interface Selection extends OpenedSource {
  /** The rows that pass the filter. */
  rows: Uint32Array;
}

/** Opens a file or a link, and tells on standard error what was guessed or lost. */
export async function openFile(file: string, flags: ReadFlags): Promise<Selection> {
  const specs = flags.spec ? await (await import("./specs.ts")).customSpecs(flags.spec) : [];
  const source = await readSource(await readContent(file), bundledSpecs, flags.format);
  const opened = await openSource(source, bundledSpecs, { options: readOptions(flags), specs });
  const { capture, library } = opened;
  checkFamilyNames(library, flags);
  for (const remark of remarks(opened)) console.error(`nlscope: ${printable(remark)}`);
  const test = await compileFilter(flags.filter ?? "", capture, library);
  return { ...opened, rows: test ? await filterRows(test, capture.count) : allRows(capture.count) };
}

function checkFamilyNames({ catalog }: SpecLibrary, flags: ReadFlags): void {
  const known = catalog.filter(({ protocol }) => protocol === GENERIC).map(({ name }) => name);
  for (const name of Object.values(flags.family ?? {}))
    if (name !== null && !known.some((other) => foldName(other) === foldName(name)))
      throw new InputError(
        `no spec describes a generic family named "${name}"${suggestion(name, known)}`,
      );
}

function remarks({ capture, notices, guesses }: Opened): string[] {
  const lines = notices.map(({ severity, text }) => `${severity}: ${text}`);
  for (const { subject, value, reason } of guesses) {
    // Little-endian is what everyone expects, and not worth a line.
    if (capture.options[subject] !== undefined || value === "little") continue;
    const flag = subject === "byteOrder" ? "byte-order" : subject;
    lines.push(`guessed --${flag} ${value}: ${reason}`);
  }
  for (const { id, name, reason } of capture.genericFamilies.bindings)
    if (reason !== undefined) lines.push(`guessed --family ${id}=${name ?? ""}: ${reason}`);
  return lines;
}
