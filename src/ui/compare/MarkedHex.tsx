import { useEffect, useState } from "react";
import type { MarksView, Range } from "../../worker/protocol.ts";
import { useHexRows } from "../message/hex-layout.ts";
import { HexLine } from "../message/HexLine.tsx";
import { rowsBetween } from "../widgets/virtual-rows.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";

interface Mark extends Range {
  change: string;
  isFocused: boolean;
}

export function MarkedHex({
  label,
  bytes,
  marks,
  unreliable,
}: {
  label: string;
  bytes: Uint8Array;
  marks: Mark[];
  unreliable?: MarksView["ranges"];
}) {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const rows = useHexRows(scroller, bytes.length);
  const { first, end, perRow, reveal } = rows;
  const focus = marks.find(({ isFocused }) => isFocused)?.offset ?? -1;
  useEffect(() => reveal(Math.floor(focus / perRow)), [reveal, focus, perRow]);

  function lookOf(at: number) {
    const around = marks.filter(({ offset, length }) => at >= offset && at < offset + length);
    const selected = around.some(({ isFocused }) => isFocused) ? "value" : undefined;
    return {
      className: "",
      marks: { "data-change": around.at(-1)?.change, "data-selected": selected },
    };
  }
  return (
    <div ref={setScroller} className="hex-dump" role="group" aria-label={label} tabIndex={0}>
      <VirtualBody rows={rows}>
        {rowsBetween(first, end).map((row) => (
          <HexLine
            key={row}
            bytes={bytes}
            from={row * perRow}
            to={(row + 1) * perRow}
            unreliable={unreliable}
            lookOf={lookOf}
          />
        ))}
      </VirtualBody>
    </div>
  );
}
