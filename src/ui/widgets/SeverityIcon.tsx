import { CircleAlert, Info, TriangleAlert } from "lucide-react";
import type { Severity } from "../../worker/protocol.ts";

const ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info };

export function SeverityIcon({ severity }: { severity: Severity }) {
  const Icon = ICONS[severity];
  return (
    <Icon className={severity === "note" ? "dim" : severity} role="img" aria-label={severity} />
  );
}
