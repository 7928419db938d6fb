// Where an address stands in a message, be it whole or in the pieces that a match compares.
import { ADDRESSES_IN, type Header } from "../packets.ts";

/** A byte of a message, of which only the bits of `mask` are the address's. */
export interface Cell {
  at: number;
  mask: number;
}

/** For each byte of an address, in network order, where it is. A match leaves some out. */
export type Place = readonly (Cell | undefined)[];

export const cellsAt = (start: number, size: number, mask?: Uint8Array): Cell[] =>
  Array.from({ length: size }, (_, i) => ({ at: start + i, mask: mask ? (mask[i] ?? 0) : 0xff }));

/** Some bytes of a packet's header, as a classifier compares or an action writes them. */
export class HeaderPieces {
  /** By their offsets. A byte that is given again starts another layer. */
  private readonly layers = [new Map<number, Cell>()];

  add(offset: number, cells: readonly Cell[]): this {
    const given = cells.flatMap((cell, i) => (cell.mask ? [[offset + i, cell] as const] : []));
    const isTaken = given.some(([at]) => this.layers.at(-1)?.has(at));
    if (isTaken) this.layers.push(new Map());
    for (const [at, cell] of given) this.layers.at(-1)?.set(at, cell);
    return this;
  }

  /** For a network header that nothing names. Nobody matches an IPv4 header's TTL and checksum at once. */
  get likelyHeader(): Header {
    const isIpv6 = this.layers.some(
      (layer) => (layer.has(8) && layer.has(10)) || (layer.has(24) && layer.has(26)),
    );
    return isIpv6 ? "ipv6" : "ipv4";
  }

  /** The addresses of a header that starts at `start`. */
  places(header: Header, start = 0): Place[] {
    return this.layers
      .flatMap((layer) =>
        ADDRESSES_IN[header].map(([offset, size]) =>
          Array.from({ length: size }, (_, i) => layer.get(start + offset + i)),
        ),
      )
      .filter((place) => place.some(Boolean));
  }
}
