import { ArrowDownToLine, Pause, Play } from "lucide-react";
import { inspector } from "../../worker/client.ts";
import { isLive, useCapture, waitsForStream } from "../stores/capture.ts";
import { pauseReading, resumeReading, useGrowth } from "../stores/growth.ts";
import { arrange, followTail, staysAtEnd, useList } from "../stores/list.ts";

/** Stands until a live stream has its first message. */
export function Waiting() {
  const name = useCapture((store) =>
    waitsForStream(store) ? store.pending?.source.name : undefined,
  );
  if (name === undefined) return null;
  return (
    <div className="notice note-wash" role="status">
      <span className="live-mark" />
      <p className="spacer">
        Waiting for the first netlink message from <strong>{name}</strong>.
      </p>
      <button className="button small" onClick={() => void inspector.cancel()}>
        Cancel
      </button>
    </div>
  );
}

function follow(): void {
  followTail(true);
  if (useList.getState().query.sort) void arrange({ sort: undefined });
}

/** For a live stream that has not ended. */
export function LiveControls() {
  const isRunning = useCapture(({ source, info }) => isLive(source) && info?.isComplete === false);
  const isPaused = useGrowth((store) => store.isPaused);
  const follows = useList(staysAtEnd);
  if (!isRunning) return null;
  return (
    <span className="controls" role="group" aria-label="Live stream">
      <span className={isPaused ? "live-mark paused" : "live-mark"} />
      {isPaused ? "Paused" : "Live"}
      {isPaused ? (
        <button className="button small" onClick={resumeReading}>
          <Play /> Resume
        </button>
      ) : (
        <button className="button small" title="Nothing is lost meanwhile" onClick={pauseReading}>
          <Pause /> Pause
        </button>
      )}
      {!follows && (
        <button className="button small" title="Keep the newest messages in view" onClick={follow}>
          <ArrowDownToLine /> Follow
        </button>
      )}
    </span>
  );
}
