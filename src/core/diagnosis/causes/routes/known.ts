// Finds the routes that the capture shows by their keys, so that no table is scanned.
import type { Octets } from "../../../access/record-reader.ts";
import { routeLine, tableName } from "../../../replay/describe-route.ts";
import { addressText, prefixOf } from "../../../replay/octets.ts";
import { routeKey, type RouteFacts } from "../../../replay/route-facts.ts";
import type { Route } from "../../../replay/route-store.ts";
import { searchable } from "../addresses/subnets.ts";
import type { Refused } from "../explainer.ts";

export interface Known {
  route: Route;
  facts: RouteFacts;
}

/** With the rest of it, a cause can quote a route this long. */
const LONGEST_QUOTE = 110;
/** fe80::/64 has a route for each device. */
const MOST_OF_ONE_KEY = 32;

export function routesAt({ host }: Refused, wanted: Parameters<typeof routeKey>[0]): Known[] {
  const { store } = host.routes;
  return store
    .at({ family: wanted.family, key: routeKey(wanted) })
    .slice(0, MOST_OF_ONE_KEY)
    .map((route) => ({ route, facts: store.factsOf(route) }));
}

/** The routes of a table that cover an address, the most specific first. */
export function covering(refused: Refused, table: number, address: Octets): Known[] {
  const { rt, routes } = refused.host;
  if (!routes.store.tables.has(table)) return [];
  const family = address.length === 4 ? rt.AF_INET : rt.AF_INET6;
  const found: Known[] = [];
  for (let length = 8 * address.length; length >= 0; length--) {
    const destination = prefixOf(address, length, address.length);
    const key = { table, family, destination, length, source: "", sourceLength: 0, tos: 0 };
    found.push(...routesAt(refused, key));
  }
  return found;
}

export const otherTables = ({ host }: Refused, table: number): number[] =>
  searchable(host.routes.store.tables).filter((other) => other !== table);

/** As `ip route` prints it, and where it came from. */
export function quoted(refused: Refused, { route }: Known): string {
  const { text } = routeLine(refused.describer, refused.host, route);
  const cut =
    text.length > LONGEST_QUOTE
      ? `${text.slice(0, text.lastIndexOf(" ", LONGEST_QUOTE))} ...`
      : text;
  return `"${cut}" (${refused.origin(route)})`;
}

export const prefixText = ({ destination, length }: RouteFacts): string =>
  `${addressText(destination)}/${length}`;

export const tableText = ({ describer }: Refused, table: number): string =>
  `table ${tableName(describer, table)}`;
