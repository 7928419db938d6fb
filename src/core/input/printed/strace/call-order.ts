// Puts calls in the order in which they took effect, and pairs each resumed one with its start.
import { isOnOtherDescriptor, isSending, startsThread, type Call } from "./call.ts";

export class CallOrder {
  private readonly calls = new Set<Call>();
  /** By thread. */
  private readonly unfinished = new Map<string, Call>();
  private readonly lastUnfinishedByName = new Map<string, Call>();

  add(call: Call): void {
    this.calls.add(call);
  }

  suspend(call: Call): void {
    this.unfinished.set(call.pid, call);
    this.lastUnfinishedByName.set(call.name, call);
  }

  /** The call that goes on, if its start was seen. strace prints pids only while there are several. */
  resume(pid: string, name: string): Call | undefined {
    const call =
      this.unfinished.get(pid) ??
      (pid ? this.unfinished.get("") : this.lastUnfinishedByName.get(name));
    if (call?.name !== name || !this.isUnfinished(call)) return undefined;
    this.unfinished.delete(call.pid);
    call.pid ||= pid;
    if (!countsFromItsStart(call)) this.calls.delete(call);
    this.calls.add(call);
    return call;
  }

  /** The calls before `open`, and before any that is unfinished and has taken effect. */
  takeUpTo(open: Call | undefined): Call[] {
    const taken: Call[] = [];
    for (const call of this.calls) {
      const isUnfinished = this.isUnfinished(call);
      if (isUnfinished ? countsFromItsStart(call) : call === open) break;
      this.calls.delete(call);
      if (!isUnfinished) taken.push(call);
    }
    return taken;
  }

  takeAll(): Call[] {
    const taken = [...this.calls];
    this.calls.clear();
    return taken;
  }

  private isUnfinished(call: Call): boolean {
    return this.unfinished.get(call.pid) === call;
  }
}

/** A datagram is sent when the call starts, and received when it ends. A new thread runs at once. */
const countsFromItsStart = (call: Call) =>
  (isSending(call.name) && !isOnOtherDescriptor(call)) || startsThread(call);
