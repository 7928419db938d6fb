// Answers the page's calls. What only a panel or a dialog needs is in tools/, and loads with it.
import { findCauses } from "../core/diagnosis/causes/cause.ts";
import { isUnwanted } from "../core/diagnosis/causes/probes.ts";
import { refusalRows } from "../core/diagnosis/refusal.ts";
import { FilterError } from "../core/filter/error.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { OpenCaptures } from "./open-captures.ts";
import { Lane } from "./jobs.ts";
import { List } from "./list.ts";
import { Loader } from "./loader.ts";
import { messageView } from "./message-view.ts";
import type { Inspector, ListQuery, OpenRequest, Progress, Subject } from "./protocol.ts";
import type { Tools } from "./tools.ts";

const COMMON_FAMILIES = ["rt-link", "rt-addr", "rt-route", "nlctrl"];
/** Messages. */
const QUICK_TO_REPLAY = 10_000;
/** Refusals. */
const QUICK_TO_EXPLAIN = 1000;

const TOOLS: {
  [Name in keyof Tools]: () => Promise<{ default: new (captures: OpenCaptures) => Tools[Name] }>;
} = {
  completing: () => import("./tools/completing.ts"),
  tallying: () => import("./tools/tallying.ts"),
  comparing: () => import("./tools/comparing.ts"),
  replaying: () => import("./tools/replaying.ts"),
  specs: () => import("./tools/specs.ts"),
  specCompleting: () => import("./tools/spec-completing.ts"),
  editing: () => import("./tools/editing.ts"),
  sharing: () => import("./tools/sharing.ts"),
  paging: () => import("./tools/paging.ts"),
};

export class Session implements Inspector {
  private readonly captures: OpenCaptures;
  private readonly loader: Loader;
  private readonly arranging = new Lane();
  private readonly explaining = new Lane();
  private readonly tools = new Map<keyof Tools, Promise<object>>();

  constructor(bundled: SpecLibrary) {
    this.captures = new OpenCaptures(bundled);
    this.loader = new Loader(this.captures);
  }

  open(request: OpenRequest, onProgress: Progress) {
    return this.loader.open(request, onProgress);
  }

  readOn(generation: number, onProgress: Progress) {
    return this.loader.readOn(generation, onProgress);
  }

  stopReading(): void {
    this.loader.stopReading();
  }

  async prepare() {
    await Promise.all([
      this.captures.bundled.registry(({ name }) => COMMON_FAMILIES.includes(name)),
      import("../core/input/follow.ts"),
      import("../core/list/overview.ts"),
      import("./field-detail.ts"),
      import("../core/input/containers/index.ts"),
    ]);
  }

  close(): void {
    this.arranging.cancel();
    this.explaining.cancel();
    this.loader.close();
  }

  cancel(): void {
    this.loader.cancelOpening();
    this.arranging.cancel();
  }

  async arrange(generation: number, query: ListQuery, rows: number, onProgress: Progress) {
    const { captures } = this;
    const loaded = captures.loaded(generation);
    try {
      const list =
        loaded &&
        (await this.arranging.run(onProgress, (pause) =>
          List.of(loaded, query, captures.list, pause),
        ));
      if (!list) return undefined;
      captures.list = list;
      return { list: list.info, firstRows: list.rows(0, rows) };
    } catch (error) {
      if (error instanceof FilterError) return { problem: error.message, ...error.span };
      throw error;
    }
  }

  async overview(generation: number, steps: number) {
    const { overviewOf } = await import("../core/list/overview.ts");
    const list = this.captures.listOf(generation);
    return list && overviewOf(list.capture, list.passing, steps, isUnwanted);
  }

  rows(list: number, first: number, count: number) {
    return this.captures.listOf(list)?.rows(first, count);
  }

  rowAt(list: number, position: number) {
    return this.captures.listOf(list)?.rowAt(position);
  }

  positionOf(list: number, row: number) {
    return this.captures.listOf(list)?.positionOf(row);
  }

  rowNumbered(generation: number, number: number) {
    const row = this.captures.loaded(generation)?.capture.rowAtNumber(number);
    return row === undefined ? undefined : Math.max(row, 0);
  }

  message(subject: Subject) {
    const capture = this.captures.loaded(subject.generation)?.capture;
    const root = this.captures.fieldOf(subject);
    return capture && root && messageView(capture, subject, root);
  }

  async findCauses(generation: number, rows: number[]) {
    const loaded = this.captures.loaded(generation);
    if (!loaded) return;
    // The replay goes only forward, so it explains what it passes, unless that is much.
    const last = Math.max(...rows);
    const all = refusalRows(loaded.capture);
    const passed = loaded.capture.count <= QUICK_TO_REPLAY ? all : all.filter((row) => row <= last);
    await this.explaining.run(undefined, (pause) =>
      findCauses(loaded, passed.length <= QUICK_TO_EXPLAIN ? passed : rows, pause),
    );
  }

  async field(subject: Subject, index: number) {
    const { fieldDetail } = await import("./field-detail.ts");
    const field = this.captures.fieldOf(subject, index);
    return field && fieldDetail(field);
  }

  async targets(subject: Subject, index: number | undefined) {
    const field = this.captures.fieldOf(subject, index);
    const { rankTargets } = await import("../core/capture/guess/decode-as.ts");
    return (
      field &&
      rankTargets(field.view.slice(field.start, field.end), await this.captures.library.registry())
    );
  }

  async useTool(name: keyof Tools, method: string, ...parameters: unknown[]): Promise<unknown> {
    const tool =
      this.tools.get(name) ?? TOOLS[name]().then(({ default: Tool }) => new Tool(this.captures));
    this.tools.set(name, tool);
    // A download that failed may work the next time.
    tool.catch(() => this.tools.delete(name));
    return ((await tool) as Record<string, (...given: unknown[]) => unknown>)[method]?.(
      ...parameters,
    );
  }
}
