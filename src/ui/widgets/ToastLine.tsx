import { hideToast, useToast } from "../stores/toast.ts";

export function ToastLine() {
  const toast = useToast((store) => store.toast);
  function act() {
    hideToast();
    toast?.action?.run();
  }
  return (
    <div aria-live="polite">
      {toast && (
        <div className="toast">
          {toast.text}
          {toast.action && (
            <button className="link" onClick={act}>
              {toast.action.label}
            </button>
          )}
        </div>
      )}
    </div>
  );
}
