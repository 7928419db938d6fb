import type { CauseView, MessageView, RefusalView } from "../../worker/protocol.ts";
import { jumpToRow } from "../stores/address.ts";
import { selectBytes, show, useSelection } from "../stores/selection.ts";
import { Segments } from "../widgets/Segments.tsx";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";

/** Why the kernel refused, in one place, on the error and on its request alike. */
export function RefusalCard({
  selected,
  refusal,
}: {
  selected: MessageView;
  refusal: RefusalView;
}) {
  const shown = useSelection((store) => store.message);
  const { answer, errnoName, meaning, message, blame, policy, cause, checked, isProbe } = refusal;
  const severity = isProbe ? "note" : errnoName ? "error" : "warning";
  const title = errnoName
    ? `${isProbe ? "A probe, answered" : "Refused"} with ${errnoName}`
    : "Accepted, with a warning";
  const { request } = selected;
  const blamed = shown?.blamed;
  return (
    <div className={`notice refusal ${severity}-wash`} role="group" aria-label="Refusal">
      <SeverityIcon severity={severity} />
      <div className="spacer">
        <p>
          <strong>{title}</strong>
          {meaning && <span className="dim"> {meaning}</span>}
          {message && (
            <>
              {" · "}The kernel says <q className="mono">{message}</q>
            </>
          )}
        </p>
        {cause && <CauseLines cause={cause} isProbe={isProbe} />}
        {checked && <p className="dim">No cause was found. {checked}</p>}
        {(blame ?? policy) && (
          <p>
            {blamed ? (
              <button className="link" onClick={() => selectBytes(blamed)}>
                {blame}
              </button>
            ) : (
              blame
            )}
            {blame && policy && " · "}
            {policy}
          </p>
        )}
      </div>
      {request && (
        <Segments
          label="Message in the tree"
          value={shown}
          options={[
            [request, `Request #${request.heading.number}`],
            [selected, `Answer #${answer.number}`],
          ]}
          onChange={show}
        />
      )}
    </div>
  );
}

function CauseLines({ cause, isProbe }: { cause: CauseView; isProbe: boolean }) {
  const { text, fix, certainty, evidence } = cause;
  const parts = text.split(/(\bmessage \d+)/);
  const link = (label: string, number: number) => {
    const row = evidence.find((other) => other.number === number)?.row;
    return row === undefined ? (
      label
    ) : (
      <button key={label} className="link" onClick={() => jumpToRow(row)}>
        {label}
      </button>
    );
  };
  const uncited = evidence.filter(({ number }) => !parts.includes(`message ${number}`));
  return (
    <>
      <p className="cause">
        {certainty === "likely" && <em>Likely: </em>}
        {parts.map((part, i) => (
          <span key={i}>{i % 2 === 0 ? part : link(part, Number(part.replace(/\D+/, "")))}</span>
        ))}
        {uncited.length > 0 && <span className="dim"> See</span>}
        {uncited.map(({ number }) => (
          <span key={number}> {link(`#${number}`, number)}</span>
        ))}
      </p>
      {!isProbe && (
        <p>
          <span className="dim">Fix:</span> {fix}
        </p>
      )}
    </>
  );
}
