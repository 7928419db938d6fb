// The tools that open beside the messages. Each is downloaded when it is first opened.
import { ChartBarBig, type LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { PanelId } from "../state/panel.ts";
import { onDemand } from "../widgets/on-demand.ts";

export interface PanelKind {
  id: PanelId;
  label: string;
  icon: LucideIcon;
  width: number;
  Body: ComponentType;
}

export const PANELS: PanelKind[] = [
  {
    id: "counts",
    label: "Counts",
    icon: ChartBarBig,
    width: 320,
    Body: onDemand(() => import("../overview/CountsPanel.tsx")),
  },
];
