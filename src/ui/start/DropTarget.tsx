import { useEffect, useState } from "react";
import { openText } from "../stores/capture.ts";
import { usePanel } from "../stores/panel.ts";
import { textFieldOf } from "../keys/shortcuts.ts";
import { prepareForCapture, takeFiles } from "./choose-file.ts";

const SPEC_KEY = /^[ {-]{0,40}(name|definitions|attribute-sets|operations):\s/m;

async function takeText(text: string): Promise<void> {
  // It was meant for the editor, which may not have come yet, or has lost the focus.
  if (usePanel.getState().open === "specs" && SPEC_KEY.test(text))
    await (await import("../specs/actions.ts")).writeSpec(text);
  else await openText(text, "replaced");
}

/** Takes a file dropped anywhere, and text or a file pasted anywhere but into a text field. */
export function DropTarget() {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const on = <Name extends keyof WindowEventMap>(
      name: Name,
      listener: (event: WindowEventMap[Name]) => void,
    ) => window.addEventListener(name, listener, { signal: listening.signal });
    const takeFile = (event: Event, data: DataTransfer | null) => {
      if (!data?.files.length) return;
      event.preventDefault();
      void takeFiles([...data.files]);
    };
    on("dragover", (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setOver(true);
    });
    on("dragenter", prepareForCapture);
    on("dragleave", (event) => event.relatedTarget ?? setOver(false));
    on("drop", (event) => {
      setOver(false);
      takeFile(event, event.dataTransfer);
    });
    on("paste", (event) => {
      const text = event.clipboardData?.getData("text/plain");
      const field = textFieldOf(event);
      if (!text) {
        if (!field || field.id === "paste") takeFile(event, event.clipboardData);
      } else if (!field && !document.querySelector("dialog[open]")) {
        event.preventDefault();
        void takeText(text);
      }
    });
    return () => listening.abort();
  }, []);
  return over && <div className="drop-target">Drop to open</div>;
}
