import { useSyncExternalStore } from "react";

export const narrowScreen = matchMedia("(max-width: 760px)");

function onScreenChange(listener: () => void) {
  narrowScreen.addEventListener("change", listener);
  return () => narrowScreen.removeEventListener("change", listener);
}

export const useNarrowScreen = (): boolean =>
  useSyncExternalStore(onScreenChange, () => narrowScreen.matches);
