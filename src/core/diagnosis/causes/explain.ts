// Finds why the kernel refused. Load this module on demand.
import { printable } from "../../bytes/text.ts";
import { inTurns } from "../../bytes/turns.ts";
import { BundledReader } from "../../capture/bundled-reader.ts";
import type { Capture } from "../../capture/capture.ts";
import type { Pause } from "../../capture/options.ts";
import { ackOf } from "../../decode/ack.ts";
import { LONGEST_CAUSE, type Cause, type Explanation } from "../../decode/cause.ts";
import { Replay } from "../../replay/replay.ts";
import type { SpecLibrary } from "../../spec/library.ts";
import { layersOf } from "../../spec/layers/lookup.ts";
import type { Family } from "../../spec/model.ts";
import { protocolName } from "../../spec/protocols.ts";
import { foldName, type Registry } from "../../spec/registry.ts";
import { refusalOf } from "../refusal.ts";
import { checkedText } from "./checked.ts";
import { Refused } from "./explainer.ts";
import { explainersOf } from "./explainers.ts";
import { findingCauses, kernelCauses, ruleCauses, type Case } from "./of-request.ts";
import { best, RANK, weigh, type Weighed } from "./ranking.ts";

const REFUSALS_PER_SLICE = 64;

const inquiries = new WeakMap<Capture, Inquiry>();

/** After this, `causeOf` knows these rows. `findCauses` is the way here. */
export function explainRefusals(
  capture: Capture,
  library: SpecLibrary,
  rows: Iterable<number>,
  pause?: Pause,
): Promise<void> {
  const inquiry = inquiries.get(capture) ?? new Inquiry(capture, library);
  inquiries.set(capture, inquiry);
  return inquiry.explain(rows, pause);
}

class Inquiry {
  private replay?: Replay;
  private bundled?: { registry: Registry; reader: BundledReader };
  private readonly ruled = new Set<Family>();

  constructor(
    private readonly capture: Capture,
    private readonly library: SpecLibrary,
  ) {}

  readonly explain = inTurns(async (rows: Iterable<number>, pause?: Pause): Promise<void> => {
    const { capture } = this;
    const { explanations } = capture;
    // The replay is quick only forward.
    const open = [...rows].filter((row) => capture.errno(row) !== 0 && !explanations.has(row));
    open.sort((a, b) => a - b);
    for (const [i, row] of open.entries()) {
      const pauseHere = pause && (() => pause(i / open.length));
      if (i % REFUSALS_PER_SLICE === 0) await pauseHere?.();
      explanations.set(row, await this.explanationOf(row, pauseHere));
    }
  });

  private async explanationOf(row: number, pause?: Pause): Promise<Explanation> {
    const given = caseOf(this.capture, row);
    if (!given) return {};
    // Most refusals of a capture are probes, and nothing goes before that.
    const probe = best(ruleCauses(given, ({ code }) => code === "probe"));
    if (probe) return { cause: finished(this.capture, row, probe) };
    for (const layer of [...layersOf(given.request.context.family), this.capture.registry.control])
      await this.loadAllRules(layer);
    const own = best([...findingCauses(given), ...ruleCauses(given), ...kernelCauses(given)]);
    const others = own && own.rank < RANK.said ? [] : await this.fromCapture(given, pause);
    const found = best([...others, own]);
    return found
      ? { cause: finished(this.capture, row, found) }
      : { checked: checkedText(given, others.length > 0) };
  }

  private async loadAllRules(family: Family): Promise<void> {
    if (this.ruled.has(family)) return;
    this.capture.refusalRules.set(family, await this.library.refusalRules(family));
    this.ruled.add(family);
  }

  /** For the families that the capture has, which are more as it grows. */
  private async bundledReader(): Promise<BundledReader> {
    const { capture, library } = this;
    const { registry } = capture;
    if (this.bundled?.registry !== registry) {
      const paths = library.bundle.catalog.flatMap(({ name, path }) =>
        registry.family(name) ? path : [],
      );
      this.bundled = { registry, reader: await BundledReader.of(capture, library, paths) };
    }
    return this.bundled.reader;
  }

  private async fromCapture({ refusal, request, errno }: Case, pause?: Pause) {
    const { capture, library } = this;
    const { row, request: requestRow, message, blamed } = refusal;
    const isWhole = request.missing === 0 && !request.hasBlank;
    // What a link left out would look like what the host lacks.
    const hasGaps = capture.excerpt !== undefined && capture.excerpt.total > capture.count;
    if (requestRow === undefined || !isWhole || hasGaps) return [];
    const { familyName = "", surroundings } = request.context;
    const reader = await this.bundledReader();
    const explainers = explainersOf(
      reader.read(requestRow).root.context.spec?.symbol,
      reader.registry.family(foldName(familyName))?.name,
      protocolName(surroundings.protocol),
    );
    if (explainers.length === 0) return [];
    const replay = (this.replay ??= await Replay.of(capture, library));
    await replay.moveTo(row - 1, pause);
    const host = replay.hostAt(row);
    const refused = new Refused(
      reader,
      replay.describer,
      host,
      row,
      requestRow,
      errno,
      message,
      blamed?.offset,
    );
    return explainers.map((explain) => {
      const candidate = explain(refused);
      return candidate && weigh(candidate, message);
    });
  }
}

function caseOf(capture: Capture, row: number): Case | undefined {
  const root = capture.decode(row);
  const refusal = refusalOf(capture, row, root);
  if (refusal?.errnoName === undefined) return undefined;
  const asked = refusal.request;
  const request = asked === undefined ? (ackOf(root)?.echoed ?? root) : capture.decode(asked);
  return { capture, refusal, errno: refusal.errnoName, request, row: asked ?? row };
}

function finished(capture: Capture, row: number, found: Weighed): Cause {
  const { code, certainty, field } = found;
  const text = printable(found.text);
  const rows = (found.evidence ?? []).flatMap((other) =>
    other === undefined || other < 0 || other === row ? [] : other,
  );
  return {
    code,
    text: text.length > LONGEST_CAUSE ? `${text.slice(0, LONGEST_CAUSE - 1)}…` : text,
    fix: printable(found.fix),
    certainty,
    evidence: [...new Set(rows)].sort((a, b) => a - b).map((other) => capture.number(other)),
    field: field && { offset: field.offset, length: field.length },
  };
}
