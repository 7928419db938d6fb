// Opens an input, and reads on as it grows.
import { portion, type Pause } from "../core/capture/options.ts";
import { InputError } from "../core/input/frame.ts";
import { CaptureReader, type Opened } from "../core/open.ts";
import { feedOf, type Feed } from "./feeds.ts";
import { Lane } from "./jobs.ts";
import { infoOf, nextGeneration } from "./loaded.ts";
import type { OpenCaptures } from "./open-captures.ts";
import type { CaptureInfo, Failure, OpenRequest, Progress } from "./protocol.ts";

/** An input that is being read in one way. */
interface Reading {
  id: number;
  feed: Feed;
  reader: CaptureReader;
  /** How much of the feed the page has been told of. */
  reached: number;
}

export class Loader {
  private readonly opening = new Lane();
  private readonly growing = new Lane();
  private current?: Reading;
  /** That of an input which is being opened. */
  private nextFeed?: Feed;

  constructor(private readonly captures: OpenCaptures) {}

  open(request: OpenRequest, onProgress: Progress): Promise<CaptureInfo | Failure | undefined> {
    const reading = this.readingOf(request);
    this.cancelOpening();
    this.nextFeed = reading.feed;
    const job = this.opening.run(onProgress, async (pause) => {
      let opened: Opened | undefined;
      while (!opened?.capture.count) opened = await readMore(reading, pause);
      this.growing.cancel();
      if (this.current?.feed !== reading.feed) this.current?.feed.close?.();
      this.current = reading;
      return this.show(opened, reading.feed);
    });
    return orFailure(job, reading.feed);
  }

  async readOn(
    generation: number,
    onProgress: Progress,
  ): Promise<CaptureInfo | Failure | undefined> {
    const { current } = this;
    if (!current || this.captures.current?.generation !== generation) return undefined;
    const job = this.growing.run(onProgress, async (pause) => {
      const opened = await readMore(current, pause);
      return opened && this.show(opened, current.feed);
    });
    return orFailure(job, current.feed);
  }

  stopReading(): void {
    this.growing.cancel();
  }

  cancelOpening(): void {
    this.opening.cancel();
    if (this.nextFeed !== this.current?.feed) this.nextFeed?.close?.();
    this.nextFeed = undefined;
  }

  close(): void {
    this.cancelOpening();
    this.stopReading();
    this.current?.feed.close?.();
    this.current = undefined;
    this.captures.replace(undefined);
  }

  private readingOf({ id, content, options, ownSpecs }: OpenRequest): Reading {
    const { current } = this;
    const { bundled, specs, disabled } = this.captures;
    const settings = { options, specs, disabled, linksAsSent: !ownSpecs };
    // What is only to be read with other options or specs is in memory already. A paste may have been edited.
    if (current?.id === id && typeof content !== "string")
      return { ...current, reader: current.reader.withSettings(settings), reached: 0 };
    const feed = feedOf(content);
    return { id, feed, reader: new CaptureReader(feed.content, bundled, settings), reached: 0 };
  }

  /** A capture that has only grown keeps its generation. */
  private show(opened: Opened, feed: Feed): CaptureInfo {
    const { current } = this.captures;
    const generation = current?.capture === opened.capture ? current.generation : nextGeneration();
    const loaded = { ...opened, generation };
    this.captures.replace(loaded);
    return infoOf(loaded, opened.capture.isComplete ? feed.ending : undefined);
  }
}

async function readMore(reading: Reading, pause: Pause): Promise<Opened | undefined> {
  const { feed, reader } = reading;
  await feed.getPast(reading.reached, portion(pause, 0, 0.3));
  await pause(0.3);
  const { length } = feed.content;
  const opened = await reader.readOn(portion(pause, 0.3, 1));
  await pause(1);
  reading.reached = length;
  return opened;
}

async function orFailure<Result>(job: Promise<Result>, feed: Feed): Promise<Result | Failure> {
  try {
    return await job;
  } catch (error) {
    if (error instanceof RangeError && /alloc|array buffer|typed array/i.test(error.message))
      return { failure: "The browser does not have the memory for this capture." };
    if (!(error instanceof InputError)) throw error;
    if (!feed.ending) return { failure: error.message, position: error.position };
    const cause = feed.content.length > 0 ? ` ${error.message}` : "";
    return { failure: feed.ending.text + cause };
  }
}
