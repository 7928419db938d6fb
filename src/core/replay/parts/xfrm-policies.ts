// IPsec's policies, applied as net/xfrm/xfrm_policy.c does.
import { XFRM } from "../../spec/protocols.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "./part.ts";
import { Table, type TableEntry } from "./table.ts";
import {
  hasMark,
  markText,
  policyText,
  readPolicy,
  type Departure,
  type PolicyFacts,
  type PolicyId,
} from "./xfrm-facts.ts";

const POLICIES = {
  name: "xfrmPolicies",
  title: "xfrm policies",
  nouns: ["xfrm policy", "xfrm policies"],
  operations: ["NEWPOLICY", "UPDPOLICY", "DELPOLICY", "GETPOLICY", "POLEXPIRE", "FLUSHPOLICY"].map(
    (name) => `XFRM_MSG_${name}`,
  ),
} as const;

const ENOENT = 2;

export type XfrmPolicy = TableEntry<PolicyFacts>;

export class XfrmPolicies implements Part {
  static readonly definition: PartDefinition = {
    protocol: XFRM,
    specs: ["xfrm"],
    kinds: [POLICIES],
  };

  readonly table: Table<PolicyFacts>;
  readonly tables: Table<PolicyFacts>[];
  /** By key, and by index. */
  private readonly departures = new Map<string, Departure<PolicyFacts>>();

  constructor(context: PartContext) {
    this.table = new Table<PolicyFacts>(context, POLICIES, {
      key: keyOf,
      groups: (facts) => [
        isOfSocket(facts) ? "socket" : facts.type,
        withIndex(facts),
        ...[facts.source, facts.destination].map(withAddress),
      ],
      line: ({ facts }) => ({
        text: policyText(facts),
        source: facts.source,
        destination: facts.destination,
        direction: facts.direction,
        action: facts.action,
        priority: facts.priority,
        index: facts.index || null,
        mark: hasMark(facts.mark) ? markText(facts.mark) : null,
      }),
    });
    this.tables = [this.table];
  }

  told(message: KernelMessage): void {
    const facts = this.apply(message);
    if (facts) this.table.told(message, facts);
  }

  acknowledged(request: PartMessage, ack: number): void {
    const facts = this.apply(request);
    if (!facts) return;
    const mark = { ...facts.mark, value: (facts.mark.value & facts.mark.mask) >>> 0 };
    const stored = { ...facts, mark };
    // A policy that replaces another keeps its index.
    const index = this.table.find(stored)?.facts.index ?? facts.index;
    this.table.acknowledged(request, ack, { ...stored, index });
  }

  /** A policy can expire with no word in the capture. */
  refused({ operation, fields }: PartMessage, _error: number, errno: number | undefined): void {
    const isLookup = operation === "XFRM_MSG_DELPOLICY" || operation === "XFRM_MSG_GETPOLICY";
    const id = isLookup && errno === ENOENT ? readPolicy(fields) : undefined;
    if (id) this.table.remove(this.lookUp(id));
  }

  dumped(request: PartMessage): void {
    this.table.keepListed(request);
  }

  /** By the index if there is one. The mark, the if_id and the type must be the policy's either way. */
  lookUp(id: PolicyId): XfrmPolicy | undefined {
    if (id.index === 0) return this.table.get(keyOf(id));
    return [...this.withIndex(id)].find(({ facts }) => scopeOf(facts) === scopeOf(id));
  }

  withIndex(id: PolicyId): ReadonlySet<XfrmPolicy> {
    return this.table.in(withIndex(id));
  }

  /** Those whose selector has this prefix's address on either side, with any length. */
  withAddress(prefix: string): ReadonlySet<XfrmPolicy> {
    return this.table.in(withAddress(prefix));
  }

  departed(id: PolicyId): Departure<PolicyFacts> | undefined {
    return this.departures.get(id.index === 0 ? keyOf(id) : withIndex(id));
  }

  /** Takes away what a message removes, or gives the policy that it describes. */
  private apply({ operation, fields, row }: PartMessage): PolicyFacts | undefined {
    const remove = (policy: XfrmPolicy | undefined, how: Departure<PolicyFacts>["how"]) => {
      if (!policy || policy.seen > row) return;
      this.table.remove(policy);
      const departure = { facts: policy.facts, row, how };
      this.departures.set(policy.key, departure).set(withIndex(policy.facts), departure);
    };
    if (operation === "XFRM_MSG_FLUSHPOLICY") {
      const type = fields.text("XFRMA_POLICY_TYPE", "type") ?? "main";
      for (const policy of this.table.in(type)) remove(policy, "was flushed");
      this.table.coverage.complete(row, type);
      return undefined;
    }
    const facts = readPolicy(fields);
    if (operation === "XFRM_MSG_NEWPOLICY" || operation === "XFRM_MSG_UPDPOLICY") return facts;
    const isExpiry = operation === "XFRM_MSG_POLEXPIRE" && fields.number("hard") !== 0;
    if (facts && (isExpiry || operation === "XFRM_MSG_DELPOLICY"))
      // The kernel's message gives an index that the policy's request did not.
      remove(
        this.lookUp(facts) ?? this.table.get(keyOf(facts)),
        isExpiry ? "expired" : "was deleted",
      );
    return undefined;
  }
}

const isOfSocket = ({ direction }: PolicyId) => direction.startsWith("socket");

const scopeOf = ({ direction, type, mark, interfaceId }: PolicyId) =>
  `${direction} ${type} ${markText(mark)} ${interfaceId}`;

/** Many sockets have the same policy. */
const keyOf = (id: PolicyId) =>
  `${scopeOf(id)} ${isOfSocket(id) ? id.index : id.context} ${id.selectorBytes}`;

const withIndex = ({ index }: PolicyId) => `index ${index}`;
const withAddress = (prefix: string) => `address ${prefix.replace(/\/\d+$/, "")}`;
