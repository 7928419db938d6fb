// `nlscope run`: a program's netlink traffic, into the page, the terminal or a file.
import { appendFileSync, openSync } from "node:fs";
import path from "node:path";
import { LIMITS } from "../../core/bytes/limits.ts";
import { counted } from "../../core/bytes/text.ts";
import { CaptureBuilder, NoMessages } from "../../core/capture/builder.ts";
import { growingPcapng } from "../../core/export/save.ts";
import { InputError, type Notice } from "../../core/input/frame.ts";
import { StraceStream } from "../../core/input/printed/strace/stream.ts";
import { bundledSpecs } from "../../core/spec/bundled.ts";
import { causeOf } from "../files.ts";
import { printLists } from "../list.ts";
import { settingsOf } from "../open.ts";
import { tell } from "../output.ts";
import type { ServeFlags } from "../serve.ts";
import { checkFlags, growthOf, selectRows } from "./follow.ts";
import { serveStream } from "./serve-stream.ts";
import { exitAs, Signals } from "./signals.ts";
import { startTrace, straceOptions, whyNotRunnable, type Exit, type Trace } from "./strace.ts";
import { limitText, LiveStream } from "./stream.ts";

export interface RunFlags extends ServeFlags {
  list?: boolean;
  output?: string;
}

export async function run(command: string[], flags: RunFlags): Promise<void> {
  const [program = ""] = command;
  const name = path.basename(program);
  const options = straceOptions();
  const obstacle = whyNotRunnable(program);
  if (obstacle) {
    tell(`cannot run ${program}: ${obstacle.cause}`);
    process.exitCode = obstacle.status;
    return;
  }
  const settings = await settingsOf(flags);
  const library = bundledSpecs.withCustom(settings.specs.map(({ family }) => family));
  await checkFlags(flags, library);

  // The page gets pcapng too, since the trace also holds all else that the program reads and writes.
  const page = flags.list || flags.output !== undefined ? undefined : new LiveStream();
  const save = flags.output === undefined ? page?.add.bind(page) : fileWriter(flags.output);
  const server = page && (await serveStream(page, name, flags, settings));
  // Standard output is the program's.
  if (server) console.error(server.address);

  const trace = startTrace(options, command);
  const signals = new Signals(trace);
  const input = new StraceStream(library);
  const reading = readTrace(trace, input);
  const builder = new CaptureBuilder(input, library, settings.options);
  const newBytes = growingPcapng();
  let count = 0 as number;
  const growths = growthOf(input.bytes, async () => {
    const built = await builder.readOn();
    if (save) for (const chunk of newBytes(built.capture)) save(chunk);
    count = built.capture.count;
    return { ...built, library };
  });
  try {
    if (flags.list) await printLists(selectRows(growths, flags), true);
    else while (!(await growths.next()).done);
  } catch (error) {
    if (!(error instanceof NoMessages)) throw error;
  }

  const [exit, limit] = await Promise.all([trace.exit, reading]);
  const ending = endingOf(name, exit, trace, signals.ending);
  if (trace.pid() === undefined) tell(`warning: ${ending.text}`);
  else if (count === 0) tell(`${name} sent and received no netlink messages`);
  else if (flags.output !== undefined)
    tell(`saved ${counted(count, "message")} in ${flags.output}`);
  if (limit) tell(`warning: ${limit}`);
  page?.end(limit ? "warning" : ending.severity, limit ?? ending.text);
  if (server && count > 0 && !signals.ending) {
    tell(`${ending.text} The page is served until you press Ctrl+C.`);
    await signals.untilEnding();
  }
  await server?.close();
  exitAs(exit.signal === "SIGKILL" && signals.ending ? { ...exit, signal: signals.ending } : exit);
}

/** Gives why it stopped early, if it did. The program goes on even then. */
async function readTrace({ text }: Trace, input: StraceStream): Promise<string | undefined> {
  let limit: string | undefined;
  for await (const piece of text) {
    if (limit) continue;
    try {
      await input.write(piece);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof RangeError)) throw error;
      limit = limitText(LIMITS.capture);
      input.bytes.end();
    }
  }
  if (!limit) await input.end();
  return limit;
}

/** The file can hold keys, so only its owner may read it. A full disk does not stop the program. */
function fileWriter(file: string): (bytes: Uint8Array) => void {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "w", 0o600);
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${(error as Error).message}`);
  }
  return (bytes) => {
    try {
      if (descriptor !== undefined) appendFileSync(descriptor, bytes);
    } catch (error) {
      descriptor = undefined;
      tell(`warning: cannot write the rest of ${file}: ${causeOf(error)}`);
    }
  };
}

function endingOf(name: string, { code, signal }: Exit, trace: Trace, asked?: string): Notice {
  if (trace.pid() === undefined)
    return {
      severity: "warning",
      text: `strace could not start ${name}. Tracing may be forbidden here, as it is in some containers.`,
    };
  if (signal === "SIGKILL" && asked) return { severity: "note", text: "Tracing was stopped." };
  if (signal)
    return { severity: asked ? "note" : "warning", text: `${name} was ended by ${signal}.` };
  return { severity: "note", text: `${name} exited with status ${code ?? 0}.` };
}
