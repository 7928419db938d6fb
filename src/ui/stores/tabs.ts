// The tabs under the list: the selected message, edited copies, and a comparison.
import { create } from "zustand";
import type { Subject } from "../../worker/protocol.ts";
import type { Copy, MarkedBytes } from "../../worker/tools/editing.ts";
import { useCapture } from "./capture.ts";

export interface EditedCopy {
  id: number;
  title: string;
  origin: Copy["origin"];
  /** Its bytes after each edit, the first as it began. */
  history: MarkedBytes[];
  /** The step of the history that is shown. */
  at: number;
  /** Of the worker's decode of that step. */
  generation?: number;
  /** The message that it is a copy of. */
  original?: { source: number; row: number };
}

export type Side = { row: number } | { copy: number };

interface TabsStore {
  /** A number is a copy's id. */
  active: "message" | "compare" | number;
  copies: EditedCopy[];
  comparison?: { a: Side; b?: Side };
}

export const useTabs = create<TabsStore>(() => ({ active: "message", copies: [] }));
const { getState, setState } = useTabs;

export const showTab = (active: TabsStore["active"]): void => setState({ active });

export const activeCopy = ({ active, copies }: TabsStore = getState()): EditedCopy | undefined =>
  copies.find(({ id }) => id === active);

export function compare(a: Side, b?: Side): void {
  setState({ active: "compare", comparison: { a, b } });
}

export function closeComparison(): void {
  setState(({ active }) => ({
    comparison: undefined,
    active: active === "compare" ? "message" : active,
  }));
}

export function subjectOf(side: Side): Subject | undefined {
  const generation =
    "row" in side
      ? useCapture.getState().info?.generation
      : getState().copies.find(({ id }) => id === side.copy)?.generation;
  return generation === undefined ? undefined : { generation, row: "row" in side ? side.row : 0 };
}

/** Picking a message shows it, or while comparing makes it the second one. */
export function pickRow(row: number): void {
  const { active, comparison } = getState();
  if (active === "compare" && comparison) setState({ comparison: { ...comparison, b: { row } } });
  else if (active !== "message") showTab("message");
}

useCapture.subscribe(({ source }, before) => {
  if (source?.id === before.source?.id) return;
  const { comparison } = getState();
  if (comparison && [comparison.a, comparison.b].some((side) => side && "row" in side))
    closeComparison();
  if (source) showTab("message");
});
