import type { ReactNode } from "react";
import type { VirtualRows } from "./virtual-rows.ts";
import "./widgets.css";

/** Holds the drawn rows at their place in the scrolled height. */
export function VirtualBody({
  rows,
  role = "presentation",
  children,
}: {
  rows: VirtualRows;
  role?: string;
  children: ReactNode;
}) {
  return (
    <div role={role} className="virtual-body" style={{ height: rows.height }}>
      <div role="presentation" style={{ transform: `translateY(${rows.top}px)` }}>
        {children}
      </div>
    </div>
  );
}
