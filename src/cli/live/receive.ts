// Reads a pipe until its writer goes, and a file for as long as it is there.
import { constants, createReadStream, openSync } from "node:fs";
import { open, stat, type FileHandle } from "node:fs/promises";
import { Socket } from "node:net";
import type { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { InputError } from "../../core/input/frame.ts";
import { causeOf, isLink } from "../files.ts";
import { LiveStream } from "./stream.ts";

/** Watching for changes would miss those on a network's file system. */
const POLL_MS = 25;
const PIECE = 1 << 20;

/** Throws if FILE cannot be opened. What goes wrong later ends the stream. */
export async function receive(file: string): Promise<LiveStream> {
  const stream = new LiveStream();
  const failed = (error: unknown) =>
    stream.end("warning", `The stream could not be read any further: ${causeOf(error)}.`);
  try {
    if (isLink(file)) throw new Error("a link does not grow; leave out --follow");
    const stats = file === "-" ? undefined : await stat(file);
    if (stats?.isDirectory()) throw new Error("it is a folder");
    if (stats?.isFile()) readGrowing(await open(file), file, stream).catch(failed);
    else {
      const pipe = !stats
        ? process.stdin
        : stats.isFIFO()
          ? openFifo(file)
          : createReadStream(file);
      readPipe(pipe, stream).catch(failed);
    }
  } catch (error) {
    throw new InputError(`cannot read ${file}: ${causeOf(error)}`);
  }
  return stream;
}

/** It waits for a writer without holding up a thread, which would keep the command from exiting. */
export const openFifo = (path: string): Socket =>
  new Socket({ fd: openSync(path, constants.O_RDONLY | constants.O_NONBLOCK), writable: false });

async function readPipe(pipe: Readable, stream: LiveStream): Promise<void> {
  void stream.bytes.grownPast(Infinity).then(() => pipe.destroy());
  for await (const piece of pipe) stream.add(piece as Buffer);
  stream.end("note", "The stream has ended: its writer has finished or died.");
}

async function readGrowing(handle: FileHandle, path: string, stream: LiveStream): Promise<void> {
  const buffer = Buffer.allocUnsafe(PIECE);
  const { ino } = await handle.stat();
  async function readNew(): Promise<void> {
    for (;;) {
      const { bytesRead } = await handle.read(buffer, 0, PIECE, stream.bytes.length);
      if (bytesRead === 0 || !stream.add(buffer.subarray(0, bytesRead))) return;
    }
  }
  try {
    while (!stream.ending) {
      const now = await stat(path).catch(() => undefined);
      await readNew();
      if (now?.ino !== ino)
        stream.end("note", "The file was removed or replaced, so its stream has ended.");
      else if ((await handle.stat()).size < stream.bytes.length)
        stream.end("warning", "The file was cut shorter, so it is followed no further.");
      else await sleep(POLL_MS);
    }
  } finally {
    await handle.close();
  }
}
