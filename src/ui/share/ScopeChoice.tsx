import type { Scope } from "../../worker/tools/sharing.ts";
import { useCapture } from "../stores/capture.ts";
import { useList } from "../stores/list.ts";
import { useSelection } from "../stores/selection.ts";
import { useTabs } from "../stores/tabs.ts";
import { numberText } from "../widgets/format.ts";
import { Segments } from "../widgets/Segments.tsx";

export type ScopeCounts = Partial<Record<Scope, number>>;

/** The choices that differ from each other, with how many messages each takes. */
export function useScopes(): ScopeCounts {
  const total = useCapture((store) => store.info?.count ?? 1);
  const listed = useList((store) => store.list?.count ?? total);
  const conversation = useSelection((store) => store.selected?.conversation?.messages);
  const isCopy = useTabs((store) => typeof store.active === "number");
  if (isCopy || total === 1) return { message: 1 };
  return {
    message: 1,
    ...(conversation && { conversation }),
    ...(listed < total && listed > 0 && { filtered: listed }),
    all: total,
  };
}

const LABELS: Record<Scope, string> = {
  message: "This message",
  conversation: "Its conversation",
  filtered: "The filtered",
  all: "All",
};

export function ScopeChoice({
  scopes,
  scope,
  onChange,
}: {
  scopes: ScopeCounts;
  scope: Scope;
  onChange: (scope: Scope) => void;
}) {
  const options = (Object.entries(scopes) as [Scope, number][]).map(
    ([own, count]) =>
      [own, own === "message" ? LABELS[own] : `${LABELS[own]} (${numberText(count)})`] as const,
  );
  return (
    options.length > 1 && (
      <Segments label="Which messages" value={scope} options={options} onChange={onChange} />
    )
  );
}
