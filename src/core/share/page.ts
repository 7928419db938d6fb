// Puts a share into the one-file page, and finds it there again without running anything.
import { InputError } from "../input/frame.ts";
import { toBase64Url } from "./envelope.ts";
import { FILE_MAGIC } from "./marks.ts";
import { EMPTY_PAGE, EMPTY_SLOT, SLOT } from "./page-slot.ts";

/** It ends as a link's start does, so that version 0.1.0 reads a page as a text with a link in it. */
const MARK = "nlscope-page#share=";
/** 76 characters a line, which no mailer wraps. */
const LINE_BYTES = 57;

/** Only base64url goes in, so nothing in the share can end the element or start another. */
export function pageWith(emptyPage: string, shareFile: Uint8Array): string {
  if (!emptyPage.includes(EMPTY_SLOT))
    throw new InputError(`${EMPTY_PAGE} is not as the build wrote it`);
  const lines = [MARK];
  for (let at = FILE_MAGIC.length; at < shareFile.length; at += LINE_BYTES)
    lines.push(toBase64Url(shareFile.subarray(at, at + LINE_BYTES)));
  return emptyPage.replace(EMPTY_SLOT, `<meta name="${SLOT}" content="${lines.join("\n")}\n">`);
}

/** What a link would have after `#share=`. */
export function shareIn(page: string): string | undefined {
  const start = page.indexOf(MARK);
  if (start < 0) return undefined;
  const [digits = ""] = page.slice(start + MARK.length).split(/["'<]/, 1);
  // Tools that rewrite HTML spell an attribute's line breaks as references.
  return digits.replace(/&#(1[03]|x0?[ad]);/gi, "");
}

export const isEmptyPage = (page: string): boolean =>
  new RegExp(`<meta[^<>]{1,40}${SLOT}[^<>]{0,40}>`).test(page);

/** A browser's "Single File" is a MIME message, as a saved mail is. */
export function withoutTransferEncoding(text: string): string {
  const [headers = ""] = text.split(/<(?:!doctype|html)/i, 1);
  if (!/^Content-Transfer-Encoding: quoted-printable/im.test(headers)) return text;
  return text
    .replace(/=\r?\n/g, "")
    .replace(/=([\dA-F]{2})/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
}
