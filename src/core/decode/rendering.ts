// Fills a spec's template with a message's values, and says nothing that blanks leave open.
import { goesBy } from "../spec/layers/lookup.ts";
import type { Named } from "../spec/model.ts";
import type { Choice, Placeholder, Template } from "../spec/template.ts";
import { entryOf } from "../wire/selector.ts";
import { hidesFields, isGap, isUnread, NOT_GIVEN } from "./blanks.ts";
import type { Field } from "./field.ts";
import { isIncomplete, mayHide, select } from "./scope.ts";
import { entriesOf } from "./value-text.ts";

/** Gives the text of a field that a template names on its own. */
export type Printer = (field: Field) => string;

/** Whether a placeholder holds rests on bytes that are not there. */
const UNSURE = Symbol("unsure");

/** Undefined where it does not hold. */
type Filled = string | undefined | typeof UNSURE;

export class Rendering {
  /** Something was left out that the whole message might have shown. */
  isUnsure = false;
  private readonly isIncomplete: boolean;

  constructor(
    private readonly scope: Field | undefined,
    private readonly print: Printer,
    private readonly list: (fields: readonly Field[]) => string,
  ) {
    this.isIncomplete = isIncomplete(scope);
  }

  of(template: Template): string {
    const text = this.sequence(template, false);
    return typeof text === "string" ? text.trim() : "";
  }

  /** With `strict`, it holds only if all its placeholders do. */
  private sequence(template: Template, strict: boolean): Filled {
    let text = "";
    let afterSpace = false;
    let isUnsure = false;
    for (const part of template) {
      const piece =
        typeof part === "string"
          ? part
          : part.kind === "placeholder"
            ? this.fill(part)
            : this.choose(part);
      if (piece === undefined && strict) return undefined;
      if (piece === UNSURE) isUnsure = true;
      if (!piece || piece === UNSURE) continue;
      // What is left out would leave the spaces on both its sides.
      text += afterSpace && piece.charCodeAt(0) === 32 ? piece.slice(1) : piece;
      afterSpace = piece.charCodeAt(piece.length - 1) === 32;
    }
    this.isUnsure ||= isUnsure;
    return isUnsure && strict ? UNSURE : text;
  }

  /**
   * A later option may mean that an earlier one does not hold, as "default" does. So after one that
   * is unsure, only a shorter form of it will do.
   */
  private choose({ options }: Choice): string {
    let unsure: string[] | undefined;
    for (const option of options) {
      if (unsure && !isWithin(shownBy(option), unsure)) continue;
      const text = this.sequence(option, true);
      if (text === UNSURE) unsure ??= shownBy(option);
      else if (text !== undefined) return text;
    }
    return "";
  }

  private fill({ path, mode, test, plus }: Placeholder): Filled {
    const found = select(this.scope, path);
    if (this.isIncomplete && this.isOpenQuestion(found, path, test)) return UNSURE;
    const fields =
      test && found.length > 0 ? found.filter((field) => this.passes(field, test)) : found;
    const first = fields[0];
    if (mode === "absent") return first ? undefined : "";
    if (!first) return undefined;
    if (mode === "present") return "";
    if (mode === "count") return this.count(first, fields, path);
    if (plus !== 0 && typeof first.value === "number") return String(first.value + plus);
    const text = fields.length === 1 && mode === "show" ? this.print(first) : this.list(fields);
    return (mode === "upper" ? upperCase(first, text) : text) || undefined;
  }

  private isOpenQuestion(
    found: readonly Field[],
    path: readonly string[],
    test: Placeholder["test"],
  ): boolean {
    const { scope } = this;
    if (found.length === 0) return mayHide(scope, path);
    if (!test) return false;
    const lacksValue = (field: Field) =>
      isUnread(field) || (field.missing > 0 && field.kind === "unknown");
    if (found.some(lacksValue)) return true;
    if (!test.other) return false;
    const others = select(scope, test.other);
    return others.length === 0 ? mayHide(scope, test.other) : others.some(lacksValue);
  }

  private count(first: Field, fields: readonly Field[], path: readonly string[]): string {
    const { kind } = first.spec.layout;
    if (kind !== "packed" && kind !== "indexed")
      return `${fields.length}${this.isIncomplete && mayHide(this.scope, path) ? "+" : ""}`;
    if (isUnread(first)) return NOT_GIVEN;
    const elements = first.children.filter((field) => field.kind !== "padding" && !isGap(field));
    return `${elements.length}${hidesFields(first) ? "+" : ""}`;
  }

  private passes(
    field: Field,
    { operator, operands, other }: NonNullable<Placeholder["test"]>,
  ): boolean {
    if (other)
      return (
        select(this.scope, other).some(({ value }) => value === field.value) === (operator === "=")
      );
    const isMeant = (entry?: Named) => operands.some((operand) => goesBy(entry, operand));
    if (operator === "&") return entriesOf(field).entries.some(isMeant);
    const equal = isMeant(entryOf(field)) || operands.includes(String(field.value));
    return equal === (operator === "=");
  }
}

/** The paths whose values an option prints. */
const shownBy = (option: Template): string[] =>
  option.flatMap((part) =>
    typeof part === "string" || part.kind === "choice" || /^(present|absent)$/.test(part.mode)
      ? []
      : part.path.join("."),
  );

const isWithin = (some: string[], all: string[]) =>
  some.length > 0 && some.every((path) => all.includes(path));

/** An enum's names read as C spells them: LOWER_UP. */
function upperCase(field: Field, text: string): string {
  if (isUnread(field)) return text;
  return (field.spec.enumeration ? text.replaceAll("-", "_") : text).toUpperCase();
}
