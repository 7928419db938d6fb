import { LIMITS } from "../core/bytes/limits.ts";
import { counted, grouped, printable } from "../core/bytes/text.ts";
import { InputError } from "../core/input/frame.ts";
import { makeShare, type Share } from "../core/share/make.ts";
import { FILE_EXTENSION } from "../core/share/file-extension.ts";
import type { ReadFlags } from "./arguments.ts";
import { baseOf, reachRemarks } from "./link-base.ts";
import { writePage, writeShareFile } from "./link-files.ts";
import { remarks } from "./link-remarks.ts";
import { openFile } from "./open.ts";
import { tell } from "./output.ts";

export interface LinkFlags extends ReadFlags {
  base?: string;
  keepSecrets?: boolean;
  replaceAddresses?: boolean;
  output?: string;
  html?: string;
}

export async function link(file: string, flags: LinkFlags): Promise<void> {
  const { keepSecrets, replaceAddresses, filter, output, html } = flags;
  const isLink = output === undefined && html === undefined;
  const base = isLink ? baseOf(flags.base) : "";
  const { rows, ...sender } = await openFile(file, flags);
  if (rows.length === 0)
    throw new InputError("no message passes the filter, so there is nothing to share");
  const share = await makeShare(sender, {
    rows,
    base,
    keepSecrets,
    replaceAddresses,
    view: filter ? { filter } : {},
  });
  if (isLink) printLink(share);
  if (output !== undefined) await writeShareFile(output, share.file);
  if (html !== undefined) await writePage(html, share.file);
  const told = remarks(share, { keepSecrets, replaceAddresses, isLink });
  [...told, ...(isLink ? reachRemarks(base) : [])].forEach(tell);
}

function printLink({ link, linkLength }: Share): void {
  if (link === undefined)
    throw new InputError(
      `this is too much for a link, which has at most ${counted(LIMITS.linkLength, "character")} and would need ${grouped(linkLength)}; choose fewer messages with --filter, or write a file with --output NAME${FILE_EXTENSION} or a page with --html NAME.html`,
    );
  console.log(printable(link));
}
