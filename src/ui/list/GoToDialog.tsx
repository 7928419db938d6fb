import { inspector } from "../../worker/client.ts";
import { useCapture } from "../stores/capture.ts";
import { closeDialog } from "../stores/dialog.ts";
import { jumpToRow } from "../stores/address.ts";
import { Dialog } from "../widgets/Dialog.tsx";

export default function GoToDialog() {
  const info = useCapture((store) => store.info);
  async function go(form: FormData) {
    closeDialog();
    const row = info && (await inspector.rowNumbered(info.generation, Number(form.get("number"))));
    if (row !== undefined) jumpToRow(row);
  }
  return (
    <Dialog title="Go to message" width={320}>
      <form className="controls" action={go}>
        <input
          className="input spacer"
          name="number"
          type="number"
          min={1}
          required
          aria-label="Message number"
          placeholder="Its number"
          data-first
        />
        <button className="button primary">Go</button>
      </form>
    </Dialog>
  );
}
