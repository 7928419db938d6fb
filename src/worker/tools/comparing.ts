// How two messages differ.
import { diffMessages, type Difference } from "../../core/diff/diff.ts";
import { rowOf, type Row } from "../../core/list/row.ts";
import type { OpenCaptures } from "../open-captures.ts";
import { marksView } from "../message-view.ts";
import type { MarksView, Subject } from "../protocol.ts";

export interface Comparison {
  sides: { heading: Row; bytes: Uint8Array; marks?: MarksView }[];
  differences: Difference[];
  /** Also those past the ones that are listed. */
  total: number;
}

const MAX_DIFFERENCES = 500;

export default class Comparing {
  constructor(private readonly captures: OpenCaptures) {}

  compare(subjects: [Subject, Subject], volatile: boolean): Comparison | undefined {
    const [a, b] = subjects.map(({ generation, row }) => {
      const capture = this.captures.loaded(generation)?.capture;
      const root = capture && row < capture.count ? capture.decode(row) : undefined;
      return capture && root && { root, heading: rowOf(capture, row, root) };
    });
    if (!a || !b) return undefined;
    const differences = diffMessages(a.root, b.root, { volatile });
    const sides = [a, b].map(({ root, heading }) => ({
      heading,
      bytes: root.view.bytes().slice(),
      marks: marksView(root),
    }));
    return { sides, differences: differences.slice(0, MAX_DIFFERENCES), total: differences.length };
  }
}
