import { create } from "zustand";

export type DialogName =
  "families" | "keys" | "go-to" | "decode-as" | "add-attribute" | "new-message" | "share" | "save";

/** `field` is the one that the dialog is about; without it, the dialog is about the message. */
export const useDialog = create<{ open?: DialogName; field?: number }>(() => ({}));

export const showDialog = (open: DialogName, field?: number): void =>
  useDialog.setState({ open, field });
export const closeDialog = (): void => useDialog.setState({ open: undefined, field: undefined });
