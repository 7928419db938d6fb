import { useDeferredValue } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { usePanel } from "../stores/panel.ts";
import { useSelection } from "../stores/selection.ts";
import { useTabs } from "../stores/tabs.ts";
import { useNarrowScreen } from "../widgets/narrow-screen.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { DetailStrip } from "./DetailStrip.tsx";
import { FieldTree } from "./FieldTree.tsx";
import { FindingList } from "./FindingList.tsx";
import { FragmentHelp } from "./FragmentHelp.tsx";
import { HEX_WIDTH, NARROW_HEX_WIDTH } from "./hex-layout.ts";
import { HexDump } from "./HexDump.tsx";
import { MarksNote } from "./MarksNote.tsx";
import { MessageHeading } from "./MessageHeading.tsx";
import { RefusalCard } from "./RefusalCard.tsx";
import "./message.css";

export function MessagePane() {
  const selected = useSelection((store) => store.selected);
  const message = useSelection((store) => store.message);
  const isCopy = useTabs((store) => typeof store.active === "number");
  const narrow = useNarrowScreen();
  const cramped = innerWidth < (usePanel((store) => store.open) ? 3 : 2) * HEX_WIDTH;
  // React then draws the first message in slices, and not in one long task.
  const hadMessage = useDeferredValue(message !== undefined);
  if (!selected || !message || !hadMessage) return null;
  return (
    <section className="pane" aria-label="Message">
      <MessageHeading message={selected} />
      <div className="remarks">
        {selected.refusal && <RefusalCard selected={selected} refusal={selected.refusal} />}
        {message.isFragment && !isCopy && <FragmentHelp message={message} />}
        <FindingList findings={message.findings} />
        {message.marks && <MarksNote marks={message.marks} />}
        {message.lacksSpec && !isCopy && <DraftOffer row={message.subject.row} />}
      </div>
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

function DraftOffer({ row }: { row: number }) {
  return (
    <div className="notice note-wash">
      <SeverityIcon severity="note" />
      <p>
        No spec describes this family, so its fields are guesses.{" "}
        <button
          className="link"
          onClick={() =>
            void import("../specs/actions.ts").then(({ draftSpecFor }) => draftSpecFor({ row }))
          }
        >
          Draft a spec
        </button>
      </p>
    </div>
  );
}
