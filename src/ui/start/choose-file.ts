import { inspector } from "../../worker/client.ts";
import { MessageList, OverviewStrip } from "../list/lazy.ts";
import { Remarks } from "../message/lazy.ts";
import { openFile } from "../stores/capture.ts";
import { toast } from "../stores/toast.ts";

/** Downloads what most captures need, in the time that it takes to pick a file. */
export function prepareForCapture(): void {
  void MessageList.load();
  void OverviewStrip.load();
  void Remarks.load();
  void inspector.prepare();
}

export function pickFiles(
  kind: Partial<Pick<HTMLInputElement, "multiple" | "accept" | "webkitdirectory">>,
  take: (files: File[]) => unknown,
): void {
  const input = Object.assign(document.createElement("input"), { type: "file", ...kind });
  input.onchange = () => take([...(input.files ?? [])]);
  input.click();
}

/** Specs join the user's own. Of other files, the first is opened. */
export async function takeFiles(files: File[]): Promise<void> {
  const specs = files.filter(({ name }) => /\.ya?ml$/i.test(name));
  const [capture, ...others] = files.filter((file) => !specs.includes(file));
  if (specs.length > 0) await (await import("../specs/actions.ts")).addSpecFiles(specs);
  if (capture && others.length > 0)
    toast(`One capture opens at a time, and this is ${capture.name}.`);
  if (capture) await openFile(capture, capture.name);
}

export function chooseFile(): void {
  prepareForCapture();
  pickFiles({ multiple: true }, takeFiles);
}
