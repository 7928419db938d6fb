// The message list: which rows it holds, and in what order.
import { conversationId } from "../core/capture/conversation.ts";
import { awaitsCause, findCauses } from "../core/diagnosis/causes/cause.ts";
import { isProbe } from "../core/diagnosis/causes/probes.ts";
import { messageFindings, worstOf } from "../core/diagnosis/findings.ts";
import type { Capture } from "../core/capture/capture.ts";
import type { Pause } from "../core/capture/options.ts";
import { causeSummary, rowOf } from "../core/list/row.ts";
import { FieldPath } from "../core/access/path.ts";
import type { Filtered } from "../core/filter/filtered.ts";
import { columnText } from "./column-text.ts";
import { nextGeneration, type Loaded } from "./loaded.ts";
import type { ListInfo, ListQuery, RowView } from "./protocol.ts";

export class List {
  /** Row lists are absent for all rows in their own order, which so takes no memory. */
  private constructor(
    readonly capture: Capture,
    readonly info: ListInfo,
    private readonly query: ListQuery,
    private readonly filtered: Filtered | undefined,
    private readonly order: Uint32Array | undefined,
  ) {}

  /** What the `previous` list has worked out already is not done again. */
  static async of(
    loaded: Loaded,
    query: ListQuery,
    previous: List | undefined,
    pause: Pause,
  ): Promise<List> {
    const { capture } = loaded;
    const { filter, sort } = query;
    const earlier =
      previous?.capture === capture && previous.query.filter === filter ? previous : undefined;
    const filtered = await filteredRows(loaded, filter, pause, earlier?.filtered);
    const total = filtered?.milestone.count ?? capture.count;
    const count = filtered?.rows.length ?? total;
    if (sort?.column === "summary") await findCauses(loaded, filtered?.rows, pause);
    const sameOrder =
      earlier !== undefined &&
      earlier.query.sort?.column === sort?.column &&
      earlier.query.sort?.descending === sort?.descending;
    const order =
      sameOrder && earlier.filtered === filtered && earlier.info.total === total
        ? earlier.order
        : await sorted(capture, filtered?.rows, count, sort, pause);
    const sameQuery = sameOrder && earlier.query.fields.join() === query.fields.join();
    const generation = sameQuery ? earlier.info.generation : nextGeneration();
    return new List(capture, { generation, count, total }, query, filtered, order);
  }

  /** The rows that pass the filter, if there is one. */
  get passing(): Uint32Array | undefined {
    return this.filtered?.rows;
  }

  rowAt(position: number): number | undefined {
    if (position < 0 || position >= this.info.count) return undefined;
    return this.order ? this.order[position] : position;
  }

  positionOf(row: number): number {
    return this.order ? this.order.indexOf(row) : row < this.info.count ? row : -1;
  }

  rows(first: number, count: number): RowView[] {
    const views: RowView[] = [];
    const paths = this.query.fields.map((name) => [name, new FieldPath(name)] as const);
    for (let position = first; position < first + count; position++) {
      const row = this.rowAt(position);
      if (row === undefined) break;
      const root = this.capture.decode(row);
      const shown = rowOf(this.capture, row, root);
      const isRefusal = this.capture.errno(row) !== 0;
      const isMeant = isRefusal && isProbe(this.capture, row);
      views.push({
        ...shown,
        summary: causeSummary(this.capture, row) ?? shown.summary,
        row,
        conversation: conversationId(this.capture, row),
        fields: new Map(paths.map(([name, path]) => [name, columnText(root, path)])),
        failed: isRefusal && !isMeant,
        isProbe: isMeant,
        awaitsCause: awaitsCause(this.capture, row),
        severity: worstOf(messageFindings(this.capture, row, root)),
      });
    }
    return views;
  }
}

async function filteredRows(loaded: Loaded, filter: string, pause: Pause, earlier?: Filtered) {
  if (filter === "") return undefined;
  return (await import("../core/filter/filtered.ts")).filterCapture(filter, loaded, pause, earlier);
}

async function sorted(
  capture: Capture,
  passing: Uint32Array | undefined,
  count: number,
  sort: ListQuery["sort"],
  pause: Pause,
): Promise<Uint32Array | undefined> {
  if (!sort || (sort.column === "number" && !sort.descending)) return passing;
  return (await import("./sorting.ts")).sortedBy(sort, capture, passing, count, pause);
}
