// Makes a link, and the same content as a file. Load this module on demand.
import { findCauses } from "../diagnosis/causes/cause.ts";
import { messageFindings } from "../diagnosis/findings.ts";
import { LIMITS } from "../bytes/limits.ts";
import type { Capture } from "../capture/capture.ts";
import { buildCapture } from "../capture/builder.ts";
import { SNAPPED } from "../capture/message-index.ts";
import { portion, type Guess, type Pause } from "../capture/options.ts";
import { FINDINGS, type Range } from "../decode/finding.ts";
import { InputError } from "../input/frame.ts";
import type { SpecLibrary } from "../spec/library.ts";
import type { CustomSpec } from "../spec/load-set.ts";
import { sharedCauses, unsharedEvidence } from "./causes.ts";
import { writeContents, type Contents, type Description, type View } from "./contents.ts";
import { copyMessages, describeRows, positionOf, type Rows } from "./describe.ts";
import { base64Length, seal, toBase64Url, toFile, tooLarge } from "./envelope.ts";
import { redact, type RedactOptions, type Source } from "./redact.ts";
import type { ListedSecret, Secret } from "./secrets/ledger.ts";
import { Scrubber } from "./scrub.ts";
import { Needs } from "./needs.ts";
import { bundledReading, forEachRow } from "./readings.ts";
import { specsInUse } from "./specs-in-use.ts";
import { sharedSpecs } from "./specs.ts";
import { inputOf, WHY } from "./to-input.ts";

export type { View } from "./contents.ts";
export type { ListedSecret };

/** The longest message that Discord takes, and the shortest limit among the usual chat tools. */
export const CHAT_LENGTH = 2000;

const IFNAMSIZ = 16;

/** What the front door gave. */
export interface Sender {
  capture: Capture;
  library: SpecLibrary;
  specs: readonly CustomSpec[];
  guesses: readonly Guess[];
}

export interface ShareRequest extends RedactOptions {
  /** In any order. */
  rows: ArrayLike<number>;
  /** The page's address, to stand before the `#`. */
  base?: string;
  selection?: { row: number; field?: Range };
  view?: View;
}

export interface Share {
  /** Absent past `LIMITS.linkLength`, where only the file is offered. */
  link?: string;
  /** Also where there is no link. */
  linkLength: number;
  /** Whether it is longer than `CHAT_LENGTH`. */
  chatMayCut: boolean;
  file: Uint8Array;
  messages: number;
  /** The secrets in the messages, blanked or kept. */
  secrets: ListedSecret[];
  /** How many different addresses were replaced. */
  addresses: number;
  /** Bytes that no spec explains, and that may hold anything. */
  unexplainedBytes: number;
  /** Bytes that a spec names and does not look into, such as packets. They may hold addresses. */
  opaqueBytes: number;
  /** The keys of `view` that were left out, since they would show a blanked or replaced value. */
  withheld: string[];
  /** The names of the custom families that go along. */
  specs: string[];
}

export async function makeShare(
  sender: Sender,
  request: ShareRequest,
  pause?: Pause,
): Promise<Share> {
  const { capture, library } = sender;
  const rows = Uint32Array.from(request.rows)
    .sort()
    .filter((row, i, sorted) => row < capture.count && row !== sorted[i - 1]);
  if (rows.length === 0) throw new InputError("There are no messages to share.");
  if (rows.reduce((size, row) => size + (capture.index.length[row] ?? 0), 0) > LIMITS.shareUnpacked)
    throw tooLarge("share file");

  const bundled = await bundledReading(capture, library, sender.specs.length > 0);
  const source: Source = { readers: bundled ? [capture, bundled] : [capture], library };
  const needs = new Needs(capture);
  const redacted = await redact(source, rows, request, portion(pause, 0, 0.4), (...message) =>
    needs.add(...message),
  );
  await findCauses(sender, rows, portion(pause, 0.4, 0.5));
  const evidence = unsharedEvidence(capture, rows);
  const scrubber = new Scrubber(
    redacted,
    await redact(source, evidence, request, portion(pause, 0.5, 0.5)),
    source.readers.map(({ registry }) => registry),
  );
  const { view, withheld } = scrubView(request.view ?? {}, scrubber);
  const described = describeRows(capture, rows);
  const specs = await specsInUse(sender, rows, needs.families, described.decodeAs);
  const secrets = redacted.secrets.list((position) => capture.number(rows[position] ?? 0));
  const description: Description = {
    ...described,
    interfaces: needs.interfaces.filter(
      ({ name }) =>
        request.keepSecrets === true || (isInterfaceName(name) && !scrubber.hidesName(name)),
    ),
    findings: [],
    causes: sharedCauses(capture, rows, scrubber),
    guesses: sender.guesses.filter(({ subject }) => capture.options[subject] === undefined),
    ...sharedSpecs(specs),
    selection: selectionIn(capture, rows, request.selection),
    view,
    blanked: secrets
      .filter(({ isKept }) => !isKept)
      .map(({ name, count, ground }) => ({
        name,
        count,
        guess: ground === "marked" ? undefined : ground,
      })),
    addressesReplaced: request.replaceAddresses === true,
  };
  // What cut a message short follows from the input's format, which a link does not have.
  const hasCut = rows.some((row) => capture.index.has(row, SNAPPED));
  if (rows.length < capture.count || capture.excerpt || hasCut)
    description.findings = await contextualFindings(
      sender,
      rows,
      description,
      scrubber,
      portion(pause, 0.5, 0.95),
    );
  scrubReasons(description, scrubber);
  markBlanked(description, redacted.secrets.blanked);

  return {
    ...(await pack({ description, bytes: redacted.bytes }, request.base ?? "")),
    messages: rows.length,
    secrets,
    addresses: redacted.addresses?.addresses.size ?? 0,
    unexplainedBytes: redacted.unexplained,
    opaqueBytes: redacted.opaque,
    withheld,
    specs: [...new Set(specs.map(({ family }) => family.name))],
  };
}

async function pack(contents: Contents, base: string) {
  const unpacked = writeContents(contents);
  if (unpacked.content.length > LIMITS.shareUnpacked) throw tooLarge("share file");
  const sealed = await seal(unpacked);
  const start = `${base.split("#", 1)[0] ?? ""}#share=`;
  const linkLength = start.length + base64Length(sealed.length);
  const fits = linkLength <= LIMITS.linkLength && unpacked.content.length <= LIMITS.linkUnpacked;
  return {
    link: fits ? start + toBase64Url(sealed) : undefined,
    linkLength,
    chatMayCut: linkLength > CHAT_LENGTH,
    file: toFile(sealed),
  };
}

function selectionIn(
  { index }: Capture,
  rows: Rows,
  selection: ShareRequest["selection"],
): Description["selection"] {
  const row = selection ? positionOf(rows, selection.row) : -1;
  if (!selection || row < 0) return undefined;
  const { field } = selection;
  const fits = field && field.offset + field.length <= (index.length[selection.row] ?? 0);
  return { row, field: fits ? { offset: field.offset, length: field.length } : undefined };
}

function scrubView(given: View, scrubber: Scrubber): { view: View; withheld: string[] } {
  const scrub = (value: string | number) =>
    typeof value === "string" ? scrubber.filter(value) : scrubber.number(value);
  const view: View = {};
  const withheld: string[] = [];
  for (const [key, value] of Object.entries(given)) {
    const items = [value].flat();
    const kept = items.map(scrub).filter((item) => item !== undefined);
    if (kept.length < items.length) withheld.push(key);
    if (Array.isArray(value)) view[key] = kept;
    else if (kept[0] !== undefined) view[key] = kept[0];
  }
  return { view, withheld };
}

/** One that the kernel would take. Another may be a key that was read as a name, in any message. */
const isInterfaceName = (name: string) => name.length < IFNAMSIZ && !/[\p{Cc}\ufffd]/u.test(name);

/** A guess's reason can quote the bytes that it rests on. */
function scrubReasons(description: Description, scrubber: Scrubber): void {
  const scrubbed = <Item extends { reason?: string }>(item: Item): Item =>
    item.reason === undefined
      ? item
      : { ...item, reason: scrubber.prose(item.reason) ?? "the sender left the reason out" };
  description.guesses = description.guesses.map(scrubbed);
  description.families = description.families.map(scrubbed);
  description.decodeAs = description.decodeAs.map(scrubbed);
  description.unreliable = description.unreliable.map(scrubbed);
}

/** Zeros can mean something, such as "remove the key", so the reader is told which are ours. */
function markBlanked(description: Description, secrets: readonly Secret[]): void {
  const carried = new Map(description.findings.map(({ row, list }) => [row, list]));
  for (const { row, offset, length, name, ground } of secrets) {
    const reason = `The sender blanked ${name}, which ${WHY[ground]}.`;
    description.unreliable.push({ row, offset, length, reason });
    carried
      .get(row)
      ?.push({ severity: "note", code: "unreliable-bytes", text: reason, offset, length });
  }
}

/** The sender's findings, for the messages that would have others without the rest of the capture. */
async function contextualFindings(
  { capture, library }: Sender,
  rows: Rows,
  description: Description,
  scrubber: Scrubber,
  pause: Pause,
): Promise<Description["findings"]> {
  const unredacted = inputOf({ description, bytes: copyMessages(capture, rows).bytes });
  const { capture: alone } = await buildCapture(unredacted, library, {
    decodeAs: description.decodeAs,
  });
  const findingsIn = (within: Capture, row: number) =>
    messageFindings(within, row, within.decode(row));
  const differing: Description["findings"] = [];
  await forEachRow(rows, pause, (row, position) => {
    const seen = findingsIn(capture, row);
    if (JSON.stringify(seen) === JSON.stringify(findingsIn(alone, position))) return;
    const list = seen.map((found) => ({
      ...found,
      text: scrubber.prose(found.text) ?? FINDINGS[found.code],
      advice: found.advice && scrubber.prose(found.advice),
    }));
    differing.push({ row: position, list });
  });
  return differing;
}
