import { create } from "zustand";
import { narrowScreen } from "../widgets/narrow-screen.ts";

export type PanelId = "counts" | "refusals" | "findings" | "state" | "specs";

export const usePanel = create<{ open?: PanelId }>(() => ({}));

export const showPanel = (open: PanelId | undefined): void => usePanel.setState({ open });

/** On a narrow screen a panel covers the messages that it leads to. */
export function uncoverMessages(): void {
  if (narrowScreen.matches) showPanel(undefined);
}
