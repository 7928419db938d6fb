// The jumps between a table's chains.
import type { Chain, Member, User } from "../../../replay/parts/nftables/entries.ts";
import { MOST_SCANNED } from "./scene.ts";

/** For each chain that was reached, the chain before it and the rule or element that joins the two. */
export type Reached = Map<Chain, { from: Chain; by: User } | undefined>;

type Jumps = (chain: Chain) => Iterable<[to: Chain, by: User]>;

function reach(starts: readonly Chain[], jumps: Jumps): Reached {
  const reached: Reached = new Map(starts.map((chain) => [chain, undefined]));
  let steps = 0;
  for (const from of reached.keys())
    for (const [to, by] of jumps(from)) {
      if (++steps > MOST_SCANNED) return reached;
      if (!reached.has(to)) reached.set(to, { from, by });
    }
  return reached;
}

/** The chains that using this leads to: itself, or those of a verdict map. */
export function* targetsOf(member: Member): Generator<Chain> {
  if (member.kind === "chain") yield member;
  else if (member.kind === "set")
    for (const { target } of member.referring) if (target?.kind === "chain") yield target;
}

/** The chains whose rules use this, directly or through a verdict map. */
export function* callersOf(member: Member): Generator<[Chain, User]> {
  for (const user of member.users)
    if (user.kind === "rule") yield [user.chain, user];
    else for (const [chain] of callersOf(user.set)) yield [chain, user];
}

export const upFrom = (chains: readonly Chain[]): Reached => reach(chains, callersOf);

export const downFrom = (chains: readonly Chain[]): Reached =>
  reach(chains, function* ({ rules }) {
    for (const rule of rules.slice(0, MOST_SCANNED))
      for (const member of rule.uses) for (const target of targetsOf(member)) yield [target, rule];
  });

/** From this chain back to where the search started. */
export function pathTo(reached: Reached, chain: Chain): { chains: Chain[]; jumps: User[] } {
  const path = { chains: [chain], jumps: [] as User[] };
  for (let step = reached.get(chain); step; step = reached.get(step.from)) {
    path.chains.push(step.from);
    path.jumps.push(step.by);
  }
  return path;
}
