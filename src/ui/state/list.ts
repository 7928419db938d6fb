// The message list. The worker has the rows; the page keeps the few blocks around the screen.
import { create } from "zustand";
import { callback, inspector } from "../../worker/client.ts";
import type { ListInfo, ListQuery, RowView } from "../../worker/protocol.ts";
import { useCapture } from "./capture.ts";

const BLOCK = 64;
const KEPT_BLOCKS = 12;

interface ListState {
  query: ListQuery;
  list?: ListInfo;
  blocks: ReadonlyMap<number, RowView[]>;
  /** From 0 to 1, while the worker sorts or filters. */
  progress?: number;
}

export const useList = create<ListState>(() => ({ query: {}, blocks: new Map() }));
const { getState, setState } = useList;

let newest = 0;
let wanted = { first: 0, end: 2 * BLOCK };
let fetching = false;

export async function arrange(change: Partial<ListQuery> = {}): Promise<void> {
  const ticket = ++newest;
  const before = getState().query;
  const query = { ...before, ...change };
  const generation = useCapture.getState().info?.generation;
  setState({ query });
  let running = true;
  const onProgress = callback((progress: number) => {
    if (running && ticket === newest) setState({ progress });
  });
  const list =
    generation === undefined ? undefined : await inspector.arrange(generation, query, onProgress);
  running = false;
  // The rows on screen come along, so that the list changes in one step and never blinks.
  const blocks = new Map<number, RowView[]>();
  if (list)
    for (const block of wantedBlocks(list))
      blocks.set(block, (await inspector.rows(list.generation, block * BLOCK, BLOCK)) ?? []);
  if (ticket !== newest) return;
  if (list || generation === undefined) setState({ list, blocks, progress: undefined });
  else setState({ query: before, progress: undefined });
}

function wantedBlocks({ count }: ListInfo): number[] {
  const inRange = wanted.first < count ? wanted : { first: 0, end: wanted.end - wanted.first };
  const [first, end] = [
    Math.floor(inRange.first / BLOCK),
    Math.ceil(Math.min(inRange.end, count) / BLOCK),
  ];
  return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
}

/** Fetches one block at a time, so that dragging the scroll bar queues no work for rows long gone. */
export async function showRows(first: number, end: number): Promise<void> {
  wanted = { first, end };
  if (fetching) return;
  fetching = true;
  try {
    for (;;) {
      const { list, blocks } = getState();
      const block = list && wantedBlocks(list).find((candidate) => !blocks.has(candidate));
      if (!list || block === undefined) return;
      const rows = await inspector.rows(list.generation, block * BLOCK, BLOCK);
      if (getState().list !== list) continue;
      if (!rows) return;
      const nearest = [...getState().blocks].sort(
        ([a], [b]) => Math.abs(a - block) - Math.abs(b - block),
      );
      setState({ blocks: new Map([...nearest.slice(0, KEPT_BLOCKS), [block, rows]]) });
    }
  } finally {
    fetching = false;
  }
}

export function cachedRow(blocks: ListState["blocks"], position: number): RowView | undefined {
  return blocks.get(Math.floor(position / BLOCK))?.[position % BLOCK];
}

useCapture.subscribe(({ info, source }, before) => {
  if (info === before.info) return;
  if (source?.id === before.source?.id) return void arrange();
  wanted = { first: 0, end: wanted.end - wanted.first };
  void arrange({ sort: undefined });
});
