// Follows which process each thread belongs to, since strace gives a thread's id as its pid.
import { decodeText } from "../../../bytes/text.ts";
import type { Process } from "../../frame.ts";
import { unescape } from "../../text/runs/escapes.ts";
import { readQuoted } from "../../text/runs/literals.ts";
import { resultOf, startsThread, type Call } from "./call.ts";

/** The kernel's TASK_COMM_LEN, less its NUL. */
const LONGEST_NAME = 15;
const SLASH = 0x2f;

export class Processes {
  /** By a thread's id: that of its process's first thread. */
  private readonly leaders = new Map<string, string>();
  /** By a thread's id: what strace calls it, and its true name. */
  private readonly names = new Map<string, { comm: string; name: string }>();

  follow(call: Call): void {
    const { name, pid, comm } = call;
    if (comm === undefined) return;
    if (this.names.get(pid)?.comm !== comm)
      this.names.set(pid, { comm, name: decodeText(bytesOf(comm)) });
    // strace 6.1 keeps the old name if the call before execve failed, as it does in a search of the PATH.
    if (name === "execve" && call.text.startsWith('"') && resultOf(call) === 0) {
      const path = bytesOf(readQuoted(call.text, 0).content.replaceAll("\n", ""));
      const file = path.subarray(path.lastIndexOf(SLASH) + 1).subarray(0, LONGEST_NAME);
      this.names.set(pid, { comm, name: decodeText(file) });
    }
    if (!/^(?:clone3?|v?fork)$/.test(name)) return;
    const child = String(resultOf(call));
    if (startsThread(call)) this.leaders.set(child, this.leaders.get(pid) ?? pid);
    else this.leaders.delete(child);
  }

  /** Only a trace that was made with -Y names its processes. */
  of(call: Call): Process | undefined {
    const pid = this.leaders.get(call.pid) ?? call.pid;
    const name = this.names.get(pid)?.name;
    return name === undefined ? undefined : { pid: Number(pid), name };
  }
}

const bytesOf = (escaped: string) => unescape(escaped, { octal: true }).bytes;
