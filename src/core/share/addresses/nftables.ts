// The addresses among nftables' constants, which have no type but what a rule or a set gives them.
import { align4 } from "../../bytes/view.ts";
import type { Capture } from "../../capture/capture.ts";
import type { Field } from "../../decode/field.ts";
import { select } from "../../decode/scope.ts";
import { unpackedTypes } from "../../replay/parts/nftables/concatenation.ts";
import type { Header } from "../packets.ts";
import { childOf, numberOf } from "./fields.ts";
import { cellsAt, HeaderPieces, type Place } from "./place.ts";

const [NFT_PAYLOAD_LL_HEADER, NFT_PAYLOAD_NETWORK_HEADER] = [0, 1];
const HEADER_OF_NFPROTO: Partial<Record<number, Header>> = { 2: "ipv4", 3: "arp", 10: "ipv6" };
/** NFT_CT_SRC and NFT_CT_DST, and their forms for one family. */
const CT_ADDRESSES = [8, 9, 19, 20, 21, 22];
/** The attributes that name the register of an address to send a packet to. */
const ADDRESS_REGISTERS = ["reg-addr-min", "reg-addr-max", "reg-addr", "sreg-addr"];

/** By nft's number for a type: ipv4_addr, ipv6_addr and ether_addr. */
const ADDRESS_SIZES: Partial<Record<number, number>> = { 7: 4, 8: 16, 9: 6 };
/** The others that take more than 4 bytes: ct_label, ifname, date and cgroupsv2. */
const OTHER_SIZES: Partial<Record<number, number>> = { 30: 16, 41: 16, 43: 8, 46: 8 };

/** What a register was loaded with: it gives the addresses of a constant that is compared with it. */
type Loaded = (constant: Field, mask?: Uint8Array) => Place[];

const constantOf = (parent: Field, name: string) => {
  const data = childOf(parent, name);
  return data && childOf(data, "value");
};

/** NFT_REG_1 is the same memory as NFT_REG32_00. */
function registerOf(expression: Field, name: string): number {
  const register = numberOf(expression, name) ?? 0;
  return register >= 1 && register <= 4 ? 4 + 4 * register : register;
}

const wholeAddress: Loaded = ({ start, size }, mask) =>
  size === 4 || size === 16 ? [cellsAt(start, size, mask)] : [];

function inPayload(payload: Field): Loaded {
  const [base, offset = 0] = [numberOf(payload, "base"), numberOf(payload, "offset")];
  const [family] = select(payload, ["nfgen-family"]);
  return ({ start, size }, mask) => {
    const pieces = new HeaderPieces().add(offset, cellsAt(start, size, mask));
    if (base === NFT_PAYLOAD_LL_HEADER) return pieces.places("ethernet");
    const header = HEADER_OF_NFPROTO[Number(family?.value)] ?? pieces.likelyHeader;
    return base === NFT_PAYLOAD_NETWORK_HEADER ? pieces.places(header) : [];
  };
}

/** Follows the registers through a rule's expressions. */
export function rulePlaces(expressions: Field): Place[] {
  const places: Place[] = [];
  const loaded = new Map<number, Loaded | undefined>();
  const immediates = new Map<number, Field | undefined>();
  for (const element of expressions.children) {
    const [name, data] = [childOf(element, "name")?.value, childOf(element, "data")];
    if (!data) continue;
    const source = loaded.get(registerOf(data, "sreg"));
    const take = (constant: Field | undefined, as: Loaded | undefined) =>
      places.push(...((constant && as?.(constant)) ?? []));
    if (name === "cmp" || name === "range")
      for (const key of ["data", "from-data", "to-data"]) take(constantOf(data, key), source);
    if (name === "payload") take(immediates.get(registerOf(data, "sreg")), inPayload(data));
    for (const key of ADDRESS_REGISTERS) take(immediates.get(registerOf(data, key)), wholeAddress);

    const target = registerOf(data, "dreg");
    if (target === 0) continue;
    immediates.set(target, name === "immediate" ? constantOf(data, "data") : undefined);
    const mask = constantOf(data, "mask")?.payload;
    if (name === "payload") loaded.set(target, inPayload(data));
    else if (name === "bitwise" && source) loaded.set(target, (constant) => source(constant, mask));
    else {
      const isAddress = name === "ct" && CT_ADDRESSES.includes(numberOf(data, "key") ?? -1);
      loaded.set(target, isAddress ? wholeAddress : undefined);
    }
  }
  return places;
}

interface SetTypes {
  row: number;
  key?: number;
  data?: number;
}

/** The sets that a capture declares, also in messages that are not shared. */
export class Sets {
  private declared?: Map<string, SetTypes[]>;

  constructor(private readonly capture: Capture) {}

  /** Those in the NFTA_SET_ELEM_LIST_ELEMENTS of this row. */
  elementPlaces(elements: Field, row: number): Place[] {
    const { parent } = elements;
    const namesakes = (parent && keysOf(parent, "set", "set-id"))
      ?.map((key) => this.all.get(key))
      .find(Boolean);
    const set = namesakes?.findLast((each) => each.row < row) ?? namesakes?.[0];
    return elements.children.flatMap((element) => [
      ...typedPlaces(constantOf(element, "key"), set?.key),
      ...typedPlaces(constantOf(element, "key-end"), set?.key),
      ...typedPlaces(constantOf(element, "data"), set?.data),
    ]);
  }

  private get all(): Map<string, SetTypes[]> {
    if (this.declared) return this.declared;
    const { capture } = this;
    this.declared = new Map();
    for (let row = 0; row < capture.count; row++) {
      if (capture.kinds.of(row).spec?.symbol !== "NFT_MSG_NEWSET") continue;
      const root = capture.decode(row);
      const types = { row, key: numberOf(root, "key-type"), data: numberOf(root, "data-type") };
      for (const key of keysOf(root, "name", "id")) {
        const namesakes = this.declared.get(key) ?? [];
        namesakes.push(types);
        this.declared.set(key, namesakes);
      }
    }
    return this.declared;
  }
}

/** Anonymous sets of one batch share a name, so the id comes first. */
function keysOf(message: Field, name: string, id: string): string[] {
  const [family] = select(message, ["nfgen-family"]);
  const set = [family, childOf(message, "table"), childOf(message, name)].map(
    (field) => field?.value,
  );
  return [[...set, numberOf(message, id)].join("\0"), set.join("\0")];
}

/** Each value of a concatenation is padded. */
function typedPlaces(constant: Field | undefined, packed = 0): Place[] {
  if (!constant) return [];
  const places: Place[] = [];
  let at = constant.start;
  for (const type of unpackedTypes(packed)) {
    const size = ADDRESS_SIZES[type];
    if (size !== undefined && at + size <= constant.end) places.push(cellsAt(at, size));
    at += align4(size ?? OTHER_SIZES[type] ?? 4);
  }
  return at === constant.start + align4(constant.size) ? places : [];
}
