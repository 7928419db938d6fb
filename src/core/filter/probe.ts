// Looks for a field in a message's bytes without building its tree. A probe is compiled for each
// place in the specs that can lead to the field, and attributes that cannot are skipped unread.
// Whatever is irregular (a bad length, an odd size) makes it give up, and the tree decides.
import { cString } from "../bytes/text.ts";
import { align4 } from "../bytes/view.ts";
import { ATTRIBUTE_HEADER_SIZE, NLA_F_NET_BYTEORDER, NLA_TYPE_MASK } from "../wire/header.ts";
import { FORMATS } from "../formats/index.ts";
import type { ArrayLayout, FieldSpec, Named, RecordLayout } from "../spec/model.ts";
import { specsBelow } from "../spec/walk.ts";
import type { Matcher } from "./matcher.ts";
import { makesFields, type FieldPath } from "./path.ts";
import type { Run } from "./run.ts";
import { chooser, type Scope } from "./selector.ts";

/** Whether a payload holds a matching field. */
export type Probe = (start: number, end: number) => boolean;

/** Well below the decoder's limit, so that the tree decides wherever that limit matters. */
const MAX_DEPTH = 24;

export class Prober {
  private readonly leads = new Map<FieldSpec, boolean>();

  /** Without `matcherOf`, any field at the path matches. */
  constructor(
    private readonly run: Run,
    private readonly path: FieldPath,
    private readonly matcherOf?: (spec: FieldSpec) => Matcher,
  ) {}

  /** Undefined where the layout cannot hold the field. */
  record(
    layout: RecordLayout,
    step: number,
    outer: Omit<Scope, "layout" | "start" | "end">,
  ): Probe | undefined {
    const scope: Scope = { ...outer, layout, start: 0, end: 0 };
    const { struct, attributes } = layout;
    const members = (struct?.members ?? []).flatMap(({ spec, offset, size }) => {
      const probe = this.field(spec, spec, step, scope);
      return probe ? [{ probe, offset, size }] : [];
    });
    const byType = Array.from(
      attributes?.byType ?? [],
      (spec) => spec && this.field(spec, spec, step, scope),
    );
    // A fixed header that gives its own size moves the attributes, and bounds its last member.
    if (struct?.length && !outer.outer && (members.length > 0 || byType.some(Boolean)))
      return this.run.giveUp;
    const attributesAt =
      byType.some(Boolean) && (!struct?.members.length || struct.members.at(-1)?.size !== undefined)
        ? align4(struct?.size ?? 0)
        : -1;
    if (members.length === 0 && attributesAt < 0) return undefined;
    const { run } = this;
    const probeOf = (type: number) => (type < byType.length ? byType[type] : undefined);
    return (start, end) => {
      scope.start = start;
      scope.end = end;
      for (const { probe, offset, size } of members) {
        const from = start + offset;
        const to = size === undefined ? end : from + size;
        if (from < end && from < to && (to > end ? run.giveUp() : probe(from, to))) return true;
      }
      return attributesAt >= 0 && walkAttributes(run, start + attributesAt, end, probeOf);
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
    if (scope.depth > MAX_DEPTH) return this.run.giveUp;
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
    const choose = chooser(this.run, spec.variants, declared.repeats === true, scope);
    const probes = new Map<FieldSpec, Probe>();
    return (start, end) => {
      const chosen = choose(end - start);
      if (!chosen) return this.run.gaveUp || plain(start, end);
      let probe = probes.get(chosen);
      if (!probe)
        probes.set(chosen, (probe = this.variant(declared, chosen, label, step, scope, isFound)));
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
    const { layout, format } = spec;
    if (layout.kind === "padding") return undefined;
    const isNamed = step === this.path.last && this.path.names(named, step);
    if (isNamed && !this.matcherOf) return () => true;
    const inside = this.path.stepInside(named, step);
    const isGroup =
      layout.kind === "record" || layout.kind === "packed" || layout.kind === "indexed";
    if (makesFields(spec))
      return inside > step || isNamed || isElementOfFound ? this.run.giveUp : undefined;
    if (!isGroup)
      return (isNamed || isElementOfFound) && this.matcherOf
        ? leaf(this.run, spec, this.matcherOf(spec))
        : undefined;
    if (format && FORMATS[format].read) return this.run.giveUp;
    const below = {
      outer: scope,
      depth: scope.depth + 1,
      toKernel: scope.toKernel,
      operation: scope.operation,
    };
    return layout.kind === "record"
      ? this.record(layout, inside, below)
      : this.array(
          layout,
          inside,
          { ...below, layout: { kind: "record" }, start: 0, end: 0 },
          isNamed,
        );
  }

  private array(
    layout: ArrayLayout,
    step: number,
    scope: Scope,
    isNamed: boolean,
  ): Probe | undefined {
    const { element, index, firstIndex } = layout;
    const { run } = this;
    const unlabelled = this.field(element, undefined, step, scope, isNamed);
    const labelled = new Map(
      [...(index?.byValue ?? [])].map(([position, entry]) => [
        position,
        this.field(element, entry, step, scope, isNamed),
      ]),
    );
    const probeAt = (position: number) =>
      labelled.has(position) ? labelled.get(position) : unlabelled;
    if (layout.kind === "indexed") return (start, end) => walkAttributes(run, start, end, probeAt);

    const struct = element.layout.kind === "record" ? element.layout.struct : undefined;
    const fixed = (element.layout.kind === "integer" ? element.layout.size : struct?.size) ?? 0;
    const { length, align = 1 } = struct ?? {};
    return (start, end) => {
      for (let at = start, position = firstIndex; at < end; position++) {
        if (at + fixed > end) return run.giveUp();
        const size = length
          ? Number(
              run.view.integer(
                at + length.member.offset,
                length.member.size ?? 1,
                false,
                run.littleFor(length.member.spec),
              ),
            ) + length.plus
          : fixed;
        if (size === 0 || size < fixed || at + size > end) return run.giveUp();
        if (probeAt(position)?.(at, at + size)) return true;
        at += Math.ceil(size / align) * align;
      }
      return false;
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

function walkAttributes(
  run: Run,
  start: number,
  end: number,
  probeOf: (type: number) => Probe | undefined,
): boolean {
  const { view, little } = run;
  for (let at = start; end - at >= ATTRIBUTE_HEADER_SIZE;) {
    const length = view.u16(at, little);
    if (length < ATTRIBUTE_HEADER_SIZE) break;
    const type = view.u16(at + 2, little);
    const probe = probeOf(type & NLA_TYPE_MASK);
    if (
      probe &&
      (at + length > end || type & NLA_F_NET_BYTEORDER
        ? run.giveUp()
        : probe(at + ATTRIBUTE_HEADER_SIZE, at + length))
    )
      return true;
    at += align4(length);
  }
  return false;
}

function leaf(
  run: Run,
  spec: FieldSpec,
  { integer, string, address, bytes }: Matcher,
): Probe | undefined {
  const { layout, format, byteOrder } = spec;
  if (!integer && !string && !address && !bytes) return undefined;
  if (address && byteOrder !== "little" && format !== "padded-ipv4")
    return (start, end) =>
      end - start === 4 ||
      end - start === 16 ||
      (end - start === 6 && (format === "mac" || format === "link-address"))
        ? address(run.bytes, start, end)
        : run.giveUp();
  if (format && FORMATS[format].read) return run.giveUp;
  if (integer && layout.kind === "integer" && !layout.bits)
    return (start, end) => {
      const size = end - start;
      return size === 1 || size === 2 || size === 4 || size === 8
        ? integer(run.view.integer(start, size, layout.signed, run.littleFor(spec)))
        : run.giveUp();
    };
  if (string && layout.kind === "string")
    return (start, end) => string(cString(run.bytes, start, end));
  if (bytes && layout.kind === "bytes") return (start, end) => bytes(run.bytes, start, end);
  return run.giveUp;
}
