import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "../core/input/frame.ts";

/** The build puts this module in dist/cli/assets. */
const SITE = path.resolve(fileURLToPath(import.meta.url), "../../../site");

/** The folder of the built site, which must have this file. */
export function builtSite(needed: string): string {
  if (!existsSync(path.join(SITE, needed)))
    throw new InputError("the page is not built; run npm run build");
  return SITE;
}
