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

export const COLUMNS: Record<ColumnId, Column> = {
  number: { header: "No.", size: 72, className: "number dim" },
  time: { header: "Time", size: 82, className: "number dim", cell: ({ time }) => time?.toFixed(6) },
  role: {
    header: "Direction",
    size: 106,
    className: "direction",
    cell: ({ role }) =>
      role && (
        <>
          {role === "request" ? <ArrowRight className="outbound" /> : <ArrowLeft />} {role}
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
    size: 360,
    className: "summary",
    cell: ({ severity, summary }) => (
      <>
        {severity && severity !== "note" && <SeverityIcon severity={severity} />}
        {summary}
      </>
    ),
  },
};

const helper = createColumnHelper<typeof features, RowView>();

export const columns = helper.columns(
  (Object.keys(COLUMNS) as ColumnId[]).map((id) =>
    helper.accessor(id, {
      header: COLUMNS[id].header,
      size: COLUMNS[id].size,
      minSize: 44,
      sortDescFirst: false,
    }),
  ),
);
