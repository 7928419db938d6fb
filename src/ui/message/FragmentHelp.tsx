import type { MessageView, TargetChoice } from "../../worker/protocol.ts";
import { useCapture } from "../stores/capture.ts";
import { showDialog } from "../stores/dialog.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { isPlain, readingText } from "./target-text.ts";
import { decodeAs, sameTarget, useTargets } from "./targets.ts";

const OFFERED = 3;

/** What a fragment is read as, and the other readings. */
export function FragmentHelp({ message: { subject, bytes } }: { message: MessageView }) {
  const { row } = subject;
  const whole = { offset: 0, length: bytes.length };
  const { target: current, reason } =
    useCapture((store) =>
      store.info?.options.decodeAs?.findLast(
        (one) => one.row === row && one.offset === 0 && one.length === bytes.length,
      ),
    ) ?? {};
  const targets = useTargets(subject) ?? [];
  const suggested = targets.filter((target) => target.reason !== undefined).slice(0, OFFERED);
  const offered = [...suggested, ...(current ? targets.filter(isPlain) : [])];
  const button = (target: TargetChoice) => {
    const pressed = sameTarget(target, current);
    return (
      <button
        key={`${target.kind} ${target.family} ${target.name}`}
        className="button small outlined"
        aria-pressed={pressed}
        title={[readingText(target), target.reason].filter(Boolean).join(": ")}
        onClick={() => decodeAs(row, whole, pressed ? undefined : target)}
      >
        {target.symbol || target.name}
      </button>
    );
  };
  return (
    <div className="notice note-wash">
      <SeverityIcon severity="note" />
      <div className="controls" role="group" aria-label="Decode as">
        {reason === undefined ? (
          <span>
            No netlink header.{" "}
            {current ? `Read as ${readingText(current)}.` : "No reading is clearly best."}
          </span>
        ) : (
          <span>
            No netlink header. <span className="tag">guess</span> {reason}.
          </span>
        )}
        {offered.map(button)}
        <button className="link" onClick={() => showDialog("decode-as")}>
          Decode as…
        </button>
      </div>
    </div>
  );
}
