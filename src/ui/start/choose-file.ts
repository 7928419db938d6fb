import { inspector } from "../../worker/client.ts";
import { MessageList } from "../list/lazy.ts";
import { openFile } from "../state/capture.ts";

/** Downloads what most captures need, in the time that it takes to pick a file. */
export function prepareForCapture(): void {
  void MessageList.load();
  void inspector.prepare();
}

export function chooseFile(): void {
  prepareForCapture();
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) void openFile(file, file.name);
  };
  input.click();
}
