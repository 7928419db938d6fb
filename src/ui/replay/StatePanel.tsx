import { useCallback, useEffect, useState } from "react";
import type { Narrowing, Requester } from "../../core/replay/lines.ts";
import { tool } from "../../worker/client.ts";
import type { Progress } from "../../worker/protocol.ts";
import type { StateView } from "../../worker/tools/replaying.ts";
import { jumpToRow } from "../stores/address.ts";
import { useCapture } from "../stores/capture.ts";
import { watchGrowth } from "../stores/growth.ts";
import { useList } from "../stores/list.ts";
import { useSelection } from "../stores/selection.ts";
import { useJob } from "../widgets/answer.ts";
import { Busy } from "../widgets/Busy.tsx";
import { numberText } from "../widgets/format.ts";
import { Segments } from "../widgets/Segments.tsx";
import { SeverityIcon } from "../widgets/SeverityIcon.tsx";
import { LineDetail } from "./LineDetail.tsx";
import { requesterText, StateLines, type ChosenLine } from "./StateLines.tsx";
import "./replay.css";

const replay = tool("replaying");

/** The kinds whose entries are either IPv4 or IPv6. */
const OF_ONE_FAMILY = ["addresses", "routes", "routeChanges", "neighbours"];

const linesText = ({ kind, count }: StateView) =>
  `${numberText(count)} ${kind.nouns[count === 1 ? 0 : 1]}`;

export default function StatePanel() {
  const generation = useCapture((store) => store.info?.generation);
  const [chosenKind, setKind] = useState<string>();
  const [narrowing, setNarrowing] = useState<Narrowing>({ deleted: true });
  const [row, setRow] = useState(useSelection.getState().row);
  const [atEnd, setAtEnd] = useState(row === 0 || useList.getState().followsTail);
  const [line, setLine] = useState<ChosenLine & { question: unknown }>();

  // Following a line to its messages must not move the state from under it.
  const [follower] = useState({ isJumping: false });
  useEffect(
    () =>
      useSelection.subscribe(
        (now, before) => now.row !== before.row && !follower.isJumping && setRow(now.row),
      ),
    [follower],
  );
  function jump(to: number) {
    Object.assign(follower, { isJumping: true });
    jumpToRow(to);
    Object.assign(follower, { isJumping: false });
  }

  const last = atEnd ? Infinity : row;
  const ask = useCallback(
    async (onProgress: Progress) =>
      generation === undefined
        ? undefined
        : replay.view({ generation, row: last }, chosenKind, narrowing, onProgress),
    [generation, last, chosenKind, narrowing],
  );
  const { answer: view, isCurrent, progress } = useJob(ask, watchGrowth);
  const kind = (isCurrent ? undefined : chosenKind) ?? view?.kind.name ?? "";
  const kinds = view?.kinds ?? [];
  const chosen = line?.question === ask ? line : undefined;
  return (
    <>
      <div className="state-controls">
        {kinds.length > 0 && (
          <Segments
            label="What to show"
            value={kind}
            options={kinds.map(({ name, title }) => [name, title])}
            onChange={setKind}
          />
        )}
        <Narrowers
          kind={kind}
          view={view}
          narrowing={narrowing}
          onChange={(change) => setNarrowing({ ...narrowing, ...change })}
        />
        <div className="controls">
          <div className="controls dim spacer" role="status">
            {view && `${linesText(view)} after message ${numberText(view.at.number)}`}
            {isCurrent && !view && generation !== undefined && (
              <>
                Cancelled.{" "}
                <button className="link" onClick={() => setNarrowing({ ...narrowing })}>
                  Start again
                </button>
              </>
            )}
            <Busy progress={progress} label="Replaying" onCancel={() => replay.cancel()} />
          </div>
          <Segments
            label="When"
            value={atEnd}
            options={[
              [false, "At the selection"],
              [true, "At the end"],
            ]}
            onChange={setAtEnd}
          />
        </div>
      </div>
      {view && view.gaps.length > 0 && (
        <div className="notice note-wash">
          <SeverityIcon severity="note" />
          <p>The picture may be partial. {view.gaps.join(" ")}</p>
        </div>
      )}
      {view && (
        <StateLines
          view={view}
          chosen={chosen}
          onSelect={(picked) => setLine({ ...picked, question: ask })}
        />
      )}
      {view && chosen && <LineDetail kind={view.kind.name} line={chosen.line} onJump={jump} />}
    </>
  );
}

interface NarrowersProps {
  kind: string;
  view?: StateView;
  narrowing: Narrowing;
  onChange: (change: Narrowing) => void;
}

function Narrowers({ kind, view, narrowing, onChange }: NarrowersProps) {
  const { facets, hosts = [] } = view ?? {};
  const counted = (text: string, count: number) => `${text} (${numberText(count)})`;
  return (
    <div className="controls">
      <input
        className="input spacer"
        type="search"
        aria-label="Search the state"
        placeholder="Search"
        value={narrowing.search ?? ""}
        onChange={({ target }) => onChange({ search: target.value })}
      />
      {hosts.length > 1 && (
        <Choice
          all="All hosts"
          value={narrowing.host}
          options={hosts.map((host) => [host, `Host ${host}`])}
          onChange={(host) => onChange({ host })}
        />
      )}
      {OF_ONE_FAMILY.includes(kind) && (
        <Choice
          all="IPv4 and IPv6"
          value={narrowing.family}
          options={[
            ["inet", "IPv4"],
            ["inet6", "IPv6"],
          ]}
          onChange={(family) => onChange({ family })}
        />
      )}
      {facets && (
        <>
          <Choice
            all="All tables"
            value={narrowing.table}
            options={facets.tables
              .slice(0, 500)
              .map(({ table, name, count }) => [table, counted(`table ${name}`, count)])}
            onChange={(table) => onChange({ table })}
          />
          <Choice<Requester>
            all="All requesters"
            value={narrowing.requester}
            options={facets.requesters
              .slice(0, 500)
              .map(({ requester, count }) => [requester, counted(requesterText(requester), count)])}
            onChange={(requester) => onChange({ requester })}
          />
        </>
      )}
    </div>
  );
}

interface ChoiceProps<Value> {
  all: string;
  value: Value | undefined;
  options: [value: Value, label: string][];
  onChange: (value: Value | undefined) => void;
}

function Choice<Value extends string | number>({
  all,
  value,
  options,
  onChange,
}: ChoiceProps<Value>) {
  // A choice stays in the list at a point of the capture where nothing has it.
  const listed =
    value === undefined || options.some(([own]) => own === value)
      ? options
      : [...options, [value, `${value} (0)`] as const];
  return (
    <select
      className="input"
      aria-label={all}
      value={value ?? ""}
      onChange={({ target }) => onChange(listed.find(([own]) => String(own) === target.value)?.[0])}
    >
      <option value="">{all}</option>
      {listed.map(([own, label]) => (
        <option key={own} value={own}>
          {label}
        </option>
      ))}
    </select>
  );
}
