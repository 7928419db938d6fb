import type { FollowFlags } from "./arguments.ts";
import { openFile, type Selection } from "./open.ts";

/** The rows to print: all at once, or with --follow a few at a time. */
export async function* selectionsOf(file: string, flags: FollowFlags): AsyncGenerator<Selection> {
  if (flags.follow) yield* (await import("./live/follow.ts")).followFile(file, flags);
  else yield await openFile(file, flags);
}
