import { useCallback } from "react";
import { tool } from "../../worker/client.ts";
import type { StateLine } from "../../worker/tools/replaying.ts";
import { useAnswer } from "../widgets/answer.ts";
import { durationText } from "../widgets/format.ts";

/** A long history shows its end. */
const LAST_FEW = 200;

interface DetailProps {
  line: StateLine;
  onJump: (row: number) => void;
}

export function LineDetail({ kind, line, onJump }: DetailProps & { kind: string }) {
  return (
    <section className="line-detail" aria-label="Where this came from" tabIndex={0}>
      <p className="mono">{line.text}</p>
      {kind === "routeChanges" && "reason" in line && line.reason && (
        <p className={line.errno ? "error" : "dim"}>{line.reason}</p>
      )}
      {kind === "neighbours" && "id" in line ? (
        <Timeline line={line} id={line.id} onJump={onJump} />
      ) : (
        <p className="controls">
          {line.messages.slice(-LAST_FEW).map(({ row, number, role }) => (
            <button key={row} className="link" onClick={() => onJump(row)}>
              {role} #{number}
            </button>
          ))}
        </p>
      )}
    </section>
  );
}

function Timeline({ line, id, onJump }: DetailProps & { id: string }) {
  const detail = useAnswer(
    useCallback(async () => (line.text ? tool("replaying").neighbour(id) : undefined), [line, id]),
  );
  if (!detail) return null;
  const { timeline, timers, numbers } = detail;
  const link = (row: number, what = "") => (
    <button className="link" onClick={() => onJump(row)}>
      {what} #{numbers.get(row)}
    </button>
  );
  return (
    <div className="neighbour">
      <ol className="timeline" aria-label="Timeline">
        {timeline
          .slice(-LAST_FEW)
          .map(({ row, time, duration, state, linkAddress, evidence }, i) => (
            <li key={i} data-state={state}>
              <p>
                <strong>{state}</strong>{" "}
                {duration !== null && (
                  <span className="dim">next seen {durationText(duration)} later</span>
                )}
              </p>
              <p className="dim">
                {time !== null && `${time.toFixed(3)} s · `}
                {linkAddress && <code>{linkAddress} · </code>}
                {link(row, evidence)}
              </p>
            </li>
          ))}
      </ol>
      {timers.length === 0 ? (
        <p className="dim">The capture does not give this table's timers; ip ntable dumps them.</p>
      ) : (
        <table className="table" aria-label="Timers">
          <tbody>
            {timers.map(({ name, symbol, text, row }) => (
              <tr key={name}>
                <th title={symbol}>{name}</th>
                <td className="number">{text}</td>
                <td>{link(row)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}
