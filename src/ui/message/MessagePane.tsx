import { useSyncExternalStore } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { useSelection } from "../state/selection.ts";
import { DetailStrip } from "./DetailStrip.tsx";
import { FieldTree } from "./FieldTree.tsx";
import { FindingList } from "./FindingList.tsx";
import { FragmentHelp } from "./FragmentHelp.tsx";
import { HEX_WIDTH, HexDump } from "./HexDump.tsx";
import { MessageHeading } from "./MessageHeading.tsx";
import "./message.css";

const narrowScreen = matchMedia("(max-width: 760px)");

function onScreenChange(listener: () => void) {
  narrowScreen.addEventListener("change", listener);
  return () => narrowScreen.removeEventListener("change", listener);
}

export function MessagePane() {
  const message = useSelection((state) => state.message);
  const narrow = useSyncExternalStore(onScreenChange, () => narrowScreen.matches);
  if (!message) return null;
  return (
    <section className="pane" aria-label="Message">
      <MessageHeading message={message} />
      <div className="remarks">
        {message.isFragment && <FragmentHelp message={message} />}
        <FindingList findings={message.findings} />
      </div>
      <Group
        key={String(narrow)}
        orientation={narrow ? "vertical" : "horizontal"}
        className="workspace"
      >
        <Panel id="tree" minSize="20%">
          <FieldTree outline={message.outline} />
        </Panel>
        <Separator className="divider" aria-label="Size of the hex dump" />
        <Panel
          id="hex"
          minSize="10%"
          defaultSize={narrow ? "32%" : Math.min(HEX_WIDTH, innerWidth / 2)}
          groupResizeBehavior="preserve-pixel-size"
        >
          <HexDump message={message} />
        </Panel>
      </Group>
      <DetailStrip />
    </section>
  );
}
