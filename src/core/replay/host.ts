// The state of one host, and which part of it each message changes.
import type { ByteView } from "../bytes/view.ts";
import type { Capture } from "../capture/capture.ts";
import { marksOf } from "../capture/marked-rows.ts";
import { SNAPPED } from "../capture/message-index.ts";
import { ROUTE } from "../spec/protocols.ts";
import { HEADER_SIZE, NLM_F_MULTI } from "../wire/header.ts";
import { Addresses, readAddress } from "./addresses.ts";
import { lacksEntry, lacksFields, lacksPartOf, standInsOf } from "./blanks.ts";
import { Dumps } from "./dumps.ts";
import {
  addressWentAway,
  groupLostMember,
  linkLostNexthops,
  linkWentAway,
  linkWentDown,
  nexthopWentAway,
  sourceWentAway,
} from "./fallout.ts";
import { kindsByType } from "./kinds.ts";
import type { EntryKind } from "./lines.ts";
import { readLink } from "./link-facts.ts";
import { Links } from "./links.ts";
import { errnoAt, isCutShort, lacksNext, repeatsPrevious } from "./messages.ts";
import { Neighbours, readNeighbour } from "./neighbours.ts";
import { partContext } from "./parts/context.ts";
import { PartFeed } from "./parts/feed.ts";
import type { Parts } from "./parts/list.ts";
import type { PartRouter } from "./parts/router.ts";
import { NONE, type Trails } from "./records.ts";
import type { RouteChanges } from "./route-changes.ts";
import { isTableRoute, routeAt, type RouteFacts } from "./route-facts.ts";
import { Routes } from "./routes.ts";
import type { Rtnetlink } from "./rtnetlink.ts";
import { Timers } from "./timers.ts";

/** The state of one host. Each part is under its name in the list of parts. */
export type Host = HostCore & Parts;

export function createHost(...given: ConstructorParameters<typeof HostCore>): Host {
  const core = new HostCore(...given);
  return Object.assign(core, core.feed.parts);
}

export class HostCore {
  /** Whether it has sent any rtnetlink message so far. */
  hasRtnetlink = false;
  readonly feed: PartFeed;
  readonly dumps: Dumps;
  readonly links: Links;
  readonly addresses: Addresses;
  readonly routes: Routes;
  readonly neighbours: Neighbours;
  readonly timers: Timers;
  /** The interface indices that a text gives only by name. */
  readonly standIns = new Set<number>();
  private readonly kinds: ReadonlyMap<number, EntryKind>;

  constructor(
    readonly id: number,
    readonly rt: Rtnetlink,
    private readonly capture: Capture,
    trails: Trails,
    private readonly changes: RouteChanges,
    router: PartRouter,
  ) {
    this.kinds = kindsByType(rt);
    this.timers = new Timers(rt);
    this.dumps = new Dumps(rt, capture);
    this.links = new Links(rt, trails, {
      wentDown: (ifindex, row) => {
        linkWentDown(this, ifindex, row);
        this.feed.linkWentDown(ifindex, row);
        this.tookCarrierOfPeer(ifindex, row);
      },
      wentAway: (ifindex, row) => {
        linkWentAway(this, ifindex, row);
        this.feed.linkWentAway(ifindex, row);
      },
      leftMaster: (ifindex, row) => this.feed.linkLeftMaster(ifindex, row),
    });
    this.addresses = new Addresses(rt, trails, (address, row) =>
      addressWentAway(this, address, row),
    );
    this.routes = new Routes(
      rt,
      capture,
      trails,
      changes,
      (family) => this.dumps.isComplete("routes", family),
      (id) => this.feed.parts.nexthops.hopsOf(id),
    );
    this.neighbours = new Neighbours(rt, trails);
    this.feed = new PartFeed(router, partContext(router, capture, trails, this.links));
    this.feed.parts.nexthops.events = {
      wentAway: (id, row) => nexthopWentAway(this, id, row),
      lostMember: (group, hop, row) => groupLostMember(this, group, hop, row),
    };
  }

  apply(row: number): void {
    if (this.capture.index.protocol[row] === ROUTE) this.applyRtnetlink(row);
    this.feed.apply(row);
  }

  private applyRtnetlink(row: number): void {
    this.hasRtnetlink = true;
    if (marksOf(this.capture.index, row))
      for (const ifindex of standInsOf(this.capture, row)) this.standIns.add(ifindex);
    const call = this.capture.index.call(row);
    if (call?.sendError) return;
    if (call?.earlierReceiveError === "ENOBUFS" || call?.truncated) this.dumps.dropped(row);
    const role = this.capture.role(row);
    const request = this.capture.conversations.request[row] ?? NONE;
    if (role === "request") this.requested(row);
    else if (role === "reply" || role === "notification") this.fromKernel(row, request);
    else if (request === NONE || this.capture.index.call(request)?.sendError) return;
    else if (role === "done") this.done(row, request);
    else this.answered(row, request);
  }

  /** A request changes nothing until the kernel answers or announces it. */
  private requested(row: number): void {
    const { index } = this.capture;
    const kind = this.kinds.get(index.type(row));
    if (!kind) return;
    const view = index.view(row);
    if (isCutShort(this.capture, row)) {
      // The kernel ignores a request whose sender made it too short.
      if (index.has(row, SNAPPED)) this.dumps.skipped(kind, "cut");
    } else if (lacksEntry(this.rt, this.capture, row, kind)) this.dumps.skipped(kind, "blank");
    else if (kind === "routes" && isTableRoute(this.rt, view)) this.changes.add(row);
  }

  private fromKernel(row: number, request: number): void {
    const { rt, capture } = this;
    const { index } = capture;
    const [type, view] = [index.type(row), index.view(row)];
    if (type === rt.RTM_NEWNEIGHTBL) this.readTimers(row, view, false);
    else if (type === rt.RTM_DELNEXTHOP) this.nexthopDeleted(row, row);
    const kind = this.kinds.get(type);
    if (!kind) return;

    const isListed =
      (index.flags(row) & NLM_F_MULTI) !== 0 ||
      (request !== NONE && capture.role(row) === "reply" && this.dumps.isDump(request));
    const isCut = isCutShort(capture, row);
    const isBlank = lacksEntry(rt, capture, row, kind);
    if (isListed) this.dumps.reply(row, request, kind, isCut || isBlank || lacksNext(capture, row));
    else if (repeatsPrevious(capture, row)) return;
    // Any attribute could be part of a key, but for a link's, which is in its header.
    if (isBlank || (isCut && kind !== "links")) {
      this.dumps.skipped(kind, isBlank ? "blank" : "cut");
      return;
    }
    const isNotification = !isListed && (request === NONE || this.kinds.has(index.type(request)));
    if (kind === "routes") this.routeTold(row, view, request, isListed);
    else if (kind === "links") {
      const isPartial = lacksPartOf(rt, capture, row, kind);
      if (isPartial) this.dumps.skipped(kind, "partial");
      const link = readLink(rt, view, marksOf(index, row));
      if (link && type === rt.RTM_DELLINK) this.links.deleted(row, link);
      else if (link) {
        this.links.told(row, link, isNotification, !isCut && !isPartial);
        if (link.flags & rt.IFF_UP && !(link.flags & (rt.IFF_RUNNING | rt.IFF_LOWER_UP)))
          this.lostCarrier(link.ifindex, row);
      }
    } else if (kind === "addresses") {
      const address = readAddress(rt, view);
      if (address && type === rt.RTM_DELADDR) this.addresses.deleteAnnounced(row, address);
      else if (address) this.addresses.told(row, address, isNotification);
    } else {
      const neighbour = readNeighbour(rt, view);
      if (neighbour && type === rt.RTM_DELNEIGH) this.neighbours.deleted([row], neighbour);
      else if (neighbour) this.neighbours.told(row, neighbour, isNotification);
    }
  }

  private lostCarrier(ifindex: number, row: number): void {
    linkLostNexthops(this, ifindex, row);
    this.feed.parts.nexthops.linkLostCarrier(ifindex, row);
  }

  /** Without notifications, nothing else shows that the other end of a veth has lost its carrier. */
  private tookCarrierOfPeer(ifindex: number, row: number): void {
    const { kind, peer } = this.links.get(ifindex) ?? {};
    if (kind === "veth" && peer?.ifindex) this.lostCarrier(peer.ifindex, row);
  }

  private routeTold(row: number, view: ByteView, request: number, isListed: boolean): void {
    if (!isTableRoute(this.rt, view)) return;
    const facts = routeAt(this.rt, this.capture, row);
    if (isListed) this.routes.listed(row, facts, request);
    else if (!this.answersLookup(row, request, facts)) this.routes.announced(row, facts);
  }

  /** IPv6 does not mark the answer to `ip route get` as cloned, but a notification has flags. */
  private answersLookup(row: number, request: number, { length }: RouteFacts): boolean {
    const { index } = this.capture;
    if (index.type(row) !== this.rt.RTM_NEWROUTE || index.flags(row) !== 0) return false;
    if (request !== NONE) return index.type(request) === this.rt.RTM_GETROUTE;
    return length === 128 && index.sequence(row) !== 0;
  }

  private answered(row: number, request: number): void {
    const { capture } = this;
    const type = capture.index.type(request);
    if (this.kinds.get(type) === "routes") {
      const change = this.changes.askedBy(request);
      if (change !== NONE) this.routes.answered(row, change);
    } else if (errnoAt(capture, row) === 0 && !isCutShort(capture, request))
      this.acknowledged(request, row, type);
  }

  private acknowledged(request: number, ack: number, type: number): void {
    const { index } = this.capture;
    const { rt } = this;
    const [view, flags, kind] = [index.view(request), index.flags(request), this.kinds.get(type)];
    if (kind && lacksEntry(rt, this.capture, request, kind)) return;
    if (kind === "links") {
      const link = readLink(rt, view, marksOf(index, request));
      if (link && type === rt.RTM_DELLINK) this.links.deleted(ack, link);
      else if (link) this.links.acknowledged(request, ack, link, type, flags);
    } else if (kind === "addresses") {
      const address = readAddress(rt, view);
      if (address && type === rt.RTM_DELADDR) {
        this.addresses.deleteAcknowledged(request, ack, address);
        if (address.family === rt.AF_INET6) sourceWentAway(this, address.local, ack);
      } else if (address?.local) this.addresses.acknowledged(request, ack, address);
    } else if (kind === "neighbours") {
      const neighbour = readNeighbour(rt, view);
      if (neighbour && type === rt.RTM_DELNEIGH) this.neighbours.deleted([request, ack], neighbour);
      else if (neighbour) this.neighbours.acknowledged(request, ack, neighbour, flags);
    } else if (type === rt.RTM_NEWLINKPROP || type === rt.RTM_DELLINKPROP) {
      const link = readLink(rt, view, marksOf(index, request));
      if (link) this.links.altNamesAcknowledged(ack, link, type === rt.RTM_NEWLINKPROP);
    } else if (type === rt.RTM_SETNEIGHTBL) this.readTimers(request, view, true);
    else if (type === rt.RTM_DELNEXTHOP) this.nexthopDeleted(ack, request);
  }

  private readTimers(row: number, view: ByteView, isRequest: boolean): void {
    if (!lacksFields(this.capture, row, this.rt.neighbourTable))
      this.timers.read(row, view, isRequest);
  }

  /** `naming` is the message that has the nexthop's id. */
  private nexthopDeleted(row: number, naming: number): void {
    const { index } = this.capture;
    const { nexthop } = this.rt;
    nexthop.read(index.view(naming), HEADER_SIZE);
    const id = nexthop.fields.NHA_ID.integer();
    const marks = marksOf(index, naming);
    if (marks && (id === undefined || nexthop.fields.NHA_ID.hasBlank(marks)))
      this.dumps.skipped("routes", "blank");
    else if (id) nexthopWentAway(this, id, row);
  }

  private done(row: number, request: number): void {
    const dump = this.dumps.isDump(request) ? this.dumps.done(row, request) : undefined;
    if (!dump) return;
    for (const family of dump.families)
      if (dump.kind === "links") this.links.keepSeenSince(request, row);
      else if (dump.kind === "addresses") this.addresses.keepSeenSince(family, request);
      else if (dump.kind === "routes") this.routes.keepSeenSince(family, request);
      else this.neighbours.keepSeenSince(family, dump.areProxies, request, row);
  }
}
