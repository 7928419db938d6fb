// The --base of `nlscope link`, and what the command says of who can open the link.
import { InputError } from "../core/input/frame.ts";
import { hostedBase, reachesOthers } from "../core/share/base.ts";

/** Scripts may give the flag any prefix, such as a wiki's own path, so only the setting is mended. */
export function baseOf(flag: string | undefined): string {
  const setting = process.env.NLSCOPE_BASE ?? "";
  if (flag !== undefined || setting === "") return flag ?? "";
  try {
    return hostedBase(setting);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`NLSCOPE_BASE: ${error.message}`) : error;
  }
}

const TO_REACH_OTHERS =
  "write a page with --html FILE, or give a hosted copy's address with --base or NLSCOPE_BASE";

export function reachRemarks(base: string): string[] {
  if (base === "")
    return [`the reader pastes this into nlscope; for one who has none, ${TO_REACH_OTHERS}`];
  if (reachesOthers(base)) return [];
  return /^(https?|file):/i.test(base)
    ? [`warning: only this machine opens this link; to reach others, ${TO_REACH_OTHERS}`]
    : ["warning: --base does not start with http:// or https://, so the link may open nowhere"];
}
