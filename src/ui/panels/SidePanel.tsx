import { X } from "lucide-react";
import { showPanel } from "../stores/panel.ts";
import type { PanelKind } from "./panels.ts";
import "./panels.css";

export function SidePanel({ panel: { label, Body } }: { panel: PanelKind }) {
  return (
    <section className="pane side-panel" aria-label={label} tabIndex={-1}>
      <div className="panel-title">
        <h2>{label}</h2>
        <button
          className="button small"
          aria-label={`Close ${label}`}
          onClick={() => showPanel(undefined)}
        >
          <X />
        </button>
      </div>

      <Body />
    </section>
  );
}
