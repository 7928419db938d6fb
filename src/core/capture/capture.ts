import { errnoOf } from "../decode/ack.ts";
import type { Explanation } from "../decode/cause.ts";
import type { Field } from "../decode/field.ts";
import { HEADER_SIZE } from "../wire/header.ts";
import { decodeFragment, fragmentSummary } from "../decode/fragment.ts";
import { decodeMessage } from "../decode/message.ts";
import type { Surroundings } from "../decode/context.ts";
import { summaryOf } from "../decode/summary.ts";
import type { AbsentRequest, Excerpt } from "../input/excerpt.ts";
import type { Family } from "../spec/model.ts";
import type { RefusalRule } from "../spec/refusals/model.ts";
import type { Registry } from "../spec/registry.ts";
import type { ChosenReadings } from "./guess/decode-as.ts";
import { isRolledBack } from "./passes/batches.ts";
import type { GenericFamilies } from "./passes/generic-families.ts";
import { InterfaceNames } from "./passes/interface-names.ts";
import { Kinds } from "./passes/kinds.ts";
import { FRAGMENT, NO_TIME, SNAPPED, type MessageIndex } from "./message-index.ts";
import { SLICE, type Pause, type ReadOptions } from "./options.ts";
import { Pairing, ROLES, type Conversations, type Role } from "./passes/pairing.ts";

/**
 * An input's messages, read in one way. A message is known by its row, which counts from 0.
 * A capture only grows: rows are added at its end, and those that it has never change.
 */
export class Capture {
  /** How many rows it has. The index may be further on. */
  count = 0;
  /** No more rows will come. */
  isComplete = false;
  readonly kinds: Kinds;
  readonly conversations: Conversations = { role: new Uint8Array(0), request: new Int32Array(0) };
  readonly interfaceNames: InterfaceNames;
  /** For each family that it has requests of, those that are findings; all, once a cause was looked for. */
  readonly refusalRules = new Map<Family, readonly RefusalRule[]>();
  /** By the row of a refusal, as far as its cause has been looked for. */
  readonly explanations: Map<number, Explanation>;
  private pairing?: Pairing;

  /** `options.decodeAs` includes the guesses. `registry` is replaced by a larger one when new messages need other families. */
  constructor(
    readonly index: MessageIndex,
    public registry: Registry,
    readonly genericFamilies: GenericFamilies,
    readonly options: ReadOptions,
    /** What `options.decodeAs` comes to. */
    private readonly chosen: ChosenReadings,
    readonly excerpt?: Excerpt,
    givenNames?: (ifindex: number) => string | undefined,
    /** The id of the input's format. */
    readonly format?: string,
  ) {
    this.explanations = new Map(excerpt?.explanations);
    this.kinds = new Kinds(index, genericFamilies, (row) => this.surroundings(row));
    this.interfaceNames = new InterfaceNames(
      index,
      this.kinds,
      (row) => this.decode(row),
      excerpt?.interfaces,
      givenNames,
    );
  }

  /** Identifies and pairs the messages of the index up to `count`. */
  async growTo(count: number, pause?: Pause): Promise<void> {
    if (count <= this.count) return;
    if (this.excerpt) {
      this.takeExcerpt(this.excerpt);
      return;
    }
    const pairing = (this.pairing ??= new Pairing(this.index, this.kinds, this.conversations));
    pairing.growTo(count);
    for (const first = this.count; this.count < count;) {
      if (this.count > first) await pause?.((this.count - first) / (count - first));
      const end = Math.min(this.count + SLICE, count);
      pairing.addRows(this.count, end);
      this.count = end;
    }
  }

  complete(): void {
    this.isComplete = true;
    // What it remembers of each request is only for answers to come.
    this.pairing = undefined;
  }

  /** Takes directions and pairing from the capture that the messages came out of. */
  private takeExcerpt({ toKernel, role, request }: Excerpt): void {
    this.count = toKernel.length;
    this.kinds.growTo(this.count);
    toKernel.forEach((direction, row) => this.kinds.assign(row, direction === 1));
    Object.assign(this.conversations, { role, request });
  }

  /** What people call a message. An excerpt keeps the numbers of its capture. */
  number(row: number): number {
    return this.excerpt?.numbers[row] ?? row + 1;
  }

  /** The row of the last message whose number is at most this; -1 if there is none. */
  rowAtNumber(number: number): number {
    return this.excerpt
      ? this.excerpt.numbers.findLastIndex((other) => other <= number)
      : Math.max(0, Math.min(number, this.count)) - 1;
  }

  /** Where a message starts in its frame. */
  frameOffset(row: number): number {
    const { start, frameStart } = this.index;
    return this.excerpt?.offsets[row] ?? (start[row] ?? 0) - (frameStart[row] ?? 0);
  }

  surroundings(row: number): Surroundings {
    const host = this.index.host[row] ?? 0;
    return {
      registry: this.registry,
      protocol: this.index.protocol[row] ?? 0,
      familyName: (id) => this.genericFamilies.at(host, id, row)?.name,
      interfaceName: (ifindex) => this.interfaceNames.at(ifindex, row),
      unreliable: this.index.unreliable.size > 0 ? this.index.unreliableBytes(row) : undefined,
      decodeAs: this.chosen.size > 0 ? this.decodeAs(row) : undefined,
    };
  }

  private decodeAs(row: number): Surroundings["decodeAs"] {
    const choices = this.chosen.get(row);
    return (
      choices &&
      (({ offset, length }) =>
        choices.find((choice) => choice.offset === offset && choice.length === length)
          ?.interpretation)
    );
  }

  decode(row: number): Field {
    const { index } = this;
    const surroundings = this.surroundings(row);
    if (index.has(row, FRAGMENT)) return decodeFragment(index.view(row), surroundings);
    return decodeMessage(index.view(row), surroundings, {
      toKernel: this.kinds.of(row).toKernel,
      snapped: index.has(row, SNAPPED),
    });
  }

  /** The errno of an ERROR or a DONE, positive; 0 for success and for any other message. */
  errno(row: number): number {
    const role = this.role(row);
    if ((role !== "error" && role !== "done") || (this.index.length[row] ?? 0) < HEADER_SIZE + 4)
      return 0;
    return errnoOf(this.index.type(row), this.index.view(row).s32(HEADER_SIZE));
  }

  role(row: number): Role {
    return ROLES[this.conversations.role[row] ?? 0] ?? "notification";
  }

  /** The row of the request that this message answers. A notification answers none. */
  requestOf(row: number): number | undefined {
    const request = this.conversations.request[row] ?? -1;
    return request < 0 || this.role(row) === "notification" ? undefined : request;
  }

  /** The number of the request that this message answers, also if an excerpt left it out. */
  requestNumber(row: number): number | undefined {
    const request = this.requestOf(row);
    return request === undefined ? this.absentRequest(row)?.number : this.number(request);
  }

  private absentRequest(row: number): AbsentRequest | undefined {
    return this.role(row) === "notification" ? undefined : this.excerpt?.absentRequests.get(row);
  }

  /** An ack, an error or a done belongs to its request's family. */
  familyName(row: number): string | undefined {
    const { familyName, isControl } = this.kinds.of(row);
    if (!isControl) return familyName;
    const request = this.requestOf(row);
    if (request !== undefined) return this.kinds.of(request).familyName;
    const absent = this.absentRequest(row);
    if (absent) return absent.family;
    return this.decode(row).children.find(({ name }) => name === "request")?.context.familyName;
  }

  summary(row: number, root = this.decode(row)): string {
    if (this.index.has(row, FRAGMENT)) return fragmentSummary(root);
    if (!this.kinds.of(row).isControl) return summaryOf(root);
    const request = this.requestOf(row);
    const name = this.absentRequest(row)?.operation;
    const absent = name === undefined ? undefined : { name, symbol: null };
    return summaryOf(root, {
      operation: request === undefined ? absent : this.kinds.of(request).spec,
      isRolledBack: isRolledBack(this, row),
    });
  }

  /** Seconds since 1970, with nine decimals. */
  time(row: number): string | undefined {
    const nanoseconds = this.index.nanoseconds[row] ?? NO_TIME;
    return nanoseconds === NO_TIME
      ? undefined
      : `${this.index.seconds[row] ?? 0}.${String(nanoseconds).padStart(9, "0")}`;
  }

  /** The seconds since the capture's first message, also if an excerpt left that out. */
  sinceStart(row: number): number | undefined {
    if (!this.excerpt) return this.elapsed(0, row);
    return this.since(row, this.excerpt.start?.seconds, this.excerpt.start?.nanoseconds);
  }

  /** The seconds from one message to another. */
  elapsed(from: number, to: number): number | undefined {
    return this.since(to, this.index.seconds[from], this.index.nanoseconds[from]);
  }

  private since(row: number, seconds = 0, nanoseconds = NO_TIME): number | undefined {
    const after = this.index.nanoseconds[row] ?? NO_TIME;
    if (nanoseconds === NO_TIME || after === NO_TIME) return undefined;
    // One division, so that the result is the same double as the decimal that a filter gives.
    return (((this.index.seconds[row] ?? 0) - seconds) * 1e9 + (after - nanoseconds)) / 1e9;
  }
}
