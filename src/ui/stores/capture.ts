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
import { untilDrawn } from "./preview.ts";

/** What the user opened: a paste, a file, a sample or a link. */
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
  info?: CaptureInfo;
}

interface CaptureStore extends Open {
  text: string;
  pasteShown: boolean;
  /** From 0 to 1, while something loads. */
  progress?: number;
  failure?: Failure & { name?: string; inPaste: boolean };
}

const NOTHING: Open = { source: undefined, options: {}, info: undefined };

export const useCapture = create<CaptureStore>(() => ({ ...NOTHING, text: "", pasteShown: false }));
const { getState, setState } = useCapture;

let sources = 0;
let newest = 0;
/** What the worker holds, which a preview covers and a failure brings back. */
let settled = NOTHING;
/** What is being opened. */
let pending: { source: CaptureSource; options: ReadOptions } | undefined;

export async function open(source: CaptureSource, options: ReadOptions): Promise<void> {
  const ticket = ++newest;
  const whileNewest = (change: Partial<CaptureStore>) => ticket === newest && setState(change);
  const { id, name, content, ownSpecs = false } = source;
  const isNew = id !== settled.source?.id;
  pending = { source, options };
  const outcome = await inspector.open(
    { id, content, options, ownSpecs },
    (progress) => whileNewest({ progress }),
    (info) => {
      const drawn = untilDrawn("message");
      whileNewest({ source, options, info, progress: 0, failure: undefined, pasteShown: false });
      return drawn;
    },
  );
  if (outcome && !("failure" in outcome)) settled = { source, options, info: outcome };
  if (ticket !== newest) return;
  pending = undefined;
  if (!outcome) setState({ ...settled, progress: undefined });
  else if ("failure" in outcome)
    setState({
      ...settled,
      progress: undefined,
      failure: { ...outcome, name, inPaste: name === undefined },
    });
  else
    setState({
      ...settled,
      progress: undefined,
      failure: undefined,
      ...(isNew && { pasteShown: name === undefined }),
    });
}

export const newSource = (source: Omit<CaptureSource, "id">): CaptureSource => ({
  ...source,
  id: ++sources,
});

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
  const { source, options } = pending ?? settled;
  if (source) await open({ ...source, ...change }, options);
}

/** After the worker died. What it was loading is not tried again, since that may be what killed it. */
export function forgetWorker(): Open {
  const lost = settled;
  newest++;
  [settled, pending] = [{ ...lost, info: undefined }, undefined];
  setState({ ...lost, progress: undefined });
  return lost;
}

export function closeCapture(text = ""): void {
  newest++;
  [settled, pending] = [NOTHING, undefined];
  void inspector.close();
  setState({ ...NOTHING, text, pasteShown: false, progress: undefined, failure: undefined });
}

export function reportFailure(failure: string, name?: string): void {
  setState({ failure: { name, failure, inPaste: false } });
}
