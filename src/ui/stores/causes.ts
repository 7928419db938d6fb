// A cause can take a replay of the capture, so refusals come on screen first and their causes follow.
import { create } from "zustand";
import { inspector } from "../../worker/client.ts";
import { refreshRows, shownRows, useList } from "./list.ts";
import { refreshSelected, useSelection } from "./selection.ts";

const useAsking = create<{ isAsking: boolean }>(() => ({ isAsking: false }));

function awaited(): { generation: number; rows: number[] } | undefined {
  const { selected } = useSelection.getState();
  if (selected?.refusal?.awaitsCause)
    return { generation: selected.subject.generation, rows: [selected.refusal.answer.row] };
  const generation = useList.getState().listed?.generation;
  const rows = shownRows().flatMap(({ row, awaitsCause }) => (awaitsCause ? row : []));
  return generation === undefined || rows.length === 0 ? undefined : { generation, rows };
}

async function askForCauses(): Promise<void> {
  if (useAsking.getState().isAsking) return;
  useAsking.setState({ isAsking: true });
  try {
    // The same question twice means that the worker failed on it, or that its capture is gone.
    for (let last = "", next = awaited(); next && JSON.stringify(next) !== last; next = awaited()) {
      last = JSON.stringify(next);
      await inspector.findCauses(next.generation, next.rows);
      await Promise.all([refreshRows(), refreshSelected()]);
    }
  } finally {
    useAsking.setState({ isAsking: false });
  }
}

useList.subscribe(({ blocks, wanted }, before) => {
  if (blocks !== before.blocks || wanted !== before.wanted) void askForCauses();
});

useSelection.subscribe(({ selected }, before) => {
  if (selected !== before.selected) void askForCauses();
});
