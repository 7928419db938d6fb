// Reads HTML that was given as input. It is only searched as text, and never parsed or run.
import { decodeText } from "../bytes/text.ts";
import { InputError } from "../input/frame.ts";
import { readInput } from "../input/read.ts";
import { checkTextSize } from "../input/size.ts";
import type { SpecLibrary } from "../spec/library.ts";
import { linkFragment } from "./marks.ts";
import { isEmptyPage, shareIn, withoutTransferEncoding } from "./page.ts";
import { readPageShare, type SharedInput } from "./read.ts";

const STARTS_AS_HTML = /^\s*(<(!doctype|html|\?xml|!--)|From: <Saved by)/i;

/** Undefined for a text that is not nlscope's page and that holds messages in another form. */
export async function readPage(
  content: Uint8Array | string,
  library: SpecLibrary,
): Promise<SharedInput | undefined> {
  checkTextSize(content.length);
  const text = withoutTransferEncoding(typeof content === "string" ? content : decodeText(content));
  const share = shareIn(text);
  if (share !== undefined) return readPageShare(share, library);
  if (isEmptyPage(text))
    throw new InputError(
      "This is nlscope itself as one file, with no messages in it. Open it in a browser to use it.",
    );
  if (!STARTS_AS_HTML.test(text) || linkFragment(content) !== undefined) return undefined;
  await readInput(content, library).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      "This is a web page, and no messages were found in it. If it shows some, copy them from the browser and paste those.",
    );
  });
  return undefined;
}
