// Where the bytes of what is open come from.
import { GrowingBytes } from "../core/bytes/growing.ts";
import type { Pause } from "../core/capture/options.ts";
import type { Notice } from "../core/input/frame.ts";
import { checkFileSize } from "../core/input/size.ts";
import type { Content } from "./protocol.ts";
import { readFile } from "./read-file.ts";

export interface Feed {
  content: GrowingBytes | string;
  /** Brings in, or waits for, more than `length` bytes or the end. */
  getPast(length: number, pause: Pause): Promise<void>;
  /** How a live stream ended, once it has. */
  ending?: Notice;
  close?(): void;
}

/** A file larger than this gives its start first, so that rows show before the rest is read. */
const LARGE = 4 << 20;
const START = 128 << 10;

export function feedOf(content: Content): Feed {
  if (typeof content === "string") return { content, getPast: () => Promise.resolve() };
  return "liveUrl" in content ? liveFeed(content.liveUrl) : fileFeed(content);
}

function fileFeed(file: Blob): Feed {
  const content = new GrowingBytes(file.size);
  return {
    content,
    async getPast(length, pause) {
      if (!content.awaits(length + 1)) return;
      checkFileSize(file.size);
      const isStart = content.length === 0 && file.size >= LARGE;
      const bytes = await readFile(isStart ? file.slice(0, START) : file, pause);
      if (bytes.length > content.length) content.growInto(bytes);
      if (!isStart) content.end();
    },
  };
}

const warning = (text: string): Notice => ({ severity: "warning", text });

/** It takes all that the server has as fast as it comes, so that nothing is lost if the server goes. */
function liveFeed(url: string): Feed {
  const content = new GrowingBytes();
  const connection = new AbortController();
  const { signal } = connection;

  async function receive(): Promise<Notice> {
    const { ok, body } = await fetch(url, { signal });
    if (!ok || !body) return warning("The nlscope command that served this stream has ended.");
    const reader = body.getReader();
    for (let next = await reader.read(); !next.done; next = await reader.read())
      content.add(next.value);
    return (await (await fetch(`${url}/end`, { signal })).json()) as Notice;
  }

  const feed: Feed = {
    content,
    getPast: (length) => content.grownPast(length),
    close: () => connection.abort(),
  };
  void receive()
    .catch((error: unknown) =>
      warning(
        error instanceof RangeError
          ? "The browser does not have the memory for more of this stream."
          : "The connection to the nlscope command was lost.",
      ),
    )
    .then((ending) => {
      connection.abort();
      feed.ending = ending;
      content.end();
    });
  return feed;
}
