import { openFile } from "../state/capture.ts";

export function chooseFile(): void {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => {
    const file = input.files?.[0];
    if (file) void openFile(file, file.name);
  };
  input.click();
}
