import type { ReadOptions } from "../../worker/protocol.ts";
import { openServedFile } from "./capture.ts";

/** `nlscope FILE` prints an address with `#file=NAME`, and serves that file as `input`. */
export async function openFromAddress(): Promise<void> {
  const parameters = new URLSearchParams(location.hash.slice(1));
  const file = parameters.get("file");
  if (file !== null)
    await openServedFile(
      "input",
      file,
      JSON.parse(parameters.get("options") ?? "{}") as ReadOptions,
    );
}
