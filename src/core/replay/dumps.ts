// Judges whether a dump lists all that there is, and says how partial the picture is.
import type { ByteView } from "../bytes/view.ts";
import type { Capture } from "../capture/capture.ts";
import { HEADER_SIZE, NLM_F_DUMP, NLM_F_DUMP_INTR } from "../wire/header.ts";
import { narrowsAddresses } from "./addresses.ts";
import type { Kind } from "./lines.ts";
import { narrowsLinks } from "./links.ts";
import { errnoAt } from "./messages.ts";
import { asksForProxies, narrowsNeighbours } from "./neighbours.ts";
import { getOrAdd, NONE } from "./records.ts";
import { narrowsRoutes, RTM_F_CLONED, RTM_F_PREFIX, RTMSG_END } from "./route-facts.ts";
import {
  AF_BRIDGE,
  AF_INET,
  AF_UNSPEC,
  IP_FAMILIES,
  NLM_F_DUMP_FILTERED,
  RTM_GETADDR,
  RTM_GETLINK,
  RTM_GETNEIGH,
  RTM_GETROUTE,
} from "./rtnetlink.ts";

const DUMPS = new Map<number, { kind: Kind; narrows: (request: ByteView) => boolean }>([
  [RTM_GETLINK, { kind: "links", narrows: narrowsLinks }],
  [RTM_GETADDR, { kind: "addresses", narrows: narrowsAddresses }],
  [RTM_GETROUTE, { kind: "routes", narrows: narrowsRoutes }],
  [RTM_GETNEIGH, { kind: "neighbours", narrows: narrowsNeighbours }],
]);

type Flaw =
  | "is filtered"
  | "was interrupted"
  | "failed"
  | "is cut short"
  | "has not ended"
  | "lacks its request";

export interface WholeDump {
  kind: Kind;
  /** AF_UNSPEC for links. */
  families: number[];
  areProxies: boolean;
}

export class Dumps {
  /** By request: the flags of all its replies together, and whether any was lost. */
  private readonly open = new Map<number, { flags: number; isCut: boolean }>();
  /** By kind and family. */
  private readonly whole = new Set<string>();
  private readonly flaws = new Map<string, Flaw>();
  private readonly unread = new Map<Kind, number>();

  constructor(private readonly capture: Capture) {}

  isDump(request: number): boolean {
    const { index } = this.capture;
    return DUMPS.has(index.type(request)) && (index.flags(request) & NLM_F_DUMP) !== 0;
  }

  isComplete(kind: Kind, family: number): boolean {
    return this.whole.has(`${kind} ${family}`);
  }

  reply(row: number, request: number, kind: Kind, isCut: boolean): void {
    const { index } = this.capture;
    if (request === NONE) {
      this.flaws.set(
        `${kind} ${kind === "links" ? AF_UNSPEC : familyOf(index.view(row))}`,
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
  skipped(kind: Kind): void {
    this.unread.set(kind, (this.unread.get(kind) ?? 0) + 1);
  }

  /** What the dump that this DONE ends has listed in full, if anything. */
  done(row: number, request: number): WholeDump | undefined {
    const subject = this.subjectOf(request);
    const flaw = this.flawOf(row, request);
    this.open.delete(request);
    if (flaw) this.flawed(request, flaw);
    if (flaw || !subject) return undefined;
    if (!subject.areProxies)
      for (const family of subject.families) this.whole.add(`${subject.kind} ${family}`);
    return subject;
  }

  /** Why entries of this kind may be missing or out of date. */
  gaps(kind: Kind): string[] {
    const lacking = (kind === "links" ? [AF_UNSPEC] : IP_FAMILIES).filter(
      (family) => !this.isComplete(kind, family),
    );
    const flaws = lacking.map((family) => this.flaws.get(`${kind} ${family}`));
    const isOneStory = kind === "links" || (flaws.length === 2 && flaws[0] === flaws[1]);
    const gaps = lacking.slice(0, isOneStory ? 1 : 2).map((family, i) => {
      const what = isOneStory ? kind : `${family === AF_INET ? "IPv4" : "IPv6"} ${kind}`;
      const cause = flaws[i]
        ? `The last dump of ${what} ${flaws[i]}`
        : `The capture has no dump of ${what} up to here`;
      return `${cause}, so there may be more.`;
    });
    const unread = this.unread.get(kind);
    if (unread)
      gaps.push(`Messages about ${kind} that the capture cut short are left out: ${unread}.`);
    return gaps;
  }

  private flawOf(row: number, request: number): Flaw | undefined {
    const { index } = this.capture;
    const replies = this.open.get(request);
    const flags = (replies?.flags ?? 0) | index.flags(row);
    if (flags & NLM_F_DUMP_INTR) return "was interrupted";
    if (errnoAt(this.capture, row)) return "failed";
    if (replies?.isCut) return "is cut short";
    const view = index.view(request);
    const isRoutes = index.type(request) === RTM_GETROUTE;
    if (
      isRoutes &&
      view.length >= RTMSG_END &&
      view.u32(RTMSG_END - 4) & (RTM_F_CLONED | RTM_F_PREFIX)
    )
      return "is filtered";
    // Without strict checking the kernel ignores most filters. With it, every dump of routes is
    // marked as filtered, since it leaves out the cached ones.
    const isMarked = (flags & NLM_F_DUMP_FILTERED) !== 0;
    const isAsked = DUMPS.get(index.type(request))?.narrows(view) ?? false;
    const isLinks = index.type(request) === RTM_GETLINK;
    const isFiltered = isAsked ? isMarked || isLinks || !replies : isMarked && !isRoutes;
    return isFiltered ? "is filtered" : undefined;
  }

  private subjectOf(request: number): WholeDump | undefined {
    const { index } = this.capture;
    const view = index.view(request);
    const [kind, family] = [DUMPS.get(index.type(request))?.kind, familyOf(view)];
    if (!kind || family === AF_BRIDGE) return undefined;
    const asked = IP_FAMILIES.filter((own) => family === AF_UNSPEC || family === own);
    return {
      kind,
      families: kind === "links" ? [AF_UNSPEC] : asked,
      areProxies: kind === "neighbours" && asksForProxies(view),
    };
  }

  private flawed(request: number, flaw: Flaw): void {
    const subject = this.subjectOf(request);
    if (subject && !subject.areProxies)
      for (const family of subject.families) this.flaws.set(`${subject.kind} ${family}`, flaw);
  }
}

const familyOf = (view: ByteView) => (view.length > HEADER_SIZE ? view.u8(HEADER_SIZE) : AF_UNSPEC);
