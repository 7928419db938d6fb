// Edited copies. The capture is never changed: the first edit of a message makes a copy, in a tab of its own.
import { tool } from "../../worker/client.ts";
import type { Range } from "../../worker/protocol.ts";
import type { Copy, Edit } from "../../worker/tools/editing.ts";
import { useCapture } from "./capture.ts";
import { selectWhenShown, useSelection } from "./selection.ts";
import { activeDraft, closeComparison, useTabs, type Draft } from "./tabs.ts";
import { toast } from "./toast.ts";

const editing = tool("editing");
const { getState, setState } = useTabs;

let ids = 0;
/** Keys are typed faster than a copy is made, so changes wait their turn. */
let queue: Promise<unknown> = Promise.resolve();
const inTurn = <Result>(job: () => Promise<Result>): Promise<Result> => {
  const result = queue.then(job);
  queue = result;
  return result;
};

export const bytesOf = ({ history, at }: Draft): Uint8Array => history[at] ?? new Uint8Array(0);

async function put(draft: Draft, show = true): Promise<void> {
  const held = {
    ...draft,
    generation: await editing.hold(draft.id, { bytes: bytesOf(draft), origin: draft.origin }),
  };
  setState(({ drafts, active }) => ({
    drafts: drafts.some(({ id }) => id === draft.id)
      ? drafts.map((other) => (other.id === draft.id ? held : other))
      : [...drafts, held],
    active: show ? draft.id : active,
  }));
}

function freeTitle(title: string): string {
  const taken = new Set(getState().drafts.map((draft) => draft.title));
  let free = title;
  for (let n = 2; taken.has(free); n++) free = `${title} (${n})`;
  return free;
}

const newDraft = (title: string, { bytes, origin }: Copy): Draft => ({
  id: ++ids,
  title: freeTitle(title),
  origin,
  history: [bytes],
  at: 0,
});

export async function addDraft(title: string, copy: Copy, show = true): Promise<number> {
  const draft = newDraft(title, copy);
  await inTurn(() => put(draft, show));
  return draft.id;
}

/** The draft on screen, or a new one of the message on screen. */
async function draftToEdit(): Promise<Draft | undefined> {
  const existing = activeDraft();
  const { message } = useSelection.getState();
  const source = useCapture.getState().source?.id;
  const copy = existing ?? (message && (await editing.copyOf(message.subject)));
  if (!copy || "history" in copy) return copy;
  const original =
    source === undefined || !message ? undefined : { source, row: message.subject.row };
  return { ...newDraft(`Copy of #${message?.heading.number ?? ""}`, copy), original };
}

function withStep(draft: Draft, bytes: Uint8Array): Draft {
  return { ...draft, history: [...draft.history.slice(0, draft.at + 1), bytes], at: draft.at + 1 };
}

export const editCopy = (): Promise<void> =>
  inTurn(async () => {
    const draft = await draftToEdit();
    if (draft) await put(draft);
  });

/** Edits a field of the message on screen, or without `field` the message. Gives the reason if it is refused. */
export function editField(field: number | undefined, edit: Edit): Promise<string | undefined> {
  const subject = useSelection.getState().message?.subject;
  return inTurn(async () => {
    const edited = subject && (await editing.edit(subject, field, edit));
    if (!edited || "refusal" in edited) return edited?.refusal;
    const draft = await draftToEdit();
    selectWhenShown(edited);
    if (draft) await put(withStep(draft, edited.bytes));
    return undefined;
  });
}

/** Changes bytes as they are, with no lengths following. */
export const editBytes = (
  change: (bytes: Uint8Array) => Uint8Array,
  select: Range,
): Promise<void> =>
  inTurn(async () => {
    const draft = await draftToEdit();
    const bytes = draft && change(bytesOf(draft));
    if (!draft || !bytes?.length) return;
    selectWhenShown(select);
    await put(withStep(draft, bytes));
  });

/** Undoes with -1, and redoes with 1. */
export const step = (by: number): Promise<void> =>
  inTurn(async () => {
    const draft = activeDraft();
    if (draft?.history[draft.at + by]) await put({ ...draft, at: draft.at + by });
  });

export function discardDraft(draft: Draft): void {
  const { comparison } = getState();
  if (
    [comparison?.a, comparison?.b].some(
      (side) => side && "draft" in side && side.draft === draft.id,
    )
  )
    closeComparison();
  setState(({ drafts, active }) => {
    const others = drafts.filter(({ id }) => id !== draft.id);
    const fallback = useCapture.getState().info ? "message" : (others.at(-1)?.id ?? "message");
    return { drafts: others, active: active === draft.id ? fallback : active };
  });
  void editing.drop(draft.id);
  toast(`Closed ${draft.title}`, { label: "Undo", run: () => void inTurn(() => put(draft)) });
}

/** Has the worker decode every draft again: the specs have changed, or it is a new worker. */
export const refreshDrafts = (): Promise<void> =>
  inTurn(async () => {
    for (const draft of getState().drafts) await put(draft, false);
  });
