// Taking messages away: as a link, as a file, or as text for the clipboard.
import { conversationId } from "../../core/capture/conversation.ts";
import { findCauses } from "../../core/diagnosis/causes/cause.ts";
import { refusalFor, refusalOf } from "../../core/diagnosis/refusal.ts";
import type { Capture } from "../../core/capture/capture.ts";
import { allRows } from "../../core/list/sort.ts";
import {
  copyBytes,
  copyField,
  copyWarning,
  keptNames,
  keptNamesNotes,
  SAVE_FORMATS,
  saveNotes,
  saveRows,
  type ByteForm,
  type CopyOptions,
  type FieldForm,
  type SaveFormat,
} from "../../core/export/index.ts";
import { positionOf } from "../../core/share/describe.ts";
import { makeShare, type Share, type ShareRequest } from "../../core/share/make.ts";
import { hostedBase, reachesOthers } from "../../core/share/base.ts";
import type { OpenCaptures } from "../open-captures.ts";
import { Lane } from "../jobs.ts";
import { litBytes } from "../refusal-view.ts";
import type { Failure, Progress, Subject } from "../protocol.ts";
import { orFailure } from "./failure.ts";
import { reportOf } from "./report.ts";

/** Which messages, seen from the selected one. */
export type Scope = "message" | "conversation" | "filtered" | "all";

export default class Sharing {
  private readonly lane = new Lane();
  /** For what a dialog works out unasked, which must not cancel what it was asked for. */
  private readonly sideLane = new Lane();

  constructor(private readonly captures: OpenCaptures) {}

  /** Downloads all that a copy needs. */
  async prepare(): Promise<void> {
    await import("../../core/share/read.ts");
  }

  copyBytes(subject: Subject, form: ByteForm, options: CopyOptions) {
    const root = this.captures.fieldOf(subject);
    return (
      root && { text: copyBytes(root, form, options), warning: copyWarning(root, form, options) }
    );
  }

  copyField(subject: Subject, index: number | undefined, form: FieldForm) {
    const field = this.captures.fieldOf(subject, index);
    return field && { text: copyField(field, form) };
  }

  async share(
    { generation, row }: Subject,
    scope: Scope,
    request: Omit<ShareRequest, "rows">,
    onProgress?: Progress,
  ): Promise<(Share & { reachesOthers: boolean }) | Failure | undefined> {
    const loaded = this.captures.loaded(generation);
    if (!loaded) return undefined;
    const { capture } = loaded;
    const rows = withRefusal(capture, this.rows(capture, row, scope));
    const { filter, ...unfiltered } = request.view ?? {};
    // With "all", the filter is the sender's way of pointing. Elsewhere it would hide what they chose.
    const keepsFilter = !filter || scope === "all" || this.allPass(capture, rows);
    const view = keepsFilter ? request.view : unfiltered;
    return orFailure(async () => {
      const share = await this.lane.run(onProgress, (pause) =>
        makeShare(loaded, { ...request, rows, view }, pause),
      );
      return share && { ...share, reachesOthers: reachesOthers(request.base ?? "") };
    });
  }

  report(share: Pick<Share, "file" | "link">) {
    return this.sideLane.run(undefined, (pause) => reportOf(share, this.captures.bundled, pause));
  }

  hostedBase(typed: string) {
    return orFailure(() => hostedBase(typed));
  }

  saveNotes({ generation, row }: Subject, scope: Scope, format: SaveFormat) {
    const capture = this.captures.loaded(generation)?.capture;
    if (!capture || format === "jsonl") return [];
    return this.sideLane.run(undefined, async (pause) => {
      const kept = await keptNames(capture, this.rows(capture, row, scope), format, pause);
      return [...keptNamesNotes(kept, format), ...saveNotes(capture, kept.rows, format)];
    });
  }

  save({ generation, row }: Subject, scope: Scope, format: SaveFormat, onProgress: Progress) {
    const loaded = this.captures.loaded(generation);
    return (
      loaded &&
      this.lane.run(onProgress, async (pause) => {
        const { capture } = loaded;
        const rows = this.rows(capture, row, scope);
        if (format === "jsonl") await findCauses(loaded, rows, pause);
        // Blobs go to the browser's store one by one, so a large file is never whole in this heap.
        const parts: Blob[] = [];
        for await (const chunk of saveRows(capture, rows, format, pause))
          parts.push(new Blob([chunk]));
        return new Blob(parts, { type: SAVE_FORMATS[format].mediaType });
      })
    );
  }

  cancel(): void {
    this.lane.cancel();
    this.sideLane.cancel();
  }

  /** The rows that pass the list's filter, if it has one. */
  private passing(capture: Capture): Uint32Array | undefined {
    const { list } = this.captures;
    return list?.capture === capture ? list.passing : undefined;
  }

  private allPass(capture: Capture, rows: Uint32Array): boolean {
    const passing = this.passing(capture);
    return passing !== undefined && rows.every((row) => positionOf(passing, row) >= 0);
  }

  private rows(capture: Capture, row: number, scope: Scope): Uint32Array {
    if (scope === "message") return Uint32Array.of(row);
    if (scope === "filtered") return this.passing(capture) ?? allRows(capture.count);
    if (scope === "all") return allRows(capture.count);
    const id = conversationId(capture, row);
    return allRows(capture.count).filter((other) => conversationId(capture, other) === id);
  }
}

/** A refusal is shown on its request, and a capped error with its request, so the two go together. */
function withRefusal(capture: Capture, rows: Uint32Array): Uint32Array {
  const [row] = rows;
  if (rows.length > 1 || row === undefined) return rows;
  const refusal =
    capture.role(row) === "request" ? refusalFor(capture, row) : refusalOf(capture, row);
  if (refusal?.request === undefined) return rows;
  const { inRequest, inEcho } = litBytes(capture, refusal);
  const needsBoth = row === refusal.request || (inRequest && !inEcho);
  return needsBoth ? Uint32Array.of(refusal.request, refusal.row) : rows;
}
