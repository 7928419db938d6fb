// Answers the page's calls. What only a panel or a dialog needs is in tools/, and loads with it.
import { overviewOf } from "../core/list/overview.ts";
import { rankTargets } from "../core/capture/guess/decode-as.ts";
import { portion } from "../core/capture/options.ts";
import { FilterError } from "../core/filter/error.ts";
import { InputError } from "../core/input/frame.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { fieldDetail } from "./field-detail.ts";
import { OpenCaptures } from "./open-captures.ts";
import { Lane } from "./jobs.ts";
import { List } from "./list.ts";
import { load, preview, readContent } from "./load.ts";
import { messageView } from "./message-view.ts";
import type {
  CaptureInfo,
  Inspector,
  ListQuery,
  OpenRequest,
  Progress,
  Subject,
} from "./protocol.ts";
import type { Tools } from "./tools.ts";

const COMMON_FAMILIES = ["rt-link", "rt-addr", "rt-route", "nlctrl"];

const TOOLS: {
  [Name in keyof Tools]: () => Promise<{ default: new (held: OpenCaptures) => Tools[Name] }>;
} = {
  completing: () => import("./tools/completing.ts"),
  tallying: () => import("./tools/tallying.ts"),
  comparing: () => import("./tools/comparing.ts"),
  replaying: () => import("./tools/replaying.ts"),
  specs: () => import("./tools/specs.ts"),
  editing: () => import("./tools/editing.ts"),
  sharing: () => import("./tools/sharing.ts"),
};

export class Session implements Inspector {
  private readonly held: OpenCaptures;
  private readonly loading = new Lane();
  private readonly arranging = new Lane();
  private readonly tools = new Map<keyof Tools, Promise<object>>();

  constructor(bundled: SpecLibrary) {
    this.held = new OpenCaptures(bundled);
  }

  async open(
    request: OpenRequest,
    onProgress: Progress,
    onPreview: (info: CaptureInfo) => unknown,
  ) {
    const { held } = this;
    // A file that is only to be read with other options or specs is in memory already.
    const sameFile =
      held.current?.request.id === request.id &&
      held.current.request.options.format === request.options.format;
    const known =
      sameFile && typeof request.content !== "string" ? held.current?.source : undefined;
    try {
      return await this.loading.run(onProgress, async (pause) => {
        const early = known ? undefined : await preview(request, held, pause);
        await pause(0);
        held.early = early;
        if (early) await onPreview(early.info);
        const source = known ?? (await readContent(request, held, portion(pause, 0, 0.3)));
        const loaded = await load(source, request, held, portion(pause, 0.3, 1));
        await pause(1);
        held.replace(loaded);
        return loaded.info;
      });
    } catch (error) {
      if (error instanceof InputError) return { failure: error.message, position: error.position };
      if (error instanceof RangeError && /alloc|array buffer|typed array/i.test(error.message))
        return { failure: "The browser does not have the memory for this capture." };
      throw error;
    }
  }

  async prepare() {
    await this.held.bundled.registry(({ name }) => COMMON_FAMILIES.includes(name));
  }

  close(): void {
    this.cancel();
    this.held.replace(undefined);
  }

  cancel(): void {
    this.loading.cancel();
    this.arranging.cancel();
  }

  async arrange(generation: number, query: ListQuery, rows: number, onProgress: Progress) {
    const { held } = this;
    const loaded = held.loaded(generation);
    try {
      const list =
        loaded &&
        (await this.arranging.run(onProgress, (pause) => List.of(loaded, query, held.list, pause)));
      if (!list) return undefined;
      held.list = list;
      const firstRows = list.rows(0, rows);
      return { list: { generation: list.generation, count: list.count }, firstRows };
    } catch (error) {
      if (error instanceof FilterError) return { problem: error.message, ...error.span };
      throw error;
    }
  }

  overview(generation: number, steps: number) {
    const list = this.held.listOf(generation);
    return list && overviewOf(list.capture, list.passing, steps);
  }

  rows(list: number, first: number, count: number) {
    return this.held.listOf(list)?.rows(first, count);
  }

  rowAt(list: number, position: number) {
    return this.held.listOf(list)?.rowAt(position);
  }

  positionOf(list: number, row: number) {
    return this.held.listOf(list)?.positionOf(row);
  }

  rowNumbered(generation: number, number: number) {
    const row = this.held.loaded(generation)?.capture.rowAtNumber(number);
    return row === undefined ? undefined : Math.max(row, 0);
  }

  message(subject: Subject) {
    const capture = this.held.loaded(subject.generation)?.capture;
    const root = this.held.fieldOf(subject);
    return capture && root && messageView(capture, subject, root);
  }

  field(subject: Subject, index: number) {
    const field = this.held.fieldOf(subject, index);
    return field && fieldDetail(field);
  }

  async targets(subject: Subject, index: number | undefined) {
    const field = this.held.fieldOf(subject, index);
    return (
      field &&
      rankTargets(field.view.slice(field.start, field.end), await this.held.library.registry())
    );
  }

  async useTool(name: keyof Tools, method: string, ...parameters: unknown[]): Promise<unknown> {
    const tool =
      this.tools.get(name) ?? TOOLS[name]().then(({ default: Tool }) => new Tool(this.held));
    this.tools.set(name, tool);
    // A download that failed may work the next time.
    tool.catch(() => this.tools.delete(name));
    return ((await tool) as Record<string, (...given: unknown[]) => unknown>)[method]?.(
      ...parameters,
    );
  }
}
