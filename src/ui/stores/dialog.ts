import { create } from "zustand";
import type { DialogName } from "../Overlays.tsx";

/** `field` is the one that the dialog is about; without it, the dialog is about the message. */
export const useDialog = create<{ open?: DialogName; field?: number }>(() => ({}));

export const showDialog = (open: DialogName, field?: number): void =>
  useDialog.setState({ open, field });
export const closeDialog = (): void => useDialog.setState({ open: undefined, field: undefined });
