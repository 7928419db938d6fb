import { Group, Panel, Separator } from "react-resizable-panels";
import { usePanel } from "../state/panel.ts";
import { useSelection } from "../state/selection.ts";
import { useNarrowScreen } from "../widgets/narrow-screen.ts";
import { DetailStrip } from "./DetailStrip.tsx";
import { FieldTree } from "./FieldTree.tsx";
import { FindingList } from "./FindingList.tsx";
import { FragmentHelp } from "./FragmentHelp.tsx";
import { HEX_WIDTH, HexDump, NARROW_HEX_WIDTH } from "./HexDump.tsx";
import { MessageHeading } from "./MessageHeading.tsx";
import "./message.css";

export function MessagePane() {
  const message = useSelection((state) => state.message);
  const narrow = useNarrowScreen();
  const besidePanel = usePanel((state) => state.open !== undefined) && innerWidth < 3 * HEX_WIDTH;
  if (!message) return null;
  return (
    <section className="pane" aria-label="Message">
      <MessageHeading message={message} />
      <div className="remarks">
        {message.isFragment && <FragmentHelp message={message} />}
        <FindingList findings={message.findings} />
      </div>
      <Group
        key={`${String(narrow)} ${String(besidePanel)}`}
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
          defaultSize={
            narrow
              ? "32%"
              : besidePanel || innerWidth < 2 * HEX_WIDTH
                ? NARROW_HEX_WIDTH
                : HEX_WIDTH
          }
          groupResizeBehavior="preserve-pixel-size"
        >
          <HexDump message={message} />
        </Panel>
      </Group>
      <DetailStrip />
    </section>
  );
}
