// A refused request to make, change, read or delete a link, with the links that it concerns.
import type { Fields } from "../../../access/fields.ts";
import type { Link, Links } from "../../../replay/links.ts";
import { NLM_F_CREATE, NLM_F_EXCL } from "../../../wire/header.ts";
import type { Candidate, Explainer, Refused } from "../explainer.ts";
import { nameOf, requestOr, shownIn } from "./naming.ts";

export class LinkChange {
  readonly request: Fields;
  readonly links: Links;
  readonly ifindex: number;
  /** The link that the request names, if the capture shows it. */
  readonly link: Link | undefined;
  /** IFLA_INFO_KIND and IFLA_INFO_DATA. */
  readonly askedKind: string | undefined;
  readonly data: Fields | undefined;
  readonly isExclusive: boolean;
  readonly creates: boolean;

  constructor(readonly refused: Refused) {
    const { request, flags, host } = refused;
    this.request = request;
    this.links = host.links;
    this.ifindex = request.number("ifi_index") ?? 0;
    const name = request.string("IFLA_IFNAME") ?? request.string("IFLA_ALT_IFNAME");
    this.link = this.ifindex > 0 ? host.links.get(this.ifindex) : host.links.called(name);
    this.askedKind = request.string("IFLA_LINKINFO", "IFLA_INFO_KIND");
    this.data = request.nest("IFLA_LINKINFO", "IFLA_INFO_DATA");
    const isNew = refused.operation === "RTM_NEWLINK";
    this.isExclusive = isNew && (flags & NLM_F_EXCL) !== 0;
    this.creates = isNew && (flags & NLM_F_CREATE) !== 0 && (this.isExclusive || !this.link);
  }

  /** The link that is changed. A namesake of one that is to be made is not. */
  get changed(): Link | undefined {
    return this.creates ? undefined : this.link;
  }

  get name(): string {
    if (this.changed) return this.nameOf(this.changed);
    const asked = this.request.string("IFLA_IFNAME");
    if (this.creates) return asked ?? "the new link";
    return this.ifindex > 0 ? this.refused.device(this.ifindex) : (asked ?? "the link");
  }

  get kind(): string | undefined {
    return this.creates ? this.askedKind : this.link?.kind;
  }

  /** The request's indices mean links of another namespace. */
  get isBoundElsewhere(): boolean {
    return this.request.has("IFLA_LINK_NETNSID");
  }

  /** The link goes to another namespace before the rest is done, or is made there. */
  get leaves(): boolean {
    return this.request.has("IFLA_NET_NS_PID") || this.request.has("IFLA_NET_NS_FD");
  }

  get lower(): Link | undefined {
    if (!this.creates) return this.links.get(this.link?.lower);
    if (this.isBoundElsewhere) return undefined;
    const { request, data } = this;
    return this.links.get(data?.number("IFLA_VXLAN_LINK") ?? request.number("IFLA_LINK"));
  }

  /** Undefined where the request leaves IFF_UP alone. */
  get setsUp(): boolean | undefined {
    const { IFF_UP } = this.refused.host.rt;
    const flags = this.request.number("ifi_flags") ?? 0;
    const change = this.request.number("ifi_change") ?? 0;
    const isTouched = change ? (change & IFF_UP) !== 0 : flags !== 0;
    return isTouched ? (flags & IFF_UP) !== 0 : undefined;
  }

  /** The link in IFLA_MASTER. That index is one of the namespace that the link ends up in. */
  get master(): Link | undefined {
    return this.leaves ? undefined : this.links.get(this.request.number("IFLA_MASTER"));
  }

  /** A bond and a team bring a new port up. */
  get opens(): boolean {
    return this.setsUp === true || /^(bond|team)$/.test(this.master?.kind ?? "");
  }

  failedWith(...errnos: string[]): boolean {
    return errnos.includes(this.refused.errno);
  }

  nameOf(link: Link): string {
    return nameOf(this.refused, link);
  }

  /** "message 8", for the row or else the link's description. */
  cite(shown: Link | number): string {
    return this.refused.cite(this.rowOf(shown));
  }

  rowOf(shown: Link | number): number {
    return typeof shown === "number" ? requestOr(this.refused, shown) : shownIn(shown);
  }

  /** The kernel's last description of a link, or else the request that made it. */
  description({ toldIn, madeIn }: Link): Fields | undefined {
    const row = toldIn ?? madeIn;
    return row === undefined ? undefined : this.refused.reader.read(row);
  }

  dataOf(link: Link): Fields | undefined {
    return this.description(link)?.nest("IFLA_LINKINFO", "IFLA_INFO_DATA");
  }
}

export type LinkExplainer = (change: LinkChange) => Candidate | undefined;

const changes = new WeakMap<Refused, LinkChange>();

/** They are not asked about a bridge's own messages, or about links of another namespace. */
export function aboutLinks(...explainers: LinkExplainer[]): Explainer[] {
  return explainers.map((explain) => (refused) => {
    const { request, operation, host } = refused;
    const isBridges =
      request.number("ifi_family") === host.rt.AF_BRIDGE && operation !== "RTM_NEWLINK";
    if (isBridges || request.has("IFLA_TARGET_NETNSID")) return undefined;
    const change = changes.get(refused) ?? new LinkChange(refused);
    changes.set(refused, change);
    return explain(change);
  });
}

export function find(links: Iterable<Link>, fits: (link: Link) => boolean): Link | undefined {
  for (const link of links) if (fits(link)) return link;
  return undefined;
}
