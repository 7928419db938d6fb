// Compares values of which a text does not give every byte.
import type { Field } from "../decode/field.ts";
import { formatOf } from "../formats/index.ts";
import { HEADER_SIZE } from "../wire/header.ts";

const isMarked = ({ marks, start, size }: Field) =>
  marks?.touches({ offset: start, length: size }) ?? false;

/** Whether nothing that both sides give differs. Undefined where neither has a mark. */
export function agreeWhereGiven(a: Field, b: Field): boolean | undefined {
  if (!isMarked(a) && !isMarked(b)) return undefined;
  const [nameA, nameB] = [a, b].map((field) => formatOf(field.spec).nameAtHost?.(field));
  if (nameA !== undefined && nameB !== undefined) return nameA === nameB;
  // The bytes of one number do not line up between hosts of two byte orders.
  if (a.little !== b.little && a.spec.layout.kind !== "string") return true;
  const isGiven = ({ marks, start }: Field, at: number) => marks?.isGiven(start + at) ?? true;
  const other = b.payload;
  return a.payload.every(
    (byte, at) => byte === (other[at] ?? byte) || !isGiven(a, at) || !isGiven(b, at),
  );
}

/** For a message whose type or command is blank, so that no spec names its fields. */
export function lacksOperation({ context, parent, marks, offset }: Field): boolean {
  if (context.spec || context === parent?.context || !marks) return false;
  const command = offset + HEADER_SIZE;
  return marks.hasBlank(offset + 4, offset + 6) || marks.hasBlank(command, command + 1);
}
