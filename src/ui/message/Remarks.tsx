import type { MessageView } from "../../worker/protocol.ts";
import { useTabs } from "../stores/tabs.ts";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { FindingList } from "./FindingList.tsx";
import { FragmentHelp } from "./FragmentHelp.tsx";
import { MarksNote } from "./MarksNote.tsx";
import { RefusalCard } from "./RefusalCard.tsx";

/** What stands between a message's heading and its tree. A sound message has none. */
export default function Remarks({
  selected,
  message,
}: {
  selected: MessageView;
  message: MessageView;
}) {
  const isCopy = useTabs((store) => typeof store.active === "number");
  return (
    <div className="remarks">
      {selected.refusal && <RefusalCard selected={selected} refusal={selected.refusal} />}
      {message.isFragment && !isCopy && <FragmentHelp message={message} />}
      <FindingList findings={message.findings} />
      {message.marks && <MarksNote marks={message.marks} />}
      {message.lacksSpec && !isCopy && <DraftOffer row={message.subject.row} />}
    </div>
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
