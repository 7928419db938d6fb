import type { MessageView } from "../../worker/protocol.ts";
import { useCapture } from "../state/capture.ts";
import { classes, countText } from "../widgets/format.ts";

export function MessageHeading({ message: { heading } }: { message: MessageView }) {
  const alone = useCapture((state) => state.info?.count === 1);
  const { number, operation, family, role, flags, length, summary } = heading;
  return (
    <div className="message-heading">
      <h2>
        {!alone && <span className="dim">#{number} </span>}
        {operation || "Message"}
      </h2>
      <p className={classes("mono clip spacer", role === "error" && "error")} title={summary}>
        {summary}
      </p>
      <p className="dim facts">
        {[[family, role].filter(Boolean).join(" "), alone && flags, countText(length, "byte")]
          .filter(Boolean)
          .join(" · ")}
      </p>
    </div>
  );
}
