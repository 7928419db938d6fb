// The selected message, the selected field in it, and which of its groups are open.
import { create } from "zustand";
import { inspector } from "../../worker/client.ts";
import { fieldHolding, nodeAt, Trait, type OutlineData } from "../../worker/outline.ts";
import type { FieldDetail, MessageView, Range, Subject } from "../../worker/protocol.ts";
import { useCapture } from "./capture.ts";
import { cachedRow, followTail, staysAtEnd, useList } from "./list.ts";
import { activeCopy, pickRow, subjectOf, useTabs, type Side } from "./tabs.ts";
import { until } from "./until.ts";

/** A hidden tab paints nothing, and a side panel may cover the list. */
export const PAINT_PATIENCE_MS = 300;

interface SelectionStore {
  row: number;
  /** Where the row stands in the list; -1 if it is not there. */
  position: number;
  /** The selected message, or the copy whose tab is open. */
  selected?: MessageView;
  /** What the tree and the hex dump show: `selected`, or the request that it refuses. */
  message?: MessageView;
  /** A position in the message's outline, or -1. */
  field: number;
  detail?: FieldDetail;
  /** Bytes that the user dragged over. */
  bytes?: Range;
  /** One byte a field: 1 where it is open. */
  open: Uint8Array;
  /** What the user opened, closed and selected, by place in the tree, to carry over to other messages. */
  openPlaces: ReadonlyMap<number, boolean>;
  selectedPlace?: number;
  /** The bytes to select in the next message to come on screen. */
  awaitedRange?: Range;
  /** The worker has been asked for a message. */
  isFetching: boolean;
  /** The row that the address names, while the capture has not grown that far. */
  awaitedRow?: number;
}

export const useSelection = create<SelectionStore>(() => ({
  row: 0,
  position: 0,
  field: -1,
  open: new Uint8Array(0),
  openPlaces: new Map(),
  isFetching: false,
}));
const { getState, setState } = useSelection;

/** The field under the pointer. It is apart, so that moving the mouse redraws only what lights up. */
export const useHover = create<{ field: number }>(() => ({ field: -1 }));
export const hover = (field: number): void => useHover.setState({ field });

export function selectedSide(): Side {
  const copy = activeCopy();
  return copy ? { copy: copy.id } : { row: getState().row };
}

const sameSubject = (a?: Subject, b?: Subject) =>
  a?.generation === b?.generation && a?.row === b?.row;

/** Fetches until the message on screen is the selected one, skipping those that were passed over. */
async function showSelected(): Promise<void> {
  if (getState().isFetching) return;
  setState({ isFetching: true });
  try {
    for (
      let asked: Subject | undefined | null = null;
      asked === null || !sameSubject(asked, subjectOf(selectedSide()));
    ) {
      asked = subjectOf(selectedSide());
      const selected: MessageView | undefined = asked && (await inspector.message(asked));
      const isCurrent = asked?.generation === subjectOf(selectedSide())?.generation;
      if (!isCurrent || (asked && !selected)) continue;
      setState({ selected });
      show(selected?.request ?? selected);
    }
  } finally {
    setState({ isFetching: false });
  }
}

/** The field to select in a message that has just come on screen. */
function firstField({ outline, blamed, subject }: MessageView): number {
  const before = getState();
  const { awaitedRange, selectedPlace } = before;
  const isAwaited = sameSubject(subject, subjectOf(selectedSide())) && awaitedRange;
  const range = isAwaited || blamed;
  if (isAwaited) setState({ awaitedRange: undefined });
  if (range) return fieldHolding(outline, range.offset, range.length);
  if (selectedPlace === undefined) return -1;
  if (outline.place[before.field] === selectedPlace) return before.field;
  const found = outline.place.indexOf(selectedPlace);
  // With another spec the same bytes have other names.
  const old = before.message?.subject.row === subject.row ? before.message.outline : undefined;
  if (found >= 0 || before.field < 0 || old?.owner.length !== outline.owner.length) return found;
  const { offset, end } = nodeAt(old, before.field);
  return fieldHolding(outline, offset, end - offset);
}

export function show(message: MessageView | undefined): void {
  hover(-1);
  if (!message) {
    setState({ message, field: -1, detail: undefined, bytes: undefined });
    return;
  }
  const { place, traits } = message.outline;
  const { openPlaces, selectedPlace } = getState();
  const open = new Uint8Array(place.length);
  for (let i = 0; i < open.length; i++)
    open[i] = Number(
      openPlaces.get(place[i] ?? 0) ?? ((traits[i] ?? 0) & Trait.opensByDefault) !== 0,
    );
  const field = firstField(message);
  setState({
    message,
    open: withAncestorsOpen(open, message.outline, field),
    field,
    selectedPlace: place[field] ?? selectedPlace,
    bytes: undefined,
  });
  void showDetail();
}

/** What came of a request may come after it. The tree stays as the user has it. */
export async function refreshSelected(): Promise<void> {
  const { selected: old } = getState();
  if (!old || (activeCopy() && !old.refusal?.awaitsCause)) return;
  const fresh = await inspector.message(old.subject);
  const outcome = ({ conversation, refusal, findings }: MessageView) =>
    JSON.stringify([conversation, refusal, findings]);
  if (!fresh || getState().selected !== old || outcome(fresh) === outcome(old)) return;
  const isShown = getState().message === old;
  setState({ selected: fresh, message: isShown ? fresh : (fresh.request ?? fresh) });
  const isLit = ({ blamed, request }: MessageView) => (request?.blamed ?? blamed) !== undefined;
  if (isShown && isLit(fresh) && !isLit(old)) show(fresh.request ?? fresh);
}

async function showDetail(): Promise<void> {
  const { message, field } = getState();
  const detail = message && field >= 0 ? await inspector.field(message.subject, field) : undefined;
  if (getState().message === message && getState().field === field) setState({ detail });
}

function withAncestorsOpen(open: Uint8Array, { parent }: OutlineData, field: number): Uint8Array {
  let result = open;
  for (let above = parent[field] ?? -1; above >= 0; above = parent[above] ?? -1) {
    if (result[above]) continue;
    if (result === open) result = open.slice();
    result[above] = 1;
  }
  return result;
}

async function locate(): Promise<void> {
  const { list } = useList.getState();
  const { row } = getState();
  const position = (list && (await inspector.positionOf(list.generation, row))) ?? -1;
  if (list === useList.getState().list && row === getState().row) setState({ position });
}

/** Selects the field at these bytes in the next message to come on screen. */
export function selectWhenShown({ offset, length }: Range): void {
  setState({ awaitedRange: { offset, length } });
}

export async function selectRow(row: number): Promise<void> {
  followTail(false);
  setState({ row, awaitedRow: undefined });
  pickRow(row);
  await Promise.all([showSelected(), locate()]);
}

export function selectPosition(wanted: number): Promise<void> {
  followTail(false);
  setState({ awaitedRow: undefined });
  return moveToPosition(wanted);
}

/** Unlike a choice of the user's, this lets a live list go on following. */
export async function moveToPosition(wanted: number): Promise<void> {
  const { list, blocks } = useList.getState();
  if (!list?.count) return;
  const position = Math.max(0, Math.min(wanted, list.count - 1));
  setState({ position });
  const row =
    cachedRow(blocks, position)?.row ?? (await inspector.rowAt(list.generation, position));
  if (row === undefined || getState().position !== position) return;
  setState({ row });
  pickRow(row);
  await showSelected();
}

export const moveSelection = (by: number): Promise<void> =>
  selectPosition(getState().position + by);

/** Selects a field, and opens the groups around it. */
export function selectField(field: number): void {
  followTail(false);
  const { message, open } = getState();
  if (!message) return;
  setState({
    field,
    selectedPlace: message.outline.place[field],
    bytes: undefined,
    open: withAncestorsOpen(open, message.outline, field),
  });
  void showDetail();
}

export function selectBytes({ offset, length }: Range): void {
  const outline = getState().message?.outline;
  if (outline) selectField(fieldHolding(outline, offset, length));
}

/** Opens or closes the fields from `first` up to `end`. */
export function setOpen(first: number, end: number, isOpen: boolean): void {
  followTail(false);
  const { message, open, field } = getState();
  if (!message) return;
  const { place, parent, after } = message.outline;
  const openPlaces = new Map(getState().openPlaces);
  for (let i = first; i < end; i++)
    if ((after[i] ?? 0) > i + 1) openPlaces.set(place[i] ?? 0, isOpen);
  const changed = open.slice().fill(Number(isOpen), first, end);
  setState({ open: changed, openPlaces });
  // The selection must not vanish into a closed group.
  let shown = field;
  for (let above = parent[field] ?? -1; above >= 0; above = parent[above] ?? -1)
    if (!changed[above]) shown = above;
  if (shown !== field) selectField(shown);
}

useCapture.subscribe(({ info, source }, before) => {
  if (info === before.info) return;
  const isNew = source?.id !== before.source?.id;
  const sent = isNew ? info?.shared?.selection : undefined;
  const { row: shown, awaitedRow } = getState();
  const wanted = isNew ? (source?.view?.row ?? sent?.row ?? 0) : (awaitedRow ?? shown);
  const last = (info?.count ?? 1) - 1;
  const mayCome = wanted > last && info?.isComplete === false;
  const row = mayCome ? (isNew ? 0 : Math.min(shown, last)) : Math.min(wanted, last);
  setState({ row, awaitedRow: mayCome ? wanted : undefined });
  if (isNew) {
    const awaitedRange = row === sent?.row ? sent.field : undefined;
    setState({ position: 0, selectedPlace: undefined, awaitedRange });
  }

  if (info?.generation === before.info?.generation && row === shown) void refreshSelected();
  else if (!isNew || !info || info.isComplete) void showSelected();
  else {
    // Side by side on two cores, a large file's first rows and its first message take twice as long.
    setState({ selected: undefined });
    show(undefined);
    void until(useList, ({ painted }) => painted === info.generation, PAINT_PATIENCE_MS).then(
      showSelected,
    );
  }
});

useTabs.subscribe((tabs, before) => {
  if (activeCopy(tabs)?.generation !== activeCopy(before)?.generation) void showSelected();
});

useList.subscribe(({ list, query, isFirst }, before) => {
  if (list === before.list) return;
  const isNarrowed =
    !staysAtEnd(useList.getState()) &&
    query.filter !== before.query.filter &&
    (!isFirst || getState().row === 0);
  void locate().then(() =>
    isNarrowed && getState().position < 0 && useTabs.getState().active === "message"
      ? moveToPosition(0)
      : undefined,
  );
});
