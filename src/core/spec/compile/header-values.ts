// What a message's fixed header must hold (`x-match`), and what it starts with (`x-initial`).
import type { MessageDocument } from "../document.ts";
import type { Member, MemberMatch, Struct } from "../model.ts";
import { suggestion, within, type Origin } from "../problem.ts";
import { reportError, type Context } from "./context.ts";

export function matches(
  context: Context,
  header: Struct | undefined,
  written: MessageDocument["x-match"],
  origin: Origin,
): MemberMatch[] {
  return Object.entries(written ?? {}).flatMap(([name, values]) => {
    const at = within(origin, name);
    const member = memberNamed(context, header, name, at);
    return member ? { member, values: values.map((one) => valueOf(context, member, one, at)) } : [];
  });
}

export function initialValues(
  context: Context,
  header: Struct | undefined,
  written: MessageDocument["x-initial"],
  origin: Origin,
): Map<string, number | string> {
  return new Map(
    Object.entries(written ?? {}).flatMap(([name, value]) => {
      const at = within(origin, name);
      const member = memberNamed(context, header, name, at);
      return member ? [[name, valueOf(context, member, value, at)]] : [];
    }),
  );
}

function memberNamed(context: Context, header: Struct | undefined, name: string, origin: Origin) {
  const member = header?.members.find(({ spec, size }) => spec.name === name && size);
  if (!member) {
    const hint = suggestion(name, header?.names ?? []);
    reportError(context, `the fixed header has no member "${name}"${hint}`, origin);
  }
  return member;
}

function valueOf(context: Context, { spec }: Member, written: number | string, origin: Origin) {
  const entry = spec.enumeration?.entries.find(({ name }) => name === written);
  if (entry) return spec.asFlags ? 2 ** entry.value : entry.value;
  if (spec.layout.kind === "integer" && typeof written === "string")
    reportError(context, `"${spec.name}" takes numbers and the names of its enum`, origin);
  return written;
}
