// "Decode as": reads a fragment or an opaque field as an operation or an attribute set of the user's choice.
import type { ByteView } from "../../bytes/view.ts";
import { Fit } from "../../decode/fit.ts";
import { GENERIC_HEADER_SIZE } from "../../wire/header.ts";
import { matchesHeader } from "../../decode/identify.ts";
import { looksLikeAttributes } from "../../decode/unknown.ts";
import { decodeFragment } from "../../decode/fragment.ts";
import type { Interpretation, Surroundings } from "../../decode/context.ts";
import type { Family, MessageSpec } from "../../spec/model.ts";
import { GENERIC } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";
import { fitText, TRIAL_BYTES } from "./trial.ts";

export interface Target {
  family: string;
  kind: "request" | "reply" | "attributes";
  /** An operation's or an attribute set's name in the spec. */
  name: string;
}

export interface TargetChoice extends Target {
  /** What it is called in C: "RTM_NEWLINK", "IFLA_VXLAN_*". */
  symbol: string;
  /** Only for a suggestion: why it seems right. */
  reason?: string;
}

const SUGGESTIONS = 8;

function* targetsOf(family: Family): Generator<[TargetChoice, Interpretation]> {
  for (const kind of ["request", "reply"] as const) {
    const seen = new Set<string>();
    for (const message of (kind === "request" ? family.toKernel : family.fromKernel).flatMap(
      (list) => list ?? [],
    )) {
      if (!message.declared || seen.has(message.name)) continue;
      seen.add(message.name);
      const choice = {
        family: family.name,
        kind,
        name: message.name,
        symbol: message.symbol ?? message.name,
      };
      yield [choice, { layout: message.layout, message, toKernel: kind === "request" }];
    }
  }
  for (const attributes of family.attributeSets.values()) {
    const symbols = attributes.byType.flatMap((spec) => spec?.symbol ?? []);
    const choice = {
      family: family.name,
      kind: "attributes",
      name: attributes.name,
      symbol: commonStem(symbols),
    } as const;
    yield [choice, { layout: { kind: "record", attributes }, toKernel: false }];
  }
}

function commonStem([first = "", ...others]: string[]): string {
  let stem = first.replace(/[^_]*$/, "");
  for (const symbol of others) while (!symbol.startsWith(stem)) stem = stem.replace(/[^_]*_$/, "");
  return stem ? `${stem}*` : first;
}

export function interpretationOf(target: Target, registry: Registry): Interpretation | undefined {
  const { control } = registry;
  const family = target.family === control.name ? control : registry.family(target.family);
  for (const [{ kind, name }, interpretation] of family ? targetsOf(family) : [])
    if (kind === target.kind && name === target.name) return interpretation;
  return undefined;
}

/** Everything that some bytes could be decoded as, with those that fit them best first. */
export function rankTargets(bytes: ByteView, registry: Registry): TargetChoice[] {
  const sample = bytes.slice(0, Math.min(bytes.length, TRIAL_BYTES));
  const all = [...registry.families, registry.control].flatMap((family) => [...targetsOf(family)]);
  const ranked = all
    .filter(([, { message }]) => !message || couldStart(sample, message))
    .map(([choice, interpretation]) => {
      const surroundings: Surroundings = {
        registry,
        protocol: interpretation.message?.family.protocol ?? 0,
        decodeAs: ({ offset, length }) =>
          offset === 0 && length === sample.length ? interpretation : undefined,
      };
      return {
        choice,
        interpretation,
        fit: new Fit().addTree(decodeFragment(sample, surroundings, bytes.length - sample.length)),
      };
    })
    .filter(({ fit }) => fit.plausible)
    .sort((a, b) => b.fit.score - a.fit.score);

  // The operations of a family mostly share one layout, and one of them stands for the rest.
  const suggested: typeof ranked = [];
  for (const candidate of ranked) {
    const { struct, attributes } = candidate.interpretation.layout;
    const twin = suggested.some(
      ({ interpretation: { layout } }) =>
        layout.struct === struct &&
        layout.attributes?.name === attributes?.name &&
        layout.attributes?.origin?.file === attributes?.origin?.file,
    );
    if (!twin && suggested.push(candidate) === SUGGESTIONS) break;
  }
  const chosen = new Set(suggested.map(({ choice }) => choice));
  return [
    ...suggested.map(({ choice, fit }) => ({ ...choice, reason: fitText(fit, choice.family) })),
    ...all.map(([choice]) => choice).filter((choice) => !chosen.has(choice)),
  ];
}

/** A generic operation's bytes start with its command. */
function couldStart(bytes: ByteView, message: MessageSpec): boolean {
  const { family, value, layout } = message;
  if (family.protocol === GENERIC)
    return bytes.length >= GENERIC_HEADER_SIZE && bytes.u8(0) === value && bytes.u16(2) === 0;
  // Any bytes can be read as a header, so attributes from the first byte on speak against one.
  return (
    layout.struct !== undefined &&
    matchesHeader(message, bytes, 0) &&
    !looksLikeAttributes(bytes, 0, bytes.length)
  );
}
