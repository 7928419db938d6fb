// `npm run fuzz`. The work is done in a thread, so that this one can tell when it hangs.
import { parseArgs } from "node:util";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { toHex } from "../src/core/bytes/hex.ts";
import { printable } from "../src/core/bytes/text.ts";
import { jsonText } from "../src/core/export/json-text.ts";
import { campaign } from "./campaign.ts";
import { attempt, type Target } from "./target.ts";

const HANG_MS = 20_000;
const HEAP_MIB = 1024;

const { values } = parseArgs({
  options: {
    only: { type: "string", default: "" },
    inputs: { type: "string", default: "1000000" },
    seconds: { type: "string", default: "Infinity" },
    seed: { type: "string", default: String(Math.floor(Math.random() * 2 ** 30)) },
    replay: { type: "string" },
  },
});

const howToReplay = (name: string, seed: number) => `npm run fuzz -- --replay ${name}@${seed}`;

function watch(): void {
  const current = new Int32Array(new SharedArrayBuffer(8));
  const worker = new Worker(new URL(import.meta.url), {
    argv: process.argv.slice(2),
    workerData: current,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MIB },
  });
  let names: string[] = [];
  let last = "";
  const culprit = () => howToReplay(names[current[0] ?? 0] ?? "", current[1] ?? 0);
  worker.on("message", (sent: string[]) => (names = sent));
  worker.on("error", (error) => console.error(error, `\n${culprit()}`));
  worker.on("exit", (code) => (process.exitCode = code));
  setInterval(() => {
    if (names.length > 0 && culprit() === last) {
      console.error(`hangs: ${last}`);
      void worker.terminate();
    }
    last = culprit();
  }, HANG_MS).unref();
}

async function replay(targets: Target[], which: string): Promise<boolean> {
  const [name, seed] = which.split("@");
  const target = targets.find((each) => each.name === name);
  if (!target) throw new Error(`there is no target "${name ?? ""}"`);
  const asHex = (_: string, value: unknown) => (value instanceof Uint8Array ? toHex(value) : value);
  const outcome = await attempt(target, Number(seed), (input) =>
    console.log(jsonText(JSON.parse(JSON.stringify(input, asHex)))),
  );
  console.log(outcome);
  return typeof outcome === "string";
}

async function explore(targets: Target[], current: Int32Array): Promise<boolean> {
  if (targets.length === 0) throw new Error(`no target matches "${values.only}"`);
  parentPort?.postMessage(targets.map(({ name }) => name));
  console.log(`from seed ${values.seed}`);
  const tallies = await campaign(targets, {
    firstSeed: Number(values.seed),
    inputs: Number(values.inputs),
    seconds: Number(values.seconds),
    starting: (target, seed) => current.set([target, seed]),
    found: ({ name }, seed, { message }) =>
      console.log(`${printable(message).slice(0, 400)}\n  ${howToReplay(name, seed)}`),
  });
  const line = (name: string, ...counts: (number | string)[]) =>
    console.log(name.padEnd(28) + counts.map((count) => String(count).padStart(10)).join(""));
  const sum = (key: "inputs" | "refused" | "faults") =>
    tallies.reduce((total, tally) => total + tally[key], 0);
  line("target", "inputs", "refused", "faults");
  for (const { target, inputs, refused, faults } of tallies)
    line(target.name, inputs, refused, faults);
  line("all", sum("inputs"), sum("refused"), sum("faults"));
  return sum("faults") === 0;
}

if (isMainThread) watch();
else {
  const targets = await (await import("./targets/index.ts")).allTargets();
  const chosen = targets.filter(({ name }) => new RegExp(values.only).test(name));
  const passed = await (values.replay === undefined
    ? explore(chosen, workerData as Int32Array)
    : replay(targets, values.replay));
  process.exitCode = passed ? 0 : 1;
}
