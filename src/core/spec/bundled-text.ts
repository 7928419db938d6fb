import { texts } from "virtual:spec-texts";

/** A file of specs/ as it is written, by the path that `x-import` gives it. */
export async function bundledText(path: string): Promise<string | undefined> {
  return (await texts.get(path)?.())?.default;
}
