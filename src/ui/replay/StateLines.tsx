import { useCallback, useEffect, useEffectEvent, useState, type KeyboardEvent } from "react";
import type { Requester } from "../../core/replay/lines.ts";
import { tool } from "../../worker/client.ts";
import type { StateLine, StateView } from "../../worker/tools/replaying.ts";
import { useAnswer } from "../widgets/answer.ts";
import { classes } from "../widgets/format.ts";
import { positionAfterKey, rowsBetween, useVirtualRows } from "../widgets/virtual-rows.ts";
import { VirtualBody } from "../widgets/VirtualBody.tsx";

export const requesterText = (requester: Requester): string =>
  requester === "unknown"
    ? "from a dump"
    : requester === "kernel"
      ? "the kernel"
      : `port ${requester}`;

export interface ChosenLine {
  position: number;
  line: StateLine;
}

interface StateLinesProps {
  view: StateView;
  chosen?: ChosenLine;
  onSelect: (chosen: ChosenLine) => void;
}

export function StateLines({
  view: { generation, kind, count, hosts },
  chosen,
  onSelect,
}: StateLinesProps) {
  const [scroller, setScroller] = useState<HTMLElement | null>(null);
  const rows = useVirtualRows(scroller, count);
  const { first, end, reveal } = rows;
  const fetched = useAnswer(
    useCallback(
      async () => ({ first, lines: await tool("replaying").lines(generation, first, end - first) }),
      [generation, first, end],
    ),
  );
  // As a live capture grows, another line may come to stand where the chosen one did.
  const there = chosen && fetched?.lines?.[chosen.position - fetched.first];
  const selected = chosen && (!there || there.text === chosen.line.text) ? chosen.position : -1;
  const revealChosen = useEffectEvent(() => reveal(chosen?.position ?? -1));
  useEffect(() => revealChosen(), [chosen, rows.page]);

  async function select(position: number) {
    const [line] = (await tool("replaying").lines(generation, position, 1)) ?? [];
    if (line) onSelect({ position, line });
  }

  function onKeyDown(event: KeyboardEvent) {
    const position = positionAfterKey(event.key, selected, rows, count);
    if (position === undefined) return;
    event.preventDefault();
    void select(position);
  }

  return (
    <div
      ref={setScroller}
      className="state-lines"
      role="listbox"
      aria-label="State"
      aria-activedescendant={selected >= first && selected < end ? `state-${selected}` : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <VirtualBody rows={rows}>
        {rowsBetween(first, end).map((position) => {
          const line = fetched?.lines?.[position - fetched.first];
          return (
            <div
              key={position}
              id={`state-${position}`}
              role="option"
              aria-selected={position === selected}
              onMouseDown={() => void select(position)}
            >
              {line && kind.name === "routeChanges" && "outcome" in line && (
                <span className={classes("outcome", line.errno ? "error" : "dim")}>
                  {line.outcome}
                </span>
              )}{" "}
              <span className="mono clip spacer">
                {hosts.length > 1 && line && `host ${line.host}: `}
                {line?.text}
              </span>{" "}
              {line && "requester" in line && line.requester !== null && (
                <span className="dim">{requesterText(line.requester)}</span>
              )}
            </div>
          );
        })}
      </VirtualBody>
    </div>
  );
}
