// Divides strace's output into calls, a line at a time, wherever its lines were broken or joined.
import type { Span } from "../../text/reading.ts";
import { CallArguments, type ArgumentsEnd, type Wrapping } from "./call-arguments.ts";
import { CallOrder } from "./call-order.ts";
import { continuedResult, lacksValue, resultAt } from "./call-result.ts";
import {
  findStart,
  LONGEST_PREFIX,
  partedStart,
  startOfMessages,
  startsCall,
  type CallStart,
} from "./call-start.ts";
import { isOnOtherDescriptor, type Call } from "./call.ts";
import {
  dumpLineAt,
  DumpReader,
  endOfWrappedRow,
  isDumpLine,
  restartedRow,
  wholeRow,
} from "./dump.ts";
import { Margin, withoutNotices, withoutOutput } from "./intrusions.ts";

const UNFINISHED = " <unfinished ...>";

export class CallReader {
  private readonly order = new CallOrder();
  private readonly margin = new Margin();
  private readonly wrapping: Wrapping = { hasBackslashes: false };
  /** The call that the next line may add to. */
  private latest?: { call: Call; dump?: DumpReader };
  /** The part of it that the last line ended in. */
  private open?: CallArguments | { result: string };
  /** The last lines' text that was no part of a call, each with its newline. */
  private unread = "";
  private span: Span = [0, 0];

  /** `span` is kept in the call, to cite the line by. */
  addLine(whole: string, span: Span): void {
    this.span = span;
    if (this.readWholeRow(whole)) return;
    const line = this.margin.removeFrom(withoutNotices(whole), this.open instanceof CallArguments);
    if (line.trim() === "") return;
    if (this.open instanceof CallArguments) this.goOnWithArguments(this.open, line);
    else this.goOnBetweenCalls(line);
  }

  /** The calls that no later line can change. `unended` is as much of the next line as has come. */
  takeWhole(unended: string): Call[] {
    const { latest, open } = this;
    const isEnded = !(open instanceof CallArguments) && !(open && lacksValue(open.result));
    // A call that blocks leaves its line unended for long, but it shows that the last one is over.
    const isOver =
      latest?.dump?.isWhole === true ||
      (isEnded && !unended.endsWith("(") && startsCall(unended, false));
    return this.order.takeUpTo(isOver ? undefined : latest?.call);
  }

  /** At the end of the trace. */
  takeAll(): Call[] {
    if (this.open instanceof CallArguments) this.endArguments(this.open, "cut");
    return this.order.takeAll();
  }

  /** Most lines of a large trace are rows of dumps, as strace wrote them. */
  private readWholeRow(line: string): boolean {
    const isBetweenCalls = this.unread === "" && !(this.open instanceof CallArguments);
    const row = isBetweenCalls ? wholeRow(line) : undefined;
    if (!row) return false;
    this.open = undefined;
    this.latest?.dump?.add(row, this.span[0], false);
    this.latest?.call.spans.push(this.span);
    return true;
  }

  private goOnWithArguments(open: CallArguments, line: string): void {
    const relation = isDumpLine(line) ? "ends" : open.relationTo(line);
    if (relation === "foreign") return;
    if (relation === "ends") {
      this.endArguments(open, "cut");
      this.readBetweenCalls(line, 0);
      return;
    }
    const joined = open.goOnWith(line);
    const end = this.readArguments(open, joined, 0);
    this.cite(joined, 0, end);
    this.readBetweenCalls(joined, end);
  }

  private goOnBetweenCalls(line: string): void {
    const { open, latest } = this;
    this.open = undefined;
    if (
      open &&
      "result" in open &&
      latest &&
      (lacksValue(open.result) || !startsCall(line, false))
    ) {
      const more = isDumpLine(line)
        ? undefined
        : continuedResult(open.result, line, latest.call.pid);
      if (more) {
        const { call } = latest;
        call.text = call.text.slice(0, call.text.length - open.result.length);
        this.cite(line, 0, more.end);
        this.readBetweenCalls(line, this.addResult(call, more.result, line, more.end));
        return;
      }
    }
    if (this.unread === "") {
      this.readBetweenCalls(line, 0);
      return;
    }
    const before = this.unread.replace(/\s*\n\s*/g, "");
    const row = startsCall(line, false) ? undefined : restartedRow(this.unread.slice(0, -1), line);
    const parted = row === undefined ? partedStart(before, line.trimStart()) : -1;
    if (parted >= 0) {
      const start = before.slice(parted);
      this.unread = withoutEnd(this.unread, start);
      line = start + line.trimStart();
    }
    const from = row === undefined ? endOfWrappedRow(this.unread, line) : 0;
    if (from > 0) this.unread = "";
    this.readBetweenCalls(row ?? line, from, row !== undefined);
  }

  private readBetweenCalls(line: string, from: number, restartsRow = false): void {
    let [at, unreadFrom] = [from, from];
    while (at < line.length) {
      const start = findStart(line, at, this.unread);
      const index = typeof start === "number" ? start : start.index;
      if (index === line.length) break;
      const dumped = typeof start === "number" ? dumpLineAt(line, index) : undefined;
      if (dumped) {
        this.latest?.dump?.add(dumped, this.span[0], restartsRow && index === 0);
        at = dumped.end;
      } else if (typeof start !== "number") at = this.readCall(start, line, at);
      else if (line[index] === "{") at = this.readCall(startOfMessages(line, at, index), line, at);
      else {
        at = index + 1;
        continue;
      }
      // A damaged struct can end where it starts.
      at = Math.max(at, index + 1);
      this.cite(line, unreadFrom, at);
      this.unread = "";
      // A row that lacks its closing bar may go on in the next line.
      unreadFrom = dumped?.row && line[at - 1] !== "|" ? index : at;
    }
    const rest = line.slice(Math.max(unreadFrom, line.length - LONGEST_PREFIX)).replace(/\\$/, "");
    if (rest.trim() !== "") this.unread = `${this.unread}${rest}\n`.slice(-LONGEST_PREFIX);
  }

  /** Gives the index at which it ends. */
  private readCall(start: CallStart, line: string, from: number): number {
    const { name, pid, comm, time, end, isResumed } = start;
    let call = isResumed ? this.order.resume(pid, name) : undefined;
    if (call) {
      call.text = call.text.slice(0, -UNFINISHED.length);
      if (call.text.endsWith(",")) call.text += " ";
      call.resumedAt = time;
    } else {
      call = { name, pid, comm, time, text: "", spans: [this.spanOf(line, from, from)], dumps: [] };
      // Without its arguments, this would say that the descriptor is no netlink socket.
      if (!isResumed || name !== "socket") this.order.add(call);
    }
    this.latest = { call };
    return this.readArguments(new CallArguments(this.wrapping), line, end);
  }

  private readArguments(open: CallArguments, line: string, from: number): number {
    const isFirstPart = this.open !== open && this.latest?.call.text === "";
    this.open = open;
    const end = open.read(line, from);
    if (!end) return line.length;
    const call = this.endArguments(open, end.how);
    if (!call || end.how !== "closed") return end.index;
    const result = resultAt(line, end.index);
    const after = this.addResult(call, result, line, end.index + result.length);
    // Where nothing was joined or taken out, a slice of the line needs no copy of the text.
    if (isFirstPart && call.text.length === after - from) call.text = line.slice(from, after);
    return after;
  }

  private endArguments(open: CallArguments, how: ArgumentsEnd["how"]): Call | undefined {
    this.open = undefined;
    if (!this.latest) return undefined;
    const { call } = this.latest;
    call.text += open.text.trim().replace(/^> ?/, "");
    if (open.isWrapped || how !== "closed") call.text = withoutOutput(call.name, call.text);
    if (how === "closed") call.text += ")";
    if (how === "unfinished") {
      call.text += UNFINISHED;
      this.order.suspend(call);
    }
    if (!isOnOtherDescriptor(call)) this.latest.dump = new DumpReader(call);
    return call;
  }

  private addResult(call: Call, result: string, line: string, end: number): number {
    call.text += result;
    if (/^[\s\\]*$/.test(line.slice(end, end + LONGEST_PREFIX))) this.open = { result };
    return end;
  }

  /** Notes that this part of the line is the latest call's. */
  private cite(line: string, from: number, to: number): void {
    const spans = this.latest?.call.spans;
    const [start, end] = this.spanOf(line, from, to);
    const last = spans?.at(-1);
    if (spans && last && last[1] >= start) spans[spans.length - 1] = [last[0], end];
    else spans?.push([start, end]);
  }

  private spanOf(line: string, from: number, to: number): Span {
    const [start, end] = this.span;
    return [Math.min(start + from, end), to >= line.length ? end : Math.min(start + to, end)];
  }
}

/** `lines` without `end`, which has lost the line breaks and spaces that it has there. */
function withoutEnd(lines: string, end: string): string {
  let at = lines.length;
  for (let left = end.replace(/\s/g, "").length; left > 0 && at > 0;)
    if (/\S/.test(lines[--at] ?? "")) left--;
  return `${lines.slice(0, at)}\n`;
}
