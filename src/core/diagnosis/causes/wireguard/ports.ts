// A UDP port that is taken. A WireGuard device binds its port only while it is up.
import type { Capture } from "../../../capture/capture.ts";
import type { Link } from "../../../replay/links.ts";
import type { Candidate, Refused } from "../explainer.ts";
import { deviceNamed } from "../generic/device.ts";
import { following, History, type Step } from "../generic/history.ts";
import { nameOf } from "../links/naming.ts";

interface Listening {
  row: number;
  port: number;
}

const MOST_DEVICES_COMPARED = 500;

class Ports {
  readonly byIndex: History<Listening>;
  readonly byName: History<Listening>;

  constructor(capture: Capture) {
    this.byIndex = new History(capture);
    this.byName = new History(capture);
  }

  take({ row, operation, message, isRequest }: Step): void {
    const port = message.number("WGDEVICE_A_LISTEN_PORT");
    if (port === undefined || (isRequest && operation !== "WG_CMD_SET_DEVICE")) return;
    this.byIndex.set(row, message.number("WGDEVICE_A_IFINDEX"), { row, port });
    this.byName.set(row, message.string("WGDEVICE_A_IFNAME"), { row, port });
  }
}

const portsOf = following("wireguard", Ports);

function listeningOf(refused: Refused, link: Link): Listening | undefined {
  const { byIndex, byName } = portsOf(refused);
  const { requestRow } = refused;
  return [byIndex.at(requestRow, link.ifindex), byName.at(requestRow, link.name)]
    .filter((each) => each && each.row > (link.madeIn ?? -1))
    .sort((a, b) => (b?.row ?? 0) - (a?.row ?? 0))[0];
}

/** Another WireGuard device that is up on this port. */
function holderOf(refused: Refused, port: number, asker: Link | undefined) {
  let compared = 0;
  for (const link of refused.host.links.ofKind("wireguard")) {
    if (++compared > MOST_DEVICES_COMPARED) break;
    const listening = link !== asker && link.isUp !== false && listeningOf(refused, link);
    if (listening && listening.port === port)
      return { name: nameOf(refused, link), row: listening.row };
  }
  return undefined;
}

export function portTaken(refused: Refused): Candidate | undefined {
  const { request } = refused;
  const port = request.number("WGDEVICE_A_LISTEN_PORT");
  if (refused.errno !== "EADDRINUSE" || !port) return undefined;
  const device = deviceNamed(
    refused,
    request.field("WGDEVICE_A_IFINDEX"),
    request.field("WGDEVICE_A_IFNAME"),
  );
  const holder = holderOf(refused, port, device?.link);
  if (!holder) return undefined;
  return {
    code: "in-use",
    certainty: "shown",
    text: `${holder.name} listens on UDP port ${port} already (${refused.cite(holder.row)}), and two WireGuard devices cannot share one.`,
    fix: `Choose another port, or first move ${holder.name} off this one.`,
    evidence: [holder.row],
    field: request.field("WGDEVICE_A_LISTEN_PORT"),
  };
}

/** For a request of rtnetlink that brings a link up. */
export function portTakenOnceUp(refused: Refused): Candidate | undefined {
  const { request, host } = refused;
  if (refused.errno !== "EADDRINUSE") return undefined;
  if (!((request.number("ifi_flags") ?? 0) & host.rt.IFF_UP)) return undefined;
  const index = request.number("ifi_index") ? request.field("ifi_index") : undefined;
  const link = deviceNamed(refused, index, request.field("IFLA_IFNAME"))?.link;
  const own = link && listeningOf(refused, link);
  if (!link || (link.kind !== "wireguard" && !own)) return undefined;
  const name = nameOf(refused, link);
  const holder = own && holderOf(refused, own.port, link);
  const port = own ? `UDP port ${own.port} (${refused.cite(own.row)})` : "UDP port";
  return {
    code: "in-use",
    certainty: "shown",
    text: `${name} binds its ${port} when it comes up, and ${holder ? `${holder.name} listens there already (${refused.cite(holder.row)})` : "another socket has it"}.`,
    fix: `Give ${name} another listen port, and then bring it up.`,
    evidence: [own?.row, holder?.row],
    field: request.field("ifi_flags"),
  };
}
