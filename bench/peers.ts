// The tools that nlscope is compared with. Neither is a dependency; one that is absent is left out.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";

interface Wiregasm {
  init(): void;
  FS: { writeFile(name: string, data: Uint8Array): void };
  DissectSession: new (name: string) => {
    load(): { code: number };
    getFrames(filter: string, skip: number, limit: number): { matched: number };
    delete(): void;
  };
}

export function timed(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

/** The whole process's time, with its output thrown away. Undefined where the command is not installed. */
function timeCommand([command = "", ...args]: string[]): number | undefined {
  // Where this is set, every Node process first parses a bundle of certificates.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { error, status } = spawnSync(command, args, { stdio: "ignore", env });
  if (error) return undefined;
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed`);
  return performance.now() - start;
}

/** Each command's median. They take turns, so that a slow spell of the machine hits all alike. */
export function timeInTurns(commands: string[][], runs: number): (number | undefined)[] {
  const rounds = Array.from({ length: runs }, () => commands.map(timeCommand));
  return commands.map((_, i) => {
    const times = rounds.flatMap((round) => round[i] ?? []);
    return times.length > 0 ? median(times) : undefined;
  });
}

let wiregasm: Promise<Wiregasm | undefined> | undefined;

/** From node_modules or NODE_PATH. */
async function loadWiregasm(): Promise<Wiregasm | undefined> {
  const require = createRequire(import.meta.url);
  let entry: string;
  try {
    entry = require.resolve("@goodtools/wiregasm/dist/wiregasm.js");
  } catch {
    return undefined;
  }
  const load = require(entry) as (options: object) => Promise<Wiregasm>;
  const quiet = () => undefined;
  const loaded = await load({
    locateFile: (name: string) => path.join(path.dirname(entry), name),
    print: quiet,
    printErr: quiet,
    handleStatus: quiet,
  });
  loaded.init();
  return loaded;
}

/** The time to open a file, and then to run each filter. Starting Wiregasm itself is not counted. */
export async function timeWiregasm(file: string, filters: string[]): Promise<number[]> {
  const library = await (wiregasm ??= loadWiregasm());
  if (!library) return [];
  library.FS.writeFile("/uploads/bench.pcap", readFileSync(file));
  const session = new library.DissectSession("/uploads/bench.pcap");
  const times = [
    timed(() => session.load()),
    ...filters.map((filter) => timed(() => session.getFrames(filter, 0, 50))),
  ];
  session.delete();
  return times;
}
