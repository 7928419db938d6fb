// The selected message, the selected field in it, and which of its groups are open.
import { create } from "zustand";
import { inspector } from "../../worker/client.ts";
import { fieldHolding, Trait, type OutlineData } from "../../worker/outline.ts";
import type { FieldDetail, MessageView, Range } from "../../worker/protocol.ts";
import { useCapture } from "./capture.ts";
import { cachedRow, useList } from "./list.ts";

interface SelectionState {
  row: number;
  /** Where the row stands in the list; -1 if it is not there. */
  position: number;
  message?: MessageView;
  /** A position in the message's outline, or -1. */
  field: number;
  detail?: FieldDetail;
  /** One byte a field: 1 where it is open. */
  open: Uint8Array;
}

export const useSelection = create<SelectionState>(() => ({
  row: 0,
  position: 0,
  field: -1,
  open: new Uint8Array(0),
}));
const { getState, setState } = useSelection;

/** The field under the pointer. It is apart, so that moving the mouse redraws only what lights up. */
export const useHover = create<{ field: number }>(() => ({ field: -1 }));
export const hover = (field: number): void => useHover.setState({ field });

/** What the user opened, closed and selected, by place in the tree, to carry over to other messages. */
const openPlaces = new Map<number, boolean>();
let selectedPlace: number | undefined;
let fetching = false;

/** Fetches until the message on screen is the selected one, skipping those that were passed over. */
async function showSelected(): Promise<void> {
  if (fetching) return;
  fetching = true;
  try {
    for (let settled = false; !settled;) {
      const { row } = getState();
      const generation = useCapture.getState().info?.generation;
      const message =
        generation === undefined ? undefined : await inspector.message(generation, row);
      const current = generation === useCapture.getState().info?.generation;
      settled = current && row === getState().row;
      if (current && (message || generation === undefined)) show(message);
    }
  } finally {
    fetching = false;
  }
}

function show(message: MessageView | undefined): void {
  hover(-1);
  if (!message) {
    setState({ message, field: -1, detail: undefined });
    return;
  }
  const { place, traits } = message.outline;
  const open = Uint8Array.from(place, (key, i) =>
    Number(openPlaces.get(key) ?? ((traits[i] ?? 0) & Trait.opensByDefault) !== 0),
  );
  const field = selectedPlace === undefined ? -1 : place.indexOf(selectedPlace);
  setState({ message, open: withAncestorsOpen(open, message.outline, field), field });
  void showDetail();
}

async function showDetail(): Promise<void> {
  const { message, field } = getState();
  const generation = useCapture.getState().info?.generation;
  const detail =
    message && field >= 0 && generation !== undefined
      ? await inspector.field(generation, message.row, field)
      : undefined;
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
  const position = list ? await inspector.positionOf(list.generation, row) : -1;
  if (list === useList.getState().list && row === getState().row) setState({ position });
}

export async function selectRow(row: number): Promise<void> {
  setState({ row });
  await Promise.all([showSelected(), locate()]);
}

export async function selectPosition(wanted: number): Promise<void> {
  const { list, blocks } = useList.getState();
  if (!list?.count) return;
  const position = Math.max(0, Math.min(wanted, list.count - 1));
  setState({ position });
  const cached = cachedRow(blocks, position);
  const row = cached ? cached.number - 1 : await inspector.rowAt(list.generation, position);
  if (row === undefined || getState().position !== position) return;
  setState({ row });
  await showSelected();
}

export const moveSelection = (by: number): Promise<void> =>
  selectPosition(getState().position + by);

/** Selects a field, and opens the groups around it. */
export function selectField(field: number): void {
  const { message, open } = getState();
  if (!message) return;
  selectedPlace = message.outline.place[field];
  setState({ field, open: withAncestorsOpen(open, message.outline, field) });
  void showDetail();
}

export function selectBytes({ offset, length }: Range): void {
  const outline = getState().message?.outline;
  if (outline) selectField(fieldHolding(outline, offset, length));
}

/** Opens or closes the fields from `first` up to `end`. */
export function setOpen(first: number, end: number, isOpen: boolean): void {
  const { message, open, field } = getState();
  if (!message) return;
  const { place, parent, after } = message.outline;
  for (let i = first; i < end; i++)
    if ((after[i] ?? 0) > i + 1) openPlaces.set(place[i] ?? 0, isOpen);
  const changed = open.slice().fill(Number(isOpen), first, end);
  setState({ open: changed });
  // The selection must not vanish into a closed group.
  let shown = field;
  for (let above = parent[field] ?? -1; above >= 0; above = parent[above] ?? -1)
    if (!changed[above]) shown = above;
  if (shown !== field) selectField(shown);
}

useCapture.subscribe(({ info, source }, before) => {
  if (info === before.info) return;
  if (source?.id !== before.source?.id) {
    selectedPlace = undefined;
    setState({ row: Math.min(source?.view?.row ?? 0, (info?.count ?? 1) - 1), position: 0 });
  } else if (info) setState({ row: Math.min(getState().row, info.count - 1) });
  void showSelected();
});

useList.subscribe(({ list, query }, before) => {
  if (list === before.list) return;
  void locate().then(() => {
    if (getState().position < 0 && query.filter !== before.query.filter) return selectPosition(0);
    return undefined;
  });
});
