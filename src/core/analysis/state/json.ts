// Lines as `nlscope state --json` prints them: messages go by number. Keys may be added, never changed.
import type { Line, NeighbourDetail, RouteChangeLine } from "./lines.ts";

export function lineJson<Shown extends Line>({ rows, ...line }: Shown) {
  return { ...line, messages: rows.map((row) => row + 1) };
}

export function routeChangeJson(change: RouteChangeLine) {
  return numbered(lineJson(change));
}

export function neighbourJson({ neighbour, timeline, timers }: NeighbourDetail) {
  return { ...lineJson(neighbour), timeline: timeline.map(numbered), timers: timers.map(numbered) };
}

function numbered<Shown extends { row: number }>({ row, ...rest }: Shown) {
  return { number: row + 1, ...rest };
}
