import type { OpenedSource, RecognisedInput } from "../core/open.ts";
import type { CaptureInfo, OpenRequest } from "./protocol.ts";

export interface Loaded extends OpenedSource {
  request: OpenRequest;
  source: RecognisedInput;
  info: CaptureInfo;
}

let generations = 0;
export const nextGeneration = (): number => ++generations;
