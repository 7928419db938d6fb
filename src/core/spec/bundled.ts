import { catalog, files } from "virtual:specs";
import { SpecLibrary } from "./library.ts";

/** The families in specs/, which the build has checked and split into a chunk a file. */
export const bundledSpecs = new SpecLibrary({
  catalog,
  load: async (path) => (await files.get(path)?.())?.default,
});
