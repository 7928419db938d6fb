// Looks for a field in a message's bytes without building its tree. A probe is compiled for each
// place in the specs that can lead to the field, and attributes that cannot are skipped unread.
// Whatever is irregular (a bad length, an odd size) makes it give up, and the tree decides.
import { formatOf } from "../formats/index.ts";
import type { ArrayLayout, FieldSpec, Named } from "../spec/model.ts";
import { specsBelow } from "../spec/walk.ts";
import { AttributeCursor } from "../wire/attribute-cursor.ts";
import { attributesOffset, ElementCursor } from "../wire/records.ts";
import { makesFields, type FieldPath } from "./path.ts";
import type { Scan } from "./scan.ts";
import { chooser, isRegular, type Scope } from "./scope.ts";

/** Whether a payload holds a matching field. */
export type Probe = (start: number, end: number) => boolean;

/** Well below the decoder's limit, so that the tree decides wherever that limit matters. */
const MAX_DEPTH = 24;

export class Prober {
  private readonly leads = new Map<FieldSpec, boolean>();

  /**
   * `leafOf` says what is done with a value at the path; undefined skips the fields of that spec.
   * Without it, any field at the path matches, also a group.
   */
  constructor(
    readonly scan: Scan,
    readonly path: FieldPath,
    private readonly leafOf?: (spec: FieldSpec) => Probe | undefined,
  ) {}

  /** Undefined where the scope's record cannot hold the field. */
  record(scope: Scope, step: number): Probe | undefined {
    const { struct, attributes } = scope.record ?? {};
    const members = (struct?.members ?? []).flatMap(({ spec, offset, size }) => {
      const probe = this.field(spec, spec, step, scope);
      return probe ? [{ probe, offset, size }] : [];
    });
    const byType = Array.from(
      attributes?.byType ?? [],
      (spec) => spec && this.field(spec, spec, step, scope),
    );
    // A fixed header that gives its own size moves the attributes, and bounds its last member.
    if (struct?.length && !scope.outer && (members.length > 0 || byType.some(Boolean)))
      return this.scan.giveUp;
    const attributesAt = byType.some(Boolean) ? attributesOffset(struct) : undefined;
    if (members.length === 0 && attributesAt === undefined) return undefined;
    const { scan } = this;
    const inAttributes = attributesProbe(scan, (type) =>
      type < byType.length ? byType[type] : undefined,
    );
    if (members.length === 0 && attributesAt !== undefined)
      return (start, end) => inAttributes((scope.start = start) + attributesAt, (scope.end = end));
    return (start, end) => {
      scope.start = start;
      scope.end = end;
      for (const { probe, offset, size } of members) {
        const from = start + offset;
        const to = size === undefined ? end : from + size;
        if (from < end && from < to && (to > end ? scan.giveUp() : probe(from, to))) return true;
      }
      return attributesAt !== undefined && inAttributes(start + attributesAt, end);
    };
  }

  /** Compiled when the bytes first get there, since specs can nest without end. */
  private field(
    spec: FieldSpec,
    label: Named | undefined,
    step: number,
    scope: Scope,
    isFound = false,
  ): Probe | undefined {
    if (!isFound && !(label && this.mentions(label)) && !this.leadsOn(spec)) return undefined;
    if (scope.depth > MAX_DEPTH) return this.scan.giveUp;
    let probe: Probe | undefined;
    const named = label === spec ? undefined : (label ?? NAMELESS);
    return (start, end) =>
      (probe ??= this.variant(spec, spec, named, step, scope, isFound))(start, end);
  }

  private variant(
    declared: FieldSpec,
    spec: FieldSpec,
    label: Named | undefined,
    step: number,
    scope: Scope,
    isFound: boolean,
  ): Probe {
    const plain = this.value(spec, label ?? spec, step, scope, isFound) ?? (() => false);
    if (!spec.variants) return plain;
    const choose = chooser(this.scan, spec.variants, declared.repeats === true, scope);
    const probes = new Map<FieldSpec | undefined, Probe>([[undefined, plain]]);
    // One message's case is mostly that of the one before.
    let lastCase: FieldSpec | undefined;
    let probe = plain;
    return (start, end) => {
      const chosen = choose(start, end);
      if (this.scan.gaveUp) return true;
      if (chosen !== lastCase) {
        probe =
          probes.get(chosen) ?? this.variant(declared, chosen ?? spec, label, step, scope, isFound);
        probes.set((lastCase = chosen), probe);
      }
      return probe(start, end);
    };
  }

  private value(
    spec: FieldSpec,
    named: Named,
    step: number,
    scope: Scope,
    isElementOfFound: boolean,
  ): Probe | undefined {
    const { layout } = spec;
    if (layout.kind === "padding") return undefined;
    const isNamed = step === this.path.last && this.path.names(named, step);
    if (isNamed && !this.leafOf) return () => true;
    const inside = this.path.stepInside(named, step);
    const isGroup =
      layout.kind === "record" || layout.kind === "packed" || layout.kind === "indexed";
    if (makesFields(spec))
      return inside > step || isNamed || isElementOfFound ? this.scan.giveUp : undefined;
    if (!isGroup) return isNamed || isElementOfFound ? this.leafOf?.(spec) : undefined;
    if (formatOf(spec).read) return this.scan.giveUp;
    return layout.kind === "record"
      ? this.record(scope.inner(layout), inside)
      : this.array(layout, inside, scope.inner(), isNamed);
  }

  private array(
    layout: ArrayLayout,
    step: number,
    scope: Scope,
    isNamed: boolean,
  ): Probe | undefined {
    const { element, index } = layout;
    const { scan } = this;
    const unlabelled = this.field(element, undefined, step, scope, isNamed);
    const labelled = new Map(
      [...(index?.byValue ?? [])].map(([position, entry]) => [
        position,
        this.field(element, entry, step, scope, isNamed),
      ]),
    );
    const probeAt = (position: number) =>
      labelled.has(position) ? labelled.get(position) : unlabelled;
    if (layout.kind === "indexed") return attributesProbe(scan, probeAt);
    const cursor = new ElementCursor(layout, scan.view);
    return (start, end) => {
      cursor.enter(scan.view, start, end, scan.little);
      while (cursor.next()) if (probeAt(cursor.position)?.(cursor.start, cursor.end)) return true;
      return cursor.leftOver > 0 && scan.giveUp();
    };
  }

  private mentions(named: Named): boolean {
    return (
      this.path.names(named, this.path.last) ||
      (this.path.last > 0 && this.path.names(named, this.path.last - 1))
    );
  }

  /** Whether the field can be anywhere below this spec. */
  private leadsOn(top: FieldSpec): boolean {
    const known = this.leads.get(top);
    if (known !== undefined) return known;
    const seen = new Set([top]);
    for (const spec of seen) {
      const { layout } = spec;
      const positions =
        layout.kind === "packed" || layout.kind === "indexed" ? (layout.index?.entries ?? []) : [];
      if (
        this.leads.get(spec) === true ||
        (spec !== top && this.mentions(spec)) ||
        positions.some((entry) => this.mentions(entry))
      ) {
        this.leads.set(top, true);
        return true;
      }
      if (!this.leads.has(spec)) for (const below of specsBelow(spec)) seen.add(below);
    }
    for (const spec of seen) this.leads.set(spec, false);
    return false;
  }
}

const NAMELESS: Named = { name: "", symbol: null };

/** One cursor is enough, since a nest that holds its like gets a probe for each depth. */
function attributesProbe(scan: Scan, probeOf: (type: number) => Probe | undefined): Probe {
  const cursor = new AttributeCursor(scan.view);
  return (start, end) => {
    cursor.enter(scan.view, start, end, scan.little);
    while (cursor.next()) {
      const probe = probeOf(cursor.type);
      if (probe && (isRegular(cursor) ? probe(cursor.start, cursor.end) : scan.giveUp()))
        return true;
    }
    return false;
  };
}
