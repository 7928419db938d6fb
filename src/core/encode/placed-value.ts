import { cString } from "../bytes/text.ts";
import { ByteView, type Integer } from "../bytes/view.ts";
import type { MessageFacts } from "../formats/field.ts";
import { readingFormatOf, valueKindOf } from "../formats/index.ts";
import { EncodeError, titleOf } from "../formats/slot.ts";
import { bitfield32Struct } from "../spec/field-spec.ts";
import type { FieldSpec, Layout, Struct, Variants } from "../spec/model.ts";
import {
  entryName,
  findDeclaring,
  resolverOf,
  selectorOf,
  type Dependant,
  type Nesting,
  type SelectorValue,
} from "../wire/selector.ts";
import { valueFromText } from "./from-text.ts";
import {
  blaming,
  isList,
  NamedValueError,
  type Content,
  type NamedValue,
  type Provenance,
} from "./named-values.ts";
import { isNamed, placesInArray, placesInRecord, type Place } from "./places.ts";
import { writesLittle } from "./values.ts";

/** What the values of one message share. */
export interface EncodingContext {
  message: MessageFacts;
  little: boolean;
  /** Decides the size of a blank address. */
  isAboutIpv6(): boolean;
}

const NESTING: Nesting<PlacedValue> = {
  recordOf: ({ layout }) => (layout.kind === "record" ? layout : undefined),
  outerOf: ({ parent }) => parent,
};

/**
 * A named value in its place in a spec. Its variant and its parts are worked out when first asked
 * for, so a selector can stand after the value that depends on it.
 */
export class PlacedValue implements Provenance, SelectorValue {
  private resolved: FieldSpec | undefined;
  private inside: readonly PlacedValue[] | undefined;
  private answer: { content: Content | undefined } | undefined;

  constructor(
    readonly context: EncodingContext,
    readonly parent: PlacedValue | undefined,
    readonly place: Place,
    /** For the members that are left out, by spec name. */
    private readonly defaults?: ReadonlyMap<string, Integer | string>,
  ) {}

  get given(): NamedValue | undefined {
    return this.place.given;
  }

  get path(): string {
    const [outer, { title }] = [this.parent?.path, this.place];
    return !outer || title.startsWith("[") ? (outer ?? "") + title : `${outer}.${title}`;
  }

  /** The payload's size, where its place or its sender fixes it. */
  get size(): number | undefined {
    return this.place.size ?? this.given?.size;
  }

  /** What was given for it, or else its default. */
  get content(): Content | undefined {
    if (!this.given) return this.parent?.defaults?.get(this.place.declared.name);
    const { value } = this.given;
    if (typeof value !== "function") return value;
    this.answer ??= {
      content: value({ spec: this.spec, layout: this.ownLayout, size: this.size }),
    };
    return this.answer.content;
  }

  get little(): boolean {
    return writesLittle({ spec: this.spec, type: this.given?.typeFlags }, this.context.little);
  }

  get spec(): FieldSpec {
    if (!this.resolved) {
      // Set first, so that selectors that lead back here come to an end.
      this.resolved = this.place.declared;
      this.resolved = this.resolve();
    }
    return this.resolved;
  }

  /** What its parts are written by. */
  get layout(): Layout {
    return (isList(this.content) ? this.given?.layout : undefined) ?? this.ownLayout;
  }

  private get ownLayout(): Layout {
    const { spec } = this;
    if (spec.layout.kind === "bitfield32")
      return { kind: "record", struct: bitfield32Struct(spec) };
    return readingFormatOf(spec).partsLayout?.(spec, this.little) ?? spec.layout;
  }

  get parts(): readonly PlacedValue[] {
    return (this.inside ??= blaming(this, () => this.places()).map(
      (place) => new PlacedValue(this.context, this, place),
    ));
  }

  /** Its struct's `x-length`, if it is that member. */
  get measured(): Struct["length"] {
    const { member, size } = this.place;
    const outer = this.parent?.layout;
    const length = outer?.kind === "record" ? outer.struct?.length : undefined;
    return length?.member.spec === member?.spec && size === member?.size ? length : undefined;
  }

  /** With text parsed. */
  get parsed(): Content | undefined {
    const { content, spec, size, context } = this;
    if (typeof content !== "string") return content;
    return blaming(this, () => valueFromText(content, { spec, size, message: context.message }));
  }

  /** What a decoder will find here, for the values that it selects. */
  get value(): SelectorValue["value"] {
    const { parsed, spec } = this;
    const { layout } = spec;
    if (isList(parsed)) return undefined;
    if (parsed === undefined && this.measured) {
      const size = this.parent?.size;
      return size === undefined ? undefined : size - this.measured.plus;
    }
    if (parsed === undefined) {
      const kind = valueKindOf(spec);
      return kind === "integer" ? 0 : kind === "string" ? "" : kind === "flag" || undefined;
    }
    if (!(parsed instanceof Uint8Array)) return parsed;
    if (layout.kind === "string") return cString(parsed);
    if (layout.kind !== "integer" || layout.bits || ![1, 2, 4, 8].includes(parsed.length))
      return undefined;
    return ByteView.of(parsed).integer(0, parsed.length, layout.signed, this.little);
  }

  /** Has its variant picked anew, for a payload of this size. */
  resize(size: number): void {
    this.place.size = size;
    this.resolved = this.inside = this.answer = undefined;
  }

  /** Why a variant that would have names was not picked. */
  private whyUnselected(variants: Variants): string {
    const selector = variants.selector.join(".");
    const found = selector.startsWith("$") ? undefined : selectorOf(this.asDependant(variants));
    return found?.value !== undefined
      ? `the spec has no layout for it where ${titleOf(found.spec)} is "${entryName(found) ?? String(found.value)}"`
      : `its layout depends on "${selector}", which is not given`;
  }

  private resolve(): FieldSpec {
    let spec = this.place.declared;
    const name = this.parent?.layout.kind === "record" ? this.given?.name : undefined;
    let hasName = typeof name !== "string" || isNamed(spec, name);
    while (spec.variants) {
      const chosen = resolverOf(spec.variants)(this.asDependant(spec.variants));
      if (!chosen) break;
      spec = chosen;
      hasName ||= isNamed(spec, String(name));
    }
    if (hasName) return spec;
    const reason = `In this message the field is ${titleOf(spec)}, and not ${String(name)}.`;
    throw new NamedValueError(this.path, this.given, reason);
  }

  private asDependant({ selector }: Variants): Dependant {
    const { context, parent, place } = this;
    const content = this.given?.value;
    const scope = findDeclaring(NESTING, parent, selector[0] ?? "")?.scope;
    return {
      toKernel: context.message.toKernel,
      operation: context.message.spec?.name,
      size: this.size ?? (content instanceof Uint8Array ? content.length : NaN),
      // Only the order matters, and no value has an offset yet.
      offset: this.positionIn(scope),
      repeats: place.declared.repeats === true,
      selectorBefore: (limit) =>
        selector
          .reduce(
            (found, name, step) =>
              named(step === 0 ? found : found.flatMap(({ parts }) => parts), name),
            scope?.parts.slice(0, limit) ?? [],
          )
          .at(-1),
    };
  }

  private positionIn(scope: PlacedValue | undefined): number {
    if (!this.parent) return 0;
    return this.parent === scope ? scope.parts.indexOf(this) : this.parent.positionIn(scope);
  }

  private places(): Place[] {
    const { content, layout, spec, size } = this;
    const values = isList(content) ? content : [];
    if (layout.kind === "packed" || layout.kind === "indexed") return placesInArray(layout, values);
    if (layout.kind === "record")
      return content instanceof Uint8Array
        ? membersIn(content, placesInRecord(layout, [], content.length))
        : placesInRecord(layout, values, size);
    if (values.every(({ name }) => typeof name !== "string") && valueKindOf(spec) === undefined)
      return placesInRecord({ kind: "record" }, values, size);
    if (!isList(content)) return [];
    const why = spec.variants ? this.whyUnselected(spec.variants) : "it has no fields inside";
    throw new EncodeError(`${titleOf(spec)} takes no named values: ${why}.`);
  }
}

/** A path goes through an array to the fields of all its elements. */
function named(among: readonly PlacedValue[], name: string): PlacedValue[] {
  return among.flatMap((one) => {
    if (one.parent?.layout.kind !== "record") return named(one.parts, name);
    return one.place.declared.name === name ? [one] : [];
  });
}

/** A struct that is given as bytes can still hold a selector. */
function membersIn(bytes: Uint8Array, places: Place[]): Place[] {
  return places.map((place) => {
    const offset = place.member?.offset ?? 0;
    return { ...place, given: { value: bytes.subarray(offset, offset + (place.size ?? 0)) } };
  });
}
