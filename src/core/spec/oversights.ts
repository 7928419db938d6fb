// What an author most likely overlooked, though the family compiles.
import type { SpecFile } from "./document.ts";
import type { Family, MessageSpec } from "./model.ts";
import { hintAfter, within, type Origin, type Problem } from "./problem.ts";
import { GENERIC } from "./protocols.ts";

const warning = (text: string, origin: Origin): Problem => ({ severity: "warning", text, origin });

const NEEDED_KEYS = { const: "value", enum: "entries", flags: "entries", struct: "members" };

export function* oversights(
  { path, document }: SpecFile,
  family: Family,
  bundled?: Family,
): Generator<Problem> {
  const top: Origin = { file: path, keys: [] };
  for (const [i, definition] of (document.definitions ?? []).entries()) {
    const key = NEEDED_KEYS[definition.type];
    // The kernel's specs leave out what a C header gives.
    if (!(key in definition) && !("header" in definition))
      yield warning(`the key "${key}" is missing`, within(top, "definitions", i));
  }
  if (
    document.protonum !== undefined &&
    document.protocol !== "netlink-raw" &&
    family.protocol !== document.protonum
  )
    yield warning('"protonum" needs "protocol: netlink-raw"', within(top, "protonum"));
  yield* repeatedNumbers(family, top);
  yield* unlistedAttributes(family, top, bundled);
}

const messagesOf = (table: Family["toKernel"]) =>
  Object.values(table).flatMap((list) => list ?? []);

function* repeatedNumbers(family: Family, top: Origin): Generator<Problem> {
  const holders = new Map<number, MessageSpec>();
  for (const message of messagesOf(family.toKernel)) {
    if (message.match.length > 0 || message.dumpOnly) continue;
    const { name, value, origin = top } = message;
    const holder = holders.get(value);
    if (!holder) holders.set(value, message);
    else if (family.protocol === GENERIC)
      yield {
        severity: "error",
        text: `"${name}" has number ${value}, as "${holder.name}" does`,
        origin,
      };
    // Raw protocols do share numbers, as sock_diag does.
    else
      yield warning(
        `"${name}" has number ${value}, as "${holder.name}" does; "x-match" can tell them apart`,
        origin,
      );
  }
}

function* unlistedAttributes(family: Family, top: Origin, bundled?: Family): Generator<Problem> {
  const reported = new Set<string>();
  for (const { listed, layout, origin = top } of [family.toKernel, family.fromKernel].flatMap(
    messagesOf,
  ))
    for (const name of listed ?? []) {
      const { attributes, struct } = layout;
      const sets = [attributes, attributes && bundled?.attributeSets.get(attributes.name)];
      if (sets.some((set) => set?.types.has(name)) || struct?.names.has(name)) continue;
      const key = `${attributes?.name} ${attributes ? name : origin.keys.join()}`;
      if (reported.has(key)) continue;
      reported.add(key);
      yield warning(
        attributes
          ? `"${attributes.name}" has no attribute "${name}"${hintAfter(reported.size, name, attributes.types.keys())}`
          : 'this operation lists attributes, but the key "attribute-set" is missing',
        origin,
      );
    }
}
