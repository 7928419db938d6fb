import { useEffect, useState } from "react";
import { openText } from "../stores/capture.ts";
import { isTyping } from "../keys/shortcuts.ts";
import { prepareForCapture, takeFiles } from "./choose-file.ts";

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
      if (!text) takeFile(event, event.clipboardData);
      else if (!isTyping(event) && !document.querySelector("dialog[open]")) {
        event.preventDefault();
        void openText(text, "replaced");
      }
    });
    return () => listening.abort();
  }, []);
  return over && <div className="drop-target">Drop to open</div>;
}
