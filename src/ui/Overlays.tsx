import { createElement, type ComponentType } from "react";
import { useDialog, type DialogName } from "./stores/dialog.ts";
import { useMenu } from "./widgets/menu.ts";
import { onDemand } from "./widgets/on-demand.ts";
import { ToastLine } from "./widgets/ToastLine.tsx";

const OpenMenu = onDemand(() => import("./widgets/OpenMenu.tsx"));

const DIALOGS: Record<DialogName, ComponentType> = {
  families: onDemand(() => import("./bar/FamiliesDialog.tsx")),
  keys: onDemand(() => import("./keys/KeysDialog.tsx")),
  "go-to": onDemand(() => import("./list/GoToDialog.tsx")),
  "decode-as": onDemand(() => import("./message/DecodeAsDialog.tsx")),
  "add-attribute": onDemand(() => import("./edit/AddAttributeDialog.tsx")),
  "new-message": onDemand(() => import("./edit/NewMessageDialog.tsx")),
  share: onDemand(() => import("./share/ShareDialog.tsx")),
  save: onDemand(() => import("./share/SaveDialog.tsx")),
};

/** The open dialog and the open menu. A dialog shows the toast itself, since all behind it is inert. */
export function Overlays() {
  const open = useDialog((store) => store.open);
  const menu = useMenu((store) => store.menu);
  return (
    <>
      {open && createElement(DIALOGS[open])}
      {menu && <OpenMenu key={`${menu.anchor.left} ${menu.anchor.top}`} menu={menu} />}
      {!open && <ToastLine />}
    </>
  );
}
