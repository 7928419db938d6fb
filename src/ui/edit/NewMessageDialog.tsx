import { useCallback, useState } from "react";
import { tool } from "../../worker/client.ts";
import { closeDialog } from "../stores/dialog.ts";
import { addCopy } from "../stores/copies.ts";
import { useSelection } from "../stores/selection.ts";
import { useAnswer } from "../widgets/answer.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { focusTree } from "../widgets/focus-tree.ts";
import { Picker } from "../widgets/Picker.tsx";

const editing = tool("editing");
const askFamilies = () => editing.families();

/** Any id will do for bytes that are not sent; a program looks the real one up. */
const PLACEHOLDER_ID = 32;

export default function NewMessageDialog() {
  const families = useAnswer(askFamilies);
  const [chosen, setChosen] = useState(useSelection.getState().message?.heading.family);
  const [typedId, setTypedId] = useState<number>();
  const [failure, setFailure] = useState<string>();
  const family =
    families?.find(({ name }) => name === chosen) ??
    families?.find(({ name }) => name === "rt-route");
  const name = family?.name;
  const familyId = family?.needsId ? (typedId ?? family.id ?? PLACEHOLDER_ID) : undefined;
  const operations = useAnswer(
    useCallback(async () => (name === undefined ? undefined : editing.operations(name)), [name]),
  );

  async function create(operation: string, title: string, dump: boolean) {
    const made = await editing.create(name ?? "", operation, { familyId, dump });
    if (!made || "failure" in made) {
      setFailure(made?.failure);
      return;
    }
    closeDialog();
    await addCopy(`New ${title}`, made);
    setTimeout(focusTree);
  }

  const items = operations?.flatMap(({ name: operation, symbol, doc = "", canDo, canDump }) =>
    [...(canDo || !canDump ? [false] : []), ...(canDump ? [true] : [])].map((dump) => ({
      title: symbol ?? operation,
      about: dump ? "Dumps all of them." : doc,
      tag: dump ? "dump" : undefined,
      pick: () => create(operation, symbol ?? operation, dump),
    })),
  );
  return (
    <Dialog title="New message" width={720}>
      <div className="controls">
        <label className="option">
          Family
          <select
            className="input"
            value={name ?? ""}
            onChange={({ target }) => {
              setChosen(target.value);
              setTypedId(undefined);
            }}
          >
            {families
              ?.toSorted((a, b) => a.name.localeCompare(b.name))
              .map((one) => (
                <option key={one.name}>{one.name}</option>
              ))}
          </select>
        </label>
        {familyId !== undefined && (
          <label className="option">
            with the id
            <input
              className="input"
              type="number"
              min={17}
              max={1023}
              value={familyId}
              onChange={({ target }) => setTypedId(Number(target.value))}
            />
            <span className="dim">
              {family?.id === undefined
                ? `It differs by boot: genl ctrl get name ${name ?? ""}`
                : "as in this capture"}
            </span>
          </label>
        )}
      </div>
      <Picker label="Operations" items={items} />
      {failure && (
        <p className="error" role="alert">
          {failure}
        </p>
      )}
    </Dialog>
  );
}
