import { X } from "lucide-react";
import { useId, type ReactNode } from "react";
import { closeDialog } from "../stores/dialog.ts";
import { ToastLine } from "./ToastLine.tsx";
import "./widgets.css";

function showModal(dialog: HTMLDialogElement | null) {
  const opener = document.activeElement;
  dialog?.showModal();
  dialog?.querySelector<HTMLElement>("[data-first]")?.focus();
  // React removes the element without closing it, so the browser would not give the focus back.
  return () => {
    if (opener instanceof HTMLElement) queueMicrotask(() => opener.focus());
  };
}

/** A modal dialog. The control with `data-first` gets the focus. */
export function Dialog({
  title,
  width = 560,
  children,
}: {
  title: string;
  width?: number;
  children: ReactNode;
}) {
  const id = useId();
  return (
    <dialog
      ref={showModal}
      className="dialog"
      style={{ width }}
      aria-labelledby={id}
      // "close" comes a task after Escape, and a key pressed meanwhile would be lost.
      onCancel={closeDialog}
      onClose={closeDialog}
      onMouseDown={(event) => event.target === event.currentTarget && closeDialog()}
    >
      <div className="dialog-title">
        <h2 id={id}>{title}</h2>
        <button className="button" aria-label="Close" onClick={closeDialog}>
          <X />
        </button>
      </div>
      <div className="dialog-body">{children}</div>
      <ToastLine />
    </dialog>
  );
}
