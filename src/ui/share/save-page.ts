import { EMPTY_PAGE, EMPTY_SLOT } from "../../core/share/page-slot.ts";
import { site } from "../../offline/site.ts";
import { tool } from "../../worker/client.ts";
import { toast } from "../stores/toast.ts";
import { download } from "../widgets/download.ts";

/** Saves the whole inspector as one file, with a share's messages or with none. */
export async function saveAsPage(shareFile?: Uint8Array): Promise<void> {
  const emptyPage = await (await site.file(EMPTY_PAGE))?.text();
  // A host may answer for a file that it lacks with a page of its own.
  if (!emptyPage?.includes(EMPTY_SLOT)) {
    toast(whyNot(emptyPage));
    return;
  }
  const page = shareFile ? await tool("paging").pageWith(emptyPage, shareFile) : emptyPage;
  if (page) download(page, shareFile ? "messages.html" : EMPTY_PAGE);
}

function whyNot(answer: string | undefined): string {
  if (import.meta.env.DEV) return `Only a build has ${EMPTY_PAGE}. Run npm start.`;
  return answer === undefined
    ? `This needs ${EMPTY_PAGE}. ${site.lack}`
    : `The server has changed ${EMPTY_PAGE}, or sent another page in its place.`;
}
