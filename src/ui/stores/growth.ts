// Keeps a capture growing. The page asks for more each time that it has shown what it got, so a fast
// stream comes in larger steps, and never faster than the page can draw.
import { create } from "zustand";
import { inspector } from "../../worker/client.ts";
import type { CaptureInfo } from "../../worker/protocol.ts";
import { isLive, reportFailure, useCapture } from "./capture.ts";
import { useList } from "./list.ts";
import { PAINT_PATIENCE_MS, useSelection } from "./selection.ts";
import { sleep, until } from "./until.ts";

/** Leaves the page time to paint and to take input between two steps. */
const REST_MS = 30;
/** What goes over the whole capture is asked again no sooner than this. */
const SLOW_REST_MS = 400;
/** And it gets no more than about this share of the worker's time. */
const SLOW_SHARE = 0.2;

interface GrowthStore {
  /** By the user, or by a failure. A live stream's bytes still come, and wait in the worker. */
  isPaused: boolean;
  /** From 0 to 1, while the rest of a file is read. */
  progress?: number;
}

export const useGrowth = create<GrowthStore>(() => ({ isPaused: false }));
const { getState, setState } = useGrowth;

export function pauseReading(): void {
  setState({ isPaused: true, progress: undefined });
  void inspector.stopReading();
}

export function resumeReading(): void {
  setState({ isPaused: false });
  const { info } = useCapture.getState();
  if (info) void readOn(info);
}

async function readOn(info: CaptureInfo): Promise<void> {
  const { source } = useCapture.getState();
  const isCurrent = () => useCapture.getState().info === info;
  if (info.isComplete || getState().isPaused || !isCurrent()) return;
  const showProgress = (progress: number) =>
    isCurrent() && !getState().isPaused && !isLive(source) && setState({ progress });
  showProgress(0);
  const outcome = await inspector.readOn(info.generation, showProgress);
  if (!outcome || !isCurrent()) return;
  if ("failure" in outcome) {
    setState({ isPaused: true, progress: undefined });
    reportFailure(outcome.failure, source?.name);
  } else useCapture.setState({ info: outcome });
}

/**
 * For an answer about the whole capture. Call this before asking, and what it gives once the answer
 * is there: that waits until asking again is worth it.
 */
export function watchGrowth(): () => Promise<void> {
  const { listed } = useList.getState();
  const asked = performance.now();
  return async () => {
    await sleep(Math.max(SLOW_REST_MS, Math.min((performance.now() - asked) / SLOW_SHARE, 5000)));
    await until(useList, (now) => now.listed !== listed);
  };
}

useCapture.subscribe(({ info, source }, before) => {
  if (info === before.info) return;
  const staysPaused = getState().isPaused && source?.id === before.source?.id;
  setState({ isPaused: staysPaused, progress: undefined });
});

useList.subscribe(({ listed, isFirst }, before) => {
  if (!listed || listed === before.listed || listed.isComplete) return;
  // On two cores, reading the rest of a file would hold up its first rows and its first message.
  const shown = isFirst
    ? until(useSelection, ({ selected }) => selected !== undefined, 2 * PAINT_PATIENCE_MS)
    : Promise.resolve();
  void shown.then(() => sleep(REST_MS)).then(() => readOn(listed));
});
