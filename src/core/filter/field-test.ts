// A test of one field against whole messages: by probe where it can, by tree where it must.
import type { Capture } from "../capture/capture.ts";
import { BIG_ENDIAN, NO_HEADER } from "../capture/message-index.ts";
import type { MessageKind } from "../capture/passes/kinds.ts";
import { HEADER_SIZE, NLM_F_ACK_TLVS, NLMSG_DONE, NLMSG_ERROR } from "../wire/header.ts";
import { bodyOffset } from "../decode/identify.ts";
import type { FieldSpec, RecordLayout } from "../spec/model.ts";
import { GENERIC } from "../spec/protocols.ts";
import { matcherFor, matches, type Matcher } from "./matcher.ts";
import type { Comparison } from "./parse.ts";
import type { FieldPath } from "./path.ts";
import { Prober, type Probe } from "./probe.ts";
import { Run } from "./run.ts";

export type RowTest = (row: number) => boolean;

const ERRNO_SIZE = 4;

export function fieldTest(
  capture: Capture,
  path: FieldPath,
  comparison: Comparison | undefined,
): RowTest {
  const { index, registry, kinds } = capture;
  const run = new Run(index.bytes);
  const context = {
    registry,
    interfaceName: (ifindex: number) => capture.interfaceNames.at(ifindex, run.row),
  };
  const matchers = new WeakMap<FieldSpec, Matcher>();
  const matcherOf =
    comparison &&
    ((spec: FieldSpec) => {
      const matcher = matchers.get(spec) ?? matcherFor(spec, comparison, context);
      matchers.set(spec, matcher);
      return matcher;
    });
  const prober = new Prober(run, path, matcherOf);
  const probes: (Probe | null | undefined)[] = kinds.table.map(() => undefined);
  const reinterpreted = new Set(capture.options.decodeAs?.map(({ row }) => row));

  const byTree = (row: number) =>
    path
      .fieldsIn(capture.decode(row))
      .some((field) => !matcherOf || matches(field, matcherOf(field.spec)));

  function messageProbe({ spec, isControl, toKernel, familyName }: MessageKind): Probe | null {
    const step = path.firstStep(familyName);
    const record = (layout: RecordLayout) =>
      prober.record(layout, step, { depth: 1, toKernel, operation: spec?.name });
    const [header, generic] = ["nlmsghdr", "genlmsghdr"].map((name) =>
      record({ kind: "record", struct: registry.control.structs.get(name) }),
    );
    const body = spec && record(spec.layout);
    // In `rt-link.nlmsg_len`, only the tree knows the family of an echoed header.
    const asksForEcho = path.last > 0 && path.steps[path.last]?.startsWith("nlmsg-");
    if (isControl) return asksForEcho ? run.giveUp : controlProbe(run, header, body);
    if (!header && !generic && !body) return null;
    // Messages that no spec describes share one kind, whatever their protocol.
    return (start, end) => {
      const protocol = index.protocol[run.row] ?? 0;
      const at = Math.min(start + bodyOffset(protocol), end);
      return (
        header?.(start, start + HEADER_SIZE) === true ||
        (protocol === GENERIC && generic?.(start + HEADER_SIZE, at) === true) ||
        body?.(at, end) === true
      );
    };
  }

  return (row) => {
    const traits = index.traits[row] ?? 0;
    run.row = row;
    if (traits & NO_HEADER || (reinterpreted.size > 0 && reinterpreted.has(row)))
      return byTree(row);
    const id = kinds.column[row] ?? 0;
    let probe = probes[id];
    if (probe === undefined) probe = probes[id] = messageProbe(kinds.of(row));
    if (probe === null) return false;
    const start = index.start[row] ?? 0;
    run.little = !(traits & BIG_ENDIAN);
    const found = probe(start, start + (index.length[row] ?? 0));
    if (!run.gaveUp) return found;
    run.gaveUp = false;
    return byTree(row);
  };
}

/** Plain acks and dones come by the hundred thousand. Those that echo or explain more are left to the tree. */
function controlProbe(run: Run, header: Probe | undefined, body: Probe | undefined): Probe {
  return (start, end) => {
    const type = run.view.u16(start + 4, run.little);
    const echo = start + HEADER_SIZE + ERRNO_SIZE;
    const isPlain =
      end === (type === NLMSG_ERROR ? echo + HEADER_SIZE : echo) &&
      !(run.view.u16(start + 6, run.little) & NLM_F_ACK_TLVS);
    if (!isPlain || (type !== NLMSG_ERROR && type !== NLMSG_DONE)) return run.giveUp();
    if (header?.(start, start + HEADER_SIZE) || body?.(start + HEADER_SIZE, echo)) return true;
    return type === NLMSG_ERROR && header?.(echo, end) === true;
  };
}
