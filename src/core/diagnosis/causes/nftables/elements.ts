// Elements that do not fit their set, or that clash with those in it.
import { counted, grouped } from "../../../bytes/text.ts";
import { hasPairedEnds, spansOf } from "../../../replay/parts/nftables/elements.ts";
import type { NftSet } from "../../../replay/parts/nftables/entries.ts";
import {
  elementName,
  elementsOf,
  type ElementFacts,
  type ReadElement,
  type SetShape,
} from "../../../replay/parts/nftables/read.ts";
import { dataText, keyText, valueText } from "../../../replay/parts/nftables/words.ts";
import { NLM_F_EXCL } from "../../../wire/header.ts";
import type { Candidate } from "../explainer.ts";
import { capital, firstOf, MOST_SCANNED, theMember, type Scene } from "./scene.ts";

type Misfit = [attribute: string, text: string, fix: string];

/** In the order of nft_add_set_elem. */
export function misfit(scene: Scene): Candidate | undefined {
  const { set, request, subject, refused } = scene;
  if (subject.kind !== "element" || !set?.shape) return undefined;
  const { shape } = set;
  const it = `${theMember(set)}, ${refused.origin(set)},`;
  return firstOf(scene.suspects(elementsOf(request)), (element) => {
    const found =
      wrongEnd(element, shape, it) ??
      (subject.verb === "NEW" ? wrongParts(element, shape, it) : undefined) ??
      wrongKey(element, shape, it) ??
      (subject.verb === "NEW" ? wrongData(element, shape, it) : undefined);
    if (!found) return undefined;
    const [attribute, text, fix] = found;
    return {
      code: "mismatch",
      text: capital(text),
      fix,
      certainty: scene.certainty(set),
      evidence: [refused.originRow(set)],
      field: element.whole.field(attribute) ?? element.whole.root,
    };
  });
}

function wrongEnd(
  { isEnd, keyEnd }: ReadElement,
  { flags }: SetShape,
  it: string,
): Misfit | undefined {
  const [isInterval, isConcat] = [
    flags.includes("NFT_SET_INTERVAL"),
    flags.includes("NFT_SET_CONCAT"),
  ];
  const attribute = isEnd ? "NFTA_SET_ELEM_FLAGS" : "NFTA_SET_ELEM_KEY_END";
  if ((isEnd || keyEnd) && !isInterval)
    return [
      attribute,
      `${it} lacks NFT_SET_INTERVAL, so it takes no ranges or prefixes.`,
      "Make the set with the flag interval, or add single values.",
    ];
  if (keyEnd && !isConcat)
    return [
      attribute,
      `NFTA_SET_ELEM_KEY_END is only for concatenations, and ${it} lacks NFT_SET_CONCAT.`,
      "Send a second element with the first key past the range and NFT_SET_ELEM_INTERVAL_END.",
    ];
  if (isEnd && isConcat)
    return [
      attribute,
      `${it} holds concatenations, whose ranges are one element each.`,
      "Give the last key in NFTA_SET_ELEM_KEY_END, and send no element with NFT_SET_ELEM_INTERVAL_END.",
    ];
  return undefined;
}

function wrongParts(element: ReadElement, shape: SetShape, it: string): Misfit | undefined {
  const { whole, isEnd } = element;
  const which = `the element ${keyText(element, shape)}`;
  for (const [flag, attribute, what] of [
    ["NFT_SET_MAP", "NFTA_SET_ELEM_DATA", "data"],
    ["NFT_SET_OBJECT", "NFTA_SET_ELEM_OBJREF", "objects"],
  ] as const) {
    const isMap = shape.flags.includes(flag);
    if (isMap && !whole.has(attribute) && !isEnd)
      return [
        attribute,
        `${it} maps its keys to ${what}, and ${which} has no ${attribute}.`,
        `Add ${attribute} to each element.`,
      ];
    if (!isMap && whole.has(attribute))
      return [
        attribute,
        `${it} lacks ${flag}, and ${which} has ${attribute}.`,
        `Leave ${attribute} out, or make the set with ${flag}.`,
      ];
  }
  const timed = ["NFTA_SET_ELEM_TIMEOUT", "NFTA_SET_ELEM_EXPIRATION"].find((name) =>
    whole.has(name),
  );
  return timed && !shape.flags.includes("NFT_SET_TIMEOUT")
    ? [
        timed,
        `${it} lacks NFT_SET_TIMEOUT, and ${which} has a timeout.`,
        "Make the set with the flag timeout, or leave the timeout out.",
      ]
    : undefined;
}

function wrongKey({ key, keyEnd }: ReadElement, shape: SetShape, it: string): Misfit | undefined {
  const { keyLength, keyTypes } = shape;
  const wrong = [key, keyEnd].find((each) => each && each.length !== keyLength);
  if (wrong === undefined) return undefined;
  const type = keyTypes.length > 0 ? ` (${keyTypes.join(" . ")})` : "";
  const advice =
    keyTypes.length > 1
      ? ", with each part padded to a multiple of 4"
      : keyLength === 4 && wrong.length === 16
        ? ". An IPv4 address must be in its 4-byte form, and IPv6 needs a set of its own"
        : "";
  return [
    wrong === key ? "NFTA_SET_ELEM_KEY" : "NFTA_SET_ELEM_KEY_END",
    `${it} has keys of ${counted(keyLength, "byte")}${type}, and this key has ${wrong.length}.`,
    `Send a key of ${counted(keyLength, "byte")}${advice}.`,
  ];
}

function wrongData(
  { data, verdict }: ReadElement,
  shape: SetShape,
  it: string,
): Misfit | undefined {
  const attribute = "NFTA_SET_ELEM_DATA";
  const { dataTypes, dataLength = 0 } = shape;
  if (dataTypes[0] === "verdict")
    return data
      ? [
          attribute,
          `${it} leads to verdicts, and this element has NFTA_DATA_VALUE.`,
          "Send NFTA_DATA_VERDICT.",
        ]
      : undefined;
  if (verdict === undefined && (!data || data.length === dataLength)) return undefined;
  const given = verdict === undefined ? String(data.length) : `the verdict ${verdict}`;
  return [
    attribute,
    `${it} has values of ${counted(dataLength, "byte")}, and this element has ${given}.`,
    `Send NFTA_DATA_VALUE with ${counted(dataLength, "byte")}.`,
  ];
}

/** Older kernels say EBUSY for other data, and ENOTEMPTY for an overlap. */
export function clash(scene: Scene): Candidate | undefined {
  const { set, request, subject, refused } = scene;
  if (subject.kind !== "element" || subject.verb !== "NEW" || !set) return undefined;
  const elements = elementsOf(request);
  const sent = new Map<string, ReadElement>();
  const suspects = new Set(scene.suspects(elements));
  const isExclusive = (refused.flags & NLM_F_EXCL) !== 0 && refused.errno === "EEXIST";
  const twin = firstOf(elements, (element) => {
    const name = elementName(element);
    const earlier = sent.get(name);
    sent.set(name, element);
    if (!suspects.has(element) || element.isEnd) return undefined;
    const known = set.elements.byName.get(name);
    const [key, value] = [keyText(element, set.shape), valueOf(element, set)];
    const had = known ? dataText(known) : earlier && valueOf(earlier, set);
    if (!(known ?? earlier) || (had === value && !isExclusive)) return undefined;
    const where = known ? refused.origin(known) : "earlier in this request";
    const common = {
      code: "exists",
      certainty: known ? scene.certainty(known) : "shown",
      evidence: [known && refused.originRow(known)],
      field: element.whole.root,
    } as const;
    return had === value
      ? {
          ...common,
          text: `${capital(theMember(set))} has ${key} already, ${where}, and the request has NLM_F_EXCL.`,
          fix: "Drop NLM_F_EXCL (nft add in place of nft create), or leave the element out.",
        }
      : {
          ...common,
          text: `${capital(theMember(set))} has ${key} : ${had} already, ${where}. An element's value cannot change, and this gives it ${value}.`,
          fix: `Delete the element ${key} earlier in the same batch.`,
        };
  });
  return twin ?? (refused.errno === "EBUSY" ? undefined : overlap(scene, set, elements, suspects));
}

function valueOf({ data, verdict, reference }: ReadElement, { shape }: NftSet): string | undefined {
  if (data) return valueText(data, shape?.dataTypes);
  return [verdict, reference?.name].filter(Boolean).join(" ") || undefined;
}

const TOP = "\u0100";

/** The first key past an interval, in a form that sorts last where it runs to the top. */
const past = (end: string | undefined) => (end === undefined || /^\0*$/.test(end) ? TOP : end);

function overlap(
  scene: Scene,
  set: NftSet,
  elements: ReadElement[],
  suspects: ReadonlySet<ElementFacts>,
): Candidate | undefined {
  const { refused, ruleset } = scene;
  const { byName, wholeAt } = set.elements;
  if (!hasPairedEnds(set) || byName.size > MOST_SCANNED) return undefined;
  const spans = spansOf(set, ruleset.isWhole(wholeAt)).filter(({ end }) => end !== undefined);
  const ends = elements.filter(({ isEnd }) => isEnd).toSorted((a, b) => (a.key < b.key ? -1 : 1));
  const starts = elements.filter(({ isEnd, key }) => !isEnd && key !== "");
  return firstOf(starts.slice(0, MOST_SCANNED), (start) => {
    const end = ends.find(({ key }) => key > start.key);
    if (!suspects.has(start) && !(end && suspects.has(end))) return undefined;
    const other = spans.find(
      (span) =>
        span.element.key < past(end?.key) &&
        start.key < past(span.end) &&
        (span.element.key !== start.key || past(span.end) !== past(end?.key)),
    );
    if (!other) return undefined;
    const own = keyText(start, set.shape, end?.key ?? "\0".repeat(start.key.length));
    const theirs = keyText(other.element, set.shape, other.end);
    return {
      code: "exists",
      text: `${own} overlaps ${theirs} in ${theMember(set)}, ${refused.origin(other.element)}. The kernel does not merge intervals.`,
      fix: `Delete ${theirs} earlier in the same batch, and add one interval that covers both.`,
      certainty: scene.certainty(other.element),
      evidence: [refused.originRow(other.element)],
      field: start.whole.root,
    };
  });
}

export function full(scene: Scene): Candidate | undefined {
  const { set, subject, refused } = scene;
  const size = set?.shape?.size;
  if (subject.kind !== "element" || !set || !size) return undefined;
  return {
    code: "exceeds-limit",
    text: `${capital(theMember(set))}, ${refused.origin(set)}, has the size ${grouped(size)}, and these elements would make it hold more.`,
    fix: `Delete some elements, or make the set with a size above ${size}.`,
    certainty: scene.certainty(set),
    evidence: [refused.originRow(set)],
    field: scene.request.field("NFTA_SET_ELEM_LIST_ELEMENTS"),
  };
}
