// The nftables ruleset, from batches, notifications and dumps.
import type { Fields } from "../../../access/fields.ts";
import { batchOf, endingOf } from "../../../capture/passes/batches.ts";
import { NONE } from "../../records.ts";
import type { KernelMessage, Part, PartContext, PartDefinition, PartMessage } from "../part.ts";
import type { KindList } from "../table.ts";
import { keepDumped } from "./dumps.ts";
import { ELEMENTS, listsOf, RULESET } from "./lists.ts";
import { subjectOf, type Subject } from "./read.ts";
import { noteGeneration, Report, type Occasion } from "./reports.ts";
import { Request } from "./requests.ts";
import { Ruleset } from "./ruleset.ts";
import { Timeline, type Transaction } from "./timeline.ts";

const NETLINK_NETFILTER = 12;

type Addition = Pick<Subject, "kind" | "family" | "table" | "name" | "type">;

const keyOf = ({ kind, family, table, name, type }: Addition) =>
  [kind, family, table, name, type].join("\0");

export class Nftables implements Part {
  static readonly definition: PartDefinition = {
    protocol: NETLINK_NETFILTER,
    specs: ["nftables"],
    kinds: [RULESET, ELEMENTS],
    operations: ["NFNL_MSG_BATCH_BEGIN", "NFNL_MSG_BATCH_END", "NFT_MSG_NEWGEN"],
  };

  readonly tables: KindList[];
  private readonly ruleset: Ruleset;
  private readonly timeline: Timeline;
  private readonly lastAdditions = new Map<string, number>();

  constructor(private readonly context: PartContext) {
    this.ruleset = new Ruleset(context.trails);
    this.timeline = new Timeline(this.ruleset.journal);
    this.tables = listsOf(context, {
      ruleset: () => {
        this.timeline.goTo(Infinity);
        return this.ruleset;
      },
      missed: (row) => {
        this.missed(row);
      },
    });
  }

  /**
   * The ruleset as a request met it, with the earlier requests of its batch that got no error. It
   * holds until the next call. `row` may be past the batch's last request, to see what all of them do.
   */
  seenBy(request: number, row = request): Ruleset {
    const transaction = this.transactionOf(request);
    // Once a batch is settled, nothing is known of how things stood before it.
    if (!transaction && batchOf(this.context.capture, request))
      return new Ruleset(this.context.trails);
    this.timeline.goTo(row, transaction);
    return this.ruleset;
  }

  /** The requests of this one's batch that have been refused so far, in their order. */
  refusedWith(request: number): ReadonlySet<number> {
    return this.transactionOf(request)?.refused ?? new Set();
  }

  /** The last request to add this table, chain, set, object or flowtable, whatever became of it. */
  lastAddition(addition: Addition): number | undefined {
    return this.lastAdditions.get(keyOf(addition));
  }

  requested({ row, operation, fields }: PartMessage): void {
    const { ruleset, timeline } = this;
    if (operation === "NFNL_MSG_BATCH_BEGIN") timeline.begin(row);
    const transaction = this.transactionOf(row);
    const subject = subjectOf(fields);
    if (subject?.verb === "NEW" && subject.kind !== "rule" && subject.kind !== "element")
      this.lastAdditions.set(keyOf(subject), row);
    if (!transaction) return;
    const step = (apply: () => void) => {
      timeline.add(row, apply, transaction);
    };
    if (subject)
      step(() => {
        new Request(ruleset, this.context.read(row), subject, row).apply();
      });
    else if (operation === "NFNL_MSG_BATCH_BEGIN")
      step(() => {
        ruleset.begin();
      });
    else if (operation === "NFNL_MSG_BATCH_END") {
      transaction.isCommitted = !transaction.hasLoss && !this.failsInSilence(row);
      step(() => {
        ruleset.commit();
      });
    }
  }

  refused({ row }: PartMessage, error: number): void {
    const transaction = this.transactionOf(row);
    if (transaction) this.timeline.refuse(transaction, row);
    else if (batchOf(this.context.capture, row)) this.missed(error);
  }

  told({ row, how, request, operation, fields }: KernelMessage): void {
    const { ruleset } = this;
    const batch = request === NONE ? undefined : batchOf(this.context.capture, request);
    const occasion: Occasion = {
      row,
      isNotification: how === "notification",
      ...(batch && { cause: request, lastOfBatch: batch.last }),
    };
    const [subject, generation] = [subjectOf(fields), fields.number("NFTA_GEN_ID")];
    // The tree is at hand for the first time that this is applied, which is mostly the only one.
    let atHand: Fields | undefined = fields;
    this.timeline.add(row, () => {
      if (subject) new Report(ruleset, atHand ?? this.context.read(row), subject, occasion).apply();
      else if (operation === "NFT_MSG_NEWGEN" && generation !== undefined)
        noteGeneration(ruleset, generation, occasion);
      atHand = undefined;
    });
  }

  dumped({ row, fields }: PartMessage, done: number): void {
    const subject = subjectOf(fields);
    if (!subject) return;
    this.timeline.add(done, () => {
      keepDumped(this.ruleset, subject, row, done);
    });
  }

  private transactionOf(row: number): Transaction | undefined {
    const batch = batchOf(this.context.capture, row);
    return batch && this.timeline.transactionAt(batch.first);
  }

  /** An error counts only from its own row on, so that a capture that grows gives the same. */
  private failsInSilence(end: number): boolean {
    const { capture } = this.context;
    const batch = batchOf(capture, end);
    const ending = batch && endingOf(capture, batch);
    return ending?.outcome === "rolled-back" && (ending.reason !== "error" || !!capture.excerpt);
  }

  private missed(row: number): void {
    const transaction = this.transactionOf(row);
    if (transaction && this.context.capture.role(row) === "request") transaction.hasLoss = true;
    this.timeline.add(row, () => {
      this.ruleset.journal.assign(this.ruleset, "missedAt", row);
    });
  }
}
