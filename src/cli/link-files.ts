// The files that `nlscope link` writes in place of a link.
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { InputError } from "../core/input/frame.ts";
import { EMPTY_PAGE } from "../core/share/page-slot.ts";
import { pageWith } from "../core/share/page.ts";
import { causeOf } from "./files.ts";
import { builtSite } from "./site.ts";

export async function writeShareFile(file: string, content: Uint8Array | string): Promise<void> {
  await writeFile(file, content).catch((error: unknown) => {
    const lacksFolder = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new InputError(
      `cannot write ${file}: ${lacksFolder ? `there is no folder ${path.dirname(file)}` : causeOf(error)}`,
    );
  });
}

export async function writePage(file: string, shareFile: Uint8Array): Promise<void> {
  const emptyPage = await readFile(path.join(builtSite(EMPTY_PAGE), EMPTY_PAGE), "utf8");
  await writeShareFile(file, pageWith(emptyPage, shareFile));
}
