import { X } from "lucide-react";
import { useCapture } from "../stores/capture.ts";
import { discardCopy } from "../stores/copies.ts";
import { closeComparison, showTab, useTabs } from "../stores/tabs.ts";
import { onDemand } from "../widgets/on-demand.ts";
import { MessagePane } from "./MessagePane.tsx";
import "./message.css";

const CompareView = onDemand(() => import("../compare/CompareView.tsx"));

/** The lower half of the page. The row of tabs shows only once there is a second one. */
export function Tabs() {
  const { active, copies, comparison } = useTabs();
  const hasCapture = useCapture((store) => store.info !== undefined);
  if (!hasCapture && copies.length === 0)
    return <p className="nothing">Paste bytes or open a capture, and they are decoded here.</p>;
  const tabs = [
    ...(hasCapture
      ? [{ id: "message" as const, title: "Selected message", close: undefined }]
      : []),
    ...copies.map((copy) => ({
      id: copy.id,
      title: copy.title,
      close: () => discardCopy(copy),
    })),
    ...(comparison
      ? [{ id: "compare" as const, title: "Comparison", close: closeComparison }]
      : []),
  ];
  return (
    <div className="pane">
      {(copies.length > 0 || comparison) && (
        <nav className="tabs" aria-label="Open messages">
          {tabs.map(({ id, title, close }) => (
            <span key={id} className="tab" data-active={id === active}>
              <button aria-current={id === active} onClick={() => showTab(id)}>
                {title}
              </button>
              {close && (
                <button className="button small" aria-label={`Close ${title}`} onClick={close}>
                  <X />
                </button>
              )}
            </span>
          ))}
        </nav>
      )}
      {active === "compare" ? <CompareView /> : <MessagePane />}
    </div>
  );
}
