// A throwaway network namespace, which lives as long as the shell that holds it.
import { spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { whyNotRunnable } from "../tools.ts";

const PATH = `${process.env.PATH}:/usr/sbin:/sbin`;
const STRACE = "strace -o trace --seccomp-bpf -f -e trace=%network -e read=all -e write=all";

export interface Run {
  status: number;
  /** What the commands printed. */
  output: string;
}

export class Namespace {
  private readonly folder = mkdtempSync(join(tmpdir(), "nlscope-"));
  // It has no other environment, since strace can print that.
  private readonly shell = spawn("unshare", ["-rn", "sh"], { cwd: this.folder, env: { PATH } });
  private readonly statuses = createInterface(this.shell.stdout)[Symbol.asyncIterator]();

  static async with<Result>(work: (namespace: Namespace) => Promise<Result>): Promise<Result> {
    const namespace = new Namespace();
    try {
      return await work(namespace);
    } finally {
      namespace.shell.stdin.end();
      rmSync(namespace.folder, { recursive: true });
    }
  }

  /** Stops at the first command that fails. */
  run(commands: string): Promise<Run> {
    return this.execute("", commands);
  }

  async trace(commands: string): Promise<Run & { trace: string }> {
    return { ...(await this.execute(STRACE, commands)), trace: this.read("trace") };
  }

  private async execute(tracer: string, commands: string): Promise<Run> {
    writeFileSync(join(this.folder, "script"), commands);
    this.shell.stdin.write(`${tracer} sh -e script >output 2>&1 </dev/null; echo $?\n`);
    const status = await this.statuses.next();
    if (status.done) throw new Error("the namespace's shell has ended");
    return { status: Number(status.value), output: this.read("output") };
  }

  private read(file: string): string {
    return readFileSync(join(this.folder, file), "utf8");
  }
}

const probed = new Map<string, boolean>();

/** Whether these commands work in an empty namespace; by default, whether one can be traced. */
export function works(commands = "strace -o /dev/null ip link; python3 -V"): boolean {
  if (!probed.has(commands))
    probed.set(
      commands,
      !whyNotRunnable("env", `PATH=${PATH}`, "unshare", "-rn", "sh", "-ec", commands),
    );
  return probed.get(commands) === true;
}
