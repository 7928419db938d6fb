// Makes one host's parts, and calls their hooks for each message.
import { SNAPPED } from "../../capture/message-index.ts";
import { NLM_F_DUMP, NLM_F_DUMP_FILTERED, NLM_F_MULTI } from "../../wire/header.ts";
import { lacksAnyField } from "../blanks.ts";
import { flawOfReplies, type Flaw, type Loss, type Replies } from "../gaps.ts";
import { errnoAt, isCutShort, lacksErrno, lacksNext, repeatsPrevious } from "../messages.ts";
import { getOrAdd, NONE } from "../records.ts";
import type { Coverage } from "./coverage.ts";
import { PARTS, type Parts } from "./list.ts";
import type { Part, PartContext, PartMessage } from "./part.ts";
import { isLookup, type PartRouter, type Taker } from "./router.ts";
import type { HasTables, KindList } from "./table.ts";

export class PartFeed {
  readonly parts: Parts;
  /** By their kind's name. */
  readonly tables: ReadonlyMap<string, KindList>;
  private readonly hooks: ReadonlyMap<string, Part & HasTables>;
  private readonly openDumps = new Map<number, Replies>();
  /** An answer mostly follows its request, which then is not decoded again. */
  private lastRequest: PartMessage | undefined;

  constructor(
    private readonly router: PartRouter,
    readonly context: PartContext,
  ) {
    this.hooks = new Map(Object.entries(PARTS).map(([name, Made]) => [name, new Made(context)]));
    this.parts = Object.fromEntries(this.hooks) as unknown as Parts;
    const tables = [...this.hooks.values()].flatMap((part) => part.tables);
    this.tables = new Map(tables.map((table) => [table.kind.name, table]));
  }

  apply(row: number): void {
    const { capture } = this.context;
    const call = capture.index.call(row);
    if (call?.sendError) return;
    if (call?.earlierReceiveError === "ENOBUFS" || call?.truncated) this.dropped(row);
    const role = capture.role(row);
    const request = capture.conversations.request[row] ?? NONE;
    if (role === "request")
      for (const taker of this.router.takersOf(row)) this.requested(taker, row);
    else if (role === "reply" || role === "notification")
      for (const taker of this.router.takersOf(row)) this.told(taker, row, request);
    else if (request !== NONE && !capture.index.call(request)?.sendError)
      for (const taker of this.router.takersOf(request))
        if (role === "done") this.done(taker, row, request);
        else this.answered(taker, row, request);
  }

  linkWentDown(ifindex: number, row: number): void {
    for (const part of this.hooks.values()) part.linkWentDown?.(ifindex, row);
  }

  linkWentAway(ifindex: number, row: number): void {
    for (const part of this.hooks.values()) part.linkWentAway?.(ifindex, row);
  }

  linkLeftMaster(ifindex: number, row: number): void {
    for (const part of this.hooks.values()) part.linkLeftMaster?.(ifindex, row);
  }

  private requested(taker: Taker, row: number): void {
    const { index } = this.context.capture;
    const request = this.read(taker, row);
    if (typeof request !== "string") {
      this.lastRequest = request;
      this.hooks.get(taker.part)?.requested?.(request);
    } else if (!isLookup(taker) && (request === "blank" || index.has(row, SNAPPED)))
      // The kernel ignores a request whose sender made it too short.
      for (const coverage of this.coverages(taker)) coverage.skipped(row, request);
  }

  private told(taker: Taker, row: number, linked: number): void {
    const { capture } = this.context;
    const flags = capture.index.flags(row);
    const asker = linked === NONE ? undefined : this.router.takersOf(linked)[0];
    const isAnswer = capture.role(row) === "reply" && (!asker || isLookup(asker));
    const isListed = (flags & NLM_F_MULTI) !== 0 || (isAnswer && this.asksForDump(linked));
    if (!isListed && repeatsPrevious(capture, row)) return;
    const message = this.read(taker, row);
    if (isListed && linked === NONE) this.flawed(taker, "lacks its request");
    else if (isListed) {
      const replies = getOrAdd(this.openDumps, linked, () => {
        this.flawed(taker, "has not ended");
        return { flags: 0, isCut: false };
      });
      replies.flags |= flags;
      replies.isCut ||= typeof message === "string" || lacksNext(capture, row);
    }
    if (typeof message === "string") {
      for (const coverage of this.coverages(taker)) coverage.skipped(row, message);
      return;
    }
    const how = isListed ? "listed" : isAnswer && asker ? "answer" : "notification";
    this.hooks.get(taker.part)?.told?.({ ...message, how, request: linked });
  }

  private answered(taker: Taker, row: number, asked: number): void {
    const request = this.read(taker, asked);
    if (typeof request === "string") return;
    const { capture } = this.context;
    const errno = errnoAt(capture, row);
    if (errno === 0) this.hooks.get(taker.part)?.acknowledged?.(request, row);
    else if (errno !== undefined || !lacksErrno(capture, row))
      this.hooks.get(taker.part)?.refused?.(request, row, errno);
  }

  private done(taker: Taker, row: number, asked: number): void {
    if (!isLookup(taker) || !this.asksForDump(asked)) return;
    const { capture } = this.context;
    const replies = this.openDumps.get(asked);
    if (taker === this.router.takersOf(asked).at(-1)) this.openDumps.delete(asked);
    const request = this.read(taker, asked);
    const flaw = flawOfReplies(capture, row, replies);
    if (flaw || typeof request === "string" || lacksErrno(capture, row)) {
      this.flawed(taker, flaw ?? "has a request or an end that the text does not give in full");
      return;
    }
    const isMarked = (((replies?.flags ?? 0) | capture.index.flags(row)) & NLM_F_DUMP_FILTERED) > 0;
    this.flawed(taker, undefined);
    this.hooks.get(taker.part)?.dumped?.(request, row, isMarked);
  }

  private read({ operation }: Taker, row: number): PartMessage | Loss {
    if (this.lastRequest?.row === row) return this.lastRequest;
    const { capture } = this.context;
    if (isCutShort(capture, row)) return "cut";
    const fields = this.context.read(row);
    if (lacksAnyField(fields.root)) return "blank";
    return { row, operation, flags: capture.index.flags(row), fields };
  }

  private asksForDump(request: number): boolean {
    return request !== NONE && (this.context.capture.index.flags(request) & NLM_F_DUMP) !== 0;
  }

  private dropped(row: number): void {
    const protocol = this.context.capture.index.protocol[row];
    for (const [name, { definition }] of Object.entries(PARTS))
      if (definition.protocol === protocol)
        for (const { coverage } of this.hooks.get(name)?.tables ?? []) coverage.dropped(row);
  }

  private flawed(taker: Taker, flaw: Flaw | undefined): void {
    for (const coverage of this.coverages(taker)) coverage.flaw = flaw;
  }

  private coverages({ kinds }: Taker): Coverage[] {
    return kinds.flatMap(({ name }) => this.tables.get(name)?.coverage ?? []);
  }
}
