// The clipboard and the downloads folder.
import { toast } from "../stores/toast.ts";

export async function copyText(text: string | undefined, what: string): Promise<void> {
  if (text === undefined) return;
  try {
    await navigator.clipboard.writeText(text);
    toast(`Copied ${what}`);
  } catch {
    toast("The browser does not let this page write to the clipboard.", {
      label: "Download instead",
      run: () => download(text, "nlscope.txt"),
    });
  }
}

export function download(content: BlobPart, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
