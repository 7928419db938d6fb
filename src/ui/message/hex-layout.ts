// What the hex dump of a message and those of a comparison have in common.
import { useState } from "react";
import { useVirtualRows, type VirtualRows } from "../widgets/virtual-rows.ts";
import "./hex.css";

/** The room that sixteen bytes a row take, and eight. */
export const HEX_WIDTH = 590;
export const NARROW_HEX_WIDTH = 340;

const SCROLLBAR = 16;

/** Lays out `length` bytes, as many to a row as fit. */
export function useHexRows(
  scroller: HTMLElement | null,
  length: number,
): VirtualRows & { perRow: number } {
  const [perRow, setPerRow] = useState(16);
  const rows = useVirtualRows(scroller, Math.ceil(length / perRow));
  const fitting = rows.width === 0 || rows.width >= HEX_WIDTH - SCROLLBAR ? 16 : 8;
  if (fitting !== perRow) setPerRow(fitting);
  return { ...rows, perRow };
}
