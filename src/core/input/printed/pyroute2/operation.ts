// Which message a dict is. Its type may be missing, and never says the protocol.
import { hasPlaceFor } from "../../../encode/places.ts";
import type { MessageSpec } from "../../../spec/model.ts";
import { CONTROLLER, GENERIC } from "../../../spec/protocols.ts";
import type { Registry } from "../../../spec/registry.ts";
import { messagesOf } from "../by-name.ts";
import { numberOf, stated } from "./header.ts";
import type { Dict } from "./python.ts";
import { keyOf, pairsOf } from "./values.ts";

const MOST_NAMES = 40;
const known = new WeakMap<Registry, Map<string, MessageSpec | undefined>>();

const namesIn = (dict: Dict) =>
  [...new Set(pairsOf(dict).map(([name]) => name))]
    .filter((name) => name !== "UNKNOWN")
    .slice(0, MOST_NAMES);

/** A dump has many dicts that are alike, and each search goes through every spec. */
export function operationOf(
  dict: Dict,
  toKernel: boolean,
  registry: Registry,
): MessageSpec | undefined {
  const numbers = ["cmd", "family", "sdiag_family", "nfgen_family"].map((key) =>
    numberOf(dict.get(key)),
  );
  const event = dict.get("event");
  const key = [
    toKernel,
    stated(dict, "type"),
    typeof event === "string" && event,
    ...numbers,
    ...dict.keys(),
    ...namesIn(dict),
  ].join();
  const operations = known.get(registry) ?? new Map<string, MessageSpec | undefined>();
  known.set(registry, operations);
  if (!operations.has(key)) operations.set(key, bestFor(dict, toKernel, registry));
  return operations.get(key);
}

/** The message whose spec has most of the dict's names. */
function bestFor(dict: Dict, toKernel: boolean, registry: Registry): MessageSpec | undefined {
  const [type, command, event] = [
    stated(dict, "type"),
    numberOf(dict.get("cmd")),
    dict.get("event"),
  ];
  const names = namesIn(dict);
  const isPossible = ({ family, value }: MessageSpec) =>
    family.protocol === GENERIC
      ? (command ?? value) === value &&
        (type === undefined || (type === CONTROLLER.id) === (family.name === CONTROLLER.name))
      : command === undefined && (type ?? value) === value;
  let best: { spec: MessageSpec; score: number } | undefined;
  for (const direction of [toKernel, !toKernel])
    for (const spec of registry.families
      .flatMap((family) => messagesOf(family, direction))
      .filter(isPossible)) {
      const { layout, match, symbol, declared, requestKind, listed } = spec;
      // Spec names are too short to tell families apart, and C names have their prefix.
      const placed = names.filter((name) => name.includes("_") && hasPlaceFor(layout, name)).length;
      const members = layout.struct?.members.filter((member) => keyOf(member, dict)).length ?? 0;
      const isNamed = symbol === event;
      const isShown =
        isNamed ||
        (names.length > 0 ? placed >= names.length / 2 : type !== undefined && members > 1);
      if (!isShown) continue;
      const matches = match.every(({ member, values }) =>
        values.includes(numberOf(dict.get(keyOf(member, dict) ?? "")) ?? NaN),
      );
      const likelihood =
        Number(declared) +
        Number(requestKind === "new") +
        Number(listed !== undefined) / 2 +
        Number(direction === toKernel);
      const score =
        10 * (placed + members + 10 * Number(isNamed)) +
        (matches ? 5 * match.length : -50) +
        likelihood;
      if (score > (best?.score ?? -Infinity)) best = { spec, score };
    }
  return best?.spec;
}
