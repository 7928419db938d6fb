// Blanks secrets and replaces addresses in a copy of the messages' bytes.
import { toHex } from "../bytes/hex.ts";
import type { Field } from "../decode/field.ts";
import { isStoredBackwards } from "../formats/address.ts";
import { formatOf } from "../formats/index.ts";
import { AddressMap, isSpecial } from "./addresses.ts";
import { Ledger, type KeepOptions } from "./secrets/ledger.ts";

export interface RedactOptions extends KeepOptions {
  replaceAddresses?: boolean;
}

/** A shorter value would be found in other bytes by chance. */
const TELLING_SECRET = 8;
/** Addresses and secrets are looked up by their first bytes, of which each has at least this many. */
const LEAD = 4;

export class Redactor {
  /** Found whether or not they are blanked. Ones that are all zeros do not count. */
  readonly secrets: Ledger;
  /** By hex: each address that is replaced. */
  readonly addresses = new Map<string, Uint8Array>();
  readonly addressMap = new AddressMap();
  /** Bytes that no spec explains, and are not zero throughout. */
  unexplained = 0;
  /** Bytes that a spec names and does not look into, such as a packet. */
  opaque = 0;

  /** Triples of start, length, and 1 if its bytes are stored backwards. */
  private readonly addressPlaces: number[] = [];
  /** Triples of start, end, and 1 if no spec explains it. */
  private readonly unreadPlaces: number[] = [];
  private row = 0;
  private base = 0;
  private isSecondReading = false;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly options: RedactOptions,
  ) {
    this.secrets = new Ledger(options);
  }

  /** Takes in the message at `start`, by each of its readings. The first is the one that is shown. */
  add(row: number, start: number, readings: readonly Field[]): void {
    [this.row, this.base] = [row, start];
    for (const [i, root] of readings.entries()) {
      this.isSecondReading = i > 0;
      this.visit(root, false);
    }
  }

  /** Addresses are written last, since how one is replaced depends on the others. */
  finish(): void {
    const { bytes, addressPlaces, addressMap } = this;
    const original = this.addresses.size > 0 ? bytes.slice() : bytes;
    for (const address of this.addresses.values()) addressMap.expect(address);
    const replacements = new Map(
      [...this.addresses].map(([hex, address]) => [hex, addressMap.replace(address)]),
    );
    this.replaceCopies(original, replacements);
    for (let i = 0; i < addressPlaces.length; i += 3) {
      const [start = 0, length = 0, backwards] = addressPlaces.slice(i, i + 3);
      const turn = (address: Uint8Array) => (backwards ? address.toReversed() : address);
      // One that is gone from the copy lay inside a secret.
      const replaced = replacements.get(toHex(turn(original.subarray(start, start + length))));
      if (replaced) bytes.set(turn(replaced), start);
    }
  }

  private visit(field: Field, inMask: boolean): void {
    const { spec, kind } = field;
    if (spec.secret) {
      this.addSecret(field);
      if (!this.secrets.isKept({ name: field.title, ground: "marked" })) return;
    }
    const isMask =
      inMask || formatOf(spec).isMask === true || /(^|-)(net)?mask(-|$)/.test(spec.name);
    if (kind === "address") {
      if (this.options.replaceAddresses && !isMask) this.addAddress(field);
    } else if (field.missing > 0 && formatOf(spec).gives === "address") {
      if (this.options.replaceAddresses)
        this.bytes.fill(0, this.base + field.start, this.base + field.end);
    } else if (kind === "unknown" || kind === "bytes") this.addUnread(field);
    else for (const child of field.children) this.visit(child, isMask);
  }

  private addSecret(field: Field): void {
    const { row, secrets } = this;
    const parts = [...secretParts(field)].filter(([from, to]) => !field.view.isZero(from, to));
    if (!secrets.isKept({ name: field.title, ground: "marked" }))
      for (const [from, to] of parts) this.bytes.fill(0, this.base + from, this.base + to);
    if (parts.length === 0 || (this.isSecondReading && this.hasSecretAt(field.start))) return;
    secrets.found.push({
      ground: "marked",
      row,
      name: field.title,
      offset: field.start,
      length: field.size,
      value: field.payload,
    });
  }

  private hasSecretAt(offset: number): boolean {
    for (let i = this.secrets.found.length - 1; this.secrets.found[i]?.row === this.row; i--)
      if (this.secrets.found[i]?.offset === offset) return true;
    return false;
  }

  private addAddress(field: Field): void {
    const backwards = isStoredBackwards(field.spec);
    const stored = field.payload.subarray(0, formatOf(field.spec).addressSize?.(field.size));
    const address = backwards ? stored.toReversed() : stored;
    if (isSpecial(address)) return;
    this.addresses.set(toHex(address), address);
    this.addressPlaces.push(this.base + field.start, address.length, Number(backwards));
  }

  private addUnread(field: Field): void {
    const { start, end, size, kind } = field;
    if (this.isSecondReading || field.view.isZero(start, end)) return;
    this[kind === "unknown" ? "unexplained" : "opaque"] += size;
    this.unreadPlaces.push(this.base + start, this.base + end, Number(kind === "unknown"));
  }

  /** What a spec showed to be an address or a secret in one place may stand unread in another. */
  private replaceCopies(original: Uint8Array, replacements: Map<string, Uint8Array>): void {
    const blanks = new Map(
      this.secrets.blanked
        .filter(({ length }) => length >= TELLING_SECRET)
        .map(({ value }) => [toHex(value), new Uint8Array(value.length)]),
    );
    const lengthsByLead = new Map<number, number[]>();
    for (const hex of [...replacements.keys(), ...blanks.keys()].filter(
      ({ length }) => length >= 2 * LEAD,
    )) {
      const lead = parseInt(hex.slice(0, 2 * LEAD), 16);
      const lengths = new Set([hex.length / 2, ...(lengthsByLead.get(lead) ?? [])]);
      lengthsByLead.set(
        lead,
        [...lengths].sort((a, b) => b - a),
      );
    }
    const view = new DataView(original.buffer, original.byteOffset, original.length);
    for (let i = 0; lengthsByLead.size > 0 && i < this.unreadPlaces.length; i += 3) {
      const [start = 0, end = 0, isUnexplained] = this.unreadPlaces.slice(i, i + 3);
      for (let at = start; at + LEAD <= end; at++)
        for (const length of lengthsByLead.get(view.getUint32(at)) ?? []) {
          const hex = toHex(original.subarray(at, Math.min(at + length, end)));
          const replaced = replacements.get(hex) ?? (isUnexplained ? blanks.get(hex) : undefined);
          if (!replaced) continue;
          this.bytes.set(replaced, at);
          at += replaced.length - 1;
          break;
        }
    }
  }
}

/** All of a secret field's payload but the headers and lengths that give it its shape. */
function* secretParts(field: Field): Generator<[from: number, to: number]> {
  const { layout } = field.spec;
  // The shape that a user chose to see in opaque bytes may be the key itself.
  const hasShape = field.kind === "group" && !field.context.surroundings.decodeAs?.(field);
  const lengthMember = layout.kind === "record" ? layout.struct?.length?.member.spec : undefined;
  let at = field.start;
  for (const child of hasShape ? field.children : []) {
    if (child.offset > at) yield [at, child.offset];
    if (child.declared !== lengthMember) yield* secretParts(child);
    at = Math.max(at, child.end);
  }
  if (at < field.end) yield [at, field.end];
}
