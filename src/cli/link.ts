import { writeFile } from "node:fs/promises";
import { LIMITS } from "../core/bytes/limits.ts";
import { counted, grouped, printable } from "../core/bytes/text.ts";
import { InputError } from "../core/input/frame.ts";
import { CHAT_LENGTH, makeShare, type Share } from "../core/share/make.ts";
import { FILE_EXTENSION } from "../core/share/file-extension.ts";
import { blankedText } from "../core/share/to-input.ts";
import type { ReadFlags } from "./arguments.ts";
import { openFile } from "./open.ts";

export interface LinkFlags extends ReadFlags {
  base?: string;
  keepSecrets?: boolean;
  replaceAddresses?: boolean;
  output?: string;
}

export async function link(file: string, flags: LinkFlags): Promise<void> {
  const { base, keepSecrets, replaceAddresses, filter, output } = flags;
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
  if (output !== undefined)
    await writeFile(output, share.file).catch((error: unknown) => {
      throw new InputError(`cannot write ${output}: ${(error as Error).message}`);
    });
  else if (share.link === undefined)
    throw new InputError(
      `this is too much for a link, which has at most ${counted(LIMITS.linkLength, "character")} and would need ${grouped(share.linkLength)}; choose fewer messages with --filter, or write a file with --output NAME${FILE_EXTENSION}`,
    );
  else console.log(printable(share.link));
  for (const remark of remarks(share, flags)) console.error(`nlscope: ${printable(remark)}`);
}

function remarks(share: Share, { keepSecrets, replaceAddresses, output }: LinkFlags): string[] {
  const { secrets, addresses, unexplainedBytes, opaqueBytes, withheld, chatMayCut, linkLength } =
    share;
  return [
    secrets.length > 0 &&
      `${keepSecrets ? "warning: kept these secrets" : "blanked"}: ${blankedText(secrets)}`,
    replaceAddresses && `addresses replaced: ${grouped(addresses)}`,
    replaceAddresses &&
      opaqueBytes > 0 &&
      `warning: other addresses may stand in ${counted(opaqueBytes, "opaque byte")}, such as those of packets`,
    unexplainedBytes > 0 &&
      `warning: no spec explains ${counted(unexplainedBytes, "byte")}, which may hold anything`,
    withheld.length > 0 && "the filter is left out, since it shows what was blanked or replaced",
    chatMayCut &&
      output === undefined &&
      `the link has ${counted(linkLength, "character")}, and some chat tools cut at ${grouped(CHAT_LENGTH)}`,
  ].filter((remark) => typeof remark === "string");
}
