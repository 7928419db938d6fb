// An element that is not in its set.
import { hasPairedEnds, spansOf } from "../../../replay/parts/nftables/elements.ts";
import type { NftSet } from "../../../replay/parts/nftables/entries.ts";
import { changesUnseen } from "../../../replay/parts/nftables/gaps.ts";
import { elementName, type ReadElement } from "../../../replay/parts/nftables/read.ts";
import { keyText, valueText } from "../../../replay/parts/nftables/words.ts";
import { reversed } from "../addresses/subnets.ts";
import { deletion, type Lead } from "./leads.ts";
import { stateOf, withLead, type Lookup } from "./lookup.ts";
import { MOST_SCANNED, type Scene } from "./scene.ts";

export function elementLookup(scene: Scene, element: ReadElement): Lookup {
  const { set, subject } = scene;
  const name = elementName(element);
  // A lookup in a set of intervals takes any key that lies in one.
  const isExact = subject.verb !== "GET" || !set?.shape?.flags.includes("NFT_SET_INTERVAL");
  const { byName, wholeAt, deletedAt } = set?.elements ?? {};
  const isKnown = set !== undefined && isExact && !changesUnseen(set);
  return {
    state: isKnown ? stateOf(scene, byName?.get(name), wholeAt, deletedAt?.get(name)) : "unknown",
    blamed: element.whole.root,
    explain() {
      const key = keyText(element, set?.shape);
      const what = element.isEnd ? `interval that ends just before ${key}` : `element ${key}`;
      const fix =
        subject.verb === "GET"
          ? "Take ENOENT as the answer that it is not in the set."
          : "Leave it out, as it fails the whole batch, or use NFT_MSG_DESTROYSETELEM of Linux 6.3.";
      const text = `The set ${subject.name ?? ""} of ${scene.tableText} has no ${what}.`;
      const lead = set && elementLead(scene, set, element);
      return withLead({ code: "not-found", text, fix, field: element.whole.root }, lead);
    },
  };
}

function elementLead(scene: Scene, set: NftSet, element: ReadElement): Lead | undefined {
  const { refused } = scene;
  const { byName, deletedAt } = set.elements;
  const known = byName.get(elementName(element));
  if (known)
    return set.shape?.flags.includes("NFT_SET_TIMEOUT")
      ? {
          text: `It was ${refused.origin(known)}, and may have timed out since.`,
          evidence: [refused.originRow(known)],
        }
      : undefined;
  const key = reversed(element.key);
  const swapped = key.length <= 4 ? byName.get(elementName({ ...element, key })) : undefined;
  const flushed = set.flushedAt === set.elements.wholeAt ? set.flushedAt : undefined;
  return (
    deletion(scene, deletedAt.get(elementName(element))) ??
    (swapped && {
      text: `It has ${valueText(key, set.shape?.keyTypes)}, the same bytes in reverse, ${refused.origin(swapped)}.`,
      fix: "Send addresses and ports in network order.",
      evidence: [refused.originRow(swapped)],
    }) ??
    enclosing(scene, set, element) ??
    (flushed === undefined
      ? undefined
      : { text: `The set was flushed in ${refused.cite(flushed)}.`, evidence: [flushed] })
  );
}

function enclosing(
  { refused, ruleset }: Scene,
  set: NftSet,
  { key }: ReadElement,
): Lead | undefined {
  const { byName, wholeAt } = set.elements;
  if (!hasPairedEnds(set) || byName.size > MOST_SCANNED) return undefined;
  const span = spansOf(set, ruleset.isWhole(wholeAt)).find(
    ({ element, end }) => element.key < key && end !== undefined && key < end,
  );
  if (!span) return undefined;
  const interval = keyText(span.element, set.shape, span.end);
  return {
    text: `That lies inside ${interval}, ${refused.origin(span.element)}, and an interval is deleted only whole.`,
    fix: `Delete ${interval}, and add what is to stay of it.`,
    evidence: [refused.originRow(span.element)],
  };
}
