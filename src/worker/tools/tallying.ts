// What a capture holds as a whole: how many messages of each sort, its findings and its refusals.
import { printable } from "../../core/bytes/text.ts";
import type { Capture } from "../../core/capture/capture.ts";
import { ackOf } from "../../core/decode/ack.ts";
import { summaryOf } from "../../core/decode/summary.ts";
import { causeOf, findCauses, type Cause } from "../../core/diagnosis/causes/cause.ts";
import { isProbe, isUnwanted } from "../../core/diagnosis/causes/probes.ts";
import { refusalRows } from "../../core/diagnosis/refusal.ts";
import { gatherFindings, type FindingGroup } from "../../core/diagnosis/gather.ts";
import { countsOf } from "../../core/list/overview.ts";
import { Lane } from "../jobs.ts";
import type { OpenCaptures } from "../open-captures.ts";
import type { MessageRef, Progress } from "../protocol.ts";

export interface GatheredGroup extends FindingGroup {
  samples: (FindingGroup["samples"][number] & MessageRef)[];
}

export interface ListedRefusal extends MessageRef {
  errnoName: string;
  /** Its request in a line. */
  asked: string;
  cause?: Cause;
}

function listedRefusal(capture: Capture, row: number): ListedRefusal {
  const ack = ackOf(capture.decode(row));
  const request = capture.requestOf(row);
  const root = request === undefined ? ack?.echoed : capture.decode(request);
  const spec = root?.context.spec;
  return {
    row,
    number: capture.number(row),
    errnoName: ack?.errnoName ?? "",
    asked: root && spec ? printable(`${spec.symbol ?? spec.name} ${summaryOf(root)}`) : "",
    cause: causeOf(capture, row),
  };
}

export default class Tallying {
  private readonly gathering = new Lane();

  constructor(private readonly captures: OpenCaptures) {}

  counts(generation: number) {
    const list = this.captures.listOf(generation);
    return list && countsOf(list.capture, list.passing, isUnwanted);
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

  /** The first `count` of those that are no probes. */
  async refusals(generation: number, count: number, onProgress: Progress) {
    const loaded = this.captures.loaded(generation);
    if (!loaded) return undefined;
    const { capture } = loaded;
    return this.gathering.run(onProgress, async (pause) => {
      const unwanted = () => refusalRows(capture).filter((row) => !isProbe(capture, row));
      await findCauses(loaded, unwanted().slice(0, count), pause);
      const rows = unwanted();
      return {
        listed: rows.slice(0, count).map((row) => listedRefusal(capture, row)),
        total: rows.length,
        probes: refusalRows(capture).length - rows.length,
      };
    });
  }

  cancel(): void {
    this.gathering.cancel();
  }
}
