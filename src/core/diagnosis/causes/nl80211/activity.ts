// An nl80211 request that clashes with a scan, a connection, an AP or a registration.
import type { Candidate, Refused } from "../explainer.ts";
import { commandOf, interfaceField, interfaceName } from "./interfaces.ts";
import { interfaceKey, registrationKey, wirelessOf } from "./wireless.ts";

/** A scan of every band takes about a third of this. */
const LONGEST_SCAN_SECONDS = 30;
const MOST_REGISTRATIONS_COMPARED = 100;

export function scanUnderWay(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EBUSY" || commandOf(refused) !== "TRIGGER_SCAN") return undefined;
  const { capture, request, requestRow } = refused;
  const wireless = wirelessOf(refused);
  const scan = wireless.scans.at(requestRow, wireless.scanKey(requestRow, request));
  if (!scan || (capture.elapsed(scan.row, requestRow) ?? 0) > LONGEST_SCAN_SECONDS)
    return undefined;
  return {
    code: "busy",
    certainty: scan.isAnnounced ? "shown" : "likely",
    text: `The radio of ${interfaceName(refused)} does one scan at a time, and the one that began in ${refused.cite(scan.row)} has not ended.`,
    fix: "Wait for NL80211_CMD_NEW_SCAN_RESULTS in the scan group, or end that scan with NL80211_CMD_ABORT_SCAN.",
    evidence: [scan.row],
  };
}

const connectionOf = (refused: Refused) =>
  wirelessOf(refused).connections.at(refused.requestRow, interfaceKey(refused.request));

export function connectedAlready(refused: Refused): Candidate | undefined {
  const isJoining = ["CONNECT", "AUTHENTICATE", "ASSOCIATE"].includes(commandOf(refused));
  if (!isJoining || !["EALREADY", "EINPROGRESS"].includes(refused.errno)) return undefined;
  const { state = "ended", ssid, bssid, row = -1 } = connectionOf(refused) ?? {};
  if (state === "ended") return undefined;
  const network = [ssid && `"${ssid}"`, bssid].filter(Boolean).join(" at ");
  return {
    code: "wrong-state",
    certainty: "shown",
    text: `${interfaceName(refused)} is ${state === "connected" ? state : "connecting or connected"} to ${network || "a network"} already (${refused.cite(row)}).`,
    fix: `Disconnect first. To roam within that network, give ${bssid ?? "the present AP"} in NL80211_ATTR_PREV_BSSID.`,
    evidence: [row],
    field: interfaceField(refused),
  };
}

/** Which attribute of each command must name the AP that the interface is connected to. */
const PRESENT_AP: Record<string, string> = {
  CONNECT: "NL80211_ATTR_PREV_BSSID",
  DEAUTHENTICATE: "NL80211_ATTR_MAC",
  DISASSOCIATE: "NL80211_ATTR_MAC",
};

export function otherAccessPoint(refused: Refused): Candidate | undefined {
  const attribute = PRESENT_AP[commandOf(refused)];
  if (refused.errno !== "ENOTCONN" || attribute === undefined) return undefined;
  const asked = refused.request.text(attribute);
  const connection = connectionOf(refused);
  if (!connection?.bssid || asked === undefined || asked === connection.bssid) return undefined;
  return {
    code: "mismatch",
    certainty: "shown",
    text: `${attribute} is ${asked}, but ${interfaceName(refused)} is connected to ${connection.bssid} (${refused.cite(connection.row)}).`,
    fix: `Send ${connection.bssid}.`,
    evidence: [connection.row],
    field: refused.request.field(attribute),
  };
}

export function connectionEnded(refused: Refused): Candidate | undefined {
  if (refused.errno !== "ENOLINK" || !["NEW_KEY", "SET_KEY"].includes(commandOf(refused)))
    return undefined;
  const connection = connectionOf(refused);
  if (connection?.state !== "ended") return undefined;
  return {
    code: "wrong-state",
    says: "key not allowed",
    certainty: "shown",
    text: `A station takes keys only while it is connected, and the connection of ${interfaceName(refused)} ended in ${refused.cite(connection.row)}.`,
    fix: "Connect again, and install the key after the NL80211_CMD_CONNECT event.",
    evidence: [connection.row],
  };
}

export function randomAddressWhileConnected(refused: Refused): Candidate | undefined {
  const field = refused.request.field("NL80211_ATTR_SCAN_FLAGS");
  if (refused.errno !== "EOPNOTSUPP" || commandOf(refused) !== "TRIGGER_SCAN" || !field)
    return undefined;
  const isRandom = refused.request.symbols(field.title).includes("NL80211_SCAN_FLAG_RANDOM_ADDR");
  const connection = isRandom ? connectionOf(refused) : undefined;
  if (connection?.state !== "connected") return undefined;
  return {
    code: "wrong-state",
    certainty: "shown",
    text: `${interfaceName(refused)} is connected (${refused.cite(connection.row)}), and so cannot scan from a random address.`,
    fix: "Clear NL80211_SCAN_FLAG_RANDOM_ADDR while it is connected.",
    evidence: [connection.row],
    field,
  };
}

export function ownedByAnother(refused: Refused): Candidate | undefined {
  const isGuarded = ["DISCONNECT", "ASSOCIATE", "DEAUTHENTICATE", "DISASSOCIATE"].includes(
    commandOf(refused),
  );
  if (refused.errno !== "EPERM" || !isGuarded) return undefined;
  const owner = connectionOf(refused)?.ownedIn;
  // The command's flags would blame a capability, though root meets this too.
  if (owner === undefined)
    return {
      code: "one-of",
      text: `Either the sender lacks CAP_NET_ADMIN, or another socket, such as wpa_supplicant's, owns the connection of ${interfaceName(refused)} through NL80211_ATTR_SOCKET_OWNER.`,
      fix: "Run it as root. If it is root, ask the program that made the connection to end it.",
    };
  return {
    code: "in-use",
    text: `The socket that connected ${interfaceName(refused)} in ${refused.cite(owner)} set NL80211_ATTR_SOCKET_OWNER, so no other can change that connection, even as root.`,
    fix: "Ask the program that made the connection to end it, or stop that program.",
    evidence: [owner],
  };
}

export function accessPointRunning(refused: Refused): Candidate | undefined {
  const command = commandOf(refused);
  const isSecond = refused.errno === "EALREADY" && command === "START_AP";
  const frequency = refused.request.field("NL80211_ATTR_WIPHY_FREQ");
  const isTuning = refused.errno === "EBUSY" && ["SET_CHANNEL", "SET_WIPHY"].includes(command);
  if (!isSecond && !(isTuning && frequency)) return undefined;
  const row = wirelessOf(refused).accessPoints.at(
    refused.requestRow,
    interfaceKey(refused.request),
  );
  if (row === undefined) return undefined;
  return {
    code: "wrong-state",
    certainty: "shown",
    text: `An AP has been running on ${interfaceName(refused)} since ${refused.cite(row)}${isSecond ? "" : ", and this command cannot move it to another channel"}.`,
    fix: `Stop it with NL80211_CMD_STOP_AP first, or ${isSecond ? "change its beacon with NL80211_CMD_SET_BEACON" : "move it with NL80211_CMD_CHANNEL_SWITCH"}.`,
    evidence: [row],
    field: isSecond ? interfaceField(refused) : frequency,
  };
}

export function registeredAlready(refused: Refused): Candidate | undefined {
  if (refused.errno !== "EALREADY" || commandOf(refused) !== "REGISTER_FRAME") return undefined;
  const { request, requestRow } = refused;
  const match = request.octets("NL80211_ATTR_FRAME_MATCH");
  let other = wirelessOf(refused).registrations.at(requestRow, registrationKey(request));
  for (let i = 0; other && i < MOST_REGISTRATIONS_COMPARED; i++, other = other.earlier)
    if (match.startsWith(other.match) || other.match.startsWith(match))
      return {
        code: "exists",
        says: "Match already configured",
        certainty: "shown",
        text: `The registration in ${refused.cite(other.row)} covers some of these frames on ${interfaceName(refused)}. Two matches clash where one begins with the other.`,
        fix: "Close the socket that made that one, or register a match that differs from it.",
        evidence: [other.row],
        field: request.field("NL80211_ATTR_FRAME_MATCH"),
      };
  return undefined;
}
