import { Group, Panel, Separator } from "react-resizable-panels";
import { MessageList, OverviewStrip } from "./list/lazy.ts";
import { Tabs } from "./message/Tabs.tsx";
import { PANELS } from "./panels/panels.ts";
import { SidePanel } from "./panels/SidePanel.tsx";
import { useList } from "./stores/list.ts";
import { usePanel } from "./stores/panel.ts";
import { useNarrowScreen } from "./widgets/narrow-screen.ts";
import { isLive, useCapture } from "./stores/capture.ts";
import { ROW_HEIGHT } from "./widgets/virtual-rows.ts";

/** A list of up to this many messages takes only the room that it needs. */
const SHORT_LIST = 10;

export function Workspace() {
  const hasCapture = useCapture((store) => store.info !== undefined);
  const panel = usePanel((store) =>
    PANELS.find(({ id, standsAlone }) => id === store.open && (hasCapture || standsAlone)),
  );
  const narrow = useNarrowScreen();
  if (panel && narrow) return <SidePanel panel={panel} />;
  return (
    <Group className="workspace">
      <Panel id="messages" minSize="25%">
        <Messages />
      </Panel>
      {panel && (
        <>
          <Separator className="divider" aria-label="Width of the side panel" />
          <Panel
            key={panel.id}
            id={panel.id}
            minSize={260}
            defaultSize={Math.min(panel.width, innerWidth / 2)}
            groupResizeBehavior="preserve-pixel-size"
          >
            <SidePanel panel={panel} />
          </Panel>
        </>
      )}
    </Group>
  );
}

function Messages() {
  // What may still grow is laid out as a long list from the start.
  const count = useCapture(({ info, source }) =>
    isLive(source) || info?.isComplete === false ? Infinity : (info?.count ?? 0),
  );
  const stale = useCapture(
    (store) => store.failure?.inPaste === true && typeof store.source?.content === "string",
  );
  // Drawn apart from the frame around it, the list keeps either task under 50 ms.
  const hasList = useList((store) => store.list !== undefined);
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
            defaultSize={short ? (count + 2) * ROW_HEIGHT : "44%"}
          >
            <div className="pane">
              {!short && <OverviewStrip />}
              {hasList && <MessageList />}
            </div>
          </Panel>
          <Separator className="divider" aria-label="Height of the message list" />
        </>
      )}
      <Panel id="message" minSize={6 * ROW_HEIGHT}>
        <Tabs />
      </Panel>
    </Group>
  );
}
