// Follows which process each thread belongs to, since strace gives a thread's id as its pid.
import { decodeText } from "../../../bytes/text.ts";
import type { Process } from "../../frame.ts";
import { unescape } from "../../text/runs/escapes.ts";
import { resultOf, startsThread, type Call } from "./call.ts";

export class Processes {
  /** By a thread's id: that of its process's first thread. */
  private readonly leaders = new Map<string, string>();
  private readonly comms = new Map<string, string>();

  follow(call: Call): void {
    if (call.comm === undefined) return;
    this.comms.set(call.pid, call.comm);
    if (!/^(?:clone3?|v?fork)$/.test(call.name)) return;
    const child = String(resultOf(call));
    if (startsThread(call)) this.leaders.set(child, this.leaders.get(call.pid) ?? call.pid);
    else this.leaders.delete(child);
  }

  /** Only a trace that was made with -Y names its processes. */
  of(call: Call): Process | undefined {
    if (call.comm === undefined) return undefined;
    const pid = this.leaders.get(call.pid) ?? call.pid;
    const { bytes } = unescape(this.comms.get(pid) ?? call.comm, { octal: true });
    return { pid: Number(pid), name: decodeText(bytes) };
  }
}
