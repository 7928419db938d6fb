import type { MessageView, RefusalView } from "../../worker/protocol.ts";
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
  const { answer, errnoName, meaning, message, blame, policy } = refusal;
  const severity = errnoName ? "error" : "warning";
  const { request } = selected;
  const blamed = shown?.blamed;
  return (
    <div className={`notice refusal ${severity}-wash`} role="group" aria-label="Refusal">
      <SeverityIcon severity={severity} />
      <div className="spacer">
        <p>
          <strong>{errnoName ? `Refused with ${errnoName}` : "Accepted, with a warning"}</strong>
          {meaning && <span className="dim"> {meaning}</span>}
          {message && (
            <>
              {" · "}The kernel says <q className="mono">{message}</q>
            </>
          )}
        </p>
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
