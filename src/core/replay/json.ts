// Lines as `nlscope state --json` prints them: messages go by number. Keys may be added, never changed.
import type { Capture } from "../capture/capture.ts";
import type { Line, NeighbourDetail, RouteChangeLine } from "./lines.ts";

export function lineJson<Shown extends Line>(capture: Capture, { rows, ...line }: Shown) {
  return { ...line, messages: rows.map((row) => capture.number(row)) };
}

export function routeChangeJson(capture: Capture, change: RouteChangeLine) {
  return numbered(capture, lineJson(capture, change));
}

export function neighbourJson(capture: Capture, { neighbour, timeline, timers }: NeighbourDetail) {
  return {
    ...lineJson(capture, neighbour),
    timeline: timeline.map((each) => numbered(capture, each)),
    timers: timers.map((each) => numbered(capture, each)),
  };
}

function numbered<Shown extends { row: number }>(capture: Capture, { row, ...rest }: Shown) {
  return { number: capture.number(row), ...rest };
}
