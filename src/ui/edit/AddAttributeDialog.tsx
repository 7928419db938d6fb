import { useCallback, useState } from "react";
import { tool } from "../../worker/client.ts";
import { textsAt } from "../../worker/outline.ts";
import { closeDialog, useDialog } from "../stores/dialog.ts";
import { editField } from "../stores/copies.ts";
import { useSelection } from "../stores/selection.ts";
import { useAnswer } from "../widgets/answer.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { focusTree } from "../widgets/focus-tree.ts";
import { Picker } from "../widgets/Picker.tsx";

export default function AddAttributeDialog() {
  const parent = useDialog((store) => store.field);
  const message = useSelection((store) => store.message);
  const [problem, setProblem] = useState<string>();
  const addable = useAnswer(
    useCallback(
      async () => message && tool("editing").addable(message.subject, parent),
      [message, parent],
    ),
  );

  async function add(type: number) {
    const reason = await editField(parent, { add: type });
    setProblem(reason);
    if (reason !== undefined) return;
    closeDialog();
    // The next thing to do is to give it a value, which Enter in the tree starts.
    setTimeout(focusTree);
  }

  const items = addable?.map(({ type, name, symbol, wireType, doc, present }) => ({
    title: symbol ?? name,
    about: `${wireType}${doc ? `. ${doc}` : ""}`,
    tag: present ? "there already" : undefined,
    pick: () => add(type),
  }));
  return (
    <Dialog
      title={`Add to ${message && parent !== undefined ? textsAt(message.outline, parent).title : "the message"}`}
      width={680}
    >
      <Picker label="Attributes" items={items} />
      {problem && (
        <p className="error" role="alert">
          {problem}
        </p>
      )}
    </Dialog>
  );
}
