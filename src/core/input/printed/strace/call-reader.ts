// Divides strace's output into calls, a line at a time.
import type { Span } from "../../text/reading.ts";
import { STRACE_STRUCTS } from "../signs.ts";
import { isOnOtherDescriptor, isSending, startsThread, type Call } from "./call.ts";
import { DumpReader, isDumpLine } from "./dump.ts";

const CALL =
  /(?<![\w.=])(?:([a-z_][a-z_\d]{1,30})\((?=[\d"A-Z)]|$)|(clone3?)\(|<\.\.\. (\w+) resumed> ?)/;
/** What a wrapped line can start with, though it looks like a call. */
const MACRO = /^(?:hton[sl]|htobe\d+|inet_\w+|if_nametoindex|makedev)$/;
const PID = /\[pid +(\d+)[^\]]{0,40}\]|^\s*(\d+)(?:<[^>]{0,20}>)? /;
const COMM = /(?<=^\s{0,8}\d{1,10}|\[pid {1,8}\d{1,10})<([^>]{0,64})>/;
const ENDED = /\) += (?:-?\d|\?)|<unfinished \.\.\.>/;
/** As much of a line as can hold what stands before a call, or a row of a dump. */
const HEAD = 200;

export class CallReader {
  /** In the order in which they took effect. */
  private readonly calls: Call[] = [];
  /** By thread. */
  private readonly unfinished = new Map<string, Call>();
  /** The call that the next line may add to. */
  private latest?: { call: Call; dump?: DumpReader };
  /** Its text may go on in the next line. */
  private isOpen = false;
  private afterComma = false;

  /** `span` is kept in the call, to cite the line by. */
  addLine(line: string, span: Span): void {
    const { latest, afterComma } = this;
    const head = line.slice(0, HEAD);
    this.afterComma = line.endsWith(",");
    if (isDumpLine(head)) {
      this.isOpen = false;
      latest?.call.spans.push(span);
      latest?.dump?.addLine(head, span[0]);
      return;
    }

    const started = callStartedBy(line, span);
    if (started) this.start(started.call, started.isResumed);
    else if (latest && this.isOpen && line.trim() && !/^(?:---|\+\+\+|strace:) /.test(line)) {
      // A wrap between words has eaten the space.
      const lostSpace =
        (afterComma && /^(?:\w+=|["[{]|\w+[,)|])/.test(line)) || line.startsWith("= ");
      latest.call.text += lostSpace ? ` ${line}` : line;
      latest.call.spans.push(span);
    } else if (STRACE_STRUCTS.test(line))
      this.start({ name: "", pid: "", text: line, spans: [span], dumps: [] }, false);
    else {
      this.isOpen = false;
      return;
    }
    const tail = line.slice(-HEAD);
    this.isOpen = !ENDED.test(tail);
    if (this.latest && tail.includes("<unfinished") && !tail.includes(") = ?"))
      this.unfinished.set(this.latest.call.pid, this.latest.call);
  }

  /** The calls that no later line can change. `unended` is as much of the next line as has come. */
  takeWhole(unended: string): Call[] {
    const { latest } = this;
    // A call that blocks leaves its line unended for long, but it shows that the last one is over.
    const isOver =
      latest?.dump?.isWhole === true ||
      (!unended.endsWith("(") && !isDumpLine(unended) && callStartedBy(unended, [0, 0]));
    const isWhole = (call: Call) =>
      this.isUnfinished(call) ? !countsFromItsStart(call) : isOver || call !== latest?.call;
    const end = this.calls.findIndex((call) => !isWhole(call));
    return this.calls
      .splice(0, end < 0 ? this.calls.length : end)
      .filter((call) => !this.isUnfinished(call));
  }

  /** At the end of the trace. */
  takeAll(): Call[] {
    return this.calls.splice(0);
  }

  private isUnfinished(call: Call): boolean {
    return this.unfinished.get(call.pid) === call;
  }

  private start(started: Call, isResumed: boolean): void {
    const { unfinished } = this;
    // Once only one process is left, strace stops printing pids.
    const earlier = isResumed
      ? (unfinished.get(started.pid) ?? (started.pid ? undefined : [...unfinished.values()].at(-1)))
      : undefined;
    const call = earlier?.name === started.name ? earlier : started;
    if (call === earlier) {
      unfinished.delete(call.pid);
      call.text = call.text.replace(/<unfinished \.\.\.>\s*$/, "") + started.text;
      call.spans.push(...started.spans);
      call.resumedAt = started.time;
      if (!countsFromItsStart(call)) this.moveToEnd(call);
    } else this.calls.push(call);
    this.latest = { call, dump: isOnOtherDescriptor(call) ? undefined : new DumpReader(call) };
  }

  private moveToEnd(call: Call): void {
    const at = this.calls.lastIndexOf(call);
    if (at >= 0) this.calls.splice(at, 1);
    this.calls.push(call);
  }
}

/** A datagram is sent when the call starts, and received when it ends. A new thread runs at once. */
const countsFromItsStart = (call: Call) =>
  (isSending(call.name) && !isOnOtherDescriptor(call)) || startsThread(call);

function callStartedBy(whole: string, span: Span): { call: Call; isResumed: boolean } | undefined {
  // A thread's name can hold anything.
  const named = COMM.exec(whole.slice(0, HEAD));
  const line = named
    ? whole.slice(0, named.index) + whole.slice(named.index + named[0].length)
    : whole;
  const found = CALL.exec(line.slice(0, HEAD));
  if (!found) return undefined;
  const [opening, called, cloned, resumed] = found;
  const name = called ?? cloned ?? resumed ?? "";
  const lead = line.slice(0, found.index);
  if (MACRO.test(name) || /[{\\]|=\S*$/.test(lead)) return undefined;
  const [, bracketed, leading] = PID.exec(lead) ?? [];
  const call: Call = {
    name,
    pid: bracketed ?? leading ?? "",
    comm: named?.[1],
    time: /\b\d{10}\.\d+/.exec(lead)?.[0],
    text: line.slice(found.index + opening.length),
    spans: [span],
    dumps: [],
  };
  return { call, isResumed: resumed !== undefined };
}
