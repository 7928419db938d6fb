import { create } from "zustand";

export interface Toast {
  text: string;
  action?: { label: string; run: () => void };
}

export const useToast = create<{ toast?: Toast; hideTimer?: number }>(() => ({}));

export const hideToast = (): void => useToast.setState({ toast: undefined });

/** A passing word on something that was done. One with an action stays long enough to take it. */
export function toast(text: string, action?: Toast["action"]): void {
  clearTimeout(useToast.getState().hideTimer);
  const hideTimer = window.setTimeout(hideToast, action ? 12_000 : 3000);
  useToast.setState({ toast: { text, action }, hideTimer });
}
