import { toast } from "../stores/toast.ts";
import { download } from "./download.ts";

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
