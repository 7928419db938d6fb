// Fields in words: the text in the tree, and summaries from a spec's templates.
import { printable } from "../bytes/text.ts";
import type { Placeholder, Template } from "../spec/template.ts";
import type { Field } from "./field.ts";
import { formatOf } from "../formats/index.ts";
import { select } from "./scope.ts";
import { entriesOf, valueText } from "./value-text.ts";
import { entryName } from "../wire/selector.ts";

/** How many values stand in for a group that has no summary of its own. */
const FIRST_FEW = 4;
/** How many items of a list a summary prints. */
const LISTED = 8;

/** The groups being summarised, so that templates that name each other come to an end. */
const underWay: Field[] = [];
/** Siblings whose templates name each other would otherwise be printed in every order. */
const GROUPS_IN_A_TEXT = 2000;
let groupsLeft = 0;

/** A field's text in the tree and in JSON. */
export function fieldText(field: Field): string {
  const text = valueText(field, false) ?? groupText(field);
  const note = field.spec.note && render(field.spec.note, field.parent);
  return note ? `${text} (${note})` : text;
}

export function briefText(field: Field): string {
  return valueText(field, true) ?? groupText(field);
}

function groupText(field: Field): string {
  const { layout, summary, format } = field.spec;
  const formatted = format && formatOf(field.spec).group?.(field, briefText);
  if (formatted !== undefined) return formatted;
  if (underWay.length === 0) groupsLeft = GROUPS_IN_A_TEXT;
  if (underWay.includes(field) || groupsLeft-- <= 0) return "";
  underWay.push(field);
  try {
    if (summary) return render(summary, field);
    if (layout.kind === "packed" || layout.kind === "indexed") {
      const elements = field.children.filter(({ kind }) => kind !== "padding");
      return layout.index ? firstFew(field) : list(elements);
    }
    const own =
      layout.kind === "record" ? (layout.struct?.summary ?? layout.attributes?.summary) : undefined;
    return (own && render(own, field)) || firstFew(field);
  } finally {
    underWay.pop();
  }
}

function list(fields: readonly Field[]): string {
  const [first] = fields;
  if (first && fields.length === 1) return briefText(first);
  const briefs = (some: readonly Field[]) => some.map(briefText).filter(Boolean);
  // The last item often matters most, as a rule's verdict does.
  const items =
    fields.length <= LISTED + 1
      ? briefs(fields)
      : [
          ...briefs(fields.slice(0, LISTED - 1)),
          `… ${fields.length - LISTED} more …`,
          ...briefs(fields.slice(-1)),
        ];
  return items.join(first?.kind === "group" ? ", " : " ");
}

/** "ifname lo mtu 65536 …": the first values inside a group, by name. */
export function firstFew(group: Field, among: readonly Field[] = group.children): string {
  const items: string[] = [];
  const gather = (fields: readonly Field[]) => {
    for (const field of fields) {
      if (items.length > FIRST_FEW) return;
      const { kind, value } = field;
      // A struct's members are always there, so the ones that are zero say nothing.
      if (kind === "padding" || (field.type === undefined && (value === 0 || kind === "unknown")))
        continue;
      if (field.children.length > 0 && !field.spec.format) gather(field.children);
      else if (kind === "flag") items.push(briefText(field));
      else
        items.push(
          `${kind === "unknown" && field.name === "unknown" ? `#${field.type ?? ""}` : shortName(field)} ${briefText(field)}`.trim(),
        );
    }
  };
  gather(among);
  return items.length > FIRST_FEW ? `${items.slice(0, FIRST_FEW).join(" ")} …` : items.join(" ");
}

/** Without the prefix that all the members of its struct have, such as "ifi-". */
function shortName({ name, type, parent }: Field): string {
  const prefix = name.slice(0, name.indexOf("-") + 1);
  const layout = type === undefined ? parent?.spec.layout : undefined;
  const members = layout?.kind === "record" ? (layout.struct?.members ?? []) : [];
  const named = members.filter(({ spec }) => spec.layout.kind !== "padding");
  const isShared = named.length > 2 && named.every(({ spec }) => spec.name.startsWith(prefix));
  return printable(isShared ? name.slice(prefix.length) : name);
}

/** Gives the text of a field that a template names on its own. */
export type Printer = (field: Field) => string;

/** Fills a template with the fields seen from inside `scope`. */
export function render(
  template: Template,
  scope: Field | undefined,
  print: Printer = briefText,
): string {
  return (renderSequence(template, scope, print, false) ?? "").trim();
}

/** With `strict`, one placeholder that does not hold makes the whole sequence undefined. */
function renderSequence(
  template: Template,
  scope: Field | undefined,
  print: Printer,
  strict: boolean,
): string | undefined {
  let text = "";
  let afterSpace = false;
  for (const part of template) {
    let piece: string | undefined;
    if (typeof part === "string") piece = part;
    else if (part.kind === "placeholder") piece = fill(part, scope, print);
    else {
      for (const option of part.options) piece ??= renderSequence(option, scope, print, true);
      piece ??= "";
    }
    if (piece === undefined && strict) return undefined;
    if (!piece) continue;
    // What is left out would leave the spaces on both its sides.
    text += afterSpace && piece.charCodeAt(0) === 32 ? piece.slice(1) : piece;
    afterSpace = piece.charCodeAt(piece.length - 1) === 32;
  }
  return text;
}

function fill(
  { path, mode, test, plus }: Placeholder,
  scope: Field | undefined,
  print: Printer,
): string | undefined {
  const found = select(scope, path);
  const fields =
    test && found.length > 0 ? found.filter((field) => passes(field, test, scope)) : found;
  const first = fields[0];
  if (mode === "absent") return first ? undefined : "";
  if (!first) return undefined;
  if (mode === "present") return "";
  if (mode === "count") {
    const isArray = first.spec.layout.kind === "packed" || first.spec.layout.kind === "indexed";
    return String(
      (isArray ? first.children.filter(({ kind }) => kind !== "padding") : fields).length,
    );
  }
  if (plus !== 0 && typeof first.value === "number") return String(first.value + plus);
  const text = fields.length === 1 && mode === "show" ? print(first) : list(fields);
  return (mode === "upper" ? upperCase(first, text) : text) || undefined;
}

/** An enum's names read as C spells them: LOWER_UP. */
function upperCase({ spec }: Field, text: string): string {
  return (spec.enumeration ? text.replaceAll("-", "_") : text).toUpperCase();
}

function passes(
  field: Field,
  { operator, operands, other }: NonNullable<Placeholder["test"]>,
  scope: Field | undefined,
): boolean {
  if (other)
    return select(scope, other).some(({ value }) => value === field.value) === (operator === "=");
  if (operator === "&") return entriesOf(field).entries.some(({ name }) => operands.includes(name));
  const equal = operands.includes(entryName(field) ?? "") || operands.includes(String(field.value));
  return equal === (operator === "=");
}
