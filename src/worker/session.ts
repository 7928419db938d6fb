// The worker's state: the open capture, its list, and the message on screen.
import { messageFindings } from "../core/analysis/findings.ts";
import { countsOf, overviewOf } from "../core/analysis/overview.ts";
import { rankTargets } from "../core/capture/decode-as.ts";
import { FRAGMENT } from "../core/capture/message-index.ts";
import { portion, type ReadOptions } from "../core/capture/options.ts";
import { rowOf } from "../core/capture/row.ts";
import type { Field } from "../core/decode/field.ts";
import { FINDINGS } from "../core/decode/finding.ts";
import { complete } from "../core/filter/complete.ts";
import { FilterError } from "../core/filter/error.ts";
import { InputError } from "../core/input/frame.ts";
import type { SpecLibrary } from "../core/spec/library.ts";
import { buildOutline } from "./build-outline.ts";
import { fieldDetail } from "./field-detail.ts";
import { Lane } from "./jobs.ts";
import { List } from "./list.ts";
import { load, preview, readContent, type Loaded } from "./load.ts";
import type {
  CaptureInfo,
  Content,
  Inspector,
  ListQuery,
  MessageView,
  Progress,
} from "./protocol.ts";

/** A message can have a finding for every four bytes; nobody reads that many. */
const MAX_FINDINGS = 200;

const COMMON_FAMILIES = ["rt-link", "rt-addr", "rt-route", "nlctrl"];

export class Session implements Inspector {
  private current?: Loaded;
  /** Stands in for `current` on screen while a large file loads. */
  private early?: Loaded;
  private list?: List;
  private shown?: { generation: number; row: number; fields: Field[] };
  private readonly loading = new Lane();
  private readonly arranging = new Lane();

  constructor(private readonly library: SpecLibrary) {}

  async open(
    content: Content,
    options: ReadOptions,
    onProgress: Progress,
    onPreview: (info: CaptureInfo) => void,
  ) {
    try {
      return await this.loading.run(onProgress, async (pause) => {
        const early = await preview(content, this.library, options, pause);
        await pause(0);
        this.early = early;
        if (early) onPreview(early.info);
        const input = await readContent(content, options.format, portion(pause, 0, 0.3));
        const loaded = await load(input, this.library, options, portion(pause, 0.3, 1));
        await pause(1);
        [this.current, this.early] = [loaded, undefined];
        return loaded.info;
      });
    } catch (error) {
      if (error instanceof InputError) return { failure: error.message, position: error.position };
      throw error;
    }
  }

  async prepare() {
    await this.library.registry(({ name }) => COMMON_FAMILIES.includes(name));
  }

  close(): void {
    this.cancel();
    this.current = this.early = this.list = this.shown = undefined;
  }

  cancel(): void {
    this.loading.cancel();
    this.arranging.cancel();
  }

  async arrange(generation: number, query: ListQuery, onProgress: Progress) {
    const loaded = this.loaded(generation);
    try {
      const list =
        loaded &&
        (await this.arranging.run(onProgress, (pause) => List.of(loaded, query, this.list, pause)));
      if (!list) return undefined;
      this.list = list;
      return { generation: list.generation, count: list.count };
    } catch (error) {
      if (error instanceof FilterError) return { problem: error.message, ...error.span };
      throw error;
    }
  }

  complete(generation: number, filter: string, cursor: number) {
    const capture = this.loaded(generation)?.capture;
    return capture && complete(filter, cursor, capture);
  }

  overview(generation: number, steps: number) {
    const list = this.listOf(generation);
    return list && overviewOf(list.capture, list.passing, steps);
  }

  counts(generation: number) {
    const list = this.listOf(generation);
    return list && countsOf(list.capture, list.passing);
  }

  rows(list: number, first: number, count: number) {
    return this.listOf(list)?.rows(first, count);
  }

  rowAt(list: number, position: number) {
    return this.listOf(list)?.rowAt(position);
  }

  positionOf(list: number, row: number) {
    return this.listOf(list)?.positionOf(row) ?? -1;
  }

  message(generation: number, row: number): MessageView | undefined {
    const capture = this.loaded(generation)?.capture;
    if (!capture || !(row >= 0 && row < capture.count)) return undefined;
    const root = capture.decode(row);
    const findings = messageFindings(capture, row, root).slice(0, MAX_FINDINGS);
    const { outline, fields } = buildOutline(root, findings, capture.count > 1);
    this.shown = { generation, row, fields };
    return {
      row,
      heading: rowOf(capture, row, root),
      // A copy, since posting a view would post the whole file behind it.
      bytes: root.view.bytes().slice(),
      outline,
      findings: findings.map((found) => ({ ...found, advice: FINDINGS[found.code] })),
      isFragment: capture.index.has(row, FRAGMENT),
    };
  }

  field(generation: number, row: number, index: number) {
    const field = this.fieldAt(generation, row, index);
    return field && fieldDetail(field);
  }

  async targets(generation: number, row: number, index: number | undefined) {
    const field =
      index === undefined
        ? this.loaded(generation)?.capture.decode(row)
        : this.fieldAt(generation, row, index);
    return field
      ? rankTargets(field.view.slice(field.start, field.end), await this.library.registry())
      : [];
  }

  private loaded(generation: number): Loaded | undefined {
    return [this.current, this.early].find((loaded) => loaded?.info.generation === generation);
  }

  private listOf(generation: number): List | undefined {
    return this.list?.generation === generation ? this.list : undefined;
  }

  private fieldAt(generation: number, row: number, index: number): Field | undefined {
    if (this.shown?.generation !== generation || this.shown.row !== row)
      this.message(generation, row);
    return this.shown?.generation === generation && this.shown.row === row
      ? this.shown.fields[index]
      : undefined;
  }
}
