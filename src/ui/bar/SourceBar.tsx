import { ChevronsUpDown } from "lucide-react";
import type { CaptureInfo, Guess, ReadOptions } from "../../worker/protocol.ts";
import { isLive, override, useCapture } from "../stores/capture.ts";
import { showDialog } from "../stores/dialog.ts";
import { resumeReading, useGrowth } from "../stores/growth.ts";
import { useList } from "../stores/list.ts";
import { countText, numberText } from "../widgets/format.ts";
import { menuButton, type MenuEntry } from "../widgets/menu.ts";
import { LiveControls } from "./Live.tsx";
import { Loading } from "./Loading.tsx";
import "./bar.css";

const BYTE_ORDERS = (["little", "big"] as const).map((value) => ({
  value,
  label: `${value}-endian`,
}));
const STARTS = [
  { value: "header", label: "a netlink header" },
  { value: "fragment", label: "no header" },
] as const;

function MessageCount() {
  const list = useList((store) => store.list);
  const isGrowing = useList((store) => store.listed?.isComplete === false);
  const live = useCapture((store) => isLive(store.source));
  const isPaused = useGrowth((store) => store.isPaused);
  const isPartial = isGrowing && !live;
  if (!list || (isPartial && !isPaused)) return <span className="dim count">loading…</span>;
  return (
    <>
      <span className="dim count">
        {list.count < list.total && `${numberText(list.count)} of `}
        {isPartial && "the first "}
        {countText(list.total, "message")}
      </span>
      {isPartial && (
        <button className="link" onClick={resumeReading}>
          Read the rest
        </button>
      )}
    </>
  );
}

/** What is open and how it was read. Each guess has its reason and a menu to overrule it. */
export function SourceBar() {
  const info = useCapture((store) => store.info);
  const source = useCapture((store) => store.source);
  if (!info) return null;
  const { options } = info;
  const guess = (subject: Guess["subject"]) => info.guesses.find((one) => one.subject === subject);
  const guessed = info.guesses.length > 0;
  const { format, otherFormats, protocols } = info;
  return (
    <footer className="source-bar">
      <span className="clip name">{source?.name ?? "Pasted text"}</span>
      <LiveControls />
      <MessageCount />
      <Loading />
      <span className="spacer" />
      {otherFormats.length === 0 ? (
        <span className="dim">{format.label}</span>
      ) : (
        <Override
          option="format"
          title="Format"
          chosen={options.format}
          guess={{ value: format.id, reason: info.formatReason }}
          choices={[format, ...otherFormats].map(({ id, label }) => ({ value: id, label }))}
        />
      )}
      {guessed && (guess("start") ?? options.start) && (
        <Override
          option="start"
          title="Starts with"
          chosen={options.start}
          guess={guess("start")}
          choices={STARTS}
        />
      )}
      {(guess("protocol") ?? options.protocol) !== undefined && (
        <Override
          option="protocol"
          title="Protocol"
          chosen={options.protocol}
          guess={guess("protocol")}
          choices={protocols.map(({ number, name }) => ({ value: number, label: name }))}
        />
      )}
      {(guessed || options.byteOrder) && (
        <Override
          option="byteOrder"
          title="Byte order"
          chosen={options.byteOrder}
          guess={guess("byteOrder")}
          choices={BYTE_ORDERS}
        />
      )}
      <Families info={info} />
    </footer>
  );
}

interface OverrideProps<Option extends keyof ReadOptions> {
  option: Option;
  title: string;
  chosen: ReadOptions[Option];
  guess?: { value: string; reason?: string };
  choices: readonly { value: ReadOptions[Option]; label: string }[];
}

function Override<Option extends keyof ReadOptions>({
  option,
  title,
  chosen,
  guess,
  choices,
}: OverrideProps<Option>) {
  const current =
    choices.find(({ value }) => value === (chosen ?? guess?.value))?.label ?? guess?.value;
  const isGuess = chosen === undefined;
  const reason = isGuess && guess?.reason ? `A guess: ${guess.reason}.` : undefined;
  const entries = (): MenuEntry[] => [
    { label: "Guess", checked: isGuess, run: () => void override({ [option]: undefined }) },
    "line",
    ...choices.map(({ value, label }) => ({
      label,
      checked: value === chosen,
      run: () => void override({ [option]: value }),
    })),
  ];
  return (
    <button className="button small" title={reason} {...menuButton(entries, reason)}>
      <span className="dim">{title}</span> {current} {isGuess && <span className="tag">guess</span>}{" "}
      <ChevronsUpDown className="dim" />
    </button>
  );
}

function Families({ info }: { info: CaptureInfo }) {
  const used = info.bindings.filter(({ messages }) => messages > 0);
  if (used.length === 0) return null;
  const guesses = used.filter(({ reason }) => reason !== undefined).length;
  const unknown = used.filter(({ name }) => name === undefined).length;
  return (
    <button className="button small" onClick={() => showDialog("families")}>
      <span className="dim">Generic families</span>{" "}
      {used.length === 1 ? used[0]?.name : used.length}
      {guesses > 0 && (
        <span className="tag">{used.length === 1 ? "guess" : `${guesses} guessed`}</span>
      )}
      {unknown > 0 && <span className="tag">{unknown} unknown</span>}
    </button>
  );
}
