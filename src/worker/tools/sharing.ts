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
  SAVE_FORMATS,
  saveNotes,
  saveRows,
  type ByteForm,
  type CopyOptions,
  type FieldForm,
  type SaveFormat,
} from "../../core/export/index.ts";
import { InputError } from "../../core/input/frame.ts";
import { makeShare, type Share, type ShareRequest } from "../../core/share/make.ts";
import type { OpenCaptures } from "../open-captures.ts";
import { Lane } from "../jobs.ts";
import { litBytes } from "../refusal-view.ts";
import type { Failure, Progress, Subject } from "../protocol.ts";

/** Which messages, seen from the selected one. */
export type Scope = "message" | "conversation" | "filtered" | "all";

export default class Sharing {
  private readonly lane = new Lane();

  constructor(private readonly captures: OpenCaptures) {}

  copyBytes(subject: Subject, form: ByteForm, options: CopyOptions) {
    const root = this.captures.fieldOf(subject);
    return (
      root && { text: copyBytes(root, form, options), warning: copyWarning(root, form, options) }
    );
  }

  copyField(subject: Subject, index: number | undefined, form: FieldForm) {
    const field = this.captures.fieldOf(subject, index);
    return field && copyField(field, form);
  }

  async share(
    subject: Subject,
    scope: Scope,
    request: Omit<ShareRequest, "rows">,
    onProgress: Progress,
  ): Promise<Share | Failure | undefined> {
    const loaded = this.captures.loaded(subject.generation);
    try {
      return (
        loaded &&
        (await this.lane.run(onProgress, (pause) =>
          makeShare(
            loaded,
            {
              ...request,
              rows: withRefusal(loaded.capture, this.rows(loaded.capture, subject.row, scope)),
            },
            pause,
          ),
        ))
      );
    } catch (error) {
      if (error instanceof InputError) return { failure: error.message };
      throw error;
    }
  }

  saveNotes({ generation, row }: Subject, scope: Scope, format: SaveFormat) {
    const capture = this.captures.loaded(generation)?.capture;
    return capture && saveNotes(capture, this.rows(capture, row, scope), format);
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
  }

  private rows(capture: Capture, row: number, scope: Scope): Uint32Array {
    const { list } = this.captures;
    if (scope === "message") return Uint32Array.of(row);
    if (scope === "filtered" && list?.capture === capture && list.passing) return list.passing;
    if (scope !== "conversation") return allRows(capture.count);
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
