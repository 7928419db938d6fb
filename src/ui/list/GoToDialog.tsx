import { useCapture } from "../state/capture.ts";
import { closeDialog } from "../state/dialog.ts";
import { jumpToRow } from "../state/address.ts";
import { Dialog } from "../widgets/Dialog.tsx";
import { numberText } from "../widgets/format.ts";

export default function GoToDialog() {
  const count = useCapture((state) => state.info?.count ?? 1);
  function go(form: FormData) {
    closeDialog();
    jumpToRow(Number(form.get("number")) - 1);
  }
  return (
    <Dialog title="Go to message" width={320}>
      <form className="controls" action={go}>
        <input
          className="input spacer"
          name="number"
          type="number"
          min={1}
          max={count}
          required
          aria-label="Message number"
          placeholder={`1 to ${numberText(count)}`}
          data-first
        />
        <button className="button primary">Go</button>
      </form>
    </Dialog>
  );
}
