import { useCallback, useState } from "react";
import { tool } from "../../worker/client.ts";
import type { Progress } from "../../worker/protocol.ts";
import type { GatheredGroup } from "../../worker/tools/tallying.ts";
import { applyFilter, jumpToRow } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { watchGrowth } from "../stores/growth.ts";
import { useJob } from "../widgets/answer.ts";
import { Busy } from "../widgets/Busy.tsx";
import { numberText } from "../widgets/format.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import "./findings.css";

const tallying = tool("tallying");
const FIRST_FEW = 4;

export default function FindingsPanel() {
  const generation = useCapture((store) => store.info?.generation);
  const {
    answer: groups,
    isCurrent,
    progress,
  } = useJob(
    useCallback(
      async (onProgress: Progress) =>
        generation === undefined ? undefined : tallying.findings(generation, onProgress),
      [generation],
    ),
    watchGrowth,
  );
  return (
    <div className="panel-body">
      <Busy progress={progress} label="Checking every message" onCancel={() => tallying.cancel()} />
      {isCurrent && !groups && (
        <p className="nothing">Cancelled. Open this panel again to start over.</p>
      )}
      {groups?.length === 0 && <p className="nothing">Nothing is wrong with any message.</p>}
      {groups?.map((group) => (
        <Group key={`${group.code} ${group.severity}`} group={group} />
      ))}
    </div>
  );
}

function Group({ group: { code, severity, advice, count, samples } }: { group: GatheredGroup }) {
  const [all, setAll] = useState(false);
  const shown = all ? samples : samples.slice(0, FIRST_FEW);
  return (
    <section className="finding-group">
      <div className="controls">
        <SeverityIcon severity={severity} />
        <h3>{code}</h3>
        <span className="dim spacer">{numberText(count)}</span>
        <button
          className="link"
          aria-label={`Filter on ${code}`}
          onClick={() => applyFilter(`finding == ${code}`)}
        >
          Filter
        </button>
      </div>
      <p className="dim">{advice}</p>
      <ul>
        {shown.map((sample, i) => (
          <li key={i}>
            <button onClick={() => jumpToRow(sample.row, sample)}>
              <span className="link">#{sample.number}</span> <span>{sample.text}</span>
            </button>
          </li>
        ))}
      </ul>
      {shown.length < samples.length && (
        <button className="link" onClick={() => setAll(true)}>
          Show {numberText(samples.length - shown.length)} more
        </button>
      )}
    </section>
  );
}
