import { useCallback, useState, type PointerEvent } from "react";
import { inspector } from "../../worker/client.ts";
import type { Overview } from "../../worker/protocol.ts";
import { both } from "../filter/combine.ts";
import { applyFilter, jumpToRow } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { watchGrowth } from "../stores/growth.ts";
import { useList } from "../stores/list.ts";
import { useSelection } from "../stores/selection.ts";
import { useAnswer } from "../widgets/answer.ts";
import { countText } from "../widgets/format.ts";
import "./overview.css";

const STEPS = 240;
const HEIGHT = 30;
/** The clause that a drag adds, and that the next drag replaces. */
const TIME_RANGE = /(^|&& )time >= (-?[\d.]+) && time <= (-?[\d.]+)$/;

/** Heights go by the square root, or a dump would flatten all else. */
function bars(counts: Uint32Array, most: number): string {
  const bar = (count: number, step: number) =>
    count === 0
      ? ""
      : `M${step + 0.1} ${HEIGHT}v${-Math.max(2, (HEIGHT - 5) * Math.sqrt(count / most))}h.8V${HEIGHT}z`;
  return Array.from(counts, bar).join("");
}

export default function OverviewStrip() {
  const list = useList((store) => store.list?.generation);
  const hasTimes = useCapture((store) => store.info?.hasTimes);
  const overview = useAnswer(
    useCallback(
      async () =>
        list === undefined ? undefined : ((await inspector.overview(list, STEPS)) ?? null),
      [list],
    ),
    watchGrowth,
  );
  if (!hasTimes) return null;
  return <div className="overview">{overview && <Plot overview={overview} />}</div>;
}

function Plot({ overview }: { overview: Overview }) {
  const { from, to, all, passing, errors, firstRow } = overview;
  const filter = useList((store) => store.query.filter);
  const selected = useSelection((store) => store.message?.heading.time);
  const [pointer, setPointer] = useState<number>();
  const [anchor, setAnchor] = useState<number>();

  const timeAt = (step: number) => from + ((to - from) * step) / STEPS;
  const stepAt = (time: number) => ((time - from) / (to - from)) * STEPS;
  const decimals = Math.max(0, Math.min(9, Math.ceil(-Math.log10((to - from) / STEPS)) + 1));
  const rounded = (time: number, round: (value: number) => number) =>
    (round(time * 10 ** decimals) / 10 ** decimals).toFixed(decimals);

  function stepOf({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.max(0, Math.min(STEPS - 1, Math.floor(((clientX - left) / width) * STEPS)));
  }

  function release(step: number) {
    setAnchor(undefined);
    if (anchor === undefined) return;
    if (Math.abs(step - anchor) > 1) {
      const [start, end] = [timeAt(Math.min(anchor, step)), timeAt(Math.max(anchor, step) + 1)];
      applyFilter(
        both(
          filter.replace(TIME_RANGE, ""),
          `time >= ${rounded(start, Math.floor)} && time <= ${rounded(end, Math.ceil)}`,
        ),
      );
      return;
    }
    const nearest = [...firstRow.keys()]
      .filter((other) => passing[other])
      .sort((a, b) => Math.abs(a - step) - Math.abs(b - step))[0];
    if (nearest !== undefined) jumpToRow(firstRow[nearest] ?? 0);
  }

  const [, , start, end] = TIME_RANGE.exec(filter) ?? [];
  const dragged =
    anchor !== undefined && pointer !== undefined
      ? [Math.min(anchor, pointer), Math.max(anchor, pointer) + 1]
      : undefined;
  const [left, right] =
    dragged ?? (start === undefined ? [] : [stepAt(Number(start)), stepAt(Number(end))]);
  const most = Math.max(...all);
  const refused = errors[pointer ?? -1];
  return (
    <>
      <svg
        role="img"
        aria-label="Messages over time"
        viewBox={`0 0 ${STEPS} ${HEIGHT}`}
        preserveAspectRatio="none"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setAnchor(stepOf(event));
        }}
        onPointerMove={(event) => setPointer(stepOf(event))}
        onPointerUp={(event) => release(stepOf(event))}
        onPointerLeave={() => setPointer(undefined)}
      >
        {left !== undefined && right !== undefined && (
          <rect className="range" x={left} width={Math.max(0, right - left)} height={HEIGHT} />
        )}
        <path className="all" d={bars(all, most)} />
        <path className="passing" d={bars(passing, most)} />
        <path
          className="errors"
          d={Array.from(errors, (count, step) => (count ? `M${step + 0.1} 0h.8v4h-.8z` : "")).join(
            "",
          )}
        />
        {selected !== undefined && (
          <path
            className="selected"
            d={`M${Math.min(Math.floor(stepAt(selected)), STEPS - 1) + 0.5} 0V${HEIGHT}`}
          />
        )}
      </svg>
      <p className="dim">
        {pointer === undefined
          ? `${rounded(to - from, Math.round)} s`
          : `at ${rounded(timeAt(pointer), Math.round)} s`}
        <br />
        {pointer === undefined ? (
          "drag to narrow"
        ) : refused ? (
          <span className="error">{countText(refused, "error")}</span>
        ) : (
          countText(passing[pointer] ?? 0, "message")
        )}
      </p>
    </>
  );
}
