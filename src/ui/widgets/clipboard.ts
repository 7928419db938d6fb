// Browsers let a page copy only in answer to a click or a key, and each has its own idea of how long that lasts.
import { hideToast, toast } from "../stores/toast.ts";
import { download } from "./download.ts";

export interface Clip {
  text: string;
  /** What the user must know of it. */
  warning?: string;
}

type Coming = Clip | Promise<Clip | undefined>;

const POLL_MS = 10;

/** On plain http there is only the copy command, which cannot be given a text that is still to come. */
export const copiesPromises = "ClipboardItem" in window && Boolean(navigator.clipboard);

/** Call it in the click's or key's own handler, before any `await`. With no clip, nothing is copied. */
export async function copy(coming: Coming, what: string): Promise<void> {
  const isCopied = (copiesPromises && (await write(coming))) || (await commandWhenReady(coming));
  const clip = await coming;
  if (!clip) return;
  if (isCopied && !clip.warning) toast(`Copied ${what}`);
  else if (isCopied) toast(`Copied ${what}. ${clip.warning}`, { label: "OK", run: hideToast });
  else if (clip !== coming)
    toast("The browser needs another click to copy this.", {
      label: "Copy now",
      run: () => void copy(clip, what),
    });
  else
    toast("The browser does not let this page write to the clipboard.", {
      label: "Download instead",
      run: () => download(clip.text, "nlscope.txt"),
    });
}

async function write(coming: Coming): Promise<boolean> {
  const type = "text/plain";
  const blob = Promise.resolve(coming).then((clip) =>
    clip ? new Blob([clip.text], { type }) : Promise.reject(new Error("nothing to copy")),
  );
  const written = navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
  return (await Promise.allSettled([written, blob]))[0].status === "fulfilled";
}

/** WebKit hands a click's permission on from timer to timer, for a second, and not through a promise. */
function commandWhenReady(coming: Coming): boolean | Promise<boolean> {
  if ("text" in coming) return command(coming.text);
  return new Promise((resolve) => {
    let ready: Clip | undefined | false = false;
    void coming.then((clip) => (ready = clip));
    const poll = () =>
      ready === false ? setTimeout(poll, POLL_MS) : resolve(!!ready && command(ready.text));
    poll();
  });
}

/** Answering the command's event moves neither focus nor selection, so it works under a menu or in a dialog. */
function command(text: string): boolean {
  const listening = new AbortController();
  // WebKit enables the command, where nothing is selected, only if "beforecopy" is answered.
  for (const name of ["beforecopy", "copy"])
    addEventListener(
      name,
      (event) => {
        event.preventDefault();
        (event as ClipboardEvent).clipboardData?.setData("text/plain", text);
      },
      listening,
    );
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else copies on plain http
  const isCopied = document.execCommand("copy");
  listening.abort();
  return isCopied;
}
