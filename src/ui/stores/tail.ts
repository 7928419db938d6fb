// While the list follows a live stream, the newest message is the selected one.
import { createStore } from "zustand";
import { useDialog } from "./dialog.ts";
import { followTail, staysAtEnd, useList } from "./list.ts";
import { moveToPosition, useSelection } from "./selection.ts";
import { useTabs } from "./tabs.ts";
import { sleep } from "./until.ts";

/** Nobody reads a tree that changes more often than this. */
const SHOWN_MS = 300;

export const tailStore = createStore(() => ({ isMoving: false }));

async function selectNewest(): Promise<void> {
  const { list } = useList.getState();
  if (!list || !staysAtEnd(useList.getState()) || tailStore.getState().isMoving) return;
  tailStore.setState({ isMoving: true });
  await moveToPosition(list.count - 1);
  await sleep(SHOWN_MS);
  tailStore.setState({ isMoving: false });
  const now = useList.getState();
  if (now.list !== list || useSelection.getState().position < list.count - 1) void selectNewest();
}

useList.subscribe(({ list, followsTail }, before) => {
  if (list !== before.list || followsTail !== before.followsTail) void selectNewest();
});

// What is being shared, edited or compared must stand still.
useDialog.subscribe(({ open }) => open && followTail(false));
useTabs.subscribe(
  ({ active }, before) => active !== before.active && active !== "message" && followTail(false),
);
