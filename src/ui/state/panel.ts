import { create } from "zustand";

export type PanelId = "counts" | "findings" | "state" | "specs";

export const usePanel = create<{ open?: PanelId }>(() => ({}));

export const showPanel = (open: PanelId | undefined): void => usePanel.setState({ open });
