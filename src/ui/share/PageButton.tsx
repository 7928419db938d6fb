import { AppWindow } from "lucide-react";
import { useTransition } from "react";
import type { Share } from "../../core/share/make.ts";
import { saveAsPage } from "./save-page.ts";

export function PageButton({ share }: { share: Share | undefined }) {
  const [isSaving, startSaving] = useTransition();
  return (
    <button
      className="button outlined"
      title="One HTML file that holds nlscope and these messages. It opens in a browser, offline, with nothing installed."
      disabled={!share}
      aria-busy={isSaving}
      onClick={() => isSaving || startSaving(() => saveAsPage(share?.file))}
    >
      <AppWindow /> {isSaving ? "Saving…" : "As a page"}
    </button>
  );
}
