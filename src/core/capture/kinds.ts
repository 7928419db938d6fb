// Gives each message its direction and its identity, as a small number into a table.
import {
  HEADER_SIZE,
  NLM_F_ACK,
  NLM_F_MULTI,
  NLM_F_REQUEST,
  NLMSG_MIN_TYPE,
} from "../decode/header.ts";
import { identify } from "../decode/identify.ts";
import type { Identity, Surroundings } from "../decode/source.ts";
import { GENERIC } from "../spec/protocols.ts";
import {
  FRAGMENT,
  NO_HEADER,
  SAID_FROM_KERNEL,
  SAID_TO_KERNEL,
  type MessageIndex,
} from "./message-index.ts";

export interface MessageKind extends Identity {
  toKernel: boolean;
}

const UNIDENTIFIED: MessageKind = { isControl: false, toKernel: false };
const TYPES = 0x10000;
const MAX_KINDS = 0x10000;

export class Kinds {
  readonly table: MessageKind[] = [UNIDENTIFIED];
  readonly column: Uint16Array;
  private readonly ids = [new Map<unknown, number>(), new Map<unknown, number>()] as const;
  /** For raw protocols, by protocol, type and direction, where nothing else in a message matters. */
  private readonly byType: (Uint16Array | undefined)[] = [];

  constructor(
    private readonly index: MessageIndex,
    private readonly surroundingsOf: (row: number) => Surroundings,
  ) {
    this.column = new Uint16Array(index.count);
  }

  of(row: number): MessageKind {
    return this.table[this.column[row] ?? 0] ?? UNIDENTIFIED;
  }

  /** The direction that the input or the flags give. The conversation may correct it. */
  flaggedToKernel(row: number): boolean {
    const { index } = this;
    if (index.has(row, SAID_TO_KERNEL | SAID_FROM_KERNEL)) return index.has(row, SAID_TO_KERNEL);
    if (index.has(row, NO_HEADER))
      return !index.has(row, FRAGMENT) && cutHeaderIsRequest(index, row);
    const flags = index.flags(row);
    // Only a sender asks for an ack, also one that forgot NLM_F_REQUEST. But some multipart replies
    // carry NLM_F_ACK too.
    return (flags & NLM_F_REQUEST) !== 0 || (flags & (NLM_F_ACK | NLM_F_MULTI)) === NLM_F_ACK;
  }

  assign(row: number, toKernel: boolean): MessageKind {
    const { index } = this;
    if (index.has(row, FRAGMENT)) return UNIDENTIFIED;
    const protocol = index.protocol[row] ?? 0;
    const type = index.type(row);
    const cacheable = (protocol !== GENERIC || type < NLMSG_MIN_TYPE) && !index.has(row, NO_HEADER);
    const known = cacheable ? this.byType[protocol]?.[2 * type + Number(toKernel)] : 0;
    const id = known !== undefined && known > 0 ? known : this.identify(row, toKernel, cacheable);
    this.column[row] = id;
    return this.table[id] ?? UNIDENTIFIED;
  }

  private identify(row: number, toKernel: boolean, cacheable: boolean): number {
    const surroundings = this.surroundingsOf(row);
    const id = this.intern(identify(this.index.view(row), toKernel, surroundings), toKernel);
    if (!cacheable) return id;
    const { registry, protocol } = surroundings;
    const type = this.index.type(row);
    const dependsOnBytes = (direction: boolean) =>
      registry
        .rawMessages(protocol, type, direction)
        .some(({ match, dumpOnly }) => match.length > 0 || dumpOnly);
    if (!dependsOnBytes(true) && !dependsOnBytes(false))
      (this.byType[protocol] ??= new Uint16Array(2 * TYPES))[2 * type + Number(toKernel)] = id;
    return id;
  }

  private intern(identity: Identity, toKernel: boolean): number {
    const ids = this.ids[toKernel ? 1 : 0];
    const key = identity.spec ?? identity.familyName ?? identity.isControl;
    let id = ids.get(key);
    if (id === undefined) {
      id = this.table.length < MAX_KINDS ? this.table.push({ ...identity, toKernel }) - 1 : 0;
      ids.set(key, id);
    }
    return id;
  }
}

function cutHeaderIsRequest(index: MessageIndex, row: number): boolean {
  const view = index.view(row);
  return view.length >= 8 && view.length < HEADER_SIZE && (view.u16(6) & NLM_F_REQUEST) !== 0;
}
