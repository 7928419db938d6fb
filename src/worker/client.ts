// The page's end of the worker.
import { wrap } from "comlink";
import type { Inspector } from "./protocol.ts";

export { proxy as callback } from "comlink";

export const inspector = wrap<Inspector>(
  new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
);
