// struct audit_rule_data: three parallel arrays that are partly used, and their strings back to back.
import { printable } from "../bytes/text.ts";
import { PADDING, plainSpec, UNKNOWN } from "../spec/field-spec.ts";
import { goesBy } from "../spec/layers/lookup.ts";
import { entryName } from "../wire/selector.ts";
import type { Divisible, FieldFacts, Reading } from "./field.ts";
import type { ValueFormat } from "./format.ts";

const TEXT_FIELD = /^(subj-.*|obj-(user|role|type|lev-.*)|watch|dir|exe|filterkey)$/;
/** The mask's last 16 bits are classes of calls, which the kernel expands and then clears. */
const SYSTEM_CALLS = 2048 - 16;
const EVERY_CALL = (1n << BigInt(SYSTEM_CALLS)) - 1n;
const SLOT_SIZE = 4;

const OPERATORS = new Map([
  ["equal", "="],
  ["not-equal", "!="],
  ["less-than", "<"],
  ["greater-than", ">"],
  ["less-than-or-equal", "<="],
  ["greater-than-or-equal", ">="],
  ["bit-mask", "&"],
  ["bit-test", "&="],
]);

const member = <Part extends FieldFacts>(members: readonly Part[], name: string) =>
  members.find((field) => goesBy(field.declared, name));

const slots = (array: FieldFacts | undefined) =>
  array?.children.filter(({ kind }) => kind === "integer") ?? [];

const nameOf = (field: FieldFacts) => entryName(field) ?? String(field.value);

function withRest<Part extends Divisible<Part>>(parent: Part, children: Part[]): Reading<Part> {
  const at = children.at(-1)?.end ?? parent.start;
  if (at < parent.end)
    children.push(
      parent.child(parent.view.isZero(at, parent.end) ? PADDING : UNKNOWN, at, parent.end),
    );
  return { kind: "group", children };
}

/** The first `count` slots. With `fields`, they are values, and each is read as its field says. */
function readSlots<Part extends Divisible<Part>>(
  array: Part,
  count: number,
  fields?: readonly FieldFacts[],
): Reading<Part> {
  const { layout } = array.spec;
  if (layout.kind !== "packed") return { kind: "unknown" };
  const length = Math.min(count, Math.floor(array.size / SLOT_SIZE));
  const children = Array.from({ length }, (_, i) => {
    const field = fields?.[i];
    const name = field && nameOf(field);
    const enumeration = name ? array.context.family?.enums.get(`${name}-value`) : undefined;
    const spec = name
      ? {
          ...layout.element,
          // A call's result is an errno, negated.
          layout: { kind: "integer", size: SLOT_SIZE, signed: name === "exit" } as const,
          enumeration,
          asFlags: enumeration?.isFlags,
          unit: TEXT_FIELD.test(name) ? "bytes" : undefined,
        }
      : layout.element;
    const at = array.start + SLOT_SIZE * i;
    const slot = array.child(spec, at, at + SLOT_SIZE);
    slot.label = { name: name ?? `[${i}]`, symbol: null };
    return slot;
  });
  return withRest(array, children);
}

function readStrings<Part extends Divisible<Part>>(
  buffer: Part,
  values: readonly FieldFacts[],
): Reading<Part> {
  const children: Part[] = [];
  let at = buffer.start;
  for (const { name, value } of values) {
    if (!TEXT_FIELD.test(name)) continue;
    const end = Math.min(at + Number(value), buffer.end);
    children.push(buffer.child(plainSpec(name, { kind: "string" }), at, end));
    at = end;
  }
  return withRest(buffer, children);
}

function callsText(mask: FieldFacts | undefined): string {
  if (mask?.kind !== "integer") return "";
  const bits = BigInt(mask.value ?? 0) & EVERY_CALL;
  if (bits === EVERY_CALL) return " -S all";
  const calls = Array.from(bits.toString(2))
    .reverse()
    .flatMap((digit, call) => (digit === "1" ? [call] : []));
  return calls.length > 0 ? ` -S ${calls.join(",")}` : "";
}

function operandText(operand: FieldFacts): string {
  const { enumeration, asFlags } = operand.spec;
  if (!enumeration || !asFlags) return nameOf(operand);
  const set = enumeration.entries.filter(({ value }) => (Number(operand.value) >>> value) & 1);
  return set.map(({ name }) => name).join(",");
}

export const auditRule: ValueFormat = {
  read(field, decoder) {
    const { layout } = field.spec;
    if (layout.kind !== "record") return undefined;
    const content = decoder.record(field, layout);
    const members = content.children ?? [];
    const count = Number(member(members, "field-count")?.value ?? 0);
    const [fields, values, operators, buffer] = ["fields", "values", "fieldflags", "buf"].map(
      (name) => member(members, name),
    );
    if (fields) fields.reader = (array) => readSlots(array, count);
    if (operators) operators.reader = (array) => readSlots(array, count);
    if (values) values.reader = (array) => readSlots(array, count, slots(fields));
    if (buffer) buffer.reader = (strings) => readStrings(strings, slots(values));
    return content;
  },

  /** In the manner of `auditctl -l`, with the kernel's names for the fields. */
  text({ children: members }) {
    const [list, action] = [member(members, "flags"), member(members, "action")];
    if (list?.kind !== "integer" || action?.kind !== "integer") return undefined;
    const operators = slots(member(members, "fieldflags"));
    const strings = (member(members, "buf")?.children ?? []).values();
    const conditions = slots(member(members, "values")).map((value, i) => {
      const operator = operators[i];
      const sign = (operator && OPERATORS.get(nameOf(operator))) ?? "?";
      const operand = TEXT_FIELD.test(value.name)
        ? String(strings.next().value?.value ?? "")
        : operandText(value);
      return ` -F ${value.name}${sign}${operand}`;
    });
    const calls = callsText(member(members, "mask"));
    return printable(`-a ${nameOf(action)},${nameOf(list)}${calls}${conditions.join("")}`);
  },
};
