// Why a picture may be partial, in sentences.
import type { Capture } from "../capture/capture.ts";
import { NLM_F_DUMP_INTR } from "../wire/header.ts";
import { errnoAt } from "./messages.ts";

export type Flaw =
  | "is filtered"
  | "was interrupted"
  | "failed"
  | "is cut short"
  | "has a request or an end that the text does not give in full"
  | "has not ended"
  | "lacks its request";

/** The flags of all of a dump's replies together, and whether any was lost. */
export interface Replies {
  flags: number;
  isCut: boolean;
}

/** What the replies and the DONE at `row` show to be wrong with a dump. */
export function flawOfReplies(capture: Capture, row: number, replies?: Replies): Flaw | undefined {
  if (((replies?.flags ?? 0) | capture.index.flags(row)) & NLM_F_DUMP_INTR)
    return "was interrupted";
  if (errnoAt(capture, row)) return "failed";
  return replies?.isCut ? "is cut short" : undefined;
}

/** Why a message was not applied, or not all of it. */
const LOSSES = {
  cut: "that the capture cut short are left out",
  blank: "of which the text gives too little are left out",
  unnumbered: "that leave the id to the kernel, which was not heard to tell it, are left out",
  partial: "of which the text gives only a part may hold other values too",
};

export type Loss = keyof typeof LOSSES;

export const lossText = (what: string, loss: Loss, count: number): string =>
  `Messages about ${what} ${LOSSES[loss]}: ${count}.`;

export function lackText(what: string, flaw: Flaw | undefined): string {
  const cause = flaw
    ? `The last dump of ${what} ${flaw}`
    : `The capture has no dump of ${what} up to here`;
  return `${cause}, so there may be more.`;
}

export const droppedText = (number: number): string =>
  `The kernel dropped messages around message ${number}, so changes may be missing.`;
