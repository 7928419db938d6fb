import { create } from "zustand";

export interface Toast {
  text: string;
  action?: { label: string; run: () => void };
}

export const useToast = create<{ toast?: Toast }>(() => ({}));

let timer: number | undefined;

/** A passing word on something that was done. One with an action stays long enough to take it. */
export function toast(text: string, action?: Toast["action"]): void {
  clearTimeout(timer);
  useToast.setState({ toast: { text, action } });
  timer = window.setTimeout(() => useToast.setState({ toast: undefined }), action ? 12_000 : 3000);
}
