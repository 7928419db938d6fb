// Each kind of a replayed state as a list in its final order, whose lines are made on demand.
import { required } from "../access/c-names.ts";
import { printable } from "../bytes/text.ts";
import { requesterAt, requesterOfChange, routeChangeLine, routeLine } from "./describe-route.ts";
import type { Describer } from "./describe.ts";
import type { Host } from "./host.ts";
import type { Lines, PartLine, Requester } from "./lines.ts";
import { GONE } from "./neighbours.ts";
import { byKey, NONE } from "./records.ts";
import type { RouteChanges } from "./route-changes.ts";
import { familyOfKey, routeAt, tableOfKey } from "./route-facts.ts";

/** What a view can be narrowed by without making the line. */
export interface LineTraits {
  host: number;
  family?: number;
  table?: number;
  requester?: Requester;
  isDeleted?: boolean;
}

export interface Listing<Shown> {
  count: number;
  traits(position: number): LineTraits;
  line(position: number): Shown;
}

/** What is listed of a replayed state. */
export interface StateParts {
  hosts: Host[];
  changes: RouteChanges;
  describer: Describer;
}

export const LISTINGS: { [K in keyof Lines]: (state: StateParts) => Listing<Lines[K]> } = {
  links: ({ hosts, describer }) =>
    acrossHosts(
      hosts,
      ({ links }) => [...links.all].sort((a, b) => (a.ifindex || 2 ** 32) - (b.ifindex || 2 ** 32)),
      (host) => ({ host: host.id }),
      (host, link) => describer.link(host, link),
    ),
  addresses: ({ hosts, describer }) =>
    acrossHosts(
      hosts,
      ({ rt, addresses }) => rt.ipFamilies.flatMap((family) => addresses.all(family)).sort(byKey),
      (host, { family }) => ({ host: host.id, family }),
      (host, address) => describer.address(host, address),
    ),
  routes: ({ hosts, describer }) =>
    acrossHosts(
      hosts,
      ({ rt, routes }) => rt.ipFamilies.flatMap((family) => routes.store.all(family)).sort(byKey),
      (host, { key, origin }) => ({
        host: host.id,
        family: familyOfKey(key),
        table: tableOfKey(key),
        requester: requesterAt(describer.capture, origin),
      }),
      (host, route) => routeLine(describer, host, route),
    ),
  routeChanges: ({ changes, describer }) => ({
    count: changes.count,
    traits(position) {
      const { rt, capture } = describer;
      const change = changes.get(position);
      const { family, table } = routeAt(rt, capture, change.described);
      return {
        host: capture.index.host[change.row] ?? 0,
        family,
        table,
        requester: requesterOfChange(capture, change),
      };
    },
    line: (position) => routeChangeLine(describer, changes.get(position)),
  }),
  neighbours: ({ hosts, describer }) =>
    acrossHosts(
      hosts,
      ({ neighbours }) => [...neighbours.all.values()].sort(byKey),
      (host, { family, state }) => ({ host: host.id, family, isDeleted: state === GONE }),
      (host, neighbour) => describer.neighbour(host, neighbour),
    ),
};

export function partListing({ hosts, describer }: StateParts, kind: string): Listing<PartLine> {
  const tableOf = ({ feed }: Host) => required(feed.tables.get(kind), kind, "the replay");
  return acrossHosts(
    hosts,
    (host) => tableOf(host).listed(),
    (host) => ({ host: host.id }),
    (host, entry) => {
      const { text, ...own } = tableOf(host).line(entry);
      return {
        host: host.id,
        ...own,
        requester: (entry.origin !== NONE && describer.capture.index.port(entry.origin)) || null,
        text: printable(text),
        rows: describer.trails.rowsOf(entry),
      };
    },
  );
}

function acrossHosts<Item, Shown>(
  hosts: Host[],
  itemsOf: (host: Host) => Item[],
  traitsOf: (host: Host, item: Item) => LineTraits,
  lineOf: (host: Host, item: Item) => Shown,
): Listing<Shown> {
  const parts = hosts.map((host) => ({ host, items: itemsOf(host) }));
  const at = <Result>(position: number, make: (host: Host, item: Item) => Result): Result => {
    let left = position;
    for (const { host, items } of parts) {
      const item = items[left];
      if (item !== undefined) return make(host, item);
      left -= items.length;
    }
    throw new RangeError(`there is no line ${position}`);
  };
  return {
    count: parts.reduce((sum, { items }) => sum + items.length, 0),
    traits: (position) => at(position, traitsOf),
    line: (position) => at(position, lineOf),
  };
}
