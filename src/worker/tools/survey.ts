// Questions about a capture as a whole, and about two messages.
import { diffMessages, type Difference } from "../../core/analysis/diff/diff.ts";
import { gatherFindings, type FindingGroup } from "../../core/analysis/gather.ts";
import { countsOf } from "../../core/analysis/overview.ts";
import { rowOf, type Row } from "../../core/capture/row.ts";
import { complete } from "../../core/filter/complete.ts";
import type { Holdings } from "../holdings.ts";
import { Lane } from "../jobs.ts";
import type { MessageRef, Progress, Subject } from "../protocol.ts";

export interface GatheredGroup extends FindingGroup {
  samples: (FindingGroup["samples"][number] & MessageRef)[];
}

export interface Comparison {
  sides: { heading: Row; bytes: Uint8Array }[];
  differences: Difference[];
  /** Also those past the ones that are listed. */
  total: number;
}

const MAX_DIFFERENCES = 500;

export default class Survey {
  private readonly gathering = new Lane();

  constructor(private readonly held: Holdings) {}

  complete(generation: number, filter: string, cursor: number) {
    const capture = this.held.loaded(generation)?.capture;
    return capture && complete(filter, cursor, capture);
  }

  counts(generation: number) {
    const list = this.held.listOf(generation);
    return list && countsOf(list.capture, list.passing);
  }

  async findings(generation: number, onProgress: Progress): Promise<GatheredGroup[] | undefined> {
    const capture = this.held.loaded(generation)?.capture;
    if (!capture) return undefined;
    const gathered = await this.gathering.run(onProgress, (pause) =>
      gatherFindings(capture, pause),
    );
    return gathered?.groups.map((group) => ({
      ...group,
      samples: group.samples.map((sample) => ({ ...sample, number: capture.number(sample.row) })),
    }));
  }

  cancel(): void {
    this.gathering.cancel();
  }

  compare(subjects: [Subject, Subject], volatile: boolean): Comparison | undefined {
    const [a, b] = subjects.map(({ generation, row }) => {
      const capture = this.held.loaded(generation)?.capture;
      const root = capture && row < capture.count ? capture.decode(row) : undefined;
      return capture && root && { root, heading: rowOf(capture, row, root) };
    });
    if (!a || !b) return undefined;
    const differences = diffMessages(a.root, b.root, { volatile });
    const sides = [a, b].map(({ root, heading }) => ({
      heading,
      bytes: root.view.bytes().slice(),
    }));
    return { sides, differences: differences.slice(0, MAX_DIFFERENCES), total: differences.length };
  }
}
