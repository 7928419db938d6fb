// The message list. The worker has the rows; the page keeps the few blocks around the screen.
import { create } from "zustand";
import { inspector } from "../../worker/client.ts";
import type {
  CaptureInfo,
  ColumnId,
  FilterProblem,
  ListInfo,
  ListQuery,
  RowView,
} from "../../worker/protocol.ts";
import { isLive, useCapture } from "./capture.ts";

const BLOCK = 32;
const KEPT_BLOCKS = 24;

interface ListStore {
  /** What the list on screen answers. */
  query: ListQuery;
  /** What it is to answer next. */
  requested: ListQuery;
  /** Why the last filter was not taken. */
  problem?: FilterProblem & { filter: string };
  list?: ListInfo;
  /** The capture that the list is of, which lags behind one that has just been opened or has grown. */
  listed?: CaptureInfo;
  /** The generation of the last capture whose rows have been painted. */
  painted?: number;
  /** It is the first list of its capture. */
  isFirst?: boolean;
  blocks: ReadonlyMap<number, RowView[]>;
  /** The positions on screen. */
  wanted: { first: number; end: number };
  /** The list stays at its end as a live capture grows. */
  followsTail: boolean;
  /** Counts the calls of `arrange`, of which only the last may change the list. */
  arrangements: number;
  isFetching: boolean;
  /** From 0 to 1, while the worker sorts or filters. */
  progress?: number;
}

const EVERYTHING: ListQuery = { filter: "", fields: [] };

export const useList = create<ListStore>(() => ({
  query: EVERYTHING,
  requested: EVERYTHING,
  blocks: new Map(),
  wanted: { first: 0, end: BLOCK },
  followsTail: false,
  arrangements: 0,
  isFetching: false,
}));
const { getState, setState } = useList;

/** New messages come at the end only in the order of their numbers. */
export const staysAtEnd = ({ followsTail, query }: ListStore): boolean =>
  followsTail && !query.sort;

export function followTail(followsTail: boolean): void {
  if (followsTail !== getState().followsTail) setState({ followsTail });
}

/**
 * Sorts and filters the list anew, or with no `change` brings it up to its capture. A query that is
 * wrong or cancelled leaves the list as it was.
 */
export async function arrange(change?: Partial<ListQuery>): Promise<void> {
  const query = change ? { ...getState().requested, ...change } : getState().requested;
  const ticket = getState().arrangements + 1;
  const isNewest = () => ticket === getState().arrangements;
  setState({ requested: query, arrangements: ticket });
  const { info } = useCapture.getState();
  const done = { progress: undefined, problem: undefined };
  if (!info) {
    setState({ ...done, query, list: undefined, listed: undefined, blocks: new Map() });
    return;
  }

  const showsStart = getState().wanted.first < BLOCK;
  const outcome = await inspector.arrange(
    info.generation,
    query,
    showsStart ? BLOCK : 0,
    (progress) => isNewest() && setState({ progress }),
  );
  if (!isNewest()) return;
  const { listed, query: shown, problem } = getState();
  const isFirst = listed?.generation !== info.generation;
  if (!outcome || "problem" in outcome) {
    const fallback = isFirst ? { ...query, filter: "", sort: undefined } : shown;
    setState({ requested: fallback });
    const hasFallback = isFirst ? query.filter !== "" || query.sort : query !== shown;
    if (listed !== info && hasFallback) await arrange();
    setState({ ...done, problem: outcome ? { ...outcome, filter: query.filter } : undefined });
    return;
  }
  // The rows on screen come along, so that the list changes in one step and never blinks.
  const { list, firstRows } = outcome;
  const blocks = new Map(showsStart ? [[0, firstRows]] : []);
  const missing = wantedBlocks(list).filter((block) => !blocks.has(block));
  await Promise.all(
    missing.map(async (block) =>
      blocks.set(block, (await inspector.rows(list.generation, block * BLOCK, BLOCK)) ?? []),
    ),
  );
  if (!isNewest()) return;
  const hasOnlyGrown = !isFirst && query === shown;
  setState({
    ...done,
    query,
    list,
    listed: info,
    isFirst,
    blocks,
    ...(hasOnlyGrown && { problem }),
  });
}

function wantedBlocks({ count }: ListInfo): number[] {
  const { wanted } = getState();
  const size = Math.max(wanted.end - wanted.first, staysAtEnd(getState()) ? BLOCK : 0);
  const from = staysAtEnd(getState())
    ? Math.max(0, count - size)
    : wanted.first < count
      ? wanted.first
      : 0;
  const [first, end] = [Math.floor(from / BLOCK), Math.ceil(Math.min(from + size, count) / BLOCK)];
  return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
}

/** Fetches one block at a time, so that dragging the scroll bar queues no work for rows long gone. */
export async function showRows(first: number, end: number): Promise<void> {
  const { isFetching } = getState();
  setState({ wanted: { first, end }, isFetching: true });
  if (isFetching) return;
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
    setState({ isFetching: false });
  }
}

export function shownRows(): RowView[] {
  const { list, blocks } = getState();
  return list ? wantedBlocks(list).flatMap((block) => blocks.get(block) ?? []) : [];
}

/** Fetches again the blocks whose causes may have been found since. */
export async function refreshRows(): Promise<void> {
  const { list, blocks } = getState();
  for (const [block, old] of blocks) {
    if (!list || !old.some(({ awaitsCause }) => awaitsCause)) continue;
    const rows = await inspector.rows(list.generation, block * BLOCK, BLOCK);
    if (rows && getState().blocks.get(block) === old)
      setState({ blocks: new Map(getState().blocks).set(block, rows) });
  }
}

export function cachedRow(blocks: ListStore["blocks"], position: number): RowView | undefined {
  return blocks.get(Math.floor(position / BLOCK))?.[position % BLOCK];
}

type LinkView = NonNullable<CaptureInfo["shared"]>["view"];

/** The list's part of a link. */
export function viewForLink({ filter, fields, sort }: ListQuery): LinkView {
  return {
    filter,
    columns: fields,
    ...(sort && { sort: sort.column, descending: Number(sort.descending) }),
  };
}

function queryFrom({ filter, columns, sort, descending }: LinkView = {}): ListQuery {
  return {
    filter: typeof filter === "string" ? filter : "",
    fields: Array.isArray(columns)
      ? [...new Set(columns.map(String))].filter((name) => /^[\w.-]+$/.test(name))
      : [],
    sort:
      typeof sort === "string"
        ? { column: sort as ColumnId, descending: descending === 1 }
        : undefined,
  };
}

useCapture.subscribe(({ info, source }, before) => {
  if (info === before.info) return;
  if (source?.id === before.source?.id) return void arrange();
  const { wanted } = getState();
  setState({
    wanted: { first: 0, end: wanted.end - wanted.first },
    followsTail: isLive(source) && source?.view?.row === undefined,
  });
  void arrange({ ...queryFrom(info?.shared?.view), ...source?.view?.query });
});
