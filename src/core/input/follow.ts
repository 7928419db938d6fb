// Reads an input that is still arriving. A form that cannot be read in pieces waits for its end.
import { GrowingBytes } from "../bytes/growing.ts";
import { inTurns } from "../bytes/turns.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { TELLING_START } from "./containers/format.ts";
import { gunzip, isGzip } from "./containers/gzip.ts";
import { detectContainer, MARKED, readContainer } from "./containers/index.ts";
import { whyUnreadable } from "./containers/unreadable.ts";
import { isFileFormat } from "./formats.ts";
import { InputError, type Input, type Notice } from "./frame.ts";
import { isText, readInput } from "./read.ts";
import { checkTextSize } from "./size.ts";
import { startsWithMessage } from "./validity.ts";

/** Takes in what has come since the last call. Undefined until there is something to read. */
export type ReadOn = () => Promise<Input | undefined>;

/** Once it has given an input, it gives the same one each time. */
export function followInput(file: GrowingBytes, library: SpecLibrary, format?: string): ReadOn {
  let inPieces: ReadOn | undefined;
  let input: Input | undefined;
  let isWhole = false;
  return inTurns(async () => {
    if (isWhole) return input;
    if (file.hasEnded && !input) {
      input = await readInput(file.view.bytes(), library, format);
      isWhole = true;
    } else if (!file.awaits(TELLING_START)) {
      inPieces ??= await readerOfPieces(file, library, format);
      input = await inPieces();
    }
    return input;
  });
}

const always = (input: Input | undefined): ReadOn => {
  return () => Promise.resolve(input);
};

async function readerOfPieces(
  file: GrowingBytes,
  library: SpecLibrary,
  format: string | undefined,
): Promise<ReadOn> {
  const start = file.view.bytes();
  if (isGzip(start)) return followGzip(file, format);
  if (format !== undefined && isFileFormat(format)) return always(readContainer(file, format));
  const marked = format ? undefined : detectContainer(file, MARKED);
  if (marked) return always(marked);
  const unreadable = whyUnreadable(start);
  if (unreadable) throw new InputError(unreadable);
  if (!format && !isText(start))
    return always(startsWithMessage(start) ? detectContainer(file, ["raw"]) : undefined);
  checkTextSize(file.expectedLength ?? 0);
  if (format && format !== "strace") return always(undefined);
  return (await import("./text/follow-strace.ts")).followStrace(file, library, format === "strace");
}

/** A packed capture file shows its start early, and is unpacked whole once it has all come. */
async function followGzip(packed: GrowingBytes, format: string | undefined): Promise<ReadOn> {
  if (packed.expectedLength === undefined || format) return always(undefined);
  const start = await gunzip(packed.view.bytes()).catch(() => undefined);
  if (!start || start.bytes.length < TELLING_START) return always(undefined);
  const file = new GrowingBytes();
  file.growInto(start.bytes);
  const inner = detectContainer(file, MARKED);
  if (!inner) return always(undefined);

  let damage: Notice[] = [];
  const input: Input = {
    ...inner,
    *frames(report) {
      const own: Notice[] = [];
      yield* inner.frames((notice) => own.push(notice));
      [...damage, ...own].forEach(report);
    },
  };
  return async () => {
    if (packed.hasEnded && !file.hasEnded) {
      const { bytes, notices } = await gunzip(packed.view.bytes());
      damage = notices;
      if (bytes.length > file.length) file.growInto(bytes);
      file.end();
    }
    return input;
  };
}
