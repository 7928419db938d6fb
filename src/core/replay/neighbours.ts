// The ARP and IPv6 neighbour entries of one host, each with the steps that the capture shows.
import { octetsOfWord, type Octets } from "../access/record-reader.ts";
import type { ByteView } from "../bytes/view.ts";
import { HEADER_SIZE, NLM_F_REPLACE } from "../wire/header.ts";
import { getOrAdd, NONE, Records, type Entry, type Trails } from "./records.ts";
import { addressSize, ifindexIn, isIp, type Rtnetlink } from "./rtnetlink.ts";

/** In place of a state, for an entry that is no longer there. */
export const GONE = -1;

export interface NeighbourFacts {
  key: string;
  family: number;
  ifindex: number;
  address: Octets;
  linkAddress: Octets;
  state: number;
  flags: number;
}

export interface Neighbour extends Entry, NeighbourFacts {
  lastStep: number;
}

export interface Step {
  row: number;
  state: number;
  linkAddress: Octets;
}

/** Undefined for a forwarding entry, which shares the message types. */
export function readNeighbour(rt: Rtnetlink, view: ByteView): NeighbourFacts | undefined {
  const { fields } = rt.neighbour;
  if (!rt.neighbour.read(view, HEADER_SIZE)) return undefined;
  const family = fields.ndm_family.integerOrZero();
  const address = fields.NDA_DST.octets(addressSize(rt, family));
  if (!isIp(rt, family) || !address) return undefined;
  const [ifindex, flags] = [ifindexIn(fields.ndm_ifindex), fields.ndm_flags.integerOrZero()];
  return {
    key: [octetsOfWord(ifindex), String.fromCharCode(family, flags & rt.NTF_PROXY), address].join(
      "",
    ),
    family,
    ifindex,
    address,
    linkAddress: fields.NDA_LLADDR.octets(),
    // A proxy entry has no state, whatever its request says.
    state: flags & rt.NTF_PROXY ? 0 : fields.ndm_state.integerOrZero(),
    flags,
  };
}

export function narrowsNeighbours({ neighbour }: Rtnetlink, view: ByteView): boolean {
  neighbour.read(view, HEADER_SIZE);
  return neighbour.fields.NDA_IFINDEX.isPresent || neighbour.fields.NDA_MASTER.isPresent;
}

/** A dump lists either the proxy entries or the others. */
export function asksForProxies({ neighbour, NTF_PROXY }: Rtnetlink, view: ByteView): boolean {
  return neighbour.read(view, HEADER_SIZE) && neighbour.fields.ndm_flags.integer() === NTF_PROXY;
}

export class Neighbours {
  /** Also those that are gone, whose timelines stay of interest. */
  readonly all = new Map<string, Neighbour>();
  private readonly present = new Map<number, Set<Neighbour>>();
  private readonly steps = new Records(["row", "state", "linkAddress", "previous"]);
  private readonly linkAddresses: Octets[] = [];

  constructor(
    private readonly rt: Rtnetlink,
    private readonly trails: Trails,
  ) {}

  told(row: number, facts: NeighbourFacts, isNotification: boolean): void {
    const neighbour = this.entry(facts);
    neighbour.flags = facts.flags;
    const isStep = this.step(neighbour, row, facts.state, facts.linkAddress);
    this.trails.note(neighbour, row, isNotification || isStep);
  }

  acknowledged(request: number, ack: number, facts: NeighbourFacts, flags: number): void {
    const { rt } = this;
    // NTF_USE starts resolution, and the request does not say what state that leads to.
    if (facts.flags & rt.NTF_USE && !this.all.has(facts.key)) return;
    const neighbour = this.entry(facts);
    const old = neighbour.linkAddress;
    // Without NLM_F_REPLACE, neigh_update leaves a valid entry its address, and still succeeds.
    const isIgnored =
      !(flags & NLM_F_REPLACE) && old && facts.linkAddress && old !== facts.linkAddress;
    if (neighbour.seen < request && !(facts.flags & rt.NTF_USE) && !isIgnored) {
      neighbour.flags = facts.flags;
      this.step(
        neighbour,
        ack,
        facts.state,
        facts.state & rt.NUD_VALID ? facts.linkAddress || old : "",
      );
    }
    this.trails.add(neighbour, request);
    this.trails.add(neighbour, ack);
  }

  /** `rows` end with the one that shows it gone. */
  deleted(rows: number[], facts: NeighbourFacts): void {
    const neighbour = this.entry(facts);
    for (const row of rows) this.trails.add(neighbour, row);
    this.step(neighbour, neighbour.seen, GONE, "");
  }

  flush(family: number, ifindex: number, row: number): void {
    for (const neighbour of this.present.get(ifindex) ?? [])
      if (neighbour.family === family) this.deleted([row], neighbour);
  }

  keepSeenSince(family: number, areProxies: boolean, start: number, done: number): void {
    for (const own of this.present.values())
      for (const neighbour of own) {
        const isProxy = (neighbour.flags & this.rt.NTF_PROXY) !== 0;
        if (neighbour.family === family && isProxy === areProxies && neighbour.seen < start)
          this.deleted([done], neighbour);
      }
  }

  stepsOf({ lastStep }: Neighbour): Step[] {
    const steps: Step[] = [];
    for (let step = lastStep; step !== NONE; step = this.steps.get(step, "previous"))
      steps.push({
        row: this.steps.get(step, "row"),
        state: this.steps.get(step, "state"),
        linkAddress: this.linkAddresses[this.steps.get(step, "linkAddress")] ?? "",
      });
    return steps.reverse();
  }

  private entry(facts: NeighbourFacts): Neighbour {
    return getOrAdd(this.all, facts.key, () => ({
      ...facts,
      linkAddress: "",
      trail: NONE,
      seen: NONE,
      lastStep: NONE,
    }));
  }

  /** Returns whether anything changed. */
  private step(neighbour: Neighbour, row: number, state: number, linkAddress: Octets): boolean {
    const previous = neighbour.lastStep;
    const keepsAddress = previous !== NONE && neighbour.linkAddress === linkAddress;
    if (keepsAddress && neighbour.state === state) return false;
    const step = this.steps.add();
    this.steps.set(step, "row", row);
    this.steps.set(step, "state", state);
    this.steps.set(
      step,
      "linkAddress",
      keepsAddress
        ? this.steps.get(previous, "linkAddress")
        : this.linkAddresses.push(linkAddress) - 1,
    );
    this.steps.set(step, "previous", previous);
    Object.assign(neighbour, { state, linkAddress, lastStep: step });
    const own = getOrAdd(this.present, neighbour.ifindex, () => new Set<Neighbour>());
    if (state === GONE) own.delete(neighbour);
    else own.add(neighbour);
    return true;
  }
}
