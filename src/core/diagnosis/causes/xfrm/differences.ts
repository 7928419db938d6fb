// The differences that states and policies have in common.
import { hexNumber } from "../../../bytes/hex.ts";
import { hasMark, markText, type Mark } from "../../../replay/parts/xfrm-facts.ts";
import type { Difference } from "../nearest.ts";

export const markDifference = (mark: Mark): Difference => ({
  text: hasMark(mark) ? `has the mark ${markText(mark)}` : "has no mark",
  remedy: hasMark(mark) ? `XFRMA_MARK ${markText(mark)}` : "no XFRMA_MARK",
  path: ["XFRMA_MARK"],
});

export const interfaceIdDifference = (id: number): Difference => ({
  text: id ? `has the if_id ${hexNumber(id)}` : "has no if_id",
  remedy: id ? `XFRMA_IF_ID ${hexNumber(id)}` : "no XFRMA_IF_ID",
  path: ["XFRMA_IF_ID"],
});
