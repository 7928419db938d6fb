// Fields in words: the text in the tree, and summaries from a spec's templates.
import { printable } from "../bytes/text.ts";
import type { Template } from "../spec/template.ts";
import { isUnread } from "./blanks.ts";
import type { Field } from "./field.ts";
import { formatOf } from "../formats/index.ts";
import { Rendering, type Printer } from "./rendering.ts";
import { valueText } from "./value-text.ts";
import { HEADER_SIZE } from "../wire/header.ts";

export type { Printer };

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
  const note =
    field.spec.note &&
    !field.hasBlank &&
    new Rendering(field.parent, briefText, list).of(field.spec.note);
  return note ? `${text} (${note})` : text;
}

export function briefText(field: Field): string {
  return valueText(field, true) ?? groupText(field);
}

/** An error's copy of a request, of which there is only the netlink header. */
export function isEchoWithoutBody({ parent, context, marks, offset, end }: Field): boolean {
  if (!parent || parent.context === context) return false;
  const body = offset + HEADER_SIZE;
  return end <= body || marks?.isBlank(body, end) === true;
}

function groupText(field: Field): string {
  if (isEchoWithoutBody(field)) return "";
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
  let hasBlanks = false as boolean;
  const gather = (fields: readonly Field[]) => {
    for (const field of fields) {
      if (items.length > FIRST_FEW) return;
      const { kind, value } = field;
      if (kind !== "padding" && field.type === undefined && isUnread(field)) hasBlanks = true;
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
  const text = items.slice(0, FIRST_FEW).join(" ");
  return items.length > FIRST_FEW || hasBlanks ? trailingOff(text) : text;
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

/** Fills a template with the fields seen from inside `scope`. It trails off where more may be said. */
export function render(
  template: Template,
  scope: Field | undefined,
  print: Printer = briefText,
): string {
  const rendering = new Rendering(scope, print, list);
  const text = rendering.of(template);
  return rendering.isUnsure ? trailingOff(text) : text;
}

export const trailingOff = (text: string): string =>
  text.endsWith("…") || text.endsWith("...") ? text : `${text} …`.trim();
