// The named values of a decoded message, as a sender or a tracer could have spelled them.
import type { Field } from "../core/decode/field.ts";
import { valueText } from "../core/decode/value-text.ts";
import { fullValue, measuredBy, valueTreeOf } from "../core/encode/from-fields.ts";
import type { MessageValues, NamedValue } from "../core/encode/named-values.ts";
import type { TreeNode } from "../core/encode/tree.ts";
import { formatOf } from "../core/formats/index.ts";
import { PADDING, UNKNOWN } from "../core/spec/field-spec.ts";
import type { FieldSpec } from "../core/spec/model.ts";
import { NLA_F_NESTED, NLA_F_NET_BYTEORDER } from "../core/wire/header.ts";

export class Speller {
  /** The field that each value was taken from. */
  readonly fields = new Map<NamedValue, Field>();
  private nodes: ReadonlyMap<Field, TreeNode> = new Map();

  /** @param below A seeded source of whole numbers from 0 to under its argument. */
  constructor(private readonly below: (limit: number) => number) {}

  /** Undefined for a message of no known family. */
  message(root: Field): MessageValues | undefined {
    const { spec, toKernel, isControl, surroundings } = root.context;
    const family = isControl ? surroundings.registry.control : root.context.family;
    if (!family) return undefined;
    if (!root.parent) this.nodes = valueTreeOf(root).nodes;
    const headers = root.children.filter(({ name }) => /^(nl|genl)msghdr$/.test(name));
    const echo = root.children.find(({ context }) => context !== root.context);
    const echoed = echo && this.message(echo);
    if (echo && !echoed) return undefined;
    // What follows from the operation and the content is left to the encoder.
    const follows = ({ name }: Field) =>
      (name === "nlmsg-len" && root.view.u32(root.start) === root.size) ||
      (spec !== undefined && (name === "nlmsg-type" || name === "cmd"));
    const body = root.children
      .filter((field) => field !== echo && !headers.includes(field))
      .flatMap((field) => (field.isFixedHeader ? field.children : field));
    const header = root.children.find(({ isFixedHeader }) => isFixedHeader);
    const isShort =
      root.size <
      (root.context.spec?.layout.struct?.size ?? 0) + (header?.offset ?? root.end) - root.start;
    const table = toKernel ? family.toKernel : family.fromKernel;
    const isOwnDirection = spec && table[spec.value]?.includes(spec);
    return {
      family,
      operation: spec && (isOwnDirection ? this.oneOf(spec.symbol ?? spec.name, spec.name) : spec),
      toKernel,
      header: this.values(
        headers.flatMap(({ children }) => children).filter((one) => !follows(one)),
      ),
      body: this.values(body),
      echoed,
      size:
        isShort || root.size % 4 !== 0 || headers.length === root.children.length
          ? root.size
          : undefined,
    };
  }

  private values(fields: readonly Field[]): NamedValue[] {
    return fields
      .filter((field) => !isAlignment(field))
      .filter((field) => !measuredBy(field) || field.name === "nlmsg-len" || selects(field, fields))
      .map((field) => {
        const value = { name: this.nameOf(field), ...this.content(field) };
        const typeFlags = field.rawType && field.rawType & (NLA_F_NESTED | NLA_F_NET_BYTEORDER);
        const named = { ...value, typeFlags };
        this.fields.set(named, field);
        return named;
      });
  }

  private nameOf(field: Field): NamedValue["name"] {
    const { type, declared, label, parent } = field;
    if (declared === UNKNOWN || declared === PADDING) return type;
    if (parent && formatOf(parent.spec).partsEndThemselves) return undefined;
    if (label)
      return type === undefined
        ? undefined
        : label.origin
          ? this.oneOf<string | number>(field.title, type)
          : type;
    if (type === undefined) return this.oneOf(field.title, field.name);
    // The first mention of a name that a member has too is the member's.
    const layout = parent?.spec.layout;
    const isShared = layout?.kind === "record" && layout.struct?.names.has(field.name);
    return this.oneOf<string | number>(field.title, isShared ? type : field.name, type);
  }

  private content(field: Field): Pick<NamedValue, "value" | "size"> {
    const { spec, size, payload, children, kind } = field;
    const node = this.nodes.get(field);
    const isCut = field.missing > 0;
    if (node?.kind === "value") {
      const value = fullValue(field);
      const printed = this.printed(field);
      return { value: printed === undefined ? value : this.oneOf(value, printed), size: node.size };
    }
    if (children.length === 0 || (isCut && kind !== "group"))
      return { value: payload, size: isCut ? size : undefined };
    const format = formatOf(spec);
    if (format.parse && !format.partsEndThemselves && this.below(2) && this.printsAll(field))
      return { value: valueText(field, false) };
    // Its arrays are read as far as they are used, and it is written as the struct that it is.
    if (field.reader || format.isCountedOutside) return { value: payload };
    const struct = spec.layout.kind === "record" ? spec.layout.struct : undefined;
    const isRegular =
      size >= (struct?.size ?? 0) &&
      (size % 4 === 0 || children.every(({ type }) => type === undefined));
    const hasCases =
      field.declared.variants !== undefined && struct !== undefined && struct.size !== size;
    return { value: this.values(children), size: isRegular && !hasCases ? undefined : size };
  }

  /** A label stack's text has no traffic classes and no TTLs, and a segment list's no TLVs. */
  private printsAll({ children, spec }: Field): boolean {
    return spec.layout.kind === "packed"
      ? children.every(({ kind }) => kind === "address")
      : children.every(
          ({ view, start }, i) =>
            (view.u16(start + 2, false) & 0xfff) === (i === children.length - 1 ? 0x100 : 0),
        );
  }

  /** Units, escapes and notes on enums are for people only. */
  private printed(field: Field): string | undefined {
    const { spec, kind } = field;
    const text = kind === "integer" || kind === "address" ? valueText(field, false) : undefined;
    if (spec.unit || (spec.enumeration && /\(|(^|\|)\d/.test(text ?? ""))) return undefined;
    // A plain number is always that number, so one bit is written as a run.
    return formatOf(spec).wordSize === 1 && !spec.enumeration
      ? text?.replace(/^\d+$/, "$&-$&")
      : text;
  }

  private oneOf<Choice>(first: Choice, ...others: Choice[]): Choice {
    return others[this.below(others.length + 1)] ?? first;
  }
}

const selects = ({ name }: Field, siblings: readonly Field[]) =>
  siblings.some(({ declared }) => selectorsOf(declared).includes(name));

const selectorsOf = ({ variants }: FieldSpec): string[] =>
  variants ? [...variants.selector, ...[...variants.cases.values()].flatMap(selectorsOf)] : [];

/** Padding that the encoder adds by itself. */
export const isAlignment = ({ declared, length, parent }: Field): boolean =>
  declared === PADDING &&
  length < 4 &&
  parent !== undefined &&
  !formatOf(parent.spec).partsEndThemselves;
