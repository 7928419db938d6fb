// What is open, and how it is read.
import { create } from "zustand";
import { inspector } from "../../worker/client.ts";
import type {
  CaptureInfo,
  Content,
  Failure,
  ListQuery,
  ReadOptions,
} from "../../worker/protocol.ts";

/** What the user opened: a paste, a file, a sample, a link or a live stream. */
export interface CaptureSource {
  /** The same while a paste is edited or an option changes, so that the selection stays. */
  id: number;
  /** A file's or a link's name; a paste has none. */
  name?: string;
  content: Content;
  /** The part of the page's address that opens it again, if one does. */
  address?: string;
  /** What to show first. */
  view?: { query?: Partial<ListQuery>; row?: number };
  /** The user has changed specs since opening this link, and so wants it read with them. */
  ownSpecs?: boolean;
}

interface Open {
  source?: CaptureSource;
  options: ReadOptions;
  /** It is replaced each time that the capture grows. */
  info?: CaptureInfo;
}

interface CaptureStore extends Open {
  text: string;
  pasteShown: boolean;
  /** What is being opened. It takes the place of what is open once it has a message. */
  pending?: { source: CaptureSource; options: ReadOptions };
  /** From 0 to 1, while something is being opened. */
  progress?: number;
  failure?: Failure & { name?: string; inPaste: boolean };
  lastSourceId: number;
}

const NOTHING: Open = { source: undefined, options: {}, info: undefined };
const IDLE = { pending: undefined, progress: undefined };

export const useCapture = create<CaptureStore>(() => ({
  ...NOTHING,
  text: "",
  pasteShown: false,
  lastSourceId: 0,
}));
const { getState, setState } = useCapture;

export const isLive = (source: CaptureSource | undefined): boolean =>
  typeof source?.content === "object" && "liveUrl" in source.content;

/** A live stream has been opened, and has had no message yet. */
export const waitsForStream = ({ pending, source }: CaptureStore): boolean =>
  isLive(pending?.source) && pending?.source.id !== source?.id;

export async function open(source: CaptureSource, options: ReadOptions): Promise<void> {
  const { id, name, content, ownSpecs = false } = source;
  const pending = { source, options };
  const isNewest = () => getState().pending === pending;
  setState({ pending });
  const outcome = await inspector.open(
    { id, content, options, ownSpecs },
    (progress) => isNewest() && !isLive(source) && setState({ progress }),
  );
  if (!outcome || "failure" in outcome) {
    const failure = outcome && { failure: { ...outcome, name, inPaste: name === undefined } };
    if (isNewest()) setState({ ...IDLE, ...failure });
  } else if (isNewest()) {
    const isNew = id !== getState().source?.id;
    const pasteShown = isNew ? name === undefined : getState().pasteShown;
    setState({ ...pending, ...IDLE, info: outcome, failure: undefined, pasteShown });
  }
  // The worker holds this one now, and keeps it if the newer one fails.
  else if (getState().pending) setState({ ...pending, info: outcome });
}

export function newSource(source: Omit<CaptureSource, "id">): CaptureSource {
  const id = getState().lastSourceId + 1;
  setState({ lastSourceId: id });
  return { ...source, id };
}

export function openFile(content: Blob, name: string): Promise<void> {
  return open(newSource({ name, content }), {});
}

/** Shows text in the paste box and decodes it. An edit keeps the overrides; a new paste drops them. */
export async function openText(text: string, how: "edited" | "replaced"): Promise<void> {
  const { source, options } = getState();
  const isPaste = source !== undefined && source.name === undefined;
  setState({ text, pasteShown: true });
  if (text.trim() !== "")
    await (how === "edited" && isPaste
      ? open({ id: source.id, content: text }, options)
      : open(newSource({ content: text }), {}));
  else if (isPaste || !source) closeCapture(text);
  else setState({ failure: undefined });
}

export async function override(change: ReadOptions): Promise<void> {
  const { source, options } = getState();
  if (source) await open(source, { ...options, ...change });
}

/** Reads what is open, or on its way, once more: the specs have changed. */
export async function reopen(change: Partial<CaptureSource> = {}): Promise<void> {
  const { source, options } = getState().pending ?? getState();
  if (source) await open({ ...source, ...change }, options);
}

/** After the worker died. What it was opening is not tried again, since that may be what killed it. */
export function forgetWorker(): Open {
  setState(IDLE);
  return getState();
}

export function closeCapture(text = ""): void {
  void inspector.close();
  setState({ ...NOTHING, ...IDLE, text, pasteShown: false, failure: undefined });
}

export function reportFailure(failure: string, name?: string): void {
  setState({ failure: { name, failure, inPaste: false } });
}
