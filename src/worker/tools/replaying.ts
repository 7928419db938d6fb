// The kernel's state, as the open capture shows it.
import { required } from "../../core/access/c-names.ts";
import { KINDS } from "../../core/replay/kinds.ts";
import type {
  Facets,
  Kind,
  Line,
  Lines,
  Narrowing,
  NeighbourDetail,
  PartLine,
  View,
} from "../../core/replay/lines.ts";
import { Replay } from "../../core/replay/replay.ts";
import type { Capture } from "../../core/capture/capture.ts";
import { portion } from "../../core/capture/options.ts";
import type { OpenCaptures } from "../open-captures.ts";
import { Lane } from "../jobs.ts";
import { nextGeneration } from "../loaded.ts";
import { refTo } from "../message-view.ts";
import type { MessageRef, Progress, Subject } from "../protocol.ts";

export interface StateView {
  generation: number;
  kind: Kind;
  /** Those that the capture has messages about. */
  kinds: Kind[];
  /** The last message that was applied. */
  at: MessageRef;
  count: number;
  /** Why the picture may be partial. */
  gaps: string[];
  facets?: Facets;
  hosts: number[];
}

export type StateLine = (Lines[keyof Lines] | PartLine) & {
  messages: (MessageRef & { role: string })[];
};

export default class Replaying {
  private readonly lane = new Lane();
  /** Held weakly, so that a closed capture can go. */
  private readonly replays = new WeakMap<
    Capture,
    { replay?: Replay; shown?: { generation: number; view: View<Line> } }
  >();

  constructor(private readonly captures: OpenCaptures) {}

  async view(
    { generation, row }: Subject,
    chosen: string | undefined,
    narrowing: Narrowing,
    onProgress: Progress,
  ): Promise<StateView | undefined> {
    const capture = this.captures.loaded(generation)?.capture;
    if (!capture) return undefined;
    const kept = this.replays.get(capture) ?? {};
    this.replays.set(capture, kept);
    kept.shown = undefined;
    return this.lane.run(onProgress, async (pause) => {
      const replay = kept.replay ?? (await Replay.of(capture, this.captures.bundled));
      // A newer job may have begun while the specs were loading.
      await pause(0);
      kept.replay = replay;
      await replay.moveTo(row, portion(pause, 0, 0.8));
      await replay.loadSpecs();
      await pause(0.8);
      const { kinds } = replay;
      // A choice made in another capture may mean nothing in this one.
      const kind = kinds.find(({ name }) => name === chosen)?.name ?? replay.firstKind;
      const view = await replay.view(kind, narrowing, portion(pause, 0.8, 0.95));
      const facets =
        kind === "routes" || kind === "routeChanges"
          ? await replay.facets(kind, portion(pause, 0.95, 1))
          : undefined;
      await pause(1);
      kept.shown = { generation: nextGeneration(), view };
      return {
        generation: kept.shown.generation,
        kind: required(
          KINDS.find(({ name }) => name === kind),
          kind,
          "the replay",
        ),
        kinds,
        at: refTo(capture, replay.row),
        count: view.count,
        gaps: replay.gaps(kind, narrowing.host),
        facets,
        hosts: replay.hosts,
      };
    });
  }

  lines(generation: number, first: number, count: number): StateLine[] | undefined {
    const capture = this.captures.current?.capture;
    const shown = capture && this.replays.get(capture)?.shown;
    if (!capture || shown?.generation !== generation) return undefined;
    return shown.view.lines(first, count).map(
      (line) =>
        ({
          ...line,
          messages: line.rows.map((row) => ({ ...refTo(capture, row), role: capture.role(row) })),
        }) as StateLine,
    );
  }

  neighbour(id: string): (NeighbourDetail & { numbers: Map<number, number> }) | undefined {
    const capture = this.captures.current?.capture;
    const detail = capture && this.replays.get(capture)?.replay?.neighbour(id);
    return (
      detail && {
        ...detail,
        numbers: new Map(
          [...detail.timeline, ...detail.timers].map(({ row }) => [row, capture.number(row)]),
        ),
      }
    );
  }

  cancel(): void {
    this.lane.cancel();
  }
}
