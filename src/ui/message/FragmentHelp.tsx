import type { MessageView } from "../../worker/protocol.ts";
import { showDialog } from "../stores/dialog.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { decodeAs, sameTarget, targetText, useChosenTarget, useTargets } from "./targets.ts";

const OFFERED = 3;

export function FragmentHelp({ message: { subject, bytes } }: { message: MessageView }) {
  const { row } = subject;
  const whole = { offset: 0, length: bytes.length };
  const chosen = useChosenTarget(row, whole);
  const suggested = useTargets(subject)?.filter(({ reason }) => reason !== undefined) ?? [];
  return (
    <div className="notice note-wash">
      <SeverityIcon severity="note" />
      <div className="controls" role="group" aria-label="Decode as">
        <span>
          These bytes have no netlink header
          {chosen
            ? `, and are read as ${targetText(chosen)}.`
            : suggested.length > 0
              ? ". They could be"
              : "."}
        </span>
        {suggested.slice(0, OFFERED).map((target) => {
          const pressed = sameTarget(target, chosen);
          return (
            <button
              key={targetText(target)}
              className="button small outlined"
              aria-pressed={pressed}
              title={`${targetText(target)}: ${target.reason ?? ""}`}
              onClick={() => decodeAs(row, whole, pressed ? undefined : target)}
            >
              {target.symbol || target.name}
            </button>
          );
        })}
        <button className="link" onClick={() => showDialog("decode-as")}>
          Decode as…
        </button>
      </div>
    </div>
  );
}
