import { hideToast, toast } from "../stores/toast.ts";
import { download } from "./download.ts";

export async function copyText(
  text: string | undefined,
  what: string,
  warning?: string,
): Promise<void> {
  if (text === undefined) return;
  try {
    await navigator.clipboard.writeText(text);
    if (warning === undefined) toast(`Copied ${what}`);
    else toast(`Copied ${what}. ${warning}`, { label: "OK", run: hideToast });
  } catch {
    toast("The browser does not let this page write to the clipboard.", {
      label: "Download instead",
      run: () => download(text, "nlscope.txt"),
    });
  }
}
