import type { StoreApi } from "zustand";

/** Waits until a store passes a test, or for `patience` milliseconds if that is sooner. */
export function until<Data>(
  store: StoreApi<Data>,
  passes: (data: Data) => boolean,
  patience?: number,
): Promise<void> {
  if (passes(store.getState())) return Promise.resolve();
  return new Promise((resolve) => {
    const timer = patience === undefined ? undefined : setTimeout(end, patience);
    const unsubscribe = store.subscribe((data) => passes(data) && end());
    function end() {
      clearTimeout(timer);
      unsubscribe();
      resolve();
    }
  });
}

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
