// What a capture holds as a whole: how many messages of each sort, and which findings.
import { gatherFindings, type FindingGroup } from "../../core/diagnosis/gather.ts";
import { countsOf } from "../../core/list/overview.ts";
import { Lane } from "../jobs.ts";
import type { OpenCaptures } from "../open-captures.ts";
import type { MessageRef, Progress } from "../protocol.ts";

export interface GatheredGroup extends FindingGroup {
  samples: (FindingGroup["samples"][number] & MessageRef)[];
}

export default class Tallying {
  private readonly gathering = new Lane();

  constructor(private readonly captures: OpenCaptures) {}

  counts(generation: number) {
    const list = this.captures.listOf(generation);
    return list && countsOf(list.capture, list.passing);
  }

  async findings(generation: number, onProgress: Progress): Promise<GatheredGroup[] | undefined> {
    const capture = this.captures.loaded(generation)?.capture;
    if (!capture) return undefined;
    const gathered = await this.gathering.run(onProgress, (pause) =>
      gatherFindings(capture, pause),
    );
    return gathered?.map((group) => ({
      ...group,
      samples: group.samples.map((sample) => ({ ...sample, number: capture.number(sample.row) })),
    }));
  }

  cancel(): void {
    this.gathering.cancel();
  }
}
