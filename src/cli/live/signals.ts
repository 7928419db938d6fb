// Lets a traced program have its signals and its exit status, as if nothing stood before it.
import { readFileSync } from "node:fs";
import { constants } from "node:os";
import type { Exit, Trace } from "./strace.ts";

const ENDING = ["SIGINT", "SIGQUIT", "SIGTERM", "SIGHUP"] as const;
const PASSED_ON = [...ENDING, "SIGUSR1", "SIGUSR2"] as const;

/** A terminal sends Ctrl+C and Ctrl+\ to its whole foreground group, and so to the program too. */
function camePerhapsFromTerminal(signal: NodeJS.Signals): boolean {
  if (signal !== "SIGINT" && signal !== "SIGQUIT") return false;
  const stat = readFileSync("/proc/self/stat", "latin1");
  const [, , group, , , foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
  return group === foreground;
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

export class Signals {
  /** The last signal that asked this command to end. */
  ending?: NodeJS.Signals;
  private trace?: Trace;
  private onEnding?: () => void;

  constructor(trace: Trace) {
    this.trace = trace;
    void trace.exit.then(() => (this.trace = undefined));
    for (const signal of PASSED_ON) process.on(signal, () => this.receive(signal));
  }

  untilEnding(): Promise<void> {
    return this.ending ? Promise.resolve() : new Promise((resolve) => (this.onEnding = resolve));
  }

  private receive(signal: NodeJS.Signals): void {
    const isRepeated = this.ending !== undefined;
    const ends = ENDING.some((ending) => ending === signal);
    if (ends) {
      this.ending = signal;
      this.onEnding?.();
    }
    const pid = this.trace?.pid();
    const hasHadIt = camePerhapsFromTerminal(signal);
    if (pid !== undefined && isRunning(pid)) {
      if (!hasHadIt) process.kill(pid, signal);
    } else if (ends) {
      // Only children are left, such as a daemon, unless this very signal has just ended the program.
      const abandon = this.trace?.abandon;
      if (abandon) setTimeout(abandon, isRepeated ? 0 : LAST_WORDS_MS).unref();
    }
  }
}

/** How long strace gets to end by itself. */
const LAST_WORDS_MS = 500;

/** A shell tells a program that a signal ended from one that exited, and stops a loop only for the first. */
export function exitAs({ code, signal }: Exit): void {
  process.exitCode = signal ? 128 + constants.signals[signal] : (code ?? 1);
  // Any other would have Node write a core file, or be taken by Node for its own.
  if (signal === "SIGINT" || signal === "SIGTERM" || signal === "SIGHUP")
    process.once("exit", () => process.removeAllListeners(signal).kill(process.pid, signal));
}
