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
import { useCapture } from "./capture.ts";

const BLOCK = 32;
const KEPT_BLOCKS = 24;

interface ListStore {
  /** What the list on screen answers. */
  query: ListQuery;
  /** What is wrong with the last filter. */
  problem?: FilterProblem & { filter: string };
  list?: ListInfo;
  /** The capture that the list is of, which lags behind one that has just been opened. */
  listed?: CaptureInfo;
  /** It is the first list of its capture. */
  isFirst?: boolean;
  blocks: ReadonlyMap<number, RowView[]>;
  /** From 0 to 1, while the worker sorts or filters. */
  progress?: number;
}

let requested: ListQuery = { filter: "", fields: [] };

export const useList = create<ListStore>(() => ({ query: requested, blocks: new Map() }));
const { getState, setState } = useList;

let newest = 0;
let wanted = { first: 0, end: BLOCK };
let fetching = false;

/** Sorts and filters the list anew. A query that is faulty or cancelled leaves the list as it was. */
export async function arrange(change: Partial<ListQuery> = {}): Promise<void> {
  const ticket = ++newest;
  const query = (requested = { ...requested, ...change });
  const { info } = useCapture.getState();
  if (!info) {
    setState({
      query,
      list: undefined,
      listed: undefined,
      blocks: new Map(),
      progress: undefined,
      problem: undefined,
    });
    return;
  }
  const outcome = await inspector.arrange(
    info.generation,
    query,
    BLOCK,
    (progress) => ticket === newest && setState({ progress }),
  );
  if (ticket !== newest) return;
  const isFirst = getState().listed?.generation !== info.generation;
  if (!outcome || "problem" in outcome) {
    requested = isFirst ? { ...query, filter: "", sort: undefined } : getState().query;
    if (isFirst && (query.filter !== "" || query.sort)) await arrange();
    setState({ progress: undefined, problem: outcome && { ...outcome, filter: query.filter } });
    return;
  }
  // The rows on screen come along, so that the list changes in one step and never blinks.
  const { list, firstRows } = outcome;
  const blocks = new Map([[0, firstRows]]);
  for (const block of wantedBlocks(list).filter((block) => block > 0))
    blocks.set(block, (await inspector.rows(list.generation, block * BLOCK, BLOCK)) ?? []);
  if (ticket !== newest) return;
  setState({ query, list, listed: info, isFirst, blocks, progress: undefined, problem: undefined });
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

/** The list under a preview, which comes back if that load fails or is cancelled. */
let covered: { info?: CaptureInfo; query: ListQuery } | undefined;

useCapture.subscribe(({ info, source }, before) => {
  if (info === before.info) return;
  if (info?.isPreview && !before.info?.isPreview) covered = { info: before.info, query: requested };
  if (info && info === covered?.info) return void arrange({ sort: undefined, ...covered.query });
  if (source?.id === before.source?.id) return void arrange();
  wanted = { first: 0, end: wanted.end - wanted.first };
  void arrange({ ...queryFrom(info?.shared?.view), ...source?.view?.query });
});
