import type { MessageView } from "../../worker/protocol.ts";
import { selectBytes } from "../stores/selection.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";

export function FindingList({ findings }: Pick<MessageView, "findings">) {
  if (findings.length === 0) return null;
  return (
    <ul aria-label="Findings">
      {findings.map((finding, i) => (
        <li key={i} className={`notice ${finding.severity}-wash`}>
          <SeverityIcon severity={finding.severity} />
          <p className="spacer">
            {finding.text} <span className="dim">{finding.advice}</span>
          </p>
          {finding.offset + finding.length > 0 && (
            <button
              className="link place"
              title={finding.code}
              onClick={() => selectBytes(finding)}
            >
              byte {finding.offset}
            </button>
          )}
        </li>
      ))}
    </ul>
  );
}
