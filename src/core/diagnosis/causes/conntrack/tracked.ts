// Why a request about a tracked connection was refused, by what the capture shows of the others.
import { NLM_F_CREATE } from "../../../wire/header.ts";
import { swapBytes } from "../../checks/fields.ts";
import type { Candidate, Explainer, Refused } from "../explainer.ts";
import { nearestOf, pointingAt, type Difference } from "../nearest.ts";
import { isSame, readTuple, tuplesOf, type Tuple } from "./connection.ts";
import { sightingsOf, type Sighting } from "./sightings.ts";

const lastOf = (sightings: Sighting[], tuple: Tuple) =>
  sightings.find(({ tuples }) => tuples.some((other) => isSame(other, tuple)));

const inZone = ({ text, zone }: Tuple) => (zone ? `${text} in zone ${zone}` : text);

/** The attribute whose tuple the kernel looked for in vain. */
function soughtBy({ operation, request, flags }: Refused): string | undefined {
  const creates = operation.endsWith("_NEW") && (flags & NLM_F_CREATE) !== 0;
  if (operation === "IPCTNL_MSG_EXP_NEW") return creates ? "CTA_EXPECT_MASTER" : undefined;
  if (creates) return "CTA_TUPLE_MASTER";
  return request.has("CTA_TUPLE_ORIG") ? "CTA_TUPLE_ORIG" : "CTA_TUPLE_REPLY";
}

export const noSuchConnection: Explainer = (refused) => {
  const name = refused.errno === "ENOENT" ? soughtBy(refused) : undefined;
  const asked = name === undefined ? undefined : readTuple(refused.request, name);
  if (name === undefined || !asked) return undefined;
  const sightings = sightingsOf(refused, asked);
  const lack = `No ${name.endsWith("MASTER") ? "master " : ""}connection ${inZone(asked)} is tracked`;
  const base = {
    code: "not-found",
    certainty: "shown",
    field: refused.request.field(name),
  } as const;
  const last = lastOf(sightings, asked);
  if (last) return { ...base, ...wasThere(refused, last, lack), evidence: [last.row] };

  const tracked = sightings.flatMap(({ row, tuples }) =>
    tuples.some((tuple) => lastOf(sightings, tuple)?.isGone)
      ? []
      : tuples.map((tuple) => ({ row, tuple })),
  );
  const nearest = nearestOf([tracked], ({ tuple }) => differences(asked, tuple));
  if (!nearest) return undefined;
  const { entry, differences: found } = nearest;
  return {
    ...base,
    ...pointingAt(refused, lack, entry.row, found),
    field: refused.request.field(name, ...(found[0]?.path ?? [])) ?? base.field,
  };
};

function wasThere(
  refused: Refused,
  { row, isGone }: Sighting,
  lack: string,
): Pick<Candidate, "text" | "fix"> {
  const isDelete = refused.operation === "IPCTNL_MSG_CT_DELETE";
  const fix = isDelete ? "Take ENOENT as success." : "Create it again, with NLM_F_CREATE.";
  if (isGone) return { text: `${lack} any more: it was deleted in ${refused.cite(row)}.`, fix };
  const [sent, own] = [refused.request, refused.reader.read(row)].map((each) =>
    each.number("CTA_ID"),
  );
  if (isDelete && sent !== undefined && sent !== own)
    return {
      text: `${lack} with the id ${sent}. The one in ${refused.cite(row)} has ${own ?? "an id that the kernel chose"}.`,
      fix: own === undefined ? "Leave CTA_ID out." : `Leave CTA_ID out, or send ${own}.`,
    };
  return {
    text: `${lack} any more, though ${refused.cite(row)} shows it. It may have timed out or been closed since.`,
    fix,
  };
}

function differences(asked: Tuple, tuple: Tuple): Difference[] {
  if (tuple.source !== asked.source || tuple.destination !== asked.destination) return [];
  const found = portDifferences(asked, tuple);
  if (tuple.protocol !== asked.protocol)
    found.push({
      text: `is ${tuple.protocol}`,
      remedy: `the protocol ${tuple.protocol}`,
      path: ["CTA_TUPLE_PROTO", "CTA_PROTO_NUM"],
    });
  if (tuple.zone !== asked.zone)
    found.push({ text: `is in zone ${tuple.zone}`, remedy: `CTA_ZONE ${tuple.zone}`, path: [] });
  return found;
}

function portDifferences(asked: Tuple, { sourcePort, destinationPort }: Tuple): Difference[] {
  const pairs = [
    [asked.sourcePort, sourcePort],
    [asked.destinationPort, destinationPort],
  ] as const;
  const differing = pairs.filter(([a, b]) => a !== b);
  if (differing.length === 0) return [];
  const ports = `sport=${sourcePort} dport=${destinationPort}`;
  const plain = { text: `has ${ports}`, remedy: ports, path: ["CTA_TUPLE_PROTO"] };
  if (destinationPort === 0) return [{ ...plain, weight: Infinity }];
  if (differing.every(([a, b]) => swapBytes(a, 2) === b))
    return [
      {
        ...plain,
        text: `has ${ports}, the same bytes in the other order`,
        remedy: `${ports} in network order, with htons()`,
      },
    ];
  if (asked.sourcePort === destinationPort && asked.destinationPort === sourcePort)
    return [{ ...plain, text: `has the ports the other way round, ${ports}` }];
  // Any other connection to the same service differs in one port.
  return [{ ...plain, weight: 2 * differing.length }];
}

export const connectionExists: Explainer = (refused) => {
  if (refused.errno !== "EEXIST") return undefined;
  for (const [i, asked] of tuplesOf(refused.request).entries()) {
    const last = lastOf(sightingsOf(refused, asked), asked);
    const [original] = last?.tuples ?? [];
    if (!last || last.isGone || !original) continue;
    const base = { code: "exists", certainty: "shown", evidence: [last.row] } as const;
    const field = refused.request.field(i === 0 ? "CTA_TUPLE_ORIG" : "CTA_TUPLE_REPLY");
    const origin =
      refused.capture.role(last.row) === "request" &&
      !(refused.capture.index.flags(last.row) & NLM_F_CREATE)
        ? `seen in ${refused.cite(last.row)}`
        : refused.origin(last.row);
    if (i === 0 && isSame(original, asked))
      return {
        ...base,
        field,
        text: `The connection ${inZone(asked)} is tracked already, ${origin}.`,
        fix: "Clear NLM_F_EXCL to update it, or delete it first.",
      };
    return {
      ...base,
      field,
      text: `No two connections can share a tuple, and the ${i === 0 ? "original" : "reply"} tuple here, ${inZone(asked)}, is one of another connection's, ${origin}.`,
      fix: "Delete that connection first, or give this one another port or zone.",
    };
  }
  return undefined;
};

export const statusCannotBeCleared: Explainer = (refused) => {
  const { request } = refused;
  const [asked] = refused.errno === "EBUSY" ? tuplesOf(request) : [];
  const sent = request.symbols("CTA_STATUS");
  const last =
    asked && sent.includes("IPS_CONFIRMED")
      ? lastOf(sightingsOf(refused, asked), asked)
      : undefined;
  if (!asked || !last || last.isGone) return undefined;
  const has = refused.reader.read(last.row).symbols("CTA_STATUS");
  const cleared = ["IPS_SEEN_REPLY", "IPS_ASSURED"]
    .filter((bit) => has.includes(bit) && !sent.includes(bit))
    .join(" and ");
  if (!cleared) return undefined;
  return {
    code: "cannot-change",
    certainty: "shown",
    text: `CTA_STATUS replaces all of the status bits, and lacks ${cleared}, which the connection has (${refused.cite(last.row)}) and cannot lose.`,
    fix: `Add ${cleared} to CTA_STATUS, or leave CTA_STATUS out.`,
    evidence: [last.row],
    field: request.field("CTA_STATUS"),
  };
};
