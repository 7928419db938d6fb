// Judges whether a dump lists all that there is, and says how partial the picture is.
import type { ByteView } from "../bytes/view.ts";
import type { Capture } from "../capture/capture.ts";
import { HEADER_SIZE, NLM_F_DUMP, NLM_F_DUMP_FILTERED } from "../wire/header.ts";
import { narrowsAddresses } from "./addresses.ts";
import { lacksPartOf } from "./blanks.ts";
import {
  droppedText,
  flawOfReplies,
  lackText,
  lossText,
  type Flaw,
  type Loss,
  type Replies,
} from "./gaps.ts";
import { kindsByLookup } from "./kinds.ts";
import type { EntryKind } from "./lines.ts";
import { narrowsLinks } from "./link-facts.ts";
import { lacksErrno } from "./messages.ts";
import { asksForProxies, narrowsNeighbours } from "./neighbours.ts";
import { getOrAdd, NONE } from "./records.ts";
import { asksForOtherRoutes, narrowsRoutes } from "./route-facts.ts";
import type { Rtnetlink } from "./rtnetlink.ts";

/** Whether a dump request asks for only some entries. */
const NARROWS: Record<EntryKind, (rt: Rtnetlink, request: ByteView) => boolean> = {
  links: narrowsLinks,
  addresses: narrowsAddresses,
  routes: narrowsRoutes,
  neighbours: narrowsNeighbours,
};

export interface WholeDump {
  kind: EntryKind;
  /** AF_UNSPEC for links. */
  families: number[];
  areProxies: boolean;
}

export class Dumps {
  /** By request. */
  private readonly open = new Map<number, Replies>();
  private readonly flaws = new Map<string, Flaw>();
  private readonly unread = new Map<EntryKind, Map<Loss, number>>();
  /** The last row at which a trace shows that the kernel dropped messages. */
  private lastDrop = NONE;
  /** By kind and family: the request of the last whole dump. */
  private readonly dumpedAt = new Map<string, number>();
  /** By the request's type. */
  private readonly kinds: ReadonlyMap<number, EntryKind>;

  constructor(
    private readonly rt: Rtnetlink,
    private readonly capture: Capture,
  ) {
    this.kinds = kindsByLookup(rt);
  }

  isDump(request: number): boolean {
    const { index } = this.capture;
    return this.kinds.has(index.type(request)) && (index.flags(request) & NLM_F_DUMP) !== 0;
  }

  isComplete(kind: EntryKind, family: number): boolean {
    return this.dumpedAt.has(`${kind} ${family}`);
  }

  reply(row: number, request: number, kind: EntryKind, isCut: boolean): void {
    const { index } = this.capture;
    if (request === NONE) {
      this.flaws.set(
        `${kind} ${kind === "links" ? this.rt.AF_UNSPEC : familyOf(this.rt, index.view(row))}`,
        "lacks its request",
      );
      return;
    }
    const dump = getOrAdd(this.open, request, () => {
      this.flawed(request, "has not ended");
      return { flags: 0, isCut: false };
    });
    dump.flags |= index.flags(row);
    dump.isCut ||= isCut;
  }

  /** A message of this kind could not be applied. */
  skipped(kind: EntryKind, loss: Loss): void {
    const counts = getOrAdd(this.unread, kind, () => new Map<Loss, number>());
    counts.set(loss, (counts.get(loss) ?? 0) + 1);
  }

  /** The socket overran or its buffer was too small, and what was lost could be of any kind. */
  dropped(row: number): void {
    this.lastDrop = row;
  }

  /** What the dump that this DONE ends has listed in full, if anything. */
  done(row: number, request: number): WholeDump | undefined {
    const subject = this.subjectOf(request);
    const flaw = this.flawOf(row, request);
    this.open.delete(request);
    if (flaw) this.flawed(request, flaw);
    if (flaw || !subject) return undefined;
    if (!subject.areProxies)
      for (const family of subject.families)
        this.dumpedAt.set(`${subject.kind} ${family}`, request);
    return subject;
  }

  /** Why entries of this kind may be missing or out of date. */
  gaps(kind: EntryKind): string[] {
    const { rt } = this;
    const families = kind === "links" ? [rt.AF_UNSPEC] : rt.ipFamilies;
    const lacking = families.filter((family) => !this.isComplete(kind, family));
    const flaws = lacking.map((family) => this.flaws.get(`${kind} ${family}`));
    const isOneStory = kind === "links" || (flaws.length === 2 && flaws[0] === flaws[1]);
    const gaps = lacking.slice(0, isOneStory ? 1 : 2).map((family, i) => {
      const what = isOneStory ? kind : `${family === rt.AF_INET ? "IPv4" : "IPv6"} ${kind}`;
      return lackText(what, flaws[i]);
    });
    for (const [loss, count] of this.unread.get(kind) ?? []) gaps.push(lossText(kind, loss, count));
    if (families.some((family) => (this.dumpedAt.get(`${kind} ${family}`) ?? NONE) < this.lastDrop))
      gaps.push(droppedText(this.capture.number(this.lastDrop)));
    return gaps;
  }

  private flawOf(row: number, request: number): Flaw | undefined {
    const { index } = this.capture;
    const replies = this.open.get(request);
    const flags = (replies?.flags ?? 0) | index.flags(row);
    const flaw = flawOfReplies(this.capture, row, replies);
    if (flaw) return flaw;
    const view = index.view(request);
    const kind = this.kinds.get(index.type(request));
    if (
      lacksErrno(this.capture, row) ||
      (kind && lacksPartOf(this.rt, this.capture, request, kind))
    )
      return "has a request or an end that the text does not give in full";
    const isRoutes = kind === "routes";
    if (isRoutes && asksForOtherRoutes(this.rt, view)) return "is filtered";
    // Without strict checking the kernel ignores most filters. With it, every dump of routes is
    // marked as filtered, since it leaves out the cached ones.
    const isMarked = (flags & NLM_F_DUMP_FILTERED) !== 0;
    const isAsked = kind !== undefined && NARROWS[kind](this.rt, view);
    const isFiltered = isAsked ? isMarked || kind === "links" || !replies : isMarked && !isRoutes;
    return isFiltered ? "is filtered" : undefined;
  }

  private subjectOf(request: number): WholeDump | undefined {
    const { rt } = this;
    const { index } = this.capture;
    const view = index.view(request);
    const [kind, family] = [this.kinds.get(index.type(request)), familyOf(rt, view)];
    if (!kind || family === rt.AF_BRIDGE) return undefined;
    const asked = rt.ipFamilies.filter((own) => family === rt.AF_UNSPEC || family === own);
    return {
      kind,
      families: kind === "links" ? [rt.AF_UNSPEC] : asked,
      areProxies: kind === "neighbours" && asksForProxies(rt, view),
    };
  }

  private flawed(request: number, flaw: Flaw): void {
    const subject = this.subjectOf(request);
    if (subject && !subject.areProxies)
      for (const family of subject.families) this.flaws.set(`${subject.kind} ${family}`, flaw);
  }
}

function familyOf({ anyMessage, AF_UNSPEC }: Rtnetlink, view: ByteView): number {
  anyMessage.read(view, HEADER_SIZE);
  return anyMessage.fields.rtgen_family.integer() ?? AF_UNSPEC;
}
