// The tools that open beside the messages. Each is downloaded when it is first opened.
import {
  ChartBarBig,
  FileCode,
  Network,
  OctagonX,
  TriangleAlert,
  type LucideIcon,
} from "lucide-react";
import type { ComponentType } from "react";
import type { PanelId } from "../stores/panel.ts";
import { onDemand } from "../widgets/on-demand.ts";

export interface PanelKind {
  id: PanelId;
  label: string;
  icon: LucideIcon;
  width: number;
  /** It has a button only where the kernel refused something. */
  needsRefusals?: boolean;
  /** It is of use with nothing open. */
  standsAlone?: boolean;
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
  {
    id: "refusals",
    label: "Refusals",
    icon: OctagonX,
    width: 460,
    needsRefusals: true,
    Body: onDemand(() => import("../refusals/RefusalsPanel.tsx")),
  },
  {
    id: "findings",
    label: "Findings",
    icon: TriangleAlert,
    width: 420,
    Body: onDemand(() => import("../findings/FindingsPanel.tsx")),
  },
  {
    id: "state",
    label: "State",
    icon: Network,
    width: 640,
    Body: onDemand(() => import("../replay/StatePanel.tsx")),
  },
  {
    id: "specs",
    label: "Specs",
    icon: FileCode,
    width: 620,
    standsAlone: true,
    Body: onDemand(() => import("../specs/SpecsPanel.tsx")),
  },
];
