import type { Built } from "../core/capture/builder.ts";
import { compileFilter, filterRows } from "../core/filter/compile.ts";
import { InputError } from "../core/input/frame.ts";
import { allRows } from "../core/list/sort.ts";
import { openWhole, type Opened, type OpenSettings } from "../core/open.ts";
import { bundledSpecs } from "../core/spec/bundled.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { suggestion } from "../core/spec/problem.ts";
import { GENERIC } from "../core/spec/protocols.ts";
import { foldName } from "../core/spec/registry.ts";
import { readOptions, type ReadFlags } from "./arguments.ts";
import { readContent } from "./files.ts";
import { tell } from "./output.ts";

/** Some of a capture's rows, to be printed. */
export interface Selection extends Pick<Opened, "capture" | "library"> {
  /** Those that pass the filter. */
  rows: Uint32Array;
}

export type Settings = Required<Pick<OpenSettings, "options" | "specs">>;

export async function settingsOf(flags: ReadFlags): Promise<Settings> {
  const hasSpecs = (flags.spec ?? flags.fallbackSpec) !== undefined;
  const specs = hasSpecs ? await (await import("./specs.ts")).customSpecs(flags) : [];
  return { options: readOptions(flags), specs };
}

/** Opens a file or a link, and tells on standard error what was guessed or lost. */
export async function openFile(file: string, flags: ReadFlags): Promise<Opened & Selection> {
  const settings = await settingsOf(flags);
  const opened = await openWhole(await readContent(file), bundledSpecs, settings);
  const { capture, library } = opened;
  checkFamilyNames(library, flags);
  remarksOn(opened).forEach(tell);
  const test = await compileFilter(flags.filter ?? "", capture, library);
  return { ...opened, rows: test ? await filterRows(test, capture.count) : allRows(capture.count) };
}

export function checkFamilyNames({ catalog }: SpecLibrary, flags: ReadFlags): void {
  const known = catalog.filter(({ protocol }) => protocol === GENERIC).map(({ name }) => name);
  for (const name of Object.values(flags.family ?? {}))
    if (name !== null && !known.some((other) => foldName(other) === foldName(name)))
      throw new InputError(
        `no spec describes a generic family named "${name}"${suggestion(name, known)}`,
      );
}

export function remarksOn({ capture, notices, guesses }: Built): string[] {
  const lines = notices.map(({ severity, text }) => `${severity}: ${text}`);
  for (const { subject, value, reason } of guesses) {
    // Little-endian is what everyone expects, and not worth a line.
    if (capture.options[subject] !== undefined || value === "little") continue;
    const flag = subject === "byteOrder" ? "byte-order" : subject;
    lines.push(`guessed --${flag} ${value}: ${reason}`);
  }
  const fragments = capture.options.decodeAs?.filter(({ reason }) => reason !== undefined) ?? [];
  for (const { row, target, reason = "" } of fragments) {
    const which = capture.count > 1 ? ` for #${capture.number(row)}` : "";
    lines.push(`guessed --as ${target.family}${which}: ${reason}`);
  }
  for (const { id, name, reason } of capture.genericFamilies.bindings)
    if (reason !== undefined) lines.push(`guessed --family ${id}=${name ?? ""}: ${reason}`);
  return lines;
}
