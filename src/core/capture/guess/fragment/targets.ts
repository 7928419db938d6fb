// What bytes with no header can be read as: the operations and attribute sets of a family.
import type { FragmentLayout } from "../../../decode/fragment.ts";
import type { Family } from "../../../spec/model.ts";
import type { Registry } from "../../../spec/registry.ts";

export interface Target {
  family: string;
  kind: "request" | "reply" | "attributes";
  /**
   * An operation's or an attribute set's name in the spec. Operations that the bytes do not tell
   * apart are joined by `OR`, and `MIDDLE` stands for the sets that a message passes through.
   */
  name: string;
}

const SHORTEST_WORD = 3;

export const OR = "|";
export const MIDDLE = "*";
/** No spec's reading. */
export const PLAIN: Target = { family: "", kind: "attributes", name: "" };

export interface NamedTarget {
  target: Target;
  /** What it is called in C: "RTM_NEWLINK", "IFLA_VXLAN_*". */
  symbol: string;
  reading: FragmentLayout & { family: Family };
}

const listed = new WeakMap<Family, NamedTarget[]>();

export function targetsOf(family: Family): readonly NamedTarget[] {
  let targets = listed.get(family);
  if (!targets) listed.set(family, (targets = [...operationsOf(family), ...setsOf(family)]));
  return targets;
}

/** Netlink's own messages have bodies too. */
export const familiesOf = (registry: Registry): Family[] => [
  ...registry.families,
  registry.control,
];

function* operationsOf(family: Family): Generator<NamedTarget> {
  for (const kind of ["request", "reply"] as const) {
    const toKernel = kind === "request";
    const table = toKernel ? family.toKernel : family.fromKernel;
    for (const message of table.flatMap((list) => list ?? [])) {
      const { name, symbol, layout, declared } = message;
      if (!declared) continue;
      yield {
        target: { family: family.name, kind, name },
        symbol: symbol ?? name,
        reading: { family, layout, message, toKernel },
      };
    }
  }
}

function* setsOf(family: Family): Generator<NamedTarget> {
  for (const attributes of family.attributeSets.values())
    yield {
      target: { family: family.name, kind: "attributes", name: attributes.name },
      symbol: commonStem(attributes.byType.flatMap((spec) => spec?.symbol ?? [])),
      reading: { family, layout: { kind: "record", attributes }, toKernel: false },
    };
}

function commonStem([first = "", ...others]: string[]): string {
  let stem = first.replace(/[^_]*$/, "");
  for (const symbol of others) while (!symbol.startsWith(stem)) stem = stem.replace(/[^_]*_$/, "");
  return stem ? `${stem}*` : first;
}

/** "RTM_*LINK" for RTM_NEWLINK, RTM_DELLINK and RTM_SETLINK. */
export function commonPattern(symbols: readonly string[]): string {
  const [first = "", second] = symbols;
  if (second === undefined) return first;
  const common = commonStem([...symbols]);
  const stem = common.endsWith("*") ? common.slice(0, -1) : "";
  const rests = symbols.map((symbol) => symbol.slice(stem.length));
  const [own = ""] = rests;
  for (let length = own.length; length >= SHORTEST_WORD; length--)
    for (let at = own.length - length; at >= 0; at--) {
      const word = own.slice(at, at + length);
      if (!rests.every((rest) => rest.includes(word))) continue;
      const star = (holds: (rest: string) => boolean) => (rests.every(holds) ? "" : "*");
      return (
        stem + star((rest) => rest.startsWith(word)) + word + star((rest) => rest.endsWith(word))
      );
    }
  return `${stem}*`;
}
