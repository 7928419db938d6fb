import { FamiliesDialog } from "./bar/FamiliesDialog.tsx";
import { KeysDialog } from "./keys/KeysDialog.tsx";
import { GoToDialog } from "./list/GoToDialog.tsx";
import { DecodeAsDialog } from "./message/DecodeAsDialog.tsx";
import { useDialog } from "./state/dialog.ts";

export function Dialogs() {
  const dialog = useDialog((state) => state.open);
  switch (dialog?.name) {
    case "families":
      return <FamiliesDialog />;
    case "keys":
      return <KeysDialog />;
    case "go-to":
      return <GoToDialog />;
    case "decode-as":
      return <DecodeAsDialog field={dialog.field} />;
    case undefined:
      return null;
  }
}
