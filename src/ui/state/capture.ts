// What is open, and how it is read.
import { create } from "zustand";
import { callback, inspector } from "../../worker/client.ts";
import type {
  CaptureInfo,
  Content,
  Failure,
  ListQuery,
  ReadOptions,
} from "../../worker/protocol.ts";

export interface Source {
  /** The same while a paste is edited or an option changes, so that the selection stays. */
  id: number;
  /** A file's name; a paste has none. */
  name?: string;
  content: Content;
  /** The part of the page's address that opens it again, if one does. */
  address?: string;
  /** What to show first. */
  view?: { query?: Partial<ListQuery>; row?: number };
}

interface Open {
  source?: Source;
  options: ReadOptions;
  info?: CaptureInfo;
}

interface CaptureState extends Open {
  text: string;
  pasteShown: boolean;
  /** From 0 to 1, while something loads. */
  progress?: number;
  failure?: Failure & { name?: string; inPaste: boolean };
}

const NOTHING: Open = { source: undefined, options: {}, info: undefined };

export const useCapture = create<CaptureState>(() => ({ ...NOTHING, text: "", pasteShown: false }));
const { getState, setState } = useCapture;

let sources = 0;
let newest = 0;
/** What the worker holds, which a preview covers and a failure brings back. */
let settled = NOTHING;

export async function open(source: Source, options: ReadOptions): Promise<void> {
  const ticket = ++newest;
  // Progress comes over a channel of its own, and may arrive after the result.
  let running = true;
  const whileNewest = (change: Partial<CaptureState>) => {
    if (running && ticket === newest) setState(change);
  };
  const inPaste = source.name === undefined;
  const shownBefore = getState().source?.id;
  const outcome = await inspector
    .open(
      source.content,
      options,
      callback((progress: number) => whileNewest({ progress })),
      callback((info: CaptureInfo) =>
        whileNewest({ source, options, info, progress: 0, failure: undefined, pasteShown: false }),
      ),
    )
    .catch((error: unknown): Failure => ({
      failure: `nlscope failed on this input: ${String(error)}`,
    }));
  running = false;
  if (outcome && !("failure" in outcome)) settled = { source, options, info: outcome };
  if (ticket !== newest) return;
  const failure =
    outcome && "failure" in outcome ? { ...outcome, name: source.name, inPaste } : undefined;
  const pasteShown =
    outcome && !failure
      ? inPaste && (getState().pasteShown || source.id !== getState().source?.id)
      : getState().pasteShown;
  setState({ ...settled, progress: undefined, failure, pasteShown });
  // A paste that comes from the history or the address is not in the box yet.
  if (
    !failure &&
    inPaste &&
    source.id !== shownBefore &&
    typeof source.content === "string" &&
    source.view
  )
    setState({ text: source.content });
}

export const newSource = (source: Omit<Source, "id">): Source => ({ ...source, id: ++sources });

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

export function closeCapture(text = ""): void {
  newest++;
  settled = NOTHING;
  void inspector.close();
  setState({ ...NOTHING, text, pasteShown: false, progress: undefined, failure: undefined });
}

export function reportFailure(name: string, failure: string): void {
  setState({ failure: { name, failure, inPaste: false } });
}
