// Runs a program under strace, on this command's terminal, and gives what strace writes.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { accessSync, closeSync, constants, mkdtempSync, openSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { InputError } from "../../core/input/frame.ts";
import { openFifo } from "./receive.ts";

const OPTIONS = [
  // Children too; each descriptor's kind; when each call starts, and how long it takes.
  ...["-f", "-yy", "-ttt", "-T"],
  // The bytes are in the dumps, so strace need not decode them or say anything else.
  ...["-qq", "-s", "0", "-e", "signal=none", "-e", "verbose=?clone3,setsockopt"],
  ...["-e", "read=all", "-e", "write=all"],
  // Some programs use read and write on a socket. The first line, of execve, gives the program's pid.
  ...["-e", "trace=%network,read,write,readv,writev,execve,?clone,?clone3,?fork,?vfork"],
];
/** Names each process. strace has had it since 5.15. */
const NAMES = "-Y";

const NO_STRACE =
  "run needs strace, which was not found; install it with apt install strace, dnf install strace, pacman -S strace or apk add strace";

export interface Exit {
  code: number | null;
  signal: NodeJS.Signals | null;
}

export interface Trace {
  /** It must be read to its end, or the program stops. */
  text: AsyncIterable<string>;
  /** strace ends as the program did, once the program's children have ended too. */
  exit: Promise<Exit>;
  /** Undefined until strace has started the program. */
  pid(): number | undefined;
  /** Leaves what is still traced running. */
  abandon: () => void;
}

/** Throws where there is no strace. */
export function straceOptions(): string[] {
  if (process.platform !== "linux") throw new InputError("run needs Linux, and strace");
  const { error, status } = spawnSync("strace", [NAMES, "-V"], { stdio: "ignore" });
  if (error) throw new InputError(NO_STRACE);
  return status === 0 ? [NAMES, ...OPTIONS] : OPTIONS;
}

/** Why a shell could not run this, with the exit status that it would give. */
export function whyNotRunnable(program: string): { cause: string; status: number } | undefined {
  const folders = program.includes("/") ? [""] : (process.env.PATH ?? "").split(":");
  const files = folders.map((folder) => path.resolve(folder, program)).filter(isFile);
  if (files.length === 0) return { cause: "there is no such program", status: 127 };
  return files.some(isExecutable) ? undefined : { cause: "it is not executable", status: 126 };
}

function isFile(file: string): boolean {
  try {
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function startTrace(options: string[], command: string[]): Trace {
  // A named pipe, since the program would inherit any other. Only this user can enter its folder.
  const folder = mkdtempSync(path.join(tmpdir(), "nlscope-"));
  const removeFolder = () => rmSync(folder, { recursive: true, force: true });
  const fifo = path.join(folder, "trace");
  execFileSync("mkfifo", [fifo]);
  const pipe = openFifo(fifo).setEncoding("latin1");
  // With this the pipe ends also if strace fails before it has opened it.
  const writer = openSync(fifo, constants.O_WRONLY);
  const strace = spawn("strace", [...options, "-o", fifo, "--", ...command], { stdio: "inherit" });
  const exit = new Promise<Exit>((resolve) =>
    strace.once("close", (code, signal) => {
      closeSync(writer);
      removeFolder();
      resolve({ code, signal });
    }),
  );
  const abandon = () => void strace.kill("SIGKILL");
  process.once("exit", abandon);

  let pid: number | undefined;
  async function* text(): AsyncGenerator<string> {
    for await (const piece of pipe as AsyncIterable<string>) {
      if (pid === undefined) removeFolder();
      pid ??= parseInt(piece, 10);
      yield piece;
    }
  }
  return { text: text(), exit, pid: () => pid, abandon };
}
