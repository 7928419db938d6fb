// Policy routing rules, applied as net/core/fib_rules.c does.
import { ROUTE } from "../../spec/protocols.ts";
import { NONE } from "../records.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "./part.ts";
import { differences, readRule, ruleFamily, ruleText, type RuleFacts } from "./rule-facts.ts";
import { Table, type TableEntry } from "./table.ts";

const RULES = {
  name: "rules",
  title: "Routing rules",
  nouns: ["rule", "rules"],
  operations: ["RTM_NEWRULE", "RTM_DELRULE", "RTM_GETRULE"],
} as const;

const DELETIONS_KEPT = 64;
const FAMILY_NAMES = { IPv4: "inet", IPv6: "inet6" };

export type Rule = TableEntry<RuleFacts>;

export class Rules implements Part {
  static readonly definition: PartDefinition = {
    protocol: ROUTE,
    specs: ["rt-rule"],
    kinds: [RULES],
  };

  readonly table: Table<RuleFacts>;
  readonly tables: Table<RuleFacts>[];
  /** The newest last. */
  readonly lastDeleted: { facts: RuleFacts; row: number }[] = [];
  /** The last request that the kernel announced, and the rule that it added. */
  private announced: { request: number; rule?: Rule } = { request: NONE };
  private added = 0;

  constructor(private readonly context: PartContext) {
    this.table = new Table(context, RULES, {
      // The kernel takes the same rule twice, so its place is its key.
      key: ({ place }) => String(place),
      groups: (facts) => [facts.family, atPriority(facts), alike(facts), ...bySelector(facts)],
      allGroups: ["IPv4", "IPv6"],
      compare: (a, b) => a.family.localeCompare(b.family) || inKernelOrder(a, b),
      line: ({ facts }) => ({
        text: `${FAMILY_NAMES[facts.family]} ${ruleText(facts)}`,
        family: FAMILY_NAMES[facts.family],
        priority: facts.priority ?? null,
        action: facts.action,
        table: facts.table || null,
      }),
    });
    this.tables = [this.table];
  }

  told(message: KernelMessage): void {
    const facts = readRule(message.fields, 0);
    if (!facts) return;
    const twins = this.twinsOf(facts);
    if (message.operation === "RTM_DELRULE") {
      this.delete(twins[0], message.request === NONE ? message.row : message.request);
      this.announced = { request: message.request };
    } else if (message.how === "notification") {
      // A listener may read it after the ack has come, or after another listener.
      const known = twins.find(({ origin }) => this.isOfOneRequest(origin, message.row));
      const rule = this.table.told(message, {
        ...facts,
        place: known?.facts.place ?? this.added++,
      });
      this.announced = { request: message.request, rule };
    } else {
      const known = twins.find(({ seen }) => message.request === NONE || seen < message.request);
      // A dump gives the order among those of one priority.
      if (known) this.table.change(known, { ...facts, place: this.added });
      this.table.told(message, { ...facts, place: this.added++ });
    }
  }

  acknowledged(request: PartMessage, ack: number): void {
    const facts = readRule(request.fields);
    if (!facts) return;
    if (this.announced.request === request.row) {
      if (this.announced.rule) this.context.trails.add(this.announced.rule, ack);
    } else if (request.operation === "RTM_DELRULE") this.delete(this.deletedBy(facts), request.row);
    else if (request.operation === "RTM_NEWRULE") {
      const priority = facts.priority ?? this.defaultPriority(facts.family);
      this.table.acknowledged(request, ack, { ...facts, priority, place: this.added++ });
    }
  }

  dumped(request: PartMessage): void {
    const isForAll = !request.fields.number("family");
    const family = ruleFamily(request.fields);
    if (isForAll || family) this.table.keepListed(request, family);
  }

  /** Those that share the priority or a selector with a request, by the rarest first, and then all of its family. */
  around(asked: RuleFacts): ReadonlySet<Rule>[] {
    const groups = [
      ...(asked.priority === undefined ? [] : [atPriority(asked)]),
      ...bySelector(asked),
    ];
    const sharing = groups.map((group) => this.table.in(group)).sort((a, b) => a.size - b.size);
    return [...sharing, this.table.in(asked.family)];
  }

  /** rule_find: the first that has all that a request gives. */
  private deletedBy(asked: RuleFacts): Rule | undefined {
    const [rarest = []] = this.around(asked);
    const unplaced = this.table.in(atPriority({ ...asked, priority: undefined }));
    return [...rarest, ...unplaced]
      .sort((a, b) => inKernelOrder(a.facts, b.facts))
      .find(({ facts }) => differences(asked, facts).length === 0);
  }

  private delete(rule: Rule | undefined, row: number): void {
    if (!rule) return;
    this.table.remove(rule);
    if (this.lastDeleted.push({ facts: rule.facts, row }) > DELETIONS_KEPT)
      this.lastDeleted.shift();
  }

  /** Those with the same priority, and then those whose priority the kernel chose unseen. */
  private twinsOf(facts: RuleFacts): Rule[] {
    return [facts, { ...facts, priority: undefined }].flatMap((own) => [
      ...this.table.in(alike(own)),
    ]);
  }

  private isOfOneRequest(earlier: number, row: number): boolean {
    const { index } = this.context.capture;
    return (
      earlier !== NONE &&
      index.sequence(earlier) === index.sequence(row) &&
      index.port(earlier) === index.port(row) &&
      index.sequence(row) !== 0
    );
  }

  /** fib_default_rule_pref: one less than the second rule's. */
  defaultPriority(family: RuleFacts["family"]): number | undefined {
    if (!this.table.isComplete(family)) return undefined;
    let [first, second] = [Infinity, Infinity];
    for (const {
      facts: { priority },
    } of this.table.in(family)) {
      if (priority === undefined) return undefined;
      second = Math.min(second, Math.max(first, priority));
      first = Math.min(first, priority);
    }
    return second === Infinity ? 0 : Math.max(0, second - 1);
  }
}

/** A delete need not give a mark's mask. */
const bySelector = ({ family, values }: RuleFacts) =>
  ["from", "to", "fwmark", "iif", "oif", "lookup"].flatMap((word) => {
    const value = word === "fwmark" ? values[word]?.split("/")[0] : values[word];
    return value === undefined || value === "0x0" ? [] : `${family} ${word} ${value}`;
  });

const atPriority = ({ family, priority }: Pick<RuleFacts, "family" | "priority">) =>
  `${family} ${priority}`;

const alike = (facts: RuleFacts) => `${facts.family} ${ruleText(facts)}`;

const inKernelOrder = (a: RuleFacts, b: RuleFacts) =>
  (a.priority ?? 0.5) - (b.priority ?? 0.5) || a.place - b.place;
