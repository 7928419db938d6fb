// Names, addresses and numbers that differ by seed, so that no cause passes by a fixed text.
import { Random } from "../../../fuzz/random.ts";

export interface Subnet {
  /** "10.7.3.0/24" */
  prefix: string;
  /** "10.7.3.0" */
  network: string;
  length: number;
  /** "10.7.3.5" */
  host(number: number): string;
  /** "10.7.3.5/24" */
  address(number: number): string;
}

function subnet(stem: string, network: string, length: number, radix: number): Subnet {
  const host = (number: number) => stem + number.toString(radix);
  return {
    prefix: `${network}/${length}`,
    network,
    length,
    host,
    address: (number) => `${host(number)}/${length}`,
  };
}

/** It gives no value twice. */
export class Seeded {
  private readonly random: Random;
  private readonly given = new Set<number>();

  constructor(seed: number) {
    this.random = new Random(seed);
  }

  /** Both ends are included. */
  number(least: number, most: number): number {
    const size = most - least + 1;
    const first = this.random.below(size);
    for (let step = 0; step < size; step++) {
      const value = least + ((first + step) % size);
      if (this.given.has(value)) continue;
      this.given.add(value);
      return value;
    }
    throw new Error(`every number from ${least} to ${most} has been given`);
  }

  /** The stem and four digits. */
  name(stem: string): string {
    return `${stem}${this.number(1000, 9999)}`;
  }

  /** A /24 in 10.0.0.0/8, whose third byte is odd. */
  subnet4(): Subnet {
    const number = this.number(0x4000, 0x7fff);
    const stem = `10.${number >> 7}.${2 * (number & 0x7f) + 1}.`;
    return subnet(stem, `${stem}0`, 24, 10);
  }

  /** A /64 in 2001:db8::/32. */
  subnet6(): Subnet {
    const stem = `2001:db8:${this.number(0x8000, 0xffff).toString(16)}:1::`;
    return subnet(stem, stem, 64, 16);
  }

  /** A local unicast one. */
  mac(): string {
    const digits = this.number(0x10000000, 0xffffffff).toString(16);
    return `02:00${digits.replace(/../g, ":$&")}`;
  }
}
