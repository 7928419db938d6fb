import { create } from "zustand";

export type DialogRequest =
  { name: "families" | "keys" | "go-to" } | { name: "decode-as"; field?: number };

export const useDialog = create<{ open?: DialogRequest }>(() => ({}));

export const showDialog = (open: DialogRequest): void => useDialog.setState({ open });
export const closeDialog = (): void => useDialog.setState({ open: undefined });
