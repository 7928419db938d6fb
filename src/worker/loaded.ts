// A capture that the worker holds, and what the page is told of it.
import { INPUT_FORMATS } from "../core/input/formats.ts";
import type { Notice } from "../core/input/frame.ts";
import type { Opened } from "../core/open.ts";
import { isProbe } from "../core/diagnosis/causes/probes.ts";
import { refusalRows } from "../core/diagnosis/refusal.ts";
import { GENERIC, protocolName, protocolNames, protocolNumber } from "../core/spec/protocols.ts";
import { foldName } from "../core/spec/registry.ts";
import type { CaptureInfo } from "./protocol.ts";

export interface Loaded extends Opened {
  generation: number;
}

let generations = 0;
export const nextGeneration = (): number => ++generations;

export function infoOf(loaded: Loaded, ending?: Notice): CaptureInfo {
  const { generation, capture, library, notices, guesses, input, shared } = loaded;
  const format = INPUT_FORMATS.find(({ id }) => id === input.format) ?? {
    id: input.format,
    label: shared ? "link" : input.format,
    isText: false,
  };
  const protocols = new Set([
    ...protocolNames.flatMap((name) => protocolNumber(name) ?? []),
    ...library.catalog.map(({ protocol }) => protocol),
  ]);
  const described = new Set(library.catalog.map(({ protocol }) => protocol));
  return {
    generation,
    count: capture.count,
    isComplete: capture.isComplete,
    format,
    formatReason: input.reason,
    otherFormats: INPUT_FORMATS.filter(
      ({ id, isText }) => isText && format.isText && id !== format.id,
    ),
    notices: ending ? [ending, ...notices] : notices,
    guesses,
    protocols: [...protocols]
      .sort((a, b) => Number(described.has(b)) - Number(described.has(a)))
      .map((number) => ({ number, name: protocolName(number) })),
    options: capture.options,
    shared: shared && {
      view: shared.view,
      selection: shared.selection,
      specs: [...new Set(shared.specs?.flatMap((spec) => [spec, ...spec.parts.values()]))].map(
        ({ file, text, isFallback }) => ({ file, text, isFallback }),
      ),
    },
    hasTimes: capture.time(0) !== undefined,
    hasProcesses: capture.index.hasProcesses,
    hasRefusals: refusalRows(capture).some((row) => !isProbe(capture, row)),
    bindings: capture.genericFamilies.bindings.map(
      ({ host, id, name, origin, reason, from, messages, multicastGroups }) => ({
        host,
        id,
        name,
        origin,
        reason,
        from,
        number: capture.number(from),
        messages,
        multicastGroups,
      }),
    ),
    genericFamilies: library.catalog
      .filter(({ protocol }) => protocol === GENERIC)
      .map(({ name }) => name)
      .sort((a, b) => (foldName(a) < foldName(b) ? -1 : 1)),
  };
}
