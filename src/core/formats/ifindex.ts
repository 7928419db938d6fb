import { printable } from "../bytes/text.ts";
import type { FieldFacts } from "./field.ts";
import { numberInNote, ofNumber, type ValueFormat } from "./format.ts";

function interfaceName(index: number, { context }: FieldFacts): string | undefined {
  const name = context.surroundings.interfaceName?.(index);
  return name === undefined ? undefined : printable(name);
}

export const ifindex: ValueFormat = {
  isInterfaceIndex: true,
  nameAtHost: ofNumber((index, { context }) => context.surroundings.interfaceName?.(index)),
  text: ofNumber((index, field) => {
    const name = interfaceName(index, field);
    return name && (field.isStandIn ? name : `${name} (${index})`);
  }),
  // iproute2 calls an interface whose name it does not know "if7".
  brief: ofNumber(
    (index, field) => interfaceName(index, field) ?? (index > 0 ? `if${index}` : undefined),
  ),
  /** A name holds only at one message, since interfaces are renamed. */
  parse(text, { message }) {
    if (!message) return undefined;
    const unnamed = /^if\d{1,10}$/.test(text) ? Number(text.slice(2)) : undefined;
    return numberInNote(text) ?? message.surroundings.interfaceIndex?.(text) ?? unnamed;
  },
};
