// Why a request about a security association was refused, by what the capture shows of the others.
import { hexNumber } from "../../../bytes/hex.ts";
import {
  IPSEC_PROTOCOLS,
  isLarval,
  readState,
  readStateId,
  stateIdText,
  type StateFacts,
  type StateId,
} from "../../../replay/parts/xfrm-facts.ts";
import { swapBytes } from "../../checks/fields.ts";
import type { Explainer, Refused } from "../explainer.ts";
import { nearestOf, pointingAt, type Difference } from "../nearest.ts";
import { markDifference } from "./differences.ts";

/** The structs that may hold a state's destination and SPI, from the request down. */
const ID_PATHS = [["id"], ["state", "id"], ["sa_id"], []];

const idField = ({ request }: Refused, path: string[]) =>
  ID_PATHS.map((outer) => request.field(...outer, ...path)).find(Boolean);

export const noSuchState: Explainer = (refused) => {
  const isExpiry = refused.operation === "XFRM_MSG_EXPIRE";
  if (refused.errno !== (isExpiry ? "ENOENT" : "ESRCH")) return undefined;
  const asked = readStateId(refused.request);
  if (!asked?.family.startsWith("inet") || !IPSEC_PROTOCOLS.includes(asked.protocol))
    return undefined;
  const states = refused.host.xfrmStates;
  const lack = `There is no SA with ${stateIdText(asked)}`;
  const base = { code: "not-found", certainty: "shown", field: idField(refused, ["spi"]) } as const;
  const orAdd =
    refused.operation === "XFRM_MSG_UPDSA" ? "Add it with XFRM_MSG_NEWSA" : "Add it first";

  const known = states.lookUp(asked);
  const direction = readState(refused.request)?.direction;
  if (
    known &&
    refused.operation === "XFRM_MSG_UPDSA" &&
    direction !== known.facts.direction &&
    (direction || !isLarval(known.facts))
  ) {
    const has = known.facts.direction;
    return {
      code: "mismatch",
      certainty: "shown",
      text: `The SA with ${stateIdText(asked)} has ${has ? `the direction ${has}` : "no direction"} (${refused.cite(known.row)}), and an update must give the same.`,
      fix: has ? `Send XFRMA_SA_DIR ${has}.` : "Leave XFRMA_SA_DIR out.",
      evidence: [known.row],
      field: refused.request.field("XFRMA_SA_DIR"),
    };
  }
  if (known) {
    const limit = isLarval(known.facts)
      ? "An SPI that is only reserved lasts for net.core.xfrm_acq_expires, 30 s by default"
      : "It may have reached a hard limit, or been deleted outside the capture";
    return {
      ...base,
      text: `${lack} any more, though ${refused.cite(known.row)} shows it. ${limit}.`,
      fix: `${orAdd}, and listen to XFRMNLGRP_EXPIRE to learn when one goes.`,
      evidence: [known.row],
    };
  }
  const gone = states.departed(asked);
  if (gone && differences(asked, gone.facts).length === 0)
    return {
      ...base,
      text: `${lack} any more: it ${gone.how} in ${refused.cite(gone.row)}.`,
      fix:
        refused.operation === "XFRM_MSG_DELSA"
          ? "Take ESRCH as success, or do not delete it again."
          : `${orAdd}.`,
      evidence: [gone.row],
    };
  const nearest = nearestOf(
    [
      states.withSpi(asked.spi),
      states.withSpi(swapBytes(asked.spi, 4)),
      states.to(asked.destination),
    ],
    ({ facts }) => differences(asked, facts),
  );
  if (!nearest) {
    const peers = states.to(asked.destination);
    const [first, second, third] = peers;
    const some = [first, second, third].filter((state) => state !== undefined);
    if (some.length === 0) return undefined;
    const more = peers.size > some.length ? ` and ${peers.size - some.length} more` : "";
    return {
      ...base,
      text: `${lack}. To that destination the capture shows ${some.map(({ facts }) => `${facts.protocol} ${hexNumber(facts.spi)}`).join(", ")}${more}.`,
      fix: `${orAdd}, or send the SPI of one that is there.`,
      evidence: some.map(({ row }) => row),
    };
  }
  const { entry, differences: found } = nearest;
  return {
    ...base,
    ...pointingAt(refused, lack, entry.row, found),
    field: idField(refused, found[0]?.path ?? []) ?? base.field,
  };
};

function differences(asked: StateId, state: StateFacts): Difference[] {
  const found: Difference[] = [];
  if (state.spi !== asked.spi) found.push(spiDifference(asked.spi, state.spi));
  if (state.destination !== asked.destination)
    found.push({
      text: `has the destination ${state.destination}${state.source === asked.destination ? `, and ${state.source} is its source` : ""}`,
      remedy: `the destination ${state.destination}`,
      path: ["daddr"],
    });
  if (state.protocol !== asked.protocol)
    found.push({
      text: `has the protocol ${state.protocol}`,
      remedy: `the protocol ${state.protocol}`,
      path: ["proto"],
    });
  if ((asked.mark.value & asked.mark.mask & state.mark.mask) >>> 0 !== state.mark.value)
    found.push(markDifference(state.mark));
  return found;
}

function spiDifference(asked: number, spi: number): Difference {
  const plain = {
    text: `has the SPI ${hexNumber(spi)}`,
    remedy: `the SPI ${hexNumber(spi)}`,
    path: ["spi"],
  };
  if (swapBytes(asked, 4) === spi)
    return {
      ...plain,
      text: `${plain.text}, the same bytes in the other order`,
      remedy: `${plain.remedy} in network order, with htonl()`,
    };
  if (String(asked) === spi.toString(16) || String(spi) === asked.toString(16))
    return { ...plain, text: `${plain.text}, the same digits in another base` };
  // Any SA to the same peer differs only in this.
  return { ...plain, weight: Infinity };
}

export const stateExists: Explainer = (refused) => {
  const asked = refused.errno === "EEXIST" ? readState(refused.request) : undefined;
  const known = asked && refused.host.xfrmStates.lookUp(asked);
  if (!asked || !known) return undefined;
  const row = refused.originRow(known);
  const subject = `An SA with ${stateIdText(known.facts)} exists already`;
  const base = {
    code: "exists",
    certainty: "shown",
    evidence: [row],
    field: idField(refused, ["spi"]),
  } as const;
  if (isLarval(known.facts))
    return {
      ...base,
      text: `${subject}: its SPI is reserved, and it has no keys yet (${refused.cite(row)}).`,
      fix: "Send XFRM_MSG_UPDSA, which completes a state that XFRM_MSG_ALLOCSPI made.",
    };
  const others =
    known.facts.source === asked.source
      ? ""
      : ` Its source is ${known.facts.source}, which does not tell SAs apart.`;
  return {
    ...base,
    text: `${subject}, ${refused.origin(known)}.${others}`,
    fix: "Choose another SPI, or delete that SA first. XFRM_MSG_UPDSA does not change keys.",
  };
};

export const encapsulationIsFixed: Explainer = (refused) => {
  const asked = refused.errno === "EINVAL" ? readState(refused.request) : undefined;
  const known = asked && refused.host.xfrmStates.lookUp(asked);
  if (!asked || !known || isLarval(known.facts)) return undefined;
  const [has, wanted] = [known.facts, asked].map(
    ({ encapsulation }) => encapsulation?.type ?? "none",
  );
  if (has === wanted) return undefined;
  return {
    code: "cannot-change",
    text: `An update can change an SA's encapsulation ports, but not its type: the SA with SPI ${hexNumber(asked.spi)} has ${has} (${refused.cite(known.row)}), and this has ${wanted}.`,
    fix: "Delete the SA, and add it again with the new encapsulation.",
    evidence: [known.row],
    field: refused.request.field("XFRMA_ENCAP"),
  };
};

export const spiIsTaken: Explainer = (refused) => {
  const { request } = refused;
  const spi = request.number("min");
  if (refused.errno !== "ENOENT" || !spi || spi !== request.number("max")) return undefined;
  const protocol = request.text("info", "id", "proto");
  const holder = [...refused.host.xfrmStates.withSpi(spi)].find(
    ({ facts }) => facts.protocol === protocol,
  );
  return (
    holder && {
      code: "in-use",
      certainty: "shown",
      says: "No SPI available",
      text: `The only SPI that this allows, ${hexNumber(spi)}, is that of the SA to ${holder.facts.destination} (${refused.cite(holder.row)}).`,
      fix: "Give a wider range in min and max, or delete that SA first.",
      evidence: [holder.row],
      field: request.field("min"),
    }
  );
};

const ALGORITHMS = ["AEAD", "AUTH_TRUNC", "AUTH", "CRYPT", "COMP"].map(
  (name) => `XFRMA_ALG_${name}`,
);

/** A rule cannot set bits against bytes. */
export const keyIsShort: Explainer = ({ errno, request }) => {
  if (errno !== "EINVAL") return undefined;
  for (const name of ALGORITHMS) {
    const bits = request.number(name, "alg_key_len") ?? 0;
    const size = request.field(name, "alg_key")?.size ?? 0;
    if (bits > 8 * size)
      return {
        code: "bad-length",
        certainty: "shown",
        says: "attribute length",
        text: `alg_key_len in ${name} is ${bits} bits, which take ${Math.ceil(bits / 8)} bytes, but only ${size} follow the struct.`,
        fix: "Put the whole key after the struct, and count it in nla_len.",
        field: request.field(name, "alg_key_len"),
      };
  }
  return undefined;
};
