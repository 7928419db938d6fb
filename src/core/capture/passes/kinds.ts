// Gives each message its identity in one direction, as a small number into a table.
import { withRows } from "../../bytes/columns.ts";
import { HEADER_SIZE, NLM_F_DUMP, NLMSG_MIN_TYPE } from "../../wire/header.ts";
import { decodeFragment } from "../../decode/fragment.ts";
import { identify } from "../../decode/identify.ts";
import type { Identity, Surroundings } from "../../decode/context.ts";
import { GENERIC } from "../../spec/protocols.ts";
import type { GenericFamilies } from "./generic-families.ts";
import { FRAGMENT, NO_HEADER, TYPES, type MessageIndex } from "../message-index.ts";

export interface MessageKind extends Identity {
  toKernel: boolean;
}

const UNIDENTIFIED: MessageKind = { isControl: false, toKernel: false };
const COMMAND_KEYS = 0x100 << 3;
const MAX_KINDS = 0x10000;

export class Kinds {
  readonly table: MessageKind[] = [UNIDENTIFIED];
  column = new Uint16Array(0);
  private readonly ids = [new Map<unknown, number>(), new Map<unknown, number>()] as const;
  /** For raw protocols, by protocol, type and direction, where nothing else in a message matters. */
  private readonly byType: (Uint16Array | undefined)[] = [];
  /** The same for generic families, by their name and `commandKey`. */
  private readonly byCommand = new Map<string | undefined, Uint16Array>();

  constructor(
    private readonly index: MessageIndex,
    private readonly families: GenericFamilies,
    private readonly surroundingsOf: (row: number) => Surroundings,
  ) {}

  /** Lets rows up to `count` be assigned. */
  growTo(count: number): void {
    this.column = withRows(this.column, count);
  }

  of(row: number): MessageKind {
    return this.table[this.column[row] ?? 0] ?? UNIDENTIFIED;
  }

  assign(row: number, toKernel: boolean, type = this.index.type(row)): MessageKind {
    const { index } = this;
    const key = 2 * type + Number(toKernel);
    const known = index.has(row, NO_HEADER) ? 0 : this.byType[index.protocol[row] ?? 0]?.[key];
    const id = known !== undefined && known > 0 ? known : this.find(row, toKernel, key);
    this.column[row] = id;
    return this.table[id] ?? UNIDENTIFIED;
  }

  /** Whether this row's kind is that of every row with its protocol, type and direction. */
  followsFromType(row: number): boolean {
    const key = 2 * this.index.type(row) + Number(this.of(row).toKernel);
    return (this.byType[this.index.protocol[row] ?? 0]?.[key] ?? 0) > 0;
  }

  private find(row: number, toKernel: boolean, key: number): number {
    const { index } = this;
    if (index.has(row, FRAGMENT)) {
      const { context } = decodeFragment(index.view(row), this.surroundingsOf(row));
      const { familyName, family, spec } = context;
      return family ? this.intern({ familyName, family, spec, isControl: false }, toKernel) : 0;
    }
    if (index.has(row, NO_HEADER)) return this.identify(row, toKernel);
    const protocol = index.protocol[row] ?? 0;
    const type = index.type(row);
    if (protocol === GENERIC && type >= NLMSG_MIN_TYPE) return this.findGeneric(row, toKernel);
    const id = this.identify(row, toKernel);
    const { registry } = this.surroundingsOf(row);
    const dependsOnBytes = (direction: boolean) =>
      registry
        .rawMessages(protocol, type, direction)
        .some(({ match, dumpOnly }) => match.length > 0 || dumpOnly);
    if (!dependsOnBytes(true) && !dependsOnBytes(false))
      (this.byType[protocol] ??= new Uint16Array(2 * TYPES))[key] = id;
    return id;
  }

  private findGeneric(row: number, toKernel: boolean): number {
    const { index } = this;
    if (index.length[row] === HEADER_SIZE) return this.identify(row, toKernel);
    const name = this.families.at(index.host[row] ?? 0, index.type(row), row)?.name;
    const command = index.bytes.u8((index.start[row] ?? 0) + HEADER_SIZE);
    const key = commandKey(command, index.flags(row), index.port(row), toKernel);
    const known = this.byCommand.get(name)?.[key] ?? 0;
    if (known > 0) return known;

    const id = this.identify(row, toKernel);
    const family = this.table[id]?.family;
    const dependsOnBytes = [family?.toKernel, family?.fromKernel].some((messages) =>
      messages?.[command]?.some(({ match }) => match.length > 0),
    );
    // A capture can name any number of families that no spec describes.
    if (family && !dependsOnBytes) {
      const ids = this.byCommand.get(name) ?? new Uint16Array(COMMAND_KEYS);
      this.byCommand.set(name, ids);
      ids[key] = id;
    }
    return id;
  }

  private identify(row: number, toKernel: boolean): number {
    return this.intern(
      identify(this.index.view(row), toKernel, this.surroundingsOf(row)),
      toKernel,
    );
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

/** All that `identify` reads of a generic message, but for `x-match`. */
const commandKey = (command: number, flags: number, port: number, toKernel: boolean) =>
  (command << 3) | (flags & NLM_F_DUMP ? 4 : 0) | (port === 0 ? 0 : 2) | Number(toKernel);
