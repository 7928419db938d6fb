import { useDeferredValue, useState } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import type { MessageView } from "../../worker/protocol.ts";
import { useCapture } from "../stores/capture.ts";
import { usePanel } from "../stores/panel.ts";
import { useSelection } from "../stores/selection.ts";
import { useNarrowScreen } from "../widgets/narrow-screen.ts";
import { useDownload } from "../widgets/on-demand.ts";
import { DetailStrip } from "./DetailStrip.tsx";
import { FieldTree } from "./FieldTree.tsx";
import { HEX_WIDTH, NARROW_HEX_WIDTH } from "./hex-layout.ts";
import { HexDump } from "./HexDump.tsx";
import { Remarks } from "./lazy.ts";
import { MessageHeading } from "./MessageHeading.tsx";
import "./message.css";

const isRemarkable = ({ isFragment, findings, marks, lacksSpec }: MessageView) =>
  isFragment || findings.length > 0 || marks !== undefined || lacksSpec;

export function MessagePane() {
  const selected = useSelection((store) => store.selected);
  const message = useSelection((store) => store.message);
  const narrow = useNarrowScreen();
  const cramped = innerWidth < (usePanel((store) => store.open) ? 3 : 2) * HEX_WIDTH;
  // React then draws the first message in slices, and not in one long task.
  const hadMessage = useDeferredValue(message !== undefined);
  const hasRemarks =
    selected?.refusal !== undefined || (message !== undefined && isRemarkable(message));
  const hasOthers = useCapture((store) => store.info?.count !== 1);
  const remarksCame = useDownload(Remarks, hasRemarks || (hasOthers && selected !== undefined));
  // Late remarks would push the tree down, so its first drawing waits for them. Later it must keep the focus.
  const [wasDrawn, setDrawn] = useState(false);
  if (!selected || !message || !hadMessage || (hasRemarks && !remarksCame && !wasDrawn))
    return null;
  if (!wasDrawn) setDrawn(true);
  return (
    <section className="pane" aria-label="Message">
      <MessageHeading message={selected} />
      {hasRemarks && <Remarks selected={selected} message={message} />}
      <Group
        key={`${String(narrow)} ${String(cramped)}`}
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
          defaultSize={narrow ? "28%" : cramped ? NARROW_HEX_WIDTH : HEX_WIDTH}
          groupResizeBehavior="preserve-pixel-size"
        >
          <HexDump message={message} />
        </Panel>
      </Group>
      <DetailStrip />
    </section>
  );
}
