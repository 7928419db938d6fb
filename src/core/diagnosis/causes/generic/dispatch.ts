// What genl_rcv_msg refuses before any family's handler runs.
import {
  HEADER_SIZE,
  NLM_F_ACK,
  NLM_F_DUMP,
  NLM_F_ECHO,
  NLM_F_REQUEST,
} from "../../../wire/header.ts";
import { flagsRange, typeRange } from "../../checks/header.ts";
import type { Candidate, Explainer, Refused } from "../explainer.ts";
import { commandFlags, idOf, lookupOfId, lookupOfName } from "./lookups.ts";

const COMMAND = { offset: HEADER_SIZE, length: 1 };
const RESERVED = { offset: HEADER_SIZE + 2, length: 2 };

const LOOK_UP =
  "Look the id up with CTRL_CMD_GETFAMILY, and do not keep it across a boot or a reload of the module.";

const hasHeader = ({ request }: Refused) =>
  request.root.length >= RESERVED.offset + RESERVED.length;
const commandOf = ({ request }: Refused) => request.root.view.u8(COMMAND.offset);
const isDump = ({ flags }: Refused) => (flags & NLM_F_DUMP) === NLM_F_DUMP;

const commandName = (refused: Refused, family: string) =>
  refused.operation || `Command ${commandOf(refused)} of ${family}`;

/** The kernel has sent a message with the id, so some family has it. */
function hasSpoken(refused: Refused): boolean {
  const { capture, requestRow } = refused;
  const host = capture.index.host[requestRow] ?? 0;
  const samples = capture.genericFamilies.at(host, idOf(refused), requestRow)?.samples ?? [];
  return samples.some(
    (row) =>
      row < requestRow &&
      !(capture.index.flags(row) & NLM_F_REQUEST) &&
      !capture.kinds.of(row).isControl,
  );
}

function noSuchFamily(refused: Refused): Candidate | undefined {
  if (refused.errno !== "ENOENT") return undefined;
  const id = idOf(refused);
  const common = { code: "not-found", field: typeRange() } as const;
  const own = lookupOfId(refused);
  const guessed = refused.request.root.context.familyName;
  const latest = lookupOfName(refused, own?.name ?? guessed);
  if (latest && latest.id !== id && latest.goneIn === undefined) {
    const now = `has had the id ${latest.id} since ${refused.cite(latest.row)}`;
    return {
      ...common,
      certainty: own ? "shown" : "likely",
      text: own
        ? `The id ${id} is stale. It was that of ${own.name} in ${refused.cite(own.row)}, but the family was registered anew and ${now}.`
        : `This looks like a request for ${latest.name}, but it goes to the id ${id}, and that family ${now}.`,
      fix: `Send it to ${latest.id}. ${LOOK_UP}`,
      evidence: [own?.row, latest.row],
    };
  }
  if (own?.goneIn !== undefined)
    return {
      ...common,
      certainty: "shown",
      text: `The id ${id} was that of ${own.name}, which left the kernel in ${refused.cite(own.goneIn)}.`,
      fix: "Load its module again, and look up its new id.",
      evidence: [own.goneIn],
    };
  if (own || guessed !== undefined || hasSpoken(refused)) return undefined;
  return {
    ...common,
    text: `No family seems to have the id ${id}. No lookup in the capture gives it, so it may be hard-coded or left from another boot.`,
    fix: LOOK_UP,
  };
}

/** A family checks the headers only of its commands after this one (resv_start_op); with null, of all. */
const CHECKED_AFTER: Record<string, string | null> = {
  netdev: null,
  dpll: null,
  ethtool: "ETHTOOL_MSG_MODULE_GET",
  nl80211: "NL80211_CMD_REMOVE_LINK_STA",
};

function hasCheckedHeader(refused: Refused): boolean {
  const { family } = refused.request.root.context;
  if (!family || !Object.hasOwn(CHECKED_AFTER, family.name)) return false;
  const last = Object.values(family.toKernel)
    .flat()
    .find((spec) => spec?.symbol === CHECKED_AFTER[family.name]);
  return commandOf(refused) > (last?.value ?? -1);
}

function badHeader(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EINVAL" || !hasHeader(refused)) return undefined;
  const reserved = refused.request.root.view.u16(RESERVED.offset);
  const allowed = NLM_F_REQUEST | NLM_F_ACK | NLM_F_ECHO | (isDump(refused) ? NLM_F_DUMP : 0);
  const stray = refused.flags & ~allowed;
  if (!reserved && !stray) return undefined;
  const says = reserved ? "reserved field is not 0" : "bits set in nlmsg_flags";
  if (!refused.says(says) && !hasCheckedHeader(refused)) return undefined;
  return reserved
    ? {
        code: "bad-value",
        says,
        certainty: "shown",
        text: `genlmsghdr's reserved field is ${reserved}. Older commands ignore it, but this one needs 0.`,
        fix: "Zero the whole header before filling it in.",
        field: RESERVED,
      }
    : {
        code: "wrong-flags",
        says,
        certainty: "shown",
        text: `nlmsg_flags has the bits 0x${stray.toString(16)}. This command takes only NLM_F_REQUEST, NLM_F_ACK, NLM_F_ECHO and the whole of NLM_F_DUMP.`,
        fix: "Clear them. NLM_F_CREATE and its like mean nothing in generic netlink.",
        field: flagsRange(),
      };
}

function noSuchCommand(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EOPNOTSUPP" || !hasHeader(refused)) return undefined;
  const { spec, familyName = "the family" } = refused.request.root.context;
  const lookup = lookupOfId(refused);
  const flags = lookup && commandFlags(refused, lookup, commandOf(refused));
  const name = commandName(refused, lookup?.name ?? familyName);
  if (lookup && flags === null)
    return {
      code: "not-supported",
      certainty: "shown",
      text: `${name} is not among the commands that this kernel lists for the id ${lookup.id} (${refused.cite(lookup.row)}).`,
      fix: `Check that ${lookup.name} is the family meant. If it is, the command needs a newer kernel or an option that this one lacks.`,
      evidence: [lookup.row],
      field: COMMAND,
    };
  const canDo = flags ? flags.includes("GENL_CMD_CAP_DO") : spec?.canDo;
  const canDump = flags ? flags.includes("GENL_CMD_CAP_DUMP") : spec?.canDump;
  if (spec && !canDo && !canDump)
    return {
      code: "not-supported",
      text: `${name} is no request. Either only the kernel sends it, or no kernel has it any more.`,
      fix: "Send the command that asks for it, which is usually the one with GET in its name.",
      field: COMMAND,
    };
  if (canDo === canDump || canDump === isDump(refused)) return undefined;
  const row = flags ? lookup.row : undefined;
  const source = row === undefined ? "" : ` (${refused.cite(row)})`;
  const lack = refused.flags & NLM_F_DUMP ? "has only one of the two bits of" : "lacks";
  return {
    code: "wrong-flags",
    certainty: flags ? "shown" : "likely",
    text: canDump
      ? `${name} is only answered as a dump${source}, and this request ${lack} NLM_F_DUMP.`
      : `${name} has no dump${source}, and this request has NLM_F_DUMP.`,
    fix: canDump
      ? "Set NLM_F_DUMP, which is both NLM_F_ROOT and NLM_F_MATCH."
      : "Clear NLM_F_DUMP. NLM_F_REPLACE with NLM_F_EXCL are the same two bits.",
    evidence: [row],
    field: flagsRange(),
  };
}

/** A handler can give EPERM for reasons of its own, so the command's flags only make this likely. */
export function needsCapability(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EPERM" || !hasHeader(refused)) return undefined;
  const lookup = lookupOfId(refused);
  const flags = lookup && commandFlags(refused, lookup, commandOf(refused));
  const isGlobal = flags?.includes("GENL_ADMIN_PERM");
  if (!lookup || !(isGlobal || flags?.includes("GENL_UNS_ADMIN_PERM"))) return undefined;
  const where = isGlobal ? " in the first user namespace, where root in a container lacks it" : "";
  return {
    code: "needs-capability",
    text: `${commandName(refused, lookup.name)} needs CAP_NET_ADMIN${where} (${refused.cite(lookup.row)}).`,
    fix: `Run it as root${isGlobal ? " on the host" : ""}, or give it CAP_NET_ADMIN.`,
    evidence: [lookup.row],
  };
}

export const undelivered: Explainer = (refused) =>
  noSuchFamily(refused) ?? badHeader(refused) ?? noSuchCommand(refused);

/** A family's explainers, which speak only of a request that reached its handler. */
export const ofHandlers = (...explainers: Explainer[]): Explainer[] =>
  explainers.map((explain) => (refused) => {
    const candidate = explain(refused);
    return candidate && !undelivered(refused) ? candidate : undefined;
  });
