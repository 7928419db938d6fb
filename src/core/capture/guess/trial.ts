// Decodes sample messages under an assumption, to see how well it fits.
import { counted } from "../../bytes/text.ts";
import type { ByteView } from "../../bytes/view.ts";
import { Fit } from "../../decode/fit.ts";
import {
  ECHO_OFFSET,
  HEADER_SIZE,
  NLM_F_CAPPED,
  NLM_F_REQUEST,
  NLMSG_ERROR,
} from "../../wire/header.ts";
import { decodeMessage } from "../../decode/message.ts";
import type { Surroundings } from "../../decode/context.ts";
import type { Family } from "../../spec/model.ts";
import { CONTROLLER, GENERIC } from "../../spec/protocols.ts";
import type { Registry } from "../../spec/registry.ts";

/** Enough of a message to judge it by. */
export const TRIAL_BYTES = 2048;

/** The request that an error echoes says more about protocol and family than the error does. */
export function tellingPart(message: ByteView): ByteView {
  if (message.length < ECHO_OFFSET + HEADER_SIZE || message.u16(4) !== NLMSG_ERROR) return message;
  const length = Math.max(HEADER_SIZE, message.u32(ECHO_OFFSET));
  const capped = (message.u16(6) & NLM_F_CAPPED) !== 0;
  return message.slice(
    ECHO_OFFSET,
    Math.min(ECHO_OFFSET + (capped ? HEADER_SIZE : length), message.length),
  );
}

export function trial(samples: readonly ByteView[], surroundings: Surroundings): Fit {
  const fit = new Fit();
  for (const sample of samples) {
    const toKernel = sample.length >= 8 && (sample.u16(6) & NLM_F_REQUEST) !== 0;
    fit.addTree(
      decodeMessage(sample.slice(0, Math.min(sample.length, TRIAL_BYTES)), surroundings, {
        toKernel,
      }),
    );
  }
  return fit;
}

export interface FamilyFit {
  family: Family;
  fit: Fit;
}

/** The generic families that could have sent these messages, the likeliest first. */
export function rankGenericFamilies(samples: readonly ByteView[], registry: Registry): FamilyFit[] {
  return registry.families
    .filter((family) => family.protocol === GENERIC && family.name !== CONTROLLER.name)
    .map((family) => ({
      family,
      fit: trial(samples, { registry, protocol: GENERIC, familyName: () => family.name }),
    }))
    .filter(({ fit }) => fit.plausible)
    .sort((a, b) => b.fit.score - a.fit.score);
}

/** "12 of 12 attributes fit nl80211". */
export function fitText({ attributes, fittingAttributes }: Fit, name: string): string {
  if (attributes === 0) return `the headers fit ${name}`;
  return `${fittingAttributes} of ${counted(attributes, "attribute")} ${attributes === 1 ? "fits" : "fit"} ${name}`;
}
