// What a conntrack message says of its connection.
import type { Fields } from "../../../access/fields.ts";

export interface Tuple {
  /** "tcp" */
  protocol: string;
  source: string;
  destination: string;
  /** Both are 0 for a protocol that has none, and ICMP's id stands in for the source's. */
  sourcePort: number;
  destinationPort: number;
  zone: number;
  /** "tcp src=192.0.2.1 dst=192.0.2.2 sport=4000 dport=22" */
  text: string;
}

/** Undefined unless it is whole. */
export function readTuple(message: Fields, name: string): Tuple | undefined {
  const tuple = message.nest(name);
  const [addresses, ports] = [tuple?.nest("CTA_TUPLE_IP"), tuple?.nest("CTA_TUPLE_PROTO")];
  const [source, destination] = ["SRC", "DST"].map(
    (side) => addresses?.string(`CTA_IP_V4_${side}`) ?? addresses?.string(`CTA_IP_V6_${side}`),
  );
  const protocol = ports?.text("CTA_PROTO_NUM");
  if (!ports || source === undefined || destination === undefined || protocol === undefined)
    return undefined;
  const [sourcePort = 0] = ["SRC_PORT", "ICMP_ID", "ICMPV6_ID"].flatMap(
    (each) => ports.number(`CTA_PROTO_${each}`) ?? [],
  );
  const zones = [
    tuple?.number("CTA_TUPLE_ZONE"),
    message.number("CTA_ZONE"),
    message.number("CTA_EXPECT_ZONE"),
  ];
  return {
    protocol,
    source,
    destination,
    sourcePort,
    destinationPort: ports.number("CTA_PROTO_DST_PORT") ?? 0,
    zone: zones.find((zone) => zone !== undefined) ?? 0,
    text: `${protocol} ${message.text(name)}`,
  };
}

export const tuplesOf = (message: Fields): Tuple[] =>
  ["CTA_TUPLE_ORIG", "CTA_TUPLE_REPLY"].flatMap((name) => readTuple(message, name) ?? []);

export const isSame = (a: Tuple, b: Tuple): boolean => a.text === b.text && a.zone === b.zone;
