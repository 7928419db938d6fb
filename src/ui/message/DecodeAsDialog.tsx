import { nodeAt } from "../../worker/outline.ts";
import type { MessageView, Target } from "../../worker/protocol.ts";
import { closeDialog, useDialog } from "../stores/dialog.ts";
import { useSelection } from "../stores/selection.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { Picker } from "../widgets/Picker.tsx";
import { isForFragments, readingText } from "./target-text.ts";
import { decodeAs, useChosenTarget, useTargets } from "./targets.ts";

export default function DecodeAsDialog() {
  const field = useDialog((store) => store.field);
  const message = useSelection((store) => store.message);
  return (
    <Dialog title="Decode as" width={680}>
      {message && <Targets message={message} field={field} />}
    </Dialog>
  );
}

function Targets({
  message: { subject, bytes, outline },
  field,
}: {
  message: MessageView;
  field?: number;
}) {
  const { offset, end } =
    field === undefined ? { offset: 0, end: bytes.length } : nodeAt(outline, field);
  const range = { offset, length: end - offset };
  const chosen = useChosenTarget(subject.row, range);
  const targets = useTargets(subject, field);

  function choose(target?: Target) {
    closeDialog();
    decodeAs(subject.row, range, target);
  }

  const fitting = targets?.filter((target) => field === undefined || !isForFragments(target));
  const items = fitting?.map((target) => ({
    title: target.symbol || target.name,
    about: readingText(target),
    tag: target.reason,
    pick: () => choose(target),
  }));
  return (
    <Picker label="Operations and attribute sets" items={items}>
      {chosen && (
        <button className="button outlined" onClick={() => choose()}>
          {field === undefined ? "Guess" : "Back to bytes"}
        </button>
      )}
    </Picker>
  );
}
