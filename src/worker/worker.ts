import { expose } from "comlink";
import { bundledSpecs } from "../core/spec/bundled.ts";
import { Session } from "./session.ts";

expose(new Session(bundledSpecs));

// A worker that dies sends no word, but it does let go of its locks, and the page waits for this one.
if ("locks" in navigator)
  navigator.locks
    .request(self.name, () => {
      self.postMessage("locked");
      return new Promise(() => undefined);
    })
    // A browser that denies storage denies locks too.
    .catch(() => undefined);
