// The names that a number can be given by in one message, and reading text that uses them.
import type { Integer } from "../bytes/view.ts";
import type { Field } from "../decode/field.ts";
import { flagNames, NLMSG_MIN_TYPE } from "../wire/header.ts";
import type { ValueName } from "../formats/format.ts";
import { parseValue, valueNames } from "../formats/value-names.ts";
import type { Family } from "../spec/model.ts";
import { GENERIC } from "../spec/protocols.ts";
import { foldName } from "../spec/registry.ts";

/** The kernel's GENL_MAX_ID. */
const LAST_GENERIC_ID = 1023;

export function choicesFor(field: Field): ValueName[] {
  const { spec, context } = field;
  const { registry } = context.surroundings;
  switch (spec.format) {
    case "message-flags":
      return flagNames(context.flagsKind).map(([mask, name]) => ({
        name,
        symbol: `NLM_F_${name}`,
        value: BigInt(mask),
      }));
    case "message-type":
      return messageTypes(field);
    case "message-command":
      return context.family ? messagesOf(context.family, context.toKernel) : [];
    case "errno": {
      // A signed errno is sent negated.
      const sign = spec.layout.kind === "integer" && spec.layout.signed ? "-" : "";
      return valueNames(spec, registry).map(({ name, symbol, value, doc }) => ({
        name: sign + name,
        symbol: symbol && sign + symbol,
        value: sign ? -value : value,
        doc,
      }));
    }
    default:
      return valueNames(spec, registry);
  }
}

function messageTypes({ context }: Field): ValueName[] {
  const { surroundings, family, toKernel } = context;
  const { registry, protocol } = surroundings;
  const control = messagesOf(registry.control, false);
  if (protocol !== GENERIC) {
    const others = registry.families.filter((one) => one.protocol === protocol && one !== family);
    const families = family ? [family, ...others] : others;
    return [...families.flatMap((one) => messagesOf(one, toKernel)), ...control];
  }
  const ids: ValueName[] = [];
  for (let id = NLMSG_MIN_TYPE; id <= LAST_GENERIC_ID; id++) {
    const name = surroundings.familyName?.(id);
    if (name !== undefined) ids.push({ name, symbol: null, value: BigInt(id) });
  }
  return [...ids, ...control];
}

function messagesOf(family: Family, toKernel: boolean): ValueName[] {
  const messages = (toKernel ? family.toKernel : family.fromKernel).flatMap((list) => list ?? []);
  const named = new Map<string, ValueName>();
  for (const { name, symbol, value, doc } of messages)
    if (!named.has(symbol ?? name))
      named.set(symbol ?? name, { name, symbol, doc, value: BigInt(value) });
  return [...named.values()];
}

/** A number, a name, or several joined by `|`. */
export function parseNumber(text: string, field: Field): Integer | undefined {
  const { spec, context } = field;
  const { registry } = context.surroundings;
  if (spec.format !== "message-type" && spec.format !== "message-command")
    return parseValue(text, spec, registry);
  // Many families have an operation named "get", and only this message's own will do.
  const wanted = foldName(text.trim());
  const chosen = choicesFor(field).find(({ name, symbol }) =>
    [name, symbol ?? name].some((known) => foldName(known) === wanted),
  );
  return chosen ? Number(chosen.value) : parseValue(text, { ...spec, format: undefined }, registry);
}
