import {
  columnResizingFeature,
  columnSizingFeature,
  columnVisibilityFeature,
  createColumnHelper,
  rowSortingFeature,
  tableFeatures,
} from "@tanstack/react-table";
import { ArrowLeft, ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import type { ColumnId, RowView } from "../../worker/protocol.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";

export const features = tableFeatures({
  columnSizingFeature,
  columnResizingFeature,
  columnVisibilityFeature,
  rowSortingFeature,
});

interface Column {
  header: string;
  size: number;
  className?: string;
  cell?: (row: RowView) => ReactNode;
}

const STANDARD: Record<Exclude<ColumnId, `field:${string}`>, Column> = {
  number: { header: "No.", size: 72, className: "number dim" },
  time: { header: "Time", size: 94, className: "number dim", cell: ({ time }) => time?.toFixed(6) },
  process: { header: "Process", size: 120 },
  role: {
    header: "Direction",
    size: 106,
    className: "direction",
    cell: ({ role, isProbe }) =>
      role && (
        <>
          {role === "request" ? <ArrowRight className="outbound" /> : <ArrowLeft />}{" "}
          {isProbe ? "probe" : role}
        </>
      ),
  },
  family: { header: "Family", size: 84 },
  operation: { header: "Operation", size: 184, className: "operation" },
  flags: { header: "Flags", size: 176, className: "flags dim" },
  sequence: { header: "Sequence", size: 95, className: "number dim" },
  port: { header: "Port", size: 95, className: "number dim" },
  length: { header: "Length", size: 60, className: "number dim" },
  summary: {
    header: "Summary",
    size: 160,
    className: "summary",
    cell: ({ severity, summary }) => (
      <>
        {severity && severity !== "note" && <SeverityIcon severity={severity} />}
        {summary}
      </>
    ),
  },
};

const isStandard = (id: string): id is keyof typeof STANDARD => Object.hasOwn(STANDARD, id);

export function columnOf(id: string): Required<Column> {
  if (isStandard(id)) return { className: "", cell: (row) => row[id], ...STANDARD[id] };
  const name = id.slice("field:".length);
  return { header: name, size: 140, className: "summary", cell: ({ fields }) => fields.get(name) };
}

const helper = createColumnHelper<typeof features, RowView>();

/** The columns of fields go before the summary, which takes the room that is left. */
export function columnsWith(fields: readonly string[]) {
  const standard = Object.keys(STANDARD);
  const ids = [
    ...standard.slice(0, -1),
    ...fields.map((name) => `field:${name}`),
    ...standard.slice(-1),
  ];
  return helper.columns(
    ids.map((id) =>
      helper.accessor(columnOf(id).cell, {
        id,
        size: columnOf(id).size,
        minSize: 44,
        sortDescFirst: false,
      }),
    ),
  );
}
