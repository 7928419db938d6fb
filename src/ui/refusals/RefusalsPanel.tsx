import { useCallback, useState } from "react";
import { tool } from "../../worker/client.ts";
import type { Progress } from "../../worker/protocol.ts";
import type { ListedRefusal } from "../../worker/tools/tallying.ts";
import { applyFilter, jumpToRow } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { watchGrowth } from "../stores/growth.ts";
import { useSelection } from "../stores/selection.ts";
import { useJob } from "../widgets/answer.ts";
import { Busy } from "../widgets/Busy.tsx";
import { countText, numberText } from "../widgets/format.ts";
import "./refusals.css";

const tallying = tool("tallying");
const PAGE = 200;

export default function RefusalsPanel() {
  const generation = useCapture((store) => store.info?.generation);
  const [wanted, setWanted] = useState(PAGE);
  const { answer, isCurrent, progress } = useJob(
    useCallback(
      async (onProgress: Progress) =>
        generation === undefined ? undefined : tallying.refusals(generation, wanted, onProgress),
      [generation, wanted],
    ),
    watchGrowth,
  );
  const { listed = [], total = 0, probes = 0 } = answer ?? {};
  return (
    <div className="panel-body">
      <Busy progress={progress} label="Looking for causes" onCancel={() => tallying.cancel()} />
      {isCurrent && !answer && (
        <p className="nothing">Cancelled. Open this panel again to start over.</p>
      )}
      {answer && (
        <p className="dim">
          The kernel refused {total === 0 ? "no request" : countText(total, "request")}
          {probes > 0 && (
            <>
              , apart from{" "}
              <button className="link" onClick={() => applyFilter("cause == probe")}>
                {countText(probes, "probe")}
              </button>{" "}
              sent to fail
            </>
          )}
          .
        </p>
      )}
      <ul className="refusals">
        {listed.map((refusal) => (
          <Item key={refusal.row} refusal={refusal} />
        ))}
      </ul>
      {listed.length < total && (
        <button className="link" onClick={() => setWanted(2 * wanted)}>
          Show {numberText(Math.min(wanted, total - listed.length))} more
        </button>
      )}
    </div>
  );
}

function Item({ refusal: { row, number, errnoName, asked, cause } }: { refusal: ListedRefusal }) {
  const isSelected = useSelection((store) => store.selected?.refusal?.answer.row === row);
  return (
    <li>
      <button aria-current={isSelected} onClick={() => jumpToRow(row)}>
        <span className="asked">
          <span className="link">#{number}</span> <span className="error">{errnoName}</span>{" "}
          <span className="dim clip mono" title={asked}>
            {asked}
          </span>
        </span>
        {cause?.certainty === "likely" && <span className="likely">Likely: </span>}
        {cause?.text ?? <span className="dim">No cause was found.</span>}
      </button>
    </li>
  );
}
