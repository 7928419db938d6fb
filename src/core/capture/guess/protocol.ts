// Which protocol some messages belong to, judged by how well each one's specs fit them.
import type { ByteView } from "../../bytes/view.ts";
import { messagesOf } from "../../wire/framing.ts";
import {
  ATTRIBUTE_HEADER_SIZE,
  GENERIC_HEADER_SIZE,
  HEADER_SIZE,
  NLM_F_DUMP,
  NLM_F_REQUEST,
  NLMSG_MIN_TYPE,
} from "../../wire/header.ts";
import { identify } from "../../decode/identify.ts";
import { likelyAttributesStart } from "../../decode/unknown.ts";
import type { CatalogEntry, SpecLibrary } from "../../spec/library.ts";
import { CONTROLLER, framingOf, GENERIC, protocolName, ROUTE } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";
import { soleRequest, USUAL_GENERIC_ID } from "./echo.ts";
import { fitText, rankGenericFamilies, tellingPart, trial } from "./trial.ts";

export interface ProtocolFit {
  protocol: number;
  score: number;
  plausible: boolean;
  reason: string;
}

const MESSAGES_PER_FRAME = 8;
/** The kernel gives generic families ids up to this. */
const MAX_GENERIC_ID = 1023;
/** With a flawless fit this good, the generic families need not be downloaded to compare. */
const CONVINCING = 4;
/** Well-formed attributes after a generic header, where no spec fits them. */
const UNKNOWN_FAMILY_SCORE = 2;
/** Any of some twenty families may fit a few attributes by chance. */
const INFERENCE_PENALTY = 1;

const ECHO_SCORE = 1.5;

/** An operation that has no replies cannot be dumped. */
const DUMP_PENALTY = 2;
/** A fixed header no larger than the generic one fits every generic message. */
const MIMIC_PENALTY = 1.5;
const GENERIC_BODY = HEADER_SIZE + GENERIC_HEADER_SIZE;

const asksForDump = (message: ByteView) =>
  message.length >= 8 &&
  (message.u16(6) & (NLM_F_REQUEST | NLM_F_DUMP)) === (NLM_F_REQUEST | NLM_F_DUMP);

/** An id that a family can have, a command or a version, two reserved bytes, then attributes. */
function hasGenericShape(message: ByteView): boolean {
  if (message.length < GENERIC_BODY) return false;
  const id = message.u16(4);
  if (id <= NLMSG_MIN_TYPE || id > USUAL_GENERIC_ID || message.u16(GENERIC_BODY - 2) !== 0)
    return false;
  if (message.u16(HEADER_SIZE) === 0) return false;
  if (message.length < GENERIC_BODY + ATTRIBUTE_HEADER_SIZE) return true;
  const first = message.u16(GENERIC_BODY);
  return first >= ATTRIBUTE_HEADER_SIZE && GENERIC_BODY + first <= message.u32(0);
}

function sampleMessages(frames: readonly ByteView[], protocol: number): ByteView[] {
  const samples: ByteView[] = [];
  for (const frame of frames) {
    const limit = samples.length + MESSAGES_PER_FRAME;
    for (const message of messagesOf(frame, framingOf(protocol)))
      if (samples.push(tellingPart(message)) === limit) break;
  }
  return samples.filter((sample) => sample.length >= 6);
}

/** Whether a frame holds all the messages that are looked at, so that more would change nothing. */
export function isLongEnoughToJudge(frame: ByteView): boolean {
  const messages = messagesOf(frame);
  for (let i = 0; i <= MESSAGES_PER_FRAME; i++) if (messages.next().done) return false;
  return true;
}

/** Whether all that these frames show of any family is the headers that acks and errors echo. */
export function showOnlyEchoedHeaders(frames: readonly ByteView[]): boolean {
  let hasEcho = false;
  for (const frame of frames) {
    let count = 0;
    for (const message of messagesOf(frame)) {
      if (count++ === MESSAGES_PER_FRAME) break;
      const part = tellingPart(message);
      if (part.length < 6 || part.u16(4) < NLMSG_MIN_TYPE) continue;
      if (part === message || part.length > HEADER_SIZE) return false;
      hasEcho = true;
    }
  }
  return hasEcho;
}

/** The protocols that have a spec for these frames, the likeliest first. */
export async function rankProtocols(
  frames: readonly ByteView[],
  library: SpecLibrary,
): Promise<ProtocolFit[]> {
  const samples = sampleMessages(frames, GENERIC);
  const types = new Set(samples.map((sample) => sample.u16(4)));
  const hasType = (entry: CatalogEntry) =>
    entry.name === CONTROLLER.name
      ? types.has(CONTROLLER.id)
      : entry.types.some((type) => type > 0 && types.has(type));
  if (showOnlyEchoedHeaders(frames)) {
    const headers = samples.filter((sample) => sample.length === HEADER_SIZE);
    const request = soleRequest(headers, await library.registry(hasType));
    if (!request) return [];
    const reason = `the echoed header fits only ${request.symbol ?? request.name}`;
    return [{ protocol: request.family.protocol, score: ECHO_SCORE, plausible: true, reason }];
  }
  const looksGeneric = samples.some(hasGenericShape);
  // Most pastes are rtnetlink, and the other protocols with these types need not be downloaded for one.
  const ofRoute = await library.registry((entry) => entry.protocol === ROUTE && hasType(entry));
  const asRoute = fitsIn(ofRoute, frames);
  if (asRoute.isFlawless && !looksGeneric) return asRoute.candidates;
  const { candidates, isFlawless } = fitsIn(await library.registry(hasType), frames);
  const dynamic = isFlawless && !looksGeneric ? undefined : await asGenericFamily(samples, library);
  if (dynamic) candidates.push(dynamic);
  return candidates.sort((a, b) => b.score - a.score || a.protocol - b.protocol);
}

/** A candidate for each protocol of the registry, and whether any fits well and without a flaw. */
function fitsIn(registry: Registry, frames: readonly ByteView[]) {
  const candidates: ProtocolFit[] = [];
  let isFlawless = false;
  for (const protocol of new Set(registry.families.map((family) => family.protocol))) {
    const familyName = (id: number) => (id === CONTROLLER.id ? CONTROLLER.name : undefined);
    const surroundings = { registry, protocol, familyName };
    const messages = sampleMessages(frames, protocol);
    const identities = messages.map((message) => identify(message, true, surroundings));
    const [name] = identities.flatMap((identity) => identity.familyName ?? []);
    if (name === undefined) continue;
    const fit = trial(messages, surroundings);
    messages.forEach((message, i) => {
      const spec = identities[i]?.spec;
      // In a deletion the same bits are NLM_F_NONREC and NLM_F_BULK.
      const mayHaveDumpBits = spec?.requestKind === "get" || spec?.requestKind === "delete";
      if (spec?.replies.length === 0 && !mayHaveDumpBits && asksForDump(message))
        fit.add(-DUMP_PENALTY);
      const isMimic = (spec?.layout.struct?.size ?? Infinity) <= GENERIC_HEADER_SIZE;
      if (isMimic && protocol !== GENERIC && hasGenericShape(message)) fit.add(-MIMIC_PENALTY);
    });
    candidates.push({
      protocol,
      score: fit.score,
      plausible: fit.plausible,
      reason: fitText(fit, name),
    });
    isFlawless ||= fit.against === 0 && fit.score >= CONVINCING;
  }
  return { candidates, isFlawless };
}

async function asGenericFamily(
  samples: readonly ByteView[],
  library: SpecLibrary,
): Promise<ProtocolFit | undefined> {
  const id = samples.map((sample) => sample.u16(4)).find((type) => type > NLMSG_MIN_TYPE);
  if (id === undefined || id > MAX_GENERIC_ID) return undefined;
  const own = samples.filter((sample) => sample.u16(4) === id);
  // The generic header ends in two reserved bytes.
  if (own.some((sample) => sample.length >= GENERIC_BODY && sample.u16(GENERIC_BODY - 2) !== 0))
    return undefined;
  if (own.every((sample) => sample.length < GENERIC_BODY)) return undefined;
  // An address family and three zeros is how old programs ask route for a dump.
  const isBare = (sample: ByteView) =>
    sample.u32(0) <= GENERIC_BODY && sample.u8(HEADER_SIZE + 1) === 0;
  const doubt = own.every((sample) => sample.length < GENERIC_BODY || isBare(sample)) ? 1 : 0;

  const [best] = rankGenericFamilies(
    own,
    await library.registry((entry) => entry.protocol === GENERIC),
  );
  const wellFormed = own.every(
    (sample) =>
      sample.length > GENERIC_BODY &&
      likelyAttributesStart(sample, GENERIC_BODY, sample.length) === GENERIC_BODY,
  );
  // Such an id takes hundreds of reloads of a module, so its attributes have to speak for it.
  if (id > USUAL_GENERIC_ID && !wellFormed && !best?.fit.fittingAttributes) return undefined;
  const score = best ? best.fit.score - INFERENCE_PENALTY - doubt : -Infinity;
  if (best && !(wellFormed && score < UNKNOWN_FAMILY_SCORE))
    return {
      protocol: GENERIC,
      score,
      plausible: doubt === 0,
      reason: fitText(best.fit, best.family.name),
    };
  if (!wellFormed) return undefined;
  const reason = `attributes follow a ${protocolName(GENERIC)} header`;
  return { protocol: GENERIC, score: UNKNOWN_FAMILY_SCORE, plausible: true, reason };
}
