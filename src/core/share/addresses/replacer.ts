// Finds the addresses in the shared messages, and replaces them in a copy of their bytes.
import { toHex } from "../../bytes/hex.ts";
import type { Capture } from "../../capture/capture.ts";
import type { Field } from "../../decode/field.ts";
import { isStoredBackwards } from "../../formats/address.ts";
import { formatOf } from "../../formats/index.ts";
import { ADDRESSES_IN, hasAssignedPrefix, packetIn } from "../packets.ts";
import { AddressMap, isSpecial } from "./map.ts";
import { rulePlaces, Sets } from "./nftables.ts";
import type { Place } from "./place.ts";
import { tcPlaces } from "./tc.ts";

/** Copies are looked up by their first bytes, of which each address has at least this many. */
const LEAD = 4;

export class AddressReplacer {
  /** By hex: each address that is replaced. */
  readonly addresses = new Map<string, Uint8Array>();
  readonly map = new AddressMap();

  /** Triples of start, length, and 1 if its bytes are stored backwards. */
  private readonly whole: number[] = [];
  private readonly pieced: { base: number; place: Place; address: Uint8Array }[] = [];
  /** Pairs of start and end: what no spec looks into, and what is only part of an address. */
  private readonly unread: number[] = [];
  private readonly cut: number[] = [];
  private readonly sets: Sets;
  private row = 0;
  private base = 0;

  /** `bundled` is the capture as the bundled specs read it. */
  constructor(bundled: Capture) {
    this.sets = new Sets(bundled);
  }

  /** Takes in this row of the capture, which is at `start` in the copy. The last reading is the bundled one. */
  add(row: number, start: number, readings: readonly Field[]): void {
    [this.row, this.base] = [row, start];
    for (const root of readings) this.visit(root, false, root === readings.at(-1));
  }

  /** Comes last, since how one address is replaced depends on the others. */
  writeTo(bytes: Uint8Array): void {
    const { whole, cut, map } = this;
    const original = bytes.slice();
    for (const address of this.addresses.values()) map.expect(address);
    const replacements = new Map(
      [...this.addresses].map(([hex, address]) => [hex, map.replace(address)]),
    );
    this.replaceCopies(original, bytes, replacements);
    for (let i = 0; i < whole.length; i += 3) {
      const [start = 0, length = 0, backwards] = whole.slice(i, i + 3);
      const turn = (address: Uint8Array) => (backwards ? address.toReversed() : address);
      const replaced = replacements.get(toHex(turn(original.subarray(start, start + length))));
      if (replaced) bytes.set(turn(replaced), start);
    }
    for (const { base, place, address } of this.pieced)
      replacements.get(toHex(address))?.forEach((byte, i) => {
        const cell = place[i];
        if (cell)
          bytes[base + cell.at] =
            ((original[base + cell.at] ?? 0) & ~cell.mask) | (byte & cell.mask);
      });
    for (let i = 0; i < cut.length; i += 2) bytes.fill(0, cut[i], cut[i + 1]);
  }

  private visit(field: Field, inMask: boolean, isBundled: boolean): void {
    const { spec, kind, start, end } = field;
    const format = formatOf(spec);
    const isMask = inMask || format.isMask === true || /(^|-)(net)?mask(-|$)/.test(spec.name);
    if (kind === "address") {
      const size = format.addressSize?.(field.size) ?? field.size;
      if (!isMask) this.addWhole(field, start, size, isStoredBackwards(spec));
    } else if (field.missing > 0 && format.gives === "address")
      this.cut.push(this.base + start, this.base + end);
    else if (kind === "unknown" || kind === "bytes") this.addUnread(field, isMask);
    else if (kind === "group") {
      if (isBundled) for (const place of this.placesIn(field)) this.addPieced(field, place);
      for (const child of field.children) this.visit(child, isMask, isBundled);
    }
  }

  private placesIn(field: Field): Place[] {
    if (field.context.familyName === "tc") return tcPlaces(field);
    const { symbol } = field.spec;
    if (symbol === "NFTA_RULE_EXPRESSIONS") return rulePlaces(field);
    return symbol === "NFTA_SET_ELEM_LIST_ELEMENTS" ? this.sets.elementPlaces(field, this.row) : [];
  }

  private addWhole({ view }: Field, start: number, size: number, backwards = false): void {
    const stored = view.bytes(start, start + size);
    const address = backwards ? stored.toReversed() : stored;
    if (isSpecial(address)) return;
    this.addresses.set(toHex(address), address);
    this.whole.push(this.base + start, size, Number(backwards));
  }

  private addPieced({ view }: Field, place: Place): void {
    const address = Uint8Array.from(place, (cell) => (cell ? view.u8(cell.at) & cell.mask : 0));
    if (isSpecial(address)) return;
    this.addresses.set(toHex(address), address);
    this.pieced.push({ base: this.base, place, address });
  }

  private addUnread(field: Field, isMask: boolean): void {
    const { view, start, end, size, children } = field;
    if (view.isZero(start, end)) return;
    if (field.parent?.kind !== "unknown") this.unread.push(this.base + start, this.base + end);
    for (const child of children) this.addUnread(child, isMask);
    if (isMask || children.length > 0) return;
    if (size === 16 && hasAssignedPrefix(field.payload)) this.addWhole(field, start, size);
    for (const { header, start: at } of packetIn(view, start, end)?.headers ?? [])
      for (const [offset, length] of ADDRESSES_IN[header])
        this.addWhole(field, at + offset, length);
  }

  /** What is an address in one place may stand unread in another. */
  private replaceCopies(
    original: Uint8Array,
    bytes: Uint8Array,
    replacements: Map<string, Uint8Array>,
  ): void {
    const lengthsByLead = new Map<number, number[]>();
    for (const hex of [...replacements.keys()].filter(({ length }) => length >= 2 * LEAD)) {
      const lead = parseInt(hex.slice(0, 2 * LEAD), 16);
      const lengths = new Set([hex.length / 2, ...(lengthsByLead.get(lead) ?? [])]);
      lengthsByLead.set(
        lead,
        [...lengths].sort((a, b) => b - a),
      );
    }
    const view = new DataView(original.buffer, original.byteOffset, original.length);
    for (let i = 0; lengthsByLead.size > 0 && i < this.unread.length; i += 2) {
      const [start = 0, end = 0] = this.unread.slice(i, i + 2);
      for (let at = start; at + LEAD <= end; at++)
        for (const length of lengthsByLead.get(view.getUint32(at)) ?? []) {
          const replaced = replacements.get(
            toHex(original.subarray(at, Math.min(at + length, end))),
          );
          if (!replaced) continue;
          bytes.set(replaced, at);
          at += replaced.length - 1;
          break;
        }
    }
  }
}
