// Expressions that ask of a set what its flags do not allow.
import type { Fields } from "../../../access/fields.ts";
import type { NftSet } from "../../../replay/parts/nftables/entries.ts";
import { expressionsOf } from "../../../replay/parts/nftables/read.ts";
import type { Candidate } from "../explainer.ts";
import { firstOf, theMember, type Scene } from "./scene.ts";

interface Misuse {
  expression: string;
  errno: string;
  holds(has: (flag: string) => boolean, data: Fields, set: NftSet): boolean;
  /** What the expression does, and what the set is. */
  wants: string;
  is: string;
  fix: string;
}

const leadsToVerdicts = ({ shape }: NftSet) => shape?.dataTypes[0] === "verdict";

/** In the order of nft_lookup_init, nft_dynset_init and nft_objref_map_init. */
const MISUSES: Misuse[] = [
  {
    expression: "lookup",
    errno: "EINVAL",
    holds: (has, data) => data.has("NFTA_LOOKUP_DREG") && !has("NFT_SET_MAP"),
    wants: "asks for a value with NFTA_LOOKUP_DREG",
    is: "is no map of values",
    fix: "Leave NFTA_LOOKUP_DREG out, or make the set with NFT_SET_MAP.",
  },
  {
    expression: "lookup",
    errno: "EINVAL",
    holds: (_, data, set) => data.number("NFTA_LOOKUP_DREG") === 0 && !leadsToVerdicts(set),
    wants: "loads into NFT_REG_VERDICT",
    is: "leads to values, not verdicts",
    fix: "Set NFTA_LOOKUP_DREG to a data register such as NFT_REG_1.",
  },
  {
    expression: "lookup",
    errno: "EINVAL",
    holds: (_, data, set) => (data.number("NFTA_LOOKUP_DREG") ?? 0) > 0 && leadsToVerdicts(set),
    wants: "loads into a data register",
    is: "leads to verdicts",
    fix: "Set NFTA_LOOKUP_DREG to NFT_REG_VERDICT (0).",
  },
  {
    expression: "lookup",
    errno: "EINVAL",
    holds: (has, data, set) => set.isBound && has("NFT_SET_MAP") && !data.has("NFTA_LOOKUP_DREG"),
    wants: "has no NFTA_LOOKUP_DREG",
    is: "has values to give",
    fix: "Add NFTA_LOOKUP_DREG, which is NFT_REG_VERDICT (0) for verdicts.",
  },
  {
    expression: "lookup",
    errno: "EBUSY",
    holds: (_, __, set) => set.isBound && set.users.size > 0,
    wants: "needs a set of its own",
    is: "belongs to another rule already",
    fix: "Add an anonymous set for each rule, or share a named one.",
  },
  {
    expression: "dynset",
    errno: "EOPNOTSUPP",
    holds: (has) => has("NFT_SET_INTERVAL"),
    wants: "adds single keys as packets pass",
    is: "holds intervals",
    fix: "Use a set with the flag dynamic and without interval.",
  },
  {
    expression: "dynset",
    errno: "EBUSY",
    holds: (has) => has("NFT_SET_CONSTANT"),
    wants: "changes the set as packets pass",
    is: "is constant",
    fix: "Make the set with the flag dynamic in place of constant.",
  },
  {
    expression: "dynset",
    errno: "EOPNOTSUPP",
    holds: (has, data) => data.has("NFTA_DYNSET_TIMEOUT") && !has("NFT_SET_TIMEOUT"),
    wants: "gives its elements a timeout",
    is: "lacks NFT_SET_TIMEOUT",
    fix: "Make the set with the flags dynamic and timeout.",
  },
  {
    expression: "dynset",
    errno: "EOPNOTSUPP",
    // The kernel keeps such a set in a fixed hash table or a bitmap, which packets cannot change.
    holds: (has, _, { shape }) =>
      !has("NFT_SET_EVAL") &&
      !has("NFT_SET_TIMEOUT") &&
      (!!shape?.size || (shape?.keyLength ?? 4) <= 2),
    wants: "changes the set as packets pass",
    is: "lacks NFT_SET_EVAL, which nft calls dynamic",
    fix: "Make the set with the flag dynamic.",
  },
  {
    expression: "dynset",
    errno: "EINVAL",
    holds: (has, data) => has("NFT_SET_MAP") && !data.has("NFTA_DYNSET_SREG_DATA"),
    wants: "has no NFTA_DYNSET_SREG_DATA",
    is: "needs a value for each key",
    fix: "Load the value into a register, and name that in NFTA_DYNSET_SREG_DATA.",
  },
  {
    expression: "dynset",
    errno: "EINVAL",
    holds: (has, data) =>
      (data.has("NFTA_DYNSET_EXPR") || data.has("NFTA_DYNSET_EXPRESSIONS")) && !has("NFT_SET_EVAL"),
    wants: "gives each element an expression",
    is: "lacks NFT_SET_EVAL, which nft calls dynamic",
    fix: "Make the set with the flag dynamic.",
  },
  {
    expression: "objref",
    errno: "EINVAL",
    holds: (has) => !has("NFT_SET_OBJECT"),
    wants: "looks an object up",
    is: "is no map of objects",
    fix: "Make the set with NFT_SET_OBJECT and NFTA_SET_OBJ_TYPE.",
  },
];

export function misusedSet(scene: Scene): Candidate | undefined {
  const { table, ruleset, request, refused } = scene;
  if (!table) return undefined;
  return firstOf(scene.suspects(expressionsOf(request)), ({ name, data, reference, whole }) => {
    const set = reference && ruleset.find(table, reference);
    if (set?.kind !== "set" || !set.shape || !data) return undefined;
    const { flags } = set.shape;
    const misuse = MISUSES.find(
      (each) =>
        each.expression === name &&
        each.errno === refused.errno &&
        each.holds((flag) => flags.includes(flag), data, set),
    );
    return (
      misuse && {
        code: "mismatch",
        text: `The ${name} expression ${misuse.wants}, and ${theMember(set)}, ${refused.origin(set)}, ${misuse.is}.`,
        fix: misuse.fix,
        certainty: scene.certainty(set),
        evidence: [refused.originRow(set)],
        field: whole.root,
      }
    );
  });
}
