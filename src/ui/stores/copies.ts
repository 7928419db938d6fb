// Edited copies. The capture is never changed: the first edit of a message makes a copy, in a tab of its own.
import { createStore } from "zustand";
import { tool } from "../../worker/client.ts";
import type { Range } from "../../worker/protocol.ts";
import type { Copy, Edit, MarkedBytes } from "../../worker/tools/editing.ts";
import { useCapture } from "./capture.ts";
import { selectWhenShown, useSelection } from "./selection.ts";
import { spliced, type Splice } from "./splice.ts";
import { activeCopy, closeComparison, useTabs, type EditedCopy } from "./tabs.ts";
import { toast } from "./toast.ts";

const editing = tool("editing");
const { getState, setState } = useTabs;

interface EditsStore {
  lastCopyId: number;
  /** Ends with the last change. Keys are typed faster than a copy is made, so changes wait their turn. */
  queue: Promise<unknown>;
}

export const editsStore = createStore<EditsStore>(() => ({
  lastCopyId: 0,
  queue: Promise.resolve(),
}));

function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
  const result = editsStore.getState().queue.then(job);
  editsStore.setState({ queue: result });
  return result;
}

export const contentOf = ({ history, at }: EditedCopy): MarkedBytes =>
  history[at] ?? { bytes: new Uint8Array(0), marks: [] };

async function put(copy: EditedCopy, show = true): Promise<void> {
  const held = {
    ...copy,
    generation: await editing.hold(copy.id, { ...contentOf(copy), origin: copy.origin }),
  };
  setState(({ copies, active }) => ({
    copies: copies.some(({ id }) => id === copy.id)
      ? copies.map((other) => (other.id === copy.id ? held : other))
      : [...copies, held],
    active: show ? copy.id : active,
  }));
}

function freeTitle(title: string): string {
  const taken = new Set(getState().copies.map((copy) => copy.title));
  let free = title;
  for (let n = 2; taken.has(free); n++) free = `${title} (${n})`;
  return free;
}

function newCopy(title: string, { bytes, marks, origin }: Copy): EditedCopy {
  const id = editsStore.getState().lastCopyId + 1;
  editsStore.setState({ lastCopyId: id });
  return { id, title: freeTitle(title), origin, history: [{ bytes, marks }], at: 0 };
}

export async function addCopy(title: string, content: Copy, show = true): Promise<number> {
  const copy = newCopy(title, content);
  await inTurn(() => put(copy, show));
  return copy.id;
}

/** The copy on screen, or a new one of the message on screen. */
async function copyToEdit(): Promise<EditedCopy | undefined> {
  const existing = activeCopy();
  if (existing) return existing;
  const { message } = useSelection.getState();
  const source = useCapture.getState().source?.id;
  const content = message && (await editing.copyOf(message.subject));
  if (!content) return undefined;
  const original = source === undefined ? undefined : { source, row: message.subject.row };
  return { ...newCopy(`Copy of #${message.heading.number}`, content), original };
}

function withStep(copy: EditedCopy, { bytes, marks }: MarkedBytes): EditedCopy {
  return {
    ...copy,
    history: [...copy.history.slice(0, copy.at + 1), { bytes, marks }],
    at: copy.at + 1,
  };
}

export const editCopy = (): Promise<void> =>
  inTurn(async () => {
    const copy = await copyToEdit();
    if (copy) await put(copy);
  });

/** Edits a field of the message on screen, or without `field` the message. Gives the reason if it cannot be done. */
export function editField(field: number | undefined, edit: Edit): Promise<string | undefined> {
  const subject = useSelection.getState().message?.subject;
  return inTurn(async () => {
    const edited = subject && (await editing.edit(subject, field, edit));
    if (!edited || "failure" in edited) return edited?.failure;
    const copy = await copyToEdit();
    selectWhenShown(edited);
    if (copy) await put(withStep(copy, edited));
    return undefined;
  });
}

/** Changes bytes as they are, with no lengths following. */
export const editBytes = (change: (bytes: Uint8Array) => Splice, select: Range): Promise<void> =>
  inTurn(async () => {
    const copy = await copyToEdit();
    if (!copy) return;
    const before = contentOf(copy);
    const splice = change(before.bytes);
    const after = splice.at > before.bytes.length ? before : spliced(before, splice);
    if (after.bytes.length === 0) return;
    selectWhenShown(select);
    await put(withStep(copy, after));
  });

/** Undoes with -1, and redoes with 1. */
export const step = (by: number): Promise<void> =>
  inTurn(async () => {
    const copy = activeCopy();
    if (copy?.history[copy.at + by]) await put({ ...copy, at: copy.at + by });
  });

export function discardCopy(copy: EditedCopy): void {
  const { comparison } = getState();
  if (
    [comparison?.a, comparison?.b].some((side) => side && "copy" in side && side.copy === copy.id)
  )
    closeComparison();
  setState(({ copies, active }) => {
    const others = copies.filter(({ id }) => id !== copy.id);
    const fallback = useCapture.getState().info ? "message" : (others.at(-1)?.id ?? "message");
    return { copies: others, active: active === copy.id ? fallback : active };
  });
  void editing.drop(copy.id);
  toast(`Closed ${copy.title}`, { label: "Undo", run: () => void inTurn(() => put(copy)) });
}

/** Has the worker decode every copy again: the specs have changed, or it is a new worker. */
export const refreshCopies = (): Promise<void> =>
  inTurn(async () => {
    for (const copy of getState().copies) await put(copy, false);
  });
