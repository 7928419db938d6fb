// A name or an index that is taken, and names that the kernel does not take.
import type { Field } from "../../../decode/field.ts";
import type { Link } from "../../../replay/links.ts";
import type { Candidate } from "../explainer.ts";
import type { LinkChange } from "./change.ts";
import { aKind, originOf, originRowOf } from "./naming.ts";

function nameInUse(change: LinkChange, field: Field, holder: Link, fix: string): Candidate {
  const { refused } = change;
  const name = String(field.value);
  const origin = originOf(refused, holder);
  const what = holder.kind === undefined ? "" : `${aKind(holder.kind)}, `;
  const isOwn = holder.name === name;
  return {
    code: "exists",
    certainty: "shown",
    text: isOwn
      ? `A link named ${name} exists already (${what}${origin}).`
      : `${name} is already an alternative name of ${change.nameOf(holder)} (${change.cite(holder.altNamesIn ?? holder)}).`,
    fix,
    evidence: [isOwn ? originRowOf(refused, holder) : change.rowOf(holder.altNamesIn ?? holder)],
    field,
  };
}

export function linkExists(change: LinkChange): Candidate | undefined {
  const { refused, request, links, link, ifindex } = change;
  if (!change.failedWith("EEXIST") || !change.creates) return undefined;
  if (link && ifindex > 0)
    return {
      code: "exists",
      certainty: "shown",
      text: `With NLM_F_CREATE, ifi_index asks for the new link's own index, and ${change.nameOf(link)} has ${ifindex} (${originOf(refused, link)}).`,
      fix: change.askedKind
        ? "Send the index 0 to have the kernel pick one. A parent's index goes in IFLA_LINK."
        : `To change ${change.nameOf(link)}, clear NLM_F_CREATE and NLM_F_EXCL.`,
      evidence: [originRowOf(refused, link)],
      field: request.field("ifi_index"),
    };
  const field = request.field("IFLA_IFNAME");
  const holder = links.called(request.string("IFLA_IFNAME"));
  if (!field || !holder) return undefined;
  const fix = `Choose another name, or delete ${change.nameOf(holder)} first. To change it, clear NLM_F_EXCL.`;
  const found = nameInUse(change, field, holder, fix);
  // Since Linux 6.14 the name is looked for only in the namespace that the link is made in.
  return change.leaves ? { ...found, certainty: "likely" } : found;
}

export function peerExists(change: LinkChange): Candidate | undefined {
  const peer = change.data?.nest("VETH_INFO_PEER") ?? change.data?.nest("VXCAN_INFO_PEER");
  if (!change.failedWith("EEXIST") || !peer || change.isBoundElsewhere) return undefined;
  if (peer.has("IFLA_NET_NS_PID") || peer.has("IFLA_NET_NS_FD")) return undefined;
  const [field, holder] = [
    peer.field("IFLA_IFNAME"),
    change.links.called(peer.string("IFLA_IFNAME")),
  ];
  if (!field || !holder) return undefined;
  const fix = `Give the peer another name, or delete ${change.nameOf(holder)} first.`;
  const found = nameInUse(change, field, holder, fix);
  return { ...found, text: `The peer's name is taken. ${found.text}` };
}

export function newNameIsTaken(change: LinkChange): Candidate | undefined {
  const { request, links, ifindex, changed } = change;
  if (!change.failedWith("EEXIST") || change.isExclusive || change.leaves) return undefined;
  const field = request.field("IFLA_IFNAME");
  const holder = links.called(request.string("IFLA_IFNAME"));
  if (ifindex <= 0 || !field || !holder || (holder === changed && holder.name === field.value))
    return undefined;
  const fix =
    holder.name === field.value
      ? `Choose another name, or rename ${holder.name} first.`
      : "Choose another name, or delete that alternative name first.";
  const found = nameInUse(change, field, holder, fix);
  return { ...found, text: `${change.name} cannot be renamed. ${found.text}` };
}

/** Slashes, colons and spaces are the rules'. */
export function nameIsInvalid(change: LinkChange): Candidate | undefined {
  const { request } = change;
  const name = request.string("IFLA_IFNAME") ?? "";
  if (!change.failedWith("EINVAL") || !(change.creates || change.ifindex > 0)) return undefined;
  const common = {
    code: "bad-name",
    certainty: "shown",
    field: request.field("IFLA_IFNAME"),
  } as const;
  if (/[\t-\r]/.test(name))
    return {
      ...common,
      text: `"${name}" cannot name a link, since it has a line end or other white space.`,
      fix: "Trim the name before sending it.",
    };
  if (!name.includes("%") || /^[^%]*%d[^%]*$/.test(name)) return undefined;
  return {
    ...common,
    text: `"${name}" cannot name a link: a percent sign may stand only in one "%d", for which the kernel picks a number.`,
    fix: "Take the percent sign out.",
  };
}

const altNameFields = ({ request }: LinkChange) => request.all("IFLA_PROP_LIST", "IFLA_ALT_IFNAME");

export function altNameIsTaken(change: LinkChange): Candidate | undefined {
  if (!change.failedWith("EEXIST")) return undefined;
  for (const field of altNameFields(change)) {
    const holder = change.links.called(String(field.value));
    const fix = "Choose another name. Names and alternative names share one space.";
    if (holder) return nameInUse(change, field, holder, fix);
  }
  return undefined;
}

export function altNameIsNotItsOwn(change: LinkChange): Candidate | undefined {
  const { link, links, name } = change;
  const [field, ...others] = altNameFields(change);
  if (!field || others.length > 0) return undefined;
  const asked = String(field.value);
  const holder = links.called(asked);
  const own = link?.altNames ?? [];
  if (change.failedWith("ENOENT") && link && own.length > 0 && !holder)
    return {
      code: "not-found",
      certainty: "shown",
      text: `No link has the alternative name "${asked}". ${name} has ${own.slice(0, 3).join(", ")}${own.length > 3 ? " and more" : ""}.`,
      fix: "Send one of those, or take this errno as done.",
      evidence: [change.rowOf(link.altNamesIn ?? link)],
      field,
    };
  const isMain = holder?.name === asked;
  if (!change.failedWith("EINVAL") || !holder || (holder === link && !isMain)) return undefined;
  return {
    code: "mismatch",
    certainty: "shown",
    text: isMain
      ? `${asked} is a link's own name, and no alternative name of ${name}.`
      : `${asked} is an alternative name of ${change.nameOf(holder)}, not of ${name}.`,
    fix: isMain ? "Rename that link instead." : `Delete it from ${change.nameOf(holder)}.`,
    evidence: [change.rowOf(isMain ? holder : (holder.altNamesIn ?? holder))],
    field,
  };
}
