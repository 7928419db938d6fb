// IPsec's security associations, applied as net/xfrm/xfrm_state.c does.
import { hexNumber } from "../../bytes/hex.ts";
import { XFRM } from "../../spec/protocols.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "./part.ts";
import { Table, type TableEntry } from "./table.ts";
import {
  hasMark,
  IPSEC_PROTOCOLS,
  isLarval,
  markText,
  readState,
  readStateId,
  stateText,
  type Departure,
  type StateFacts,
  type StateId,
} from "./xfrm-facts.ts";

const STATES = {
  name: "xfrmStates",
  title: "xfrm states",
  nouns: ["xfrm state", "xfrm states"],
  operations: ["NEWSA", "UPDSA", "DELSA", "GETSA", "ALLOCSPI", "EXPIRE", "FLUSHSA"].map(
    (name) => `XFRM_MSG_${name}`,
  ),
} as const;

const ESRCH = 3;
const IPSEC_PROTO_ANY = 255;

export type XfrmState = TableEntry<StateFacts>;

export class XfrmStates implements Part {
  static readonly definition: PartDefinition = { protocol: XFRM, specs: ["xfrm"], kinds: [STATES] };

  readonly table: Table<StateFacts>;
  readonly tables: Table<StateFacts>[];
  /** By identity. */
  private readonly departures = new Map<string, Departure<StateFacts>>();

  constructor(context: PartContext) {
    this.table = new Table(context, STATES, {
      key: keyOf,
      groups: (facts) => [
        identity(facts),
        facts.protocol,
        withSpi(facts.spi),
        to(facts.destination),
      ],
      line: ({ facts }) => ({
        text: stateText(facts),
        family: facts.family,
        source: facts.source,
        destination: facts.destination,
        protocol: facts.protocol,
        spi: hexNumber(facts.spi),
        reqid: facts.reqid,
        mode: facts.mode,
        mark: hasMark(facts.mark) ? markText(facts.mark) : null,
      }),
    });
    this.tables = [this.table];
  }

  told(message: KernelMessage): void {
    if (this.removes(message)) return;
    const facts = this.afterChange(message);
    if (facts) this.table.told(message, facts);
  }

  acknowledged(request: PartMessage, ack: number): void {
    if (this.removes(request)) return;
    const facts = this.afterChange(request);
    if (facts) this.table.acknowledged(request, ack, facts);
  }

  /** A state can expire with no word in the capture. */
  refused({ operation, fields }: PartMessage, _error: number, errno: number | undefined): void {
    const isLookup = operation === "XFRM_MSG_DELSA" || operation === "XFRM_MSG_GETSA";
    const id = isLookup && errno === ESRCH ? readStateId(fields) : undefined;
    if (id) this.table.remove(this.lookUp(id));
  }

  dumped(request: PartMessage): void {
    const { fields } = request;
    const filter = fields.nest("XFRMA_ADDRESS_FILTER");
    if (filter?.number("splen") || filter?.number("dplen")) return;
    const protocols = protocolsOf(fields.number("XFRMA_PROTO"), fields.text("XFRMA_PROTO"));
    for (const protocol of protocols) this.table.keepListed(request, protocol);
  }

  /** __xfrm_state_lookup: a state with no mark matches any. */
  lookUp(id: StateId): XfrmState | undefined {
    const mark = id.mark.value & id.mark.mask;
    return [...this.table.in(identity(id))].findLast(
      ({ facts }) => (mark & facts.mark.mask) >>> 0 === facts.mark.value,
    );
  }

  withSpi(spi: number): ReadonlySet<XfrmState> {
    return this.table.in(withSpi(spi));
  }

  to(destination: string): ReadonlySet<XfrmState> {
    return this.table.in(to(destination));
  }

  departed(id: StateId): Departure<StateFacts> | undefined {
    return this.departures.get(identity(id));
  }

  /** Applies a message that takes states away, and says whether it is one. */
  private removes({ operation, fields, row }: PartMessage): boolean {
    const remove = (state: XfrmState | undefined, how: Departure<StateFacts>["how"]) => {
      // The notification comes before the ack, and a state may have been added since the request.
      if (!state || state.seen > row) return;
      this.table.remove(state);
      this.departures.set(identity(state.facts), { facts: state.facts, row, how });
    };
    if (operation === "XFRM_MSG_FLUSHSA") {
      for (const protocol of protocolsOf(fields.number("proto"), fields.text("proto"))) {
        for (const state of protocol ? this.table.in(protocol) : this.table.all())
          remove(state, "was flushed");
        this.table.coverage.complete(row, protocol);
      }
      return true;
    }
    const isExpiry = operation === "XFRM_MSG_EXPIRE";
    if (!isExpiry && operation !== "XFRM_MSG_DELSA") return false;
    const id = isExpiry && !fields.number("hard") ? undefined : readStateId(fields);
    // Of two states that differ in their marks, the ack must not take the one that the notification left.
    if (id && (this.departed(id)?.row ?? row) <= row)
      remove(this.lookUp(id), isExpiry ? "expired" : "was deleted");
    return true;
  }

  /** The state that a message describes, once what it supersedes is gone. */
  private afterChange({ operation, fields }: PartMessage): StateFacts | undefined {
    const isUpdate = operation === "XFRM_MSG_UPDSA";
    const facts = isUpdate || operation === "XFRM_MSG_NEWSA" ? readState(fields) : undefined;
    if (!facts) return undefined;
    const old = isUpdate ? this.lookUp(facts) : undefined;
    // Only a larval state is replaced. Any other keeps its algorithms, whatever the message says.
    if (old && !isLarval(old.facts)) {
      const interfaceId = facts.interfaceId || old.facts.interfaceId;
      return { ...old.facts, encapsulation: facts.encapsulation, interfaceId };
    }
    if (old) this.table.change(old, facts);
    // A packet that waited for this state left one with no SPI.
    else if (facts.spi !== 0) this.table.remove(this.table.find({ ...facts, spi: 0 }));
    return facts;
  }
}

const withSpi = (spi: number) => `spi ${spi}`;
const to = (destination: string) => `to ${destination}`;

/** Mobile IPv6's states go by their source. */
const identity = ({ destination, protocol, spi, source }: StateId) =>
  `${protocol} ${destination} ${IPSEC_PROTOCOLS.includes(protocol) ? spi : source}`;

function keyOf(facts: StateFacts): string {
  const waiting = facts.spi === 0 ? ` ${facts.source} ${facts.reqid} ${facts.mode}` : "";
  return `${identity(facts)} ${markText(facts.mark)}${waiting}`;
}

/** The groups that a flush or a dump is for; undefined is all. */
function protocolsOf(number: number | undefined, name: string | undefined): (string | undefined)[] {
  if (number === IPSEC_PROTO_ANY) return IPSEC_PROTOCOLS;
  return [number ? name : undefined];
}
