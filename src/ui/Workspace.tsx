import { Group, Panel, Separator } from "react-resizable-panels";
import { MessageList } from "./list/MessageList.tsx";
import { MessagePane } from "./message/MessagePane.tsx";
import { useCapture } from "./state/capture.ts";
import { ROW_HEIGHT } from "./widgets/virtual-rows.ts";

/** A list of up to this many messages takes only the room that it needs. */
const SHORT_LIST = 10;

export function Workspace() {
  const count = useCapture((state) => state.info?.count ?? 0);
  const stale = useCapture(
    (state) => state.failure?.inPaste === true && typeof state.source?.content === "string",
  );
  const short = count <= SHORT_LIST;
  return (
    <Group
      key={short ? count : "long"}
      orientation="vertical"
      className={stale ? "workspace stale" : "workspace"}
    >
      {count > 1 && (
        <>
          <Panel
            id="list"
            minSize={3 * ROW_HEIGHT}
            defaultSize={short ? (count + 2) * ROW_HEIGHT : "42%"}
          >
            <MessageList />
          </Panel>
          <Separator className="divider" aria-label="Height of the message list" />
        </>
      )}
      <Panel id="message" minSize={6 * ROW_HEIGHT}>
        <MessagePane />
      </Panel>
    </Group>
  );
}
