// The --base of `nlscope link`, and what the command says of who can open the link.
import { InvalidArgumentError, Option } from "commander";
import { InputError } from "../core/input/frame.ts";
import { hostedBase, reachesOthers } from "../core/share/base.ts";

export const baseOption = (): Option =>
  new Option("--base <URL>", "the address of a hosted copy of the page, to stand in front")
    .env("NLSCOPE_BASE")
    .argParser(parseBase);

/** An empty one is none, so that `--base ''` sets the variable aside. */
function parseBase(given: string): string {
  if (given === "" || /^file:/i.test(given)) return given;
  try {
    return hostedBase(given);
  } catch (error) {
    throw error instanceof InputError ? new InvalidArgumentError(error.message) : error;
  }
}

const TO_REACH_OTHERS =
  "write a page with --html FILE, or give a hosted copy's address with --base or NLSCOPE_BASE";

export function reachRemarks(base: string | undefined): string[] {
  if (!base)
    return [`the reader pastes this into nlscope; for one who has none, ${TO_REACH_OTHERS}`];
  return reachesOthers(base)
    ? []
    : [`warning: only this machine opens this link; to reach others, ${TO_REACH_OTHERS}`];
}
